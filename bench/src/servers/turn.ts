import { LOAD_CORE, pin, SERVER_CORE } from "../machine/cores.ts";
import { untilIdle } from "../machine/usage.ts";
import type { Server } from "./server.ts";

/** Gives a server the measured core for the length of the work. */
export async function onMeasuredCore<Result>(server: Server, work: () => Promise<Result>): Promise<Result> {
  pin(server.pid, SERVER_CORE);
  await server.beginTurn?.();
  const result = await work();
  await untilIdle(server.pid);
  await server.endTurn?.();
  pin(server.pid, LOAD_CORE);
  return result;
}

import { setFlagsFromString } from "node:v8";
import type { FastifyInstance } from "fastify";
import { createApp } from "../app.ts";
import { listen } from "../listen.ts";
import { openRuntime } from "../runtime.ts";
import { type Environment, loadSettings, type Settings } from "../settings/settings.ts";
import { CommandError } from "./failure.ts";
import { createLogger } from "./logger.ts";

/** Leaves a margin under the ten seconds that process managers commonly allow. */
const EXIT_DEADLINE = 9_000;

export async function serve(environment: Environment): Promise<void> {
  // On a machine with memory to spare, V8 would let the heap grow to four times what is live before it collects.
  setFlagsFromString("--heap-growing-percent=25");
  const settings = loadSettings(environment);
  const log = createLogger(process.stdout.isTTY || environment.NODE_ENV === "development");
  const runtime = await openRuntime(settings);
  const app = await createApp(runtime, { log });
  await listenOrExplain(app, settings);

  for (const signal of ["SIGTERM", "SIGINT"]) {
    process.once(signal, async () => {
      setTimeout(() => process.exit(1), EXIT_DEADLINE).unref();
      await app.close();
      process.exit(0);
    });
  }
  for (const migration of runtime.store.migrated) log.info(`Applied migration ${migration}`);
  for (const warning of [...settings.warnings, ...runtime.store.warnings]) log.warn(warning);
  log.info(`Tenure is ready at ${settings.policy.publicUrl}`);
}

async function listenOrExplain(app: FastifyInstance, settings: Settings): Promise<void> {
  const { port } = settings;
  try {
    await listen(app, settings);
  } catch (error) {
    await app.close();
    if (!(error instanceof Error && "syscall" in error && "code" in error)) throw error;
    if (error.code === "EADDRINUSE") throw new CommandError(`Port ${port} is in use: stop what holds it, or set PORT`);
    if (error.code === "EACCES") throw new CommandError(`This user may not listen on port ${port}: set PORT`);
    throw new CommandError(`HOST must be an address of this machine: ${error.message}`);
  }
}

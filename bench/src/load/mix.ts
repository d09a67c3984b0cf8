import type { TenureServer } from "../servers/tenure.ts";
import { type Call, inParallel } from "./call.ts";
import { cookieChecks, REVOKED, revokeCall, SIGNED_IN } from "./checks.ts";
import { LONG_WARM_UP, type Load, sample } from "./load.ts";
import { runWrk, saveCalls, WRITE_EVERY } from "./wrk.ts";

/** Requests a second that the prepared writes are enough for. */
const HIGHEST_RATE = 30_000;
const MARKERS = [SIGNED_IN, '"refreshToken":"rt_', REVOKED, '{"success":true}'];

/** Checks, with a renew, a refresh or a revoke as every twentieth request. */
export async function mixLoad(server: TenureServer): Promise<Load> {
  const checks = await cookieChecks(server);
  const events = (type: string): Promise<number> => server.sql.count(`"Event" WHERE "type" = 'session.${type}'`);
  const recorded = async (): Promise<number> => (await events("refreshed")) + (await events("revoked"));

  return {
    server,
    warmUp: LONG_WARM_UP,
    async run(seconds) {
      const writes = saveCalls(server, await writesFor(server, seconds));
      const before = await recorded();
      let answered = 0;
      const taken = await sample(server, async () => {
        const result = await runWrk(server, { ...checks, writes, expected: { markers: MARKERS } }, seconds);
        const [, refreshes = 0, revokes = 0] = result.counts;
        answered = refreshes + revokes;
        return result;
      });
      // A repeated refresh is answered like a rotation, but leaves no event.
      const stored = (await recorded()) - before;
      if (stored < answered) taken.faults.push(`${stored} of ${answered} writes left an event`);
      return taken;
    },
  };
}

/** Each refresh and revoke has a session of its own, so none is a repeat and none meets a rate limit. */
async function writesFor(server: TenureServer, seconds: number): Promise<Call[]> {
  const each = Math.ceil((seconds * HIGHEST_RATE) / WRITE_EVERY / 3);
  const trios = await inParallel(server.takeSpare(each), async (kept): Promise<Call[]> => {
    const { refreshToken } = await server.tokensOf(kept);
    const revokes = await Promise.all(server.takeSpare(1).map((ended) => revokeCall(server, ended)));
    return [
      { method: "POST", path: "/api/auth/renew", headers: await server.headersOf(kept) },
      ...revokes,
      { method: "POST", path: "/api/auth/sessions/refresh", json: { refreshToken } },
    ];
  });
  return trios.flat();
}

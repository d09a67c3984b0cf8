import { personAt } from "../seed/population.ts";
import { PASSWORD } from "../seed/tenure-core.ts";
import type { TenureServer } from "../servers/tenure.ts";
import type { Call } from "./call.ts";
import { cookieChecks } from "./checks.ts";
import { type Load, sample, trafficOf } from "./load.ts";
import { runWrk, type Traffic } from "./wrk.ts";

/** Enough to keep the password hasher busy. */
const SIGN_IN_CONNECTIONS = 16;

/** By password, each user from an address of their own. */
export function signIns(server: TenureServer): Traffic {
  const calls = server.inUse.map(
    ({ person, userAgent, ipAddress }): Call => ({
      method: "POST",
      path: "/api/auth/login",
      headers: { "user-agent": userAgent, "x-forwarded-for": ipAddress },
      json: { email: personAt(person).email, password: PASSWORD },
    }),
  );
  return trafficOf(server, calls, { markers: ['"isCurrent":true'], header: "set-cookie" }, SIGN_IN_CONNECTIONS);
}

/** Checks, while other connections sign in as fast as they can. */
export async function burstLoad(server: TenureServer): Promise<Load> {
  const [checks, burst] = [await cookieChecks(server), signIns(server)];
  return {
    server,
    warmUp: 1,
    run: (seconds) =>
      sample(server, async () => {
        const [checked, signed] = await Promise.all([runWrk(server, checks, seconds), runWrk(server, burst, seconds)]);
        const counts = [...checked.counts, ...signed.counts];
        return { ...checked, counts, faults: [...checked.faults, ...signed.faults] };
      }),
  };
}

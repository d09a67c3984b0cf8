// The ways to ask Tenure who is calling.
import type { Login } from "../seed/population.ts";
import { sessionIdOf } from "../seed/tenure-rows.ts";
import type { TenureServer } from "../servers/tenure.ts";
import { type Call, inParallel } from "./call.ts";
import { trafficOf } from "./load.ts";
import type { Expected, Traffic } from "./wrk.ts";

export const STATUS_PATH = "/api/auth/session";
export const SIGNED_IN = '"hasSession":true';
export const REVOKED = '"revoked":true';

export async function cookieChecks(
  server: TenureServer,
  path: string = STATUS_PATH,
  expected: Expected = { markers: [SIGNED_IN] },
): Promise<Traffic> {
  const calls = await inParallel(server.inUse, async (login) => ({ path, headers: await server.headersOf(login) }));
  return trafficOf(server, calls, expected);
}

export async function bearerChecks(server: TenureServer, kind: "token" | "accessToken"): Promise<Traffic> {
  const calls = await inParallel(server.inUse, async (login) => {
    const authorization = `Bearer ${(await server.tokensOf(login))[kind]}`;
    return { path: STATUS_PATH, headers: { "user-agent": login.userAgent, authorization } };
  });
  return trafficOf(server, calls, { markers: [SIGNED_IN] });
}

/** A session revoking itself. */
export async function revokeCall(server: TenureServer, login: Login): Promise<Call> {
  const path = `/api/auth/sessions/${sessionIdOf(login)}`;
  return { method: "DELETE", path, headers: await server.headersOf(login) };
}

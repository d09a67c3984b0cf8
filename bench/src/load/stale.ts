import type { StaleResult } from "../report/results.ts";
import type { Login } from "../seed/population.ts";
import type { TenureServer } from "../servers/tenure.ts";
import { type Call, send } from "./call.ts";
import { cookieChecks, REVOKED, revokeCall, SIGNED_IN, STATUS_PATH } from "./checks.ts";
import { runWrk } from "./wrk.ts";

const REVOKERS = 8;

/** Revokes one session after another while wrk keeps the server busy, and counts who is still let in afterwards. */
export async function measureStale(server: TenureServer, seconds: number): Promise<StaleResult> {
  const checks = await cookieChecks(server);
  const tally = { revokes: 0, checks: 0, stale: 0 };
  const stopAt = performance.now() + seconds * 1000;
  const revoker = async (): Promise<void> => {
    while (performance.now() < stopAt) {
      for (const login of server.takeSpare(1)) {
        const answers = await checksAfterRevoke(server, login);
        tally.revokes += 1;
        tally.checks += answers.length;
        tally.stale += answers.filter((isSignedIn) => isSignedIn).length;
      }
    }
  };
  const [{ faults }] = await Promise.all([
    runWrk(server, checks, seconds),
    ...Array.from({ length: REVOKERS }, revoker),
  ]);
  return { ...tally, faults };
}

/**
 * Each of the session's credentials is checked without pause until the revoke has answered, so that anything a check
 * could remember or join is there. Gives what the checks sent right after that answer said.
 */
async function checksAfterRevoke(server: TenureServer, login: Login): Promise<boolean[]> {
  const { token, accessToken } = await server.tokensOf(login);
  const bearers = [token, accessToken].map((bearer) => ({ authorization: `Bearer ${bearer}` }));
  const calls = [await server.headersOf(login), ...bearers].map((headers) => ({ path: STATUS_PATH, headers }));
  const checkAll = (): Promise<boolean[]> => Promise.all(calls.map((call) => isSignedIn(server, call)));
  if ((await checkAll()).includes(false)) throw new Error("A session was refused before it was revoked");

  let hasAnswered = false;
  const keepChecking = async (call: Call): Promise<void> => {
    while (!hasAnswered) await isSignedIn(server, call);
  };
  const revokeThenCheck = async (): Promise<boolean[]> => {
    const { status, body } = await send(server, await revokeCall(server, login)).finally(() => {
      hasAnswered = true;
    });
    if (!body.includes(REVOKED)) throw new Error(`A revoke was answered with ${status} ${body}`);
    return checkAll();
  };
  const [answers] = await Promise.all([revokeThenCheck(), ...calls.map(keepChecking)]);
  return answers;
}

async function isSignedIn(server: TenureServer, call: Call): Promise<boolean> {
  const { status, body } = await send(server, call);
  if (status !== 200) throw new Error(`A check was answered with ${status} ${body}`);
  return body.includes(SIGNED_IN);
}

import { progress } from "../progress.ts";
import type { StaleResult } from "../report/results.ts";
import type { Login } from "../seed/population.ts";
import type { Server } from "../servers/server.ts";
import type { TenureServer } from "../servers/tenure.ts";
import { onMeasuredCore } from "../servers/turn.ts";
import { type Call, send } from "./call.ts";
import { cookieChecks, REVOKED, revokeCall, STATUS_PATH } from "./checks.ts";
import { runWrk, type Traffic } from "./wrk.ts";

const REVOKERS = 8;

/** A server that must stop letting a session in once Tenure has revoked it. */
export interface UnderLoad {
  server: Server;
  /** What keeps it busy. */
  traffic: Traffic;
  path: string;
  /** The status that it gives to someone who is signed out. */
  refusal: number;
}

export async function tenureUnderLoad(server: TenureServer): Promise<UnderLoad> {
  return { server, traffic: await cookieChecks(server), path: STATUS_PATH, refusal: 200 };
}

/** Revokes one session after another while wrk keeps the server busy, and counts who is still let in afterwards. */
export function measureStale(tenure: TenureServer, target: UnderLoad, seconds: number): Promise<StaleResult> {
  progress(`Revoking sessions while ${target.path} is under load`);
  return onMeasuredCore(target.server, () => countStale(tenure, target, seconds));
}

async function countStale(tenure: TenureServer, target: UnderLoad, seconds: number): Promise<StaleResult> {
  const tally = { revokes: 0, checks: 0, stale: 0 };
  const stopAt = performance.now() + seconds * 1000;
  const revoker = async (): Promise<void> => {
    while (performance.now() < stopAt) {
      for (const login of tenure.takeSpare(1)) {
        const answers = await checksAfterRevoke(tenure, target, login);
        tally.revokes += 1;
        tally.checks += answers.length;
        tally.stale += answers.filter((isSignedIn) => isSignedIn).length;
      }
    }
  };
  const [{ faults }] = await Promise.all([
    runWrk(target.server, target.traffic, seconds),
    ...Array.from({ length: REVOKERS }, revoker),
  ]);
  return { ...tally, faults };
}

/**
 * Each of the session's credentials is checked without pause until the revoke has answered, so that anything a check
 * could remember or join is there. Gives what the checks sent right after that answer said.
 */
async function checksAfterRevoke(tenure: TenureServer, target: UnderLoad, login: Login): Promise<boolean[]> {
  const { token, accessToken } = await tenure.tokensOf(login);
  const bearers = [token, accessToken].map((bearer) => ({ authorization: `Bearer ${bearer}` }));
  const calls = [await tenure.headersOf(login), ...bearers].map((headers) => ({ path: target.path, headers }));
  const checkAll = (): Promise<boolean[]> => Promise.all(calls.map((call) => isSignedIn(target, call)));
  if ((await checkAll()).includes(false)) throw new Error("A session was refused before it was revoked");

  let hasAnswered = false;
  const keepChecking = async (call: Call): Promise<void> => {
    while (!hasAnswered) await isSignedIn(target, call);
  };
  const revokeThenCheck = async (): Promise<boolean[]> => {
    const { status, body } = await send(tenure, await revokeCall(tenure, login)).finally(() => {
      hasAnswered = true;
    });
    if (!body.includes(REVOKED)) throw new Error(`A revoke was answered with ${status} ${body}`);
    return checkAll();
  };
  const [answers] = await Promise.all([revokeThenCheck(), ...calls.map(keepChecking)]);
  return answers;
}

async function isSignedIn({ server, traffic, refusal }: UnderLoad, call: Call): Promise<boolean> {
  const { status, body } = await send(server, call);
  if (status === 200 && traffic.expected.markers.some((marker) => body.includes(marker))) return true;
  if (status !== refusal) throw new Error(`A check was answered with ${status} ${body}`);
  return false;
}

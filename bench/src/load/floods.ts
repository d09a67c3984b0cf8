// Checks, while other connections ask for expensive things as fast as they can.
import { setTimeout as sleep } from "node:timers/promises";
import { type Login, loginAt, personAt, STORED } from "../seed/population.ts";
import { PASSWORD } from "../seed/tenure-core.ts";
import type { TenureServer } from "../servers/tenure.ts";
import { type Call, inParallel, send } from "./call.ts";
import { cookieChecks } from "./checks.ts";
import { type Load, sample, trafficOf } from "./load.ts";
import { runWrk, type Traffic } from "./wrk.ts";
import { NO_REPLY, type WrkResult } from "./wrk-output.ts";

/** Enough to keep the password hasher busy. */
const SIGN_IN_CONNECTIONS = 16;
const BURST_CONNECTIONS = 64;
const BURST_ADDRESSES = 4;
/** Milliseconds before each honest sign-in. The burst has filled the queue by the first. */
const HONEST_PAUSE = 400;
const JUNK_CONNECTIONS = 16;
const JUNK_TOKENS = 1_000;

const STARTED = '"isCurrent":true';

function signIn({ person, userAgent }: Login, address: string): Call {
  return {
    method: "POST",
    path: "/api/auth/login",
    headers: { "user-agent": userAgent, "x-forwarded-for": address },
    json: { email: personAt(person).email, password: PASSWORD },
  };
}

/** By password, each user from an address of their own. */
export function signIns(server: TenureServer): Traffic {
  const calls = server.inUse.map((login) => signIn(login, login.ipAddress));
  return trafficOf(server, calls, { markers: [STARTED], header: "set-cookie" }, SIGN_IN_CONNECTIONS);
}

/** A few addresses sign in without pause, and may be refused. Others must still get in. */
export async function burstLoad(server: TenureServer): Promise<Load> {
  const checks = await cookieChecks(server);
  const expected = { markers: [STARTED, "UNAVAILABLE", "RATE_LIMITED"], statuses: [200, 503, 429] };
  let runs = 0;
  return {
    server,
    warmUp: 1,
    async run(seconds) {
      // New addresses each time, because those that have used up their rate limit would keep no hasher busy.
      const first = 1 + ((BURST_ADDRESSES * runs++) % 248);
      const calls = server.inUse.map((login, n) => signIn(login, `198.51.100.${first + (n % BURST_ADDRESSES)}`));
      const burst = trafficOf(server, calls, expected, BURST_CONNECTIONS);
      const [taken, { longest, faults }] = await Promise.all([
        sample(server, () => checksBeside(server, checks, burst, seconds)),
        honestSignIns(server, seconds),
      ]);
      return { ...taken, honestSignIn: longest, faults: [...taken.faults, ...faults] };
    },
  };
}

/** One address sends refresh tokens that look right, but are for sessions that do not exist. */
export async function junkLoad(server: TenureServer): Promise<Load> {
  const checks = await cookieChecks(server);
  const strangers = Array.from({ length: JUNK_TOKENS }, (_, n) => loginAt(STORED + n));
  const calls = await inParallel(strangers, async (login): Promise<Call> => {
    const { refreshToken } = await server.tokensOf(login);
    const headers = { "x-forwarded-for": "203.0.113.1" };
    return { method: "POST", path: "/api/auth/sessions/refresh", headers, json: { refreshToken } };
  });
  const junk = trafficOf(server, calls, { markers: [""], statuses: [401, 429] }, JUNK_CONNECTIONS);
  return { server, warmUp: 1, run: (seconds) => sample(server, () => checksBeside(server, checks, junk, seconds)) };
}

async function checksBeside(
  server: TenureServer,
  checks: Traffic,
  flood: Traffic,
  seconds: number,
): Promise<WrkResult> {
  const [checked, other] = await Promise.all([runWrk(server, checks, seconds), runWrk(server, flood, seconds)]);
  // The server may keep the whole flood waiting, or refuse all of it.
  const faults = [...checked.faults, ...other.faults.filter((fault) => fault !== NO_REPLY)];
  return { ...checked, counts: [...checked.counts, ...other.counts], faults };
}

/** Times sign-ins one at a time, each from an address that the server has not seen. */
async function honestSignIns(server: TenureServer, seconds: number): Promise<{ longest: number; faults: string[] }> {
  const lastAt = performance.now() + seconds * 1000 - HONEST_PAUSE;
  const faults: string[] = [];
  let longest = 0;
  do {
    await sleep(HONEST_PAUSE);
    for (const login of server.takeSpare(1)) {
      const sentAt = performance.now();
      const { status, body } = await send(server, signIn(login, login.ipAddress));
      longest = Math.max(longest, performance.now() - sentAt);
      if (!body.includes(STARTED)) faults.push(`an honest sign-in was answered with ${status} ${body}`);
    }
  } while (performance.now() < lastAt);
  return { longest, faults };
}

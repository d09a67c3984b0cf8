import { randomBytes } from "node:crypto";
import type { TestDatabase } from "@tenure/testing";
import { makeSignature } from "better-auth/crypto";
import { type Call, inParallel, send } from "../load/call.ts";
import { progress } from "../progress.ts";
import { loginsInUse, STORED } from "../seed/population.ts";
import { startPeer } from "./peer.ts";
import type { Server } from "./server.ts";

const SECRET = randomBytes(32).toString("hex");

export function startBetterAuth(database: TestDatabase, cookieCache: "on" | "off"): Promise<Server> {
  const settings = { DATABASE_URL: database.url, BETTER_AUTH_SECRET: SECRET, COOKIE_CACHE: cookieCache };
  return startPeer(new URL("../peers/better-auth.js", import.meta.url), settings);
}

/** One `get-session` for each session in use. */
export function betterAuthChecks(): Promise<Call[]> {
  return inParallel(loginsInUse(STORED), async ({ secret, userAgent }) => {
    const signed = encodeURIComponent(`${secret}.${await makeSignature(secret, SECRET)}`);
    const headers = { "user-agent": userAgent, cookie: `better-auth.session_token=${signed}` };
    return { path: "/api/auth/get-session", headers };
  });
}

let withCacheCookies: Call[] | undefined;

/** The same, with the cache cookie that the server set. Both databases hold the same rows, so one set serves both. */
export async function betterAuthCachedChecks(server: Server): Promise<Call[]> {
  if (withCacheCookies) return withCacheCookies;
  progress("Collecting Better Auth's cache cookies");
  withCacheCookies = await inParallel(await betterAuthChecks(), async (call) => {
    const { setCookie } = await send(server, call);
    const cache = setCookie.find((cookie) => cookie.startsWith("better-auth.session_data="))?.split(";")[0];
    if (!cache) throw new Error("Better Auth set no cache cookie");
    return { ...call, headers: { ...call.headers, cookie: `${call.headers?.cookie}; ${cache}` } };
  });
  return withCacheCookies;
}

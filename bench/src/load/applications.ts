// One route of an application, with each way of keeping sessions.
import type { ApplicationLoadName } from "../parts.ts";
import { type Login, loginsInUse, STORED } from "../seed/population.ts";
import type { Application, Fleet } from "../servers/fleet.ts";
import type { Server } from "../servers/server.ts";
import { expressSessionCookie } from "../servers/session-stores.ts";
import { type Call, inParallel } from "./call.ts";
import { type Load, steadyLoad, trafficOf } from "./load.ts";
import type { UnderLoad } from "./stale.ts";
import { CONNECTIONS, type Traffic } from "./wrk.ts";

const PATH = "/me";
const A_USER = '"email":"person.';
const WARM_UP = 4;

export function applicationLoads(fleet: Fleet): Record<ApplicationLoadName, () => Promise<Load>> {
  const load = (name: Application, connections: number) => async (): Promise<Load> => {
    const { server, traffic } = await visit(fleet, name);
    // The load of one connection is warmed by the other load of the same process.
    return steadyLoad(server, { ...traffic, connections }, connections === 1 ? 0.5 : WARM_UP);
  };
  return {
    "express-none": load("express-none", CONNECTIONS),
    "express-none-single": load("express-none", 1),
    "express-session": load("express-session", CONNECTIONS),
    "express-session-single": load("express-session", 1),
    "express-tenure": load("express-tenure", CONNECTIONS),
    "express-tenure-single": load("express-tenure", 1),
    "hono-none": load("hono-none", CONNECTIONS),
    "hono-tenure": load("hono-tenure", CONNECTIONS),
  };
}

export async function applicationUnderLoad(fleet: Fleet): Promise<UnderLoad> {
  return { ...(await visit(fleet, "express-tenure")), path: PATH, refusal: 401 };
}

/** The requests differ only in their session cookie. A route with no session is sent express-session's. */
async function visit(fleet: Fleet, name: Application): Promise<{ server: Server; traffic: Traffic }> {
  const server = await fleet.applications[name]();
  const tenure = name.endsWith("-tenure") ? await fleet.tenure() : undefined;
  const calls = await inParallel(loginsInUse(STORED), async (login) =>
    fetchBy(login, (await tenure?.headersOf(login))?.cookie ?? expressSessionCookie(login)),
  );
  return { server, traffic: trafficOf(server, calls, { markers: [A_USER] }) };
}

/** What a browser sends when a page fetches from its own origin. */
function fetchBy({ userAgent }: Login, sessionCookie: string): Call {
  const headers = {
    "user-agent": userAgent,
    accept: "application/json",
    "accept-encoding": "gzip, deflate, br, zstd",
    "accept-language": "en-US,en;q=0.9",
    "sec-fetch-dest": "empty",
    "sec-fetch-mode": "cors",
    "sec-fetch-site": "same-origin",
    cookie: `theme=dark; ${sessionCookie}; consent=necessary`,
  };
  return { path: PATH, headers };
}

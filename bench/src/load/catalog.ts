import type { LoadName } from "../parts.ts";
import { betterAuthCachedChecks, betterAuthChecks } from "../servers/better-auth.ts";
import type { Fleet } from "../servers/fleet.ts";
import type { TenureServer } from "../servers/tenure.ts";
import { applicationLoads } from "./applications.ts";
import { bearerChecks, cookieChecks } from "./checks.ts";
import { burstLoad, junkLoad, signIns } from "./floods.ts";
import { LONG_WARM_UP, type Load, steadyLoad, trafficOf, WARM_UP } from "./load.ts";
import { mixLoad } from "./mix.ts";
import { CONNECTIONS, type Traffic } from "./wrk.ts";

const CURRENT = { markers: ['"isCurrent":true'] };
const FORWARDED = { markers: [""], header: "x-tenure-session-id" };
/** Better Auth sets a cookie whenever it misses its cache or rewrites a session, so a reply without one did neither. */
const PEER_SIGNED_IN = { markers: ['"userId":"'], noHeader: "set-cookie" };
/** Seconds. Better Auth goes on getting faster for much longer than Tenure does. */
const PEER_WARM_UP = 45;

/** How to set up each load. */
export function catalogOf(fleet: Fleet): Record<LoadName, () => Promise<Load>> {
  const tenure = async (traffic: (server: TenureServer) => Traffic | Promise<Traffic>): Promise<Load> => {
    const server = await fleet.tenure();
    return steadyLoad(server, await traffic(server));
  };
  const peer = async (cached: boolean, connections: number): Promise<Load> => {
    const server = await (cached ? fleet.betterAuthCached() : fleet.betterAuth());
    const calls = await (cached ? betterAuthCachedChecks(server) : betterAuthChecks());
    const warmUp = connections === 1 ? 1 : PEER_WARM_UP;
    return steadyLoad(server, trafficOf(server, calls, PEER_SIGNED_IN, connections), warmUp);
  };
  const empty = async (path: string, warmUp: number): Promise<Load> => {
    const server = await fleet.empty();
    return steadyLoad(server, trafficOf(server, [{ path }], { markers: ['{"ok":true}'] }), warmUp);
  };
  const plainChecks = async (server: TenureServer): Promise<Load> => steadyLoad(server, await cookieChecks(server));

  return {
    ...applicationLoads(fleet),
    "empty-route": () => empty("/empty", WARM_UP),
    "empty-procedure": () => empty("/trpc/empty", LONG_WARM_UP),
    "better-auth": () => peer(false, CONNECTIONS),
    "better-auth-single": () => peer(false, 1),
    "better-auth-cached": () => peer(true, CONNECTIONS),
    "better-auth-cached-single": () => peer(true, 1),
    session: () => tenure(cookieChecks),
    verify: () => tenure((server) => cookieChecks(server, "/api/auth/verify", FORWARDED)),
    current: () => tenure((server) => cookieChecks(server, "/api/auth/sessions/current", CURRENT)),
    async trpc() {
      const load = await tenure((server) => cookieChecks(server, "/trpc/session.get", CURRENT));
      return { ...load, warmUp: LONG_WARM_UP };
    },
    bearer: () => tenure((server) => bearerChecks(server, "token")),
    access: () => tenure((server) => bearerChecks(server, "accessToken")),
    single: () => tenure(async (server) => ({ ...(await cookieChecks(server)), connections: 1 })),
    mix: async () => mixLoad(await fleet.tenure()),
    junk: async () => junkLoad(await fleet.tenure()),
    released: () => fleet.released().then(plainChecks),
    million: () => fleet.tenureWithMillion().then(plainChecks),
    large: () => fleet.upgraded().then(plainChecks),
    "sign-in": () => tenure(signIns),
    burst: async () => burstLoad(await fleet.tenure()),
  };
}

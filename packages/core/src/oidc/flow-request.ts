import type { Origins } from "../network/origins.ts";
import type { FlowRequest } from "./flows.ts";

/** The address goes into the flow's cookie. Browsers take 4 KB for a cookie, and nginx that much for all of a reply's headers. */
const MAX_NEXT = 1_800;

/** Reads the query of `/api/oidc/start` as the sign-in page reads its own. A `next` that is not safe leads home. */
export function readFlowRequest(search: string, publicUrl: string, origins: Origins): FlowRequest {
  // nginx cannot percent-encode, so `next` may also be the last parameter and hold the raw rest of the address.
  const [, before, rest] = /^(.*?)[?&]next=((?:\/|https?:\/\/).*)$/i.exec(search) ?? [];
  const isRaw = rest !== undefined && !/^[^?]*&(remember|again)=/.test(rest);
  const query = new URLSearchParams(isRaw ? before : search);
  const next = query.get("next") ?? (isRaw ? rest : "");

  const home = `${publicUrl}/`;
  return {
    next: safeUrlOf(next, home, origins) ?? home,
    remember: query.get("remember") === "1",
    again: query.get("again") === "1",
  };
}

function safeUrlOf(next: string, home: string, origins: Origins): string | undefined {
  if (!URL.canParse(next, home)) return undefined;
  const { href, origin, protocol, username, password } = new URL(next, home);
  const isPlainWebUrl = /^https?:$/.test(protocol) && !username && !password;
  return isPlainWebUrl && origins.has(origin) && JSON.stringify(href).length <= MAX_NEXT ? href : undefined;
}

import type { Incoming } from "@tenure/core/application";

/** What a request offers to Tenure. */
export interface Credentials {
  /** The whole `Cookie` header, because only Tenure knows the names of its cookies. */
  cookie: string | undefined;
  token: string | undefined;
}

export function credentialsOf(incoming: Incoming): Credentials {
  const authorization = incoming.header("authorization");
  const bearer = authorization && /^bearer\s+(\S+)\s*$/i.exec(authorization)?.[1];
  return { cookie: incoming.header("cookie") || undefined, token: bearer && isTenures(bearer) ? bearer : undefined };
}

/** This verifies nothing. It only keeps the application's own tokens from hiding the cookie, or reaching Tenure. */
function isTenures(token: string): boolean {
  if (token.startsWith("st_")) return true;
  const [, payload, signature] = token.split(".");
  if (!payload || signature === undefined) return false;
  try {
    const { aud } = JSON.parse(atob(payload.replaceAll("-", "+").replaceAll("_", "/")));
    return [aud].flat().includes("tenure");
  } catch {
    return false;
  }
}

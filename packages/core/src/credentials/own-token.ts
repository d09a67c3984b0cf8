import { decodeJwt } from "jose";
import type { Visit } from "../network/visit.ts";

export const AUDIENCE = "tenure";

/** Whether a token is meant for Tenure, judged by its form alone. It may still be forged or out of date. */
export function isTenureToken(text: string): boolean {
  if (text.startsWith("st_")) return true;
  try {
    return [decodeJwt(text).aud].flat().includes(AUDIENCE);
  } catch {
    return false;
  }
}

/** When an access token says that it was issued. Its signature is not checked. */
export function issueTimeOf(text: string): number | undefined {
  try {
    const { aud, iat } = decodeJwt(text);
    return aud === AUDIENCE && typeof iat === "number" ? iat * 1000 : undefined;
  } catch {
    return undefined;
  }
}

/** In a request to an application, a Bearer token may be that application's own. It must not hide Tenure's cookie. */
export function ignoringForeignBearer(visit: Visit): Visit {
  if (visit.bearer === undefined || isTenureToken(visit.bearer)) return visit;
  // The other parts of a visit are worked out on demand, so it is extended rather than copied.
  return Object.create(visit, { bearer: { value: undefined } });
}

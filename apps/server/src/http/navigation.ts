import type { Policy } from "@tenure/core";
import type { FastifyRequest } from "fastify";

/**
 * Whether a browser will show the reply as a page. A script that is redirected would take the sign-in page for its
 * answer. Browsers send `Sec-Fetch-Mode` over https and to loopback only, so elsewhere `Accept` has to decide.
 */
export function isNavigation({ headers }: FastifyRequest, couldBePage: boolean): boolean {
  const mode = headers["sec-fetch-mode"];
  return mode === undefined ? couldBePage && /\btext\/html\b/i.test(headers.accept ?? "") : mode === "navigate";
}

/** The application's own sign-in page if it has one, and otherwise Tenure's. */
export function signInPage({ signInUrl, publicUrl }: Policy): URL {
  return new URL(signInUrl ?? `${publicUrl}/sign-in`);
}

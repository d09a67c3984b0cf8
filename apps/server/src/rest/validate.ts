import { outputs } from "@tenure/api";
import { type Tenure, TenureError, type Visit } from "@tenure/core";
import { z } from "zod";
import { maybeSignedIn, noInput, type Route, route, type Style } from "./route.ts";

const error = z.object({ error: z.string() });
const refused = z.union([error, z.strictObject({ authenticated: z.literal(false) })]);
const accepted = z.strictObject({
  authenticated: z.literal(true),
  user: z.strictObject(outputs.user.pick({ name: true, email: true, mfaEnabled: true, role: true }).shape),
});

const UNEXPLAINED = "Not authenticated";

export const validateStyle: Style = {
  name: "Validate style",
  description: "For an application that keeps an `accessToken` and a `refreshToken` cookie.",
  failureBody: ({ message }) => (message === UNEXPLAINED ? { authenticated: false } : { error: message }),
  failureShape: (status) => (status === 401 || status === 403 ? refused : error),
};

/** In this style, the error depends on which credential was sent, and not on why it was refused. */
async function refusalOf({ credentials }: Tenure, visit: Visit): Promise<TenureError> {
  const offers = credentials.offersOf(visit);
  if (offers.some(({ source }) => source === "refreshToken")) return new TenureError("INVALID_REFRESH_TOKEN");
  if (offers.length === 0) return new TenureError("UNAUTHORIZED", "No access token provided");
  for (const offer of offers) {
    if (offer.source === "accessToken" && !(await credentials.read(offer)))
      return new TenureError("FORBIDDEN", UNEXPLAINED);
  }
  return new TenureError("UNAUTHORIZED", UNEXPLAINED);
}

export const validateRoutes: Route[] = [
  route({
    method: "GET",
    path: "/auth/validate-session",
    summary: "Check the session, and restore a missing access token cookie",
    operationId: "validateSession",
    description:
      "It neither rotates nor extends. The 403 is for an `accessToken` cookie that Tenure did not sign, " +
      "with no `refreshToken` cookie beside it.",
    errors: ["UNAUTHORIZED", "INVALID_REFRESH_TOKEN", "SESSION_EXPIRED", "SESSION_REVOKED", "FORBIDDEN"],
    setsCookies: true,
    style: validateStyle,
    guard: maybeSignedIn,
    input: noInput,
    reply: accepted,
    async handle({ tenure, visit }, { reply }) {
      const verdict = await tenure.checker.check(visit, "bare");
      if (!verdict.ok) throw await refusalOf(tenure, visit);
      const setCookie = await tenure.sessions.restoreAccessCookie(verdict, visit);
      if (setCookie.length > 0) reply.header("set-cookie", setCookie);
      const { name, email, mfaEnabled, role } = verdict.user;
      return { authenticated: true as const, user: { name, email, mfaEnabled, role } };
    },
  }),
];

import { type OidcLogin, type Tenure, TenureError } from "@tenure/core";
import type { FastifyRequest } from "fastify";
import { textBody } from "../http/body.ts";
import type { Endpoint } from "../http/endpoint.ts";
import { RelyingParty } from "./relying-party.ts";
import { BrowserSignIn } from "./sign-in.ts";

/** The routes under `/api/oidc`. This module and openid-client are loaded only when OpenID Connect is on. */
export function oidcEndpoints(tenure: Tenure, login: OidcLogin): Endpoint[] {
  const party = new RelyingParty(login.policy, `${tenure.policy.publicUrl}/api/oidc/callback`, login.clock);
  const signIn = new BrowserSignIn(tenure, login, party);

  const pages = (["start", "callback", "finish"] as const).map(
    (step): Endpoint => ({
      method: "GET",
      url: `/api/oidc/${step}`,
      // A link checker's HEAD must not use up the code.
      exposeHeadRoute: false,
      failureBody: ({ message }) => message,
      handler: async (request, reply) => signIn[step](request, reply),
    }),
  );
  const logout: Endpoint = {
    method: "POST",
    url: "/api/oidc/backchannel-logout",
    // The provider expects an error in OAuth's form.
    failureBody: ({ status, message }) => ({
      error: status < 500 ? "invalid_request" : "temporarily_unavailable",
      error_description: message,
    }),
    async handler(request, reply) {
      await login.logOut(await party.readLogout(logoutTokenOf(request)));
      return reply.send();
    },
  };
  return [...pages, logout];
}

function logoutTokenOf(request: FastifyRequest): string {
  const token = new URLSearchParams(textBody(request)).get("logout_token");
  if (!token) throw new TenureError("BAD_REQUEST", "logout_token: is required, as a field of a form");
  return token;
}

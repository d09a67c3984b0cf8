import {
  type ErrorCode,
  type FlowRequest,
  type OidcLogin,
  readFlowRequest,
  type Tenure,
  TenureError,
  toTenureError,
} from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";
import { contextOf, visitOf } from "../http/call.ts";
import { noteFailure } from "../http/failure.ts";
import { describeError } from "../log.ts";
import { refusedByProvider, unknownFlow } from "./failures.ts";
import { sendPage } from "./pages.ts";
import type { RelyingParty } from "./relying-party.ts";

/** Core words these for a program that calls the API. A person in the middle of signing in needs other advice. */
const ADVICE: Partial<Record<ErrorCode, string>> = {
  SESSION_REVOKED:
    "This device was signed out, and the provider did not confirm a new sign-in. Sign out at the provider, and then try again.",
  USER_DISABLED: "Your account has been disabled. Ask an administrator, or use another account.",
  RATE_LIMITED: "There have been too many sign-ins from your network. Wait a minute, and then try again.",
  INTERNAL: "Something went wrong on this server. If this happens again, tell an administrator.",
};

/** The three requests in which a browser signs in. Each of them answers a failure with a page. */
export class BrowserSignIn {
  constructor(
    private readonly tenure: Tenure,
    private readonly login: OidcLogin,
    private readonly party: RelyingParty,
  ) {}

  async start(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const asked = readFlowRequest(searchOf(request), this.tenure.policy.publicUrl, this.tenure.origins);
    try {
      const { flow, url } = await this.party.begin(asked);
      return reply.header("set-cookie", this.login.flows.keep(flow, visitOf(this.tenure, request))).redirect(url.href);
    } catch (error) {
      return this.refuse(error, asked, request, reply);
    }
  }

  /**
   * The provider sends the visitor here from another site. `Strict` cookies come neither with that request nor with a
   * redirect that follows it, so this page makes the browser start a navigation of its own.
   */
  callback(request: FastifyRequest, reply: FastifyReply): FastifyReply {
    const answer = new URLSearchParams(searchOf(request));
    const flow = this.login.flows.find(answer.get("state"), visitOf(this.tenure, request));
    if (!flow) return this.refuse(unknownFlow(), undefined, request, reply);
    const error = answer.get("error");
    if (error !== null) {
      reply.header("set-cookie", this.login.flows.forget(flow));
      return this.refuse(refusedByProvider(error), flow, request, reply);
    }

    const { appName, publicUrl } = this.tenure.policy;
    const href = `${publicUrl}/api/oidc/finish?${answer}`;
    const text = "This takes only a moment.";
    return sendPage(reply, {
      appName,
      title: "Signing you in",
      text,
      links: [{ label: "Continue", href }],
      onwardTo: href,
    });
  }

  /** The code is redeemed here. The provider accepts it only once, so no copy of this request starts a second session. */
  async finish(request: FastifyRequest, reply: FastifyReply): Promise<FastifyReply> {
    const { visit, send } = contextOf(this.tenure, request, reply);
    const answer = new URLSearchParams(searchOf(request));
    const flow = this.login.flows.find(answer.get("state"), visit);
    if (!flow) return this.refuse(unknownFlow(), undefined, request, reply);

    reply.header("set-cookie", this.login.flows.forget(flow));
    try {
      await send(this.login.signIn(flow, visit, () => this.party.identify(flow, answer)));
      return reply.redirect(flow.next);
    } catch (error) {
      // The device was revoked. It may come back if its user proves who they are, so the provider is asked once more.
      const isBarred = error instanceof TenureError && error.code === "SESSION_REVOKED";
      if (isBarred && !flow.again) return reply.redirect(this.urlOf("/api/oidc/start", { ...flow, again: true }));
      return this.refuse(error, flow, request, reply);
    }
  }

  private refuse(
    thrown: unknown,
    asked: FlowRequest | undefined,
    request: FastifyRequest,
    reply: FastifyReply,
  ): FastifyReply {
    const error = toTenureError(thrown);
    noteFailure(error, request, reply);
    if (error.status < 500 && error.cause) request.log.warn({ error: describeError(error) }, "OpenID Connect failed");

    const { appName, publicUrl } = this.tenure.policy;
    const retry = asked ?? { next: `${publicUrl}/`, remember: false, again: false };
    // Without `again`, the provider would send the same refused account straight back.
    const links = [
      error.status === 403
        ? { label: "Sign in again", href: this.urlOf("/api/oidc/start", { ...retry, again: true }) }
        : { label: "Try again", href: this.urlOf("/api/oidc/start", retry) },
      { label: "Back to the sign-in page", href: this.urlOf("/sign-in", { ...retry, again: false }) },
    ];
    const text = ADVICE[error.code] ?? error.message;
    return sendPage(reply.code(error.status), { appName, title: "Could not sign you in", text, links });
  }

  private urlOf(path: string, { next, remember, again }: FlowRequest): string {
    const query = new URLSearchParams({ ...(remember && { remember: "1" }), ...(again && { again: "1" }), next });
    return `${this.tenure.policy.publicUrl}${path}?${query}`;
  }
}

function searchOf({ url }: FastifyRequest): string {
  const start = url.indexOf("?");
  return start < 0 ? "" : url.slice(start);
}

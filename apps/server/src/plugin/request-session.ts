import { inputs, parseInput } from "@tenure/api";
import {
  crossSiteRefusal,
  currentView,
  ignoringForeignBearer,
  isCrossOriginAction,
  isWrite,
  refusalError,
  type SignedIn,
  type Tenure,
  TenureError,
  type Verdict,
  type Visit,
} from "@tenure/core";
import { faultOf, NodeReply, pairOf, ReplyCookies, splitByReplacement } from "@tenure/core/application";
import type { FastifyReply, FastifyRequest } from "fastify";
import { visitOf } from "../http/call.ts";
import { requireOwnSite } from "../http/cross-site.ts";
import { incomingOf } from "./incoming.ts";
import type { Data, DataChanges, StartOptions, TenureOptions, Visitor } from "./types.ts";

/** How the audit log names the application when it starts an impersonation. */
const VOUCHER = "plugin";

/** The session of one request to the application. Every hook and call that handles the request shares it. */
export class RequestSession {
  /** What the request offers after its own sign-in or sign-out. */
  private changedVisit: Visit | undefined;
  /** The one check that the request's hooks share. */
  private verdict: Promise<Verdict> | undefined;
  private cookies: ReplyCookies | undefined;
  /** The credential comes from a sign-in in this request, so no other site can have borrowed it. */
  private hasSignedIn = false;
  private hasRenewed = false;
  private hasPublished = false;

  constructor(
    private readonly tenure: Tenure,
    private readonly options: TenureOptions,
    private readonly request: FastifyRequest,
  ) {}

  /** Read at each use, because the application may set `Authorization` between two checks. */
  private get visit(): Visit {
    return this.changedVisit ?? visitOf(this.tenure, this.request);
  }

  /** Checks once for the whole request, by the adapters' rules, and sets `request.tenure`. */
  async admit(reply?: FastifyReply): Promise<Verdict> {
    this.verdict ??= this.check();
    const verdict = await this.renewIfDue(await this.verdict, reply);
    this.verdict = Promise.resolve(verdict);
    this.publish(visitorOf(verdict));
    return verdict;
  }

  /** Checks by the adapters' rules: a Bearer token that is not Tenure's is ignored. */
  async check(): Promise<Verdict> {
    const verdict = await this.tenure.checker.check(ignoringForeignBearer(this.visit), "data");
    if (verdict.ok && verdict.offer.source !== "bearer" && !this.hasSignedIn)
      this.requireOwnOrigin(this.request.method);
    return verdict;
  }

  /** Checks by the rules of Tenure's own routes: any Bearer token decides alone, and no data is loaded. */
  async checkStrictly(reply?: FastifyReply): Promise<Verdict> {
    const { method, headers } = this.request;
    // A browser sends cookies by itself, so another site could write with them, or open a WebSocket.
    const couldBeBorrowed = this.visit.bearer === undefined && !this.hasSignedIn;
    if (couldBeBorrowed && (isWrite(method) || headers.upgrade)) requireOwnSite(this.tenure, headers);
    return this.renewIfDue(await this.tenure.checker.check(this.visit), reply);
  }

  /** With `likeAdapters`, it refuses to set a cookie that would be unsafe, or that the browser would drop. */
  async start(
    reply: FastifyReply,
    options: StartOptions,
    { likeAdapters }: { likeAdapters: boolean },
  ): Promise<SignedIn & Visitor> {
    if (reply.raw.headersSent) throw tooLate();
    const input = parseInput(inputs.vouch, options);
    const sameSite = input.sameSite ?? this.options.sameSite;
    const started = await this.tenure.backend.vouch({ ...input, sameSite, vouchedBy: VOUCHER }, this.visit);
    const { body, data, setCookie, headers } = started;
    const pairs = setCookie.map(pairOf);

    const incoming = incomingOf(this.request);
    const fault = likeAdapters && setCookie.map((line) => faultOf(line, incoming)).find(Boolean);
    if (fault || reply.raw.headersSent) {
      // No browser will hold this session, so it must not stay in the device list.
      await this.tenure.sessions.signOut(this.offering(pairs, body.tokens?.token));
      throw fault ? new TenureError("INTERNAL", fault) : tooLate();
    }

    this.changeCookies(reply, setCookie, headers);
    const { kept } = splitByReplacement(this.visit.cookie, setCookie);
    this.changedVisit = this.offering([...pairs, ...kept], body.tokens?.token);
    this.hasSignedIn = true;
    // An application that uses none of the hooks may have its own `request.tenure`.
    if (likeAdapters || this.hasPublished) this.publish({ session: body.session, user: body.user, data });
    this.verdict = undefined;
    return { ...body, data };
  }

  async signOut(reply: FastifyReply): Promise<void> {
    // Judged as a write whatever its method, or another site could sign the user out with a link.
    this.requireOwnOrigin("POST");
    const { setCookie } = await this.tenure.sessions.signOut(ignoringForeignBearer(this.visit));
    // Once the reply has started the cookie has to stay, but it opens nothing.
    if (!reply.raw.headersSent) this.changeCookies(reply, setCookie);
    this.changedVisit = this.offering([], undefined);
    this.verdict = undefined;
    this.publish(null);
  }

  async update(changes: DataChanges): Promise<Data> {
    const caller = await this.admit();
    if (!caller.ok) throw refusalError(caller);
    const input = parseInput(inputs.updateSession, { sessionId: caller.session.id, data: changes });
    const { data } = await this.tenure.backend.updateData(input.sessionId, input.data);
    this.verdict = Promise.resolve({ ...caller, data });
    this.publish({ ...currentView(caller), data });
    return data;
  }

  private publish(visitor: Visitor | null): void {
    this.request.tenure = visitor;
    this.hasPublished = true;
  }

  private async renewIfDue(verdict: Verdict, reply: FastifyReply | undefined): Promise<Verdict> {
    const { request, tenure, visit } = this;
    if (!this.options.renew || !reply || !verdict.ok || this.hasRenewed || !tenure.renewer.isDue(verdict, visit))
      return verdict;
    const canSetCookie = !reply.raw.headersSent && !/websocket/i.test(request.headers.upgrade ?? "");
    if (!canSetCookie || request.routeOptions.config.tenure?.renew === false) return verdict;

    this.hasRenewed = true;
    const renewed = await tenure.renewer.slide(verdict, visit);
    if (renewed.ok) this.cookiesOf(reply).renew(renewed.setCookie, visit.cookie);
    return renewed;
  }

  private requireOwnOrigin(method: string): void {
    const { host, headers } = this.request;
    if (isCrossOriginAction({ method, host, headers }, this.tenure.origins)) throw crossSiteRefusal(headers.origin);
  }

  private changeCookies(reply: FastifyReply, lines: string[], headers?: Record<string, string>): void {
    // They go on Fastify's reply too, so that the application's own hooks can see them.
    reply.header("cache-control", "no-store");
    if (lines.length > 0) reply.header("set-cookie", lines);
    this.cookiesOf(reply).change(lines, this.visit.cookie, headers);
  }

  /** They are written as the reply starts, which is after any handler or `onSend` hook could overwrite them. */
  private cookiesOf(reply: FastifyReply): ReplyCookies {
    if (!this.cookies) {
      this.cookies = new ReplyCookies();
      new NodeReply(reply.raw).take(this.cookies);
    }
    return this.cookies;
  }

  /** The same visit with other credentials. Its other parts are worked out on demand, so it is extended. */
  private offering(cookies: string[], bearer: string | undefined): Visit {
    return Object.create(this.visit, { cookie: { value: cookies.join("; ") }, bearer: { value: bearer } });
  }
}

export function visitorOf(verdict: Verdict): Visitor | null {
  return verdict.ok ? { ...currentView(verdict), data: verdict.data ?? {} } : null;
}

function tooLate(): TenureError {
  return new TenureError(
    "INTERNAL",
    "The session's cookie cannot be set, because the reply's headers were already sent",
  );
}

import type { EndReason } from "@tenure/api";
import {
  faultOf,
  type Incoming,
  isSignInPage,
  pairOf,
  ReplyCookies,
  redirectToSignIn,
  splitByReplacement,
} from "@tenure/core/application";
import { misconfigured, SessionError, unavailable } from "./errors.ts";
import type { CheckResult } from "./remote/checks.ts";
import { follow } from "./remote/follow.ts";
import type { Remote } from "./remote/remote.ts";
import { readAddress } from "./request/address.ts";
import type { Credentials } from "./request/credentials.ts";
import { crossSiteRefusal, isFromOwnOrigin, isRead, isWebSocket } from "./request/cross-site.ts";
import type { Current, DataChanges, SignedIn, SignInOptions } from "./types.ts";

export interface Rules {
  signInUrl: string | undefined;
  allowedOrigins: readonly string[];
  renew: boolean;
}

/** How a framework's reply takes cookies. */
export interface Reply {
  /** Whether it is too late to set a cookie. */
  hasStarted(): boolean;
  /** Called whenever there are new cookies. The same object comes each time. */
  take(cookies: ReplyCookies): void;
}

/** A `Response` that does not exist yet. Whoever gets it from the handler passes it through `finish`. */
export const LATER: Reply = { hasStarted: () => false, take() {} };

/** What is known of one request. Every middleware and call that handles the request shares it. */
export interface Known<Data> {
  credentials: Credentials;
  /** The request's one check, or the outcome of its own sign-in, sign-out or update. */
  result: Promise<CheckResult<Data>> | undefined;
  cookies: ReplyCookies | undefined;
  /** The credentials come from a sign-in in this request, so no other site can have borrowed them. */
  hasSignedIn: boolean;
}

const NOBODY = { valid: false, reason: "UNAUTHORIZED" } as const;
/** Tenure keeps no more than this of a user agent. */
const MAX_USER_AGENT = 512;

/** The session of one request. Every adapter is a thin layer over this. */
export class Visit<Data> {
  constructor(
    private readonly remote: Remote<Data>,
    private readonly rules: Rules,
    private readonly incoming: Incoming,
    private readonly address: () => string | null | undefined,
    private readonly known: Known<Data>,
    private readonly reply: Reply | undefined,
  ) {}

  /** The signed-in visitor, or `null`. However often it is called, a request makes one check. */
  async session(): Promise<Current<Data> | null> {
    return this.currentOf(await this.checkOnce());
  }

  /** Like `session`, but it throws a 401 for a visitor who is signed out. */
  async required(): Promise<Current<Data>> {
    const result = await this.checkOnce();
    return this.currentOf(result) ?? this.refuse(result);
  }

  /** Like `required`, but it lets signed-out visitors reach the sign-in page. It is for guards of whole sites. */
  async guard(): Promise<Current<Data> | null> {
    const result = await this.checkOnce();
    const signInUrl = this.signInUrl();
    const current = this.currentOf(result);
    // Only a path can open the guard. Whether a full URL is this host's depends on a header that anyone can forge.
    if (current || (signInUrl?.startsWith("/") && isSignInPage(this.incoming, signInUrl))) return current;
    return this.refuse(result);
  }

  /** Like `required`, and the user must have proved who they are within this many seconds. */
  async recent(seconds: number): Promise<Current<Data>> {
    const current = await this.required();
    const { actor, authenticatedAt } = current.session;
    if (!actor && authenticatedAt && Date.now() - Date.parse(authenticatedAt) <= seconds * 1000) return current;
    throw new SessionError("REAUTHENTICATION_REQUIRED", 403, "This needs a recent sign-in, please sign in again");
  }

  /** Asks Tenure anew at each call, and never renews. A socket can call it long after its handshake. */
  async check(): Promise<Current<Data> | null> {
    const result = await this.ask(false);
    // This lets `whenEnded` follow the session even after the cookie that came has run out.
    if (result.valid) this.known.result ??= Promise.resolve(result);
    return this.currentOf(result);
  }

  async signIn(options: SignInOptions<Data>): Promise<SignedIn<Data>> {
    const { known, remote } = this;
    if (!this.canSetCookies()) throw tooLate();
    const { cookie } = known.credentials;
    const { setCookie, headers, ...signedIn } = await remote.start({
      ...options,
      remember: options.remember ?? true,
      sameSite: options.sameSite ?? "lax",
      cookie,
      ipAddress: readAddress(this.address()),
      userAgent: this.userAgent(),
    });

    const pairs = setCookie.map(pairOf);
    const fault = setCookie.map((line) => faultOf(line, this.incoming)).find(Boolean);
    if (fault || !this.canSetCookies()) {
      // No browser will hold this session, so it must not stay in the device list. The fault is the error to report.
      await remote.end({ cookie: pairs.join("; "), token: signedIn.tokens?.token }).catch(() => undefined);
      throw fault ? misconfigured(fault) : tooLate();
    }

    const { kept } = splitByReplacement(cookie, setCookie);
    const token = setCookie.length === 0 ? signedIn.tokens?.token : undefined;
    known.credentials = { cookie: [...kept, ...pairs].join("; "), token };
    known.hasSignedIn = true;
    known.result = Promise.resolve({ valid: true, ...signedIn });
    this.setCookies((cookies) => cookies.change(setCookie, cookie, headers));
    return signedIn;
  }

  async signOut(): Promise<void> {
    const { known } = this;
    // For any method, and with no session too: otherwise another site could clear the cookie with a link.
    if (!isFromOwnOrigin(this.incoming, this.rules.allowedOrigins)) throw crossSiteRefusal();
    const { cookie, token } = known.credentials;
    const setCookie = cookie || token ? await this.remote.end(known.credentials) : [];
    known.credentials = { cookie: undefined, token: undefined };
    known.result = Promise.resolve(NOBODY);
    // Once the reply has started the cookie has to stay, but it opens nothing.
    if (this.canSetCookies()) this.setCookies((cookies) => cookies.change(setCookie, cookie));
  }

  /** Merges these keys into the session's data, and resolves to the whole of it. */
  async update(changes: DataChanges<Data>): Promise<Partial<Data>> {
    const { session } = await this.required();
    const data = await this.remote.update(session.id, changes);
    this.known.result = this.checkOnce().then((result) =>
      result.valid && result.session.id === session.id ? { ...result, data } : result,
    );
    return data;
  }

  /** Calls the listener once, soon after the session ends. It returns a function that stops watching. */
  whenEnded(listener: (reason: EndReason) => void): () => void {
    const ask = (): Promise<CheckResult<Data>> => this.ask(false);
    return follow(this.known.result ?? ask(), ask, this.remote.endings, listener);
  }

  /** Gives the response with the cookies of this request's renewal, sign-in or sign-out. */
  finish(response: Response): Response {
    return this.known.cookies?.addTo(response) ?? response;
  }

  private checkOnce(): Promise<CheckResult<Data>> {
    const { known, incoming } = this;
    known.result ??= this.ask(this.rules.renew && this.canSetCookies() && !isWebSocket(incoming) && !this.isForged());
    return known.result;
  }

  private async ask(mayRenew: boolean): Promise<CheckResult<Data>> {
    const { cookie, token } = this.known.credentials;
    if (!cookie && !token) return NOBODY;
    const result = await this.remote.checks.ask({
      cookie: token ? undefined : cookie,
      token,
      ipAddress: readAddress(this.address()),
      userAgent: this.userAgent(),
      renew: (mayRenew && !token) || undefined,
      proofSkipped: this.incoming.header("secure-session-skipped") !== undefined || undefined,
    });
    if (result.valid) {
      const { setCookie } = result;
      if (setCookie?.length) this.setCookies((cookies) => cookies.renew(setCookie, cookie));
    } else if (result.reason === "UNAVAILABLE") throw unavailable(result.message);
    else if (result.reason === "BAD_REQUEST") throw misconfigured(`Tenure refused the check: ${result.message}`);
    return result;
  }

  private currentOf(result: CheckResult<Data>): Current<Data> | null {
    if (!result.valid) return null;
    if (this.isForged()) throw crossSiteRefusal();
    return { session: result.session, user: result.user, data: result.data };
  }

  /** Whether another site may have made the browser send this write or handshake with its cookie. */
  private isForged(): boolean {
    const { known, incoming } = this;
    if (known.credentials.token || known.hasSignedIn || (isRead(incoming) && !isWebSocket(incoming))) return false;
    return !isFromOwnOrigin(incoming, this.rules.allowedOrigins);
  }

  private refuse(result: CheckResult<Data>): never {
    const redirect = redirectToSignIn(this.incoming, this.signInUrl());
    throw new SessionError(result.valid ? "UNAUTHORIZED" : result.reason, 401, "Please sign in", { redirect });
  }

  private signInUrl(): string | undefined {
    const { signInUrl } = this.rules;
    return signInUrl && (this.incoming.withBasePath?.(signInUrl) ?? signInUrl);
  }

  private userAgent(): string {
    return this.incoming.header("user-agent")?.slice(0, MAX_USER_AGENT) ?? "";
  }

  private setCookies(change: (cookies: ReplyCookies) => void): void {
    this.known.cookies ??= new ReplyCookies();
    change(this.known.cookies);
    this.reply?.take(this.known.cookies);
  }

  private canSetCookies(): boolean {
    return this.reply !== undefined && !this.reply.hasStarted();
  }
}

function tooLate(): SessionError {
  return misconfigured(
    "signIn cannot set its cookie: the reply's headers were already sent, or this is a server component",
  );
}

import { Client } from "../../support/client.ts";

type Headers = Record<string, string>;

/** Calls a released server, and keeps what its clients would hold afterwards. */
export class Holdings {
  readonly accounts: { email: string; password: string; id: string }[] = [];
  /** `headers` carry exactly one credential. */
  readonly credentials: { name: string; sessionId: string; headers: Headers }[] = [];
  readonly refreshTokens: { name: string; sessionId: string; refreshToken: string; headers: Headers }[] = [];

  constructor(
    readonly url: string,
    readonly operator: Headers,
  ) {}

  /** Gives the data of a reply in the envelope style or of tRPC, and throws if the call failed. */
  async call(route: string, input?: object, headers: Headers = this.operator) {
    const reply = await new Client(this.url).call(route, input, headers);
    if (reply.status !== 200) throw new Error(`${route} answered ${reply.status}: ${JSON.stringify(reply.body)}`);
    return { setCookie: reply.headers.getSetCookie(), ...(reply.body.result ?? reply.body).data };
  }

  async start(name: string, route: string, input: object, userAgent: string, sent: Headers = {}) {
    const device = { "user-agent": userAgent };
    const { session, user, tokens, setCookie } = await this.call(route, input, { ...device, ...sent });
    const cookies: string[] = setCookie.map((cookie: string) => cookie.split(";")[0]);
    const held = { name, id: session.id, user, tokens, device };
    for (const cookie of cookies) this.keep(held, `the cookie ${cookie.split("=")[0]}`, { cookie });
    if (tokens) this.keepTokens(held);
    const credential = tokens ? { authorization: `Bearer ${tokens.token}` } : { cookie: cookies.join("; ") };
    return { ...held, headers: { ...device, ...credential } };
  }

  async signUp(email: string, userAgent: string) {
    const password = `the phrase of account number ${this.accounts.length}`;
    const name = `the sign-up of account ${this.accounts.length}`;
    const held = await this.start(name, "POST /api/auth/register", { email, password }, userAgent);
    this.accounts.push({ email, password, id: held.user.id });
    return { ...held, account: { email, password } };
  }

  /** A session from the backend API. */
  vouch(name: string, input: object, userAgent: string) {
    const body = { userAgent, ipAddress: "203.0.113.7", ...input };
    return this.start(name, "POST /api/admin/sessions", body, userAgent, this.operator);
  }

  async refresh<Session extends Held>(held: Session): Promise<Session> {
    const input = { refreshToken: held.tokens.refreshToken };
    const { session: tokens } = await this.call("POST /api/auth/sessions/refresh", input, held.device);
    const next = { ...held, name: `${held.name}, refreshed`, tokens };
    this.keepTokens(next);
    return next;
  }

  private keep({ name, id, device }: Held, kind: string, headers: Headers) {
    this.credentials.push({ name: `${name}: ${kind}`, sessionId: id, headers: { ...device, ...headers } });
  }

  private keepTokens(held: Held) {
    const { token, accessToken, refreshToken } = held.tokens;
    this.keep(held, "the session token", { authorization: `Bearer ${token}` });
    this.keep(held, "the access token", { authorization: `Bearer ${accessToken}` });
    this.refreshTokens.push({ name: held.name, sessionId: held.id, refreshToken, headers: held.device });
  }
}

interface Held {
  name: string;
  id: string;
  device: Headers;
  tokens: { token: string; accessToken: string; refreshToken: string };
}

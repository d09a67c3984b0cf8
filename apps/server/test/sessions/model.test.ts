import { randomUUID } from "node:crypto";
import type { Tokens } from "@tenure/api";
import { DATABASES, TestClock } from "@tenure/testing";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { refresh, vouch } from "../support/devices.ts";
import { API_KEY, type TestServer } from "../support/index.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { type ModelCredential, type ModelSession, ReferenceModel, RULES } from "./reference-model.ts";

const SETTINGS = {
  TENURE_SESSION_TTL: String(RULES.sessionTtl),
  TENURE_MAX_LIFETIME: String(RULES.maxLifetime),
  TENURE_MAX_SESSIONS: String(RULES.cap),
  TENURE_RATE_LIMITS: "off",
};

/** Counted back from the newest, so that most steps meet a session that is still live. */
const recent = fc.oneof({ weight: 3, arbitrary: fc.nat(2) }, { weight: 1, arbitrary: fc.nat(12) });
const step = <Name extends string, Value>(weight: number, name: Name, value: fc.Arbitrary<Value>) => ({
  weight,
  arbitrary: fc.tuple(fc.constant(name), value),
});
const steps = fc.array(
  fc.oneof(
    step(4, "signIn", fc.constantFrom("token", "token", "cookie")),
    step(5, "wait", fc.constantFrom(1, 29, 30, 31, 60, 150, 299, 300, 900, 1700)),
    step(5, "check", recent),
    step(3, "renew", recent),
    step(6, "refresh", fc.nat(2)),
    step(1, "revoke", fc.tuple(recent, recent)),
    step(1, "revokeOthers", recent),
  ),
  { minLength: 30, maxLength: 40 },
);

type Held = ModelCredential & { text: string };
const pick = <Item>(items: Item[], back: number) => items[items.length - 1 - (back % items.length)];

/** Takes each step on the server and in the model, keeping every credential that was ever given out. */
class Run {
  private readonly model = new ReferenceModel();
  private readonly user = { externalId: randomUUID() };
  private readonly ids = new Map<ModelSession, string>();
  private readonly held: Held[] = [];
  private readonly start: number;

  constructor(
    private readonly server: TestServer,
    private readonly seen: Set<string>,
  ) {
    this.start = server.clock.now();
  }

  wait(seconds: number) {
    this.server.clock.advance(seconds);
    this.model.now += seconds;
  }

  async signIn(transport: "token" | "cookie") {
    // Sessions that start in the same instant have no order for the cap to follow.
    this.wait(1);
    const { id, tokens, client } = await vouch(this.server, { user: this.user, transport });
    const session = this.model.signIn(transport === "token" ? RULES.sessionTtl : RULES.shortTtl);
    this.ids.set(session, id);
    if (tokens) this.keepTokens(session, tokens);
    else this.keep(session, "sealed", client.cookieHeader);
  }

  check(back: number) {
    const credential = pick(this.held, back);
    return this.call(credential, "GET /trpc/session.list", this.model.check(credential));
  }

  async renew(back: number) {
    const credential = pick(this.held, back);
    const cookie = await this.call(credential, "POST /trpc/session.renew", this.model.renew(credential));
    if (cookie && credential.kind === "sealed") this.keep(credential.session, "sealed", cookie);
  }

  revoke([back, targetBack]: [number, number]) {
    const [credential, target] = [pick(this.held, back), pick(this.model.sessions, targetBack)];
    const input = { sessionId: this.ids.get(target) };
    return this.call(credential, "POST /trpc/session.revoke", this.model.revoke(credential, target), input);
  }

  revokeOthers(back: number) {
    const credential = pick(this.held, back);
    return this.call(credential, "POST /trpc/session.revokeAll", this.model.revokeOthers(credential));
  }

  async refresh(back: number) {
    const refreshTokens = this.held.filter(({ kind }) => kind === "refresh");
    const credential = pick(refreshTokens, back);
    const expected = this.model.refresh(credential);
    const { outcome, tokens } = await refresh(this.server, credential.text);
    this.seen.add(expected);
    expect(outcome).toBe(expected === "rotated" || expected === "repeated" ? "ok" : "INVALID_REFRESH_TOKEN");

    if (expected === "rotated") {
      expect(this.held.filter(({ text }) => text === tokens.token || text === tokens.refreshToken)).toEqual([]);
      this.keepTokens(credential.session, tokens);
    } else if (expected === "repeated") {
      const successors = this.held.filter(
        ({ session, round }) => session === credential.session && round > credential.round,
      );
      expect(successors.map(({ text }) => text)).toEqual(expect.arrayContaining([tokens.token, tokens.refreshToken]));
    }
  }

  async checkEverySession() {
    const newest = new Map(this.held.map((credential, index) => [credential.session, this.held.length - 1 - index]));
    for (const back of newest.values()) await this.check(back);
  }

  async compareLiveSessions() {
    await this.server.tenure.activity.flush();
    const { body } = await this.server
      .bearer(API_KEY)
      .call(`GET /api/admin/users/external:${this.user.externalId}/sessions`);
    const iso = (seconds: number) => new Date(this.start + seconds * 1000).toISOString();
    const real = body.data.sessions.map((s: Record<string, string>) => [s.id, s.expiresAt, s.lastActiveAt]);
    expect(real.sort()).toEqual(
      this.model.live.map((s) => [this.ids.get(s), iso(s.expiresAt), iso(s.lastActiveAt)]).sort(),
    );
  }

  private async call({ kind, text }: Held, route: string, expected: string, input?: object) {
    const cookie = kind === "sealed" ? text : `refreshToken=${text}`;
    const client = kind === "sealed" || kind === "refresh" ? this.server.client({ cookie }) : this.server.bearer(text);
    const { error } = (await client.call(route, input)).body;
    this.seen.add(expected);
    expect(error ? [error.data.reason, error.data.endReason].join(" ").trim() : "ok").toBe(expected);
    return client.cookieHeader;
  }

  private keepTokens(session: ModelSession, tokens: Tokens) {
    this.keep(session, "refresh", tokens.refreshToken);
    this.keep(session, "access", tokens.accessToken);
    this.keep(session, "session", tokens.token);
  }

  private keep(session: ModelSession, kind: Held["kind"], text: string) {
    this.held.push({ session, kind, text, round: session.refreshes, issuedAt: this.model.now });
  }
}

describe.each(DATABASES)("on %s", (database) => {
  // On a whole second, which is all that a JWT can say.
  const server = serverForAll({ database, settings: SETTINGS, clock: new TestClock(Date.UTC(2030, 0, 1)) });

  test("random sequences of steps go as the reference model says", { timeout: 300_000 }, async () => {
    const seen = new Set<string>();
    const property = fc.asyncProperty(steps, async (sequence) => {
      const run = new Run(server, seen);
      await run.signIn("token");
      for (const [name, value] of sequence) {
        await run[name](value as never);
        await run.compareLiveSessions();
      }
      await run.checkEverySession();
    });
    await fc.assert(property, { seed: DATABASES.indexOf(database) + 1, numRuns: 15 });

    const revoked = ["evicted", "refresh_reuse", "revoked", "revoked_all"].map((reason) => `SESSION_REVOKED ${reason}`);
    const refused = ["FORBIDDEN", "SESSION_EXPIRED", "SESSION_NOT_FOUND", "TOKEN_EXPIRED", "UNAUTHORIZED"];
    const outcomes = ["ok", "rotated", "repeated", "reused", "ended", ...refused, ...revoked];
    expect([...seen].sort(), "the sequences reach every outcome").toEqual(outcomes.sort());
  });
});

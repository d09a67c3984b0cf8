import { HAS_POSTGRES, TestClock } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { ADA, testServer } from "../support/index.ts";
import { allEvents, operator } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { DAY } from "../support/time.ts";

/** The second node's clock is `behind` seconds slow. */
async function twoNodes({ behind = 0, settings = {} } = {}) {
  const shared = { TENURE_PUBLIC_URL: "http://localhost:3000", ...settings };
  const a = await testServer({ database: "postgres", settings: shared });
  const clock = new TestClock(a.clock.now() - behind * 1000);
  const b = await testServer({ database: a.database, settings: shared, clock });
  const advance = (seconds: number) => {
    for (const node of [a, b]) node.clock.advance(seconds);
  };
  return { a, b, advance, either: (turn: number) => (turn % 2 ? a : b) };
}

const turns = (length: number) => Array.from({ length }, (_, turn) => turn);

describe.runIf(HAS_POSTGRES)("on two nodes", () => {
  test("a revoke on one node holds at once on the other, for every credential", async () => {
    const { a, b } = await twoNodes();
    const { id, tokens } = await vouchFor(a);
    const lists = () => [tokens.token, tokens.accessToken].map((token) => b.bearer(token).trpc.session.list.query());
    await Promise.all(lists());

    await operator(a).sessions.revoke.mutate({ sessionId: id });
    expect(await Promise.all(lists().map(outcomeOf))).toEqual(["SESSION_REVOKED", "SESSION_REVOKED"]);
    expect(await outcomeOf(b.client().trpc.session.refresh.mutate(tokens))).toBe("INVALID_REFRESH_TOKEN");
  });

  test("ten refreshes of one token on two nodes all get the same successor, and make one event", async () => {
    const { a, either } = await twoNodes({ behind: 2 });
    const { tokens, on } = await vouchFor(a);
    const answers = await Promise.all(turns(10).map((turn) => on(either(turn)).session.refresh.mutate(tokens)));

    expect(new Set(answers.map(({ token, refreshToken }) => token + refreshToken)).size).toBe(1);
    expect((await allEvents(a)).map(({ type }) => type)).toEqual(["session.created", "session.refreshed"]);
  });

  test("a new token's first use on one node makes the old one reuse on the other", async () => {
    const { a, b, advance } = await twoNodes();
    const { tokens, on } = await vouchFor(a);
    const next = await on(a).session.refresh.mutate(tokens);
    advance(3600);
    expect((await on(b).session.refresh.mutate(tokens)).refreshToken).toBe(next.refreshToken);

    await a.bearer(next.token).trpc.session.get.query();
    await a.tenure.activity.flush();
    expect(await outcomeOf(on(b).session.refresh.mutate(tokens))).toBe("INVALID_REFRESH_TOKEN");
    expect(await a.bearer(next.token).trpc.session.get.query()).toBeNull();
  });

  test("thirty sign-ins of one user on two nodes leave exactly ten sessions", async () => {
    const { a, either } = await twoNodes();
    const outcomes = await Promise.all(turns(30).map((turn) => outcomeOf(vouchFor(either(turn)))));
    // They take turns on one lock, and on a busy machine the last may be told to try again.
    for (const outcome of outcomes.filter((outcome) => outcome !== "ok")) {
      expect(outcome).toBe("UNAVAILABLE");
      await vouchFor(a);
    }

    expect((await operator(a).sessions.list.query({ user: "external:ada" })).total).toBe(10);
    const reasons = (await allEvents(a)).map(({ data }) => data.reason);
    expect(reasons.filter((reason) => reason === "evicted")).toHaveLength(
      reasons.filter((reason) => !reason).length - 10,
    );
  });

  test("two nodes draw on one rate limit", async () => {
    const { a, either } = await twoNodes({ settings: { TENURE_RATE_LIMITS: "list=7" } });
    const { on } = await vouchFor(a);
    const reasons = await Promise.all(turns(20).map((turn) => outcomeOf(on(either(turn)).session.list.query())));
    expect(reasons.sort()).toEqual([...Array(13).fill("RATE_LIMITED"), ...Array(7).fill("ok")]);
  });

  test("a node whose clock is two seconds slow accepts fresh tokens, and reports the same times", async () => {
    const { a, b } = await twoNodes({ behind: 2 });
    const { session, tokens } = await vouchFor(a);
    for (const token of [tokens.token, tokens.accessToken]) {
      expect((await b.bearer(token).trpc.session.get.query())?.session).toEqual({ ...session, isCurrent: true });
    }
  });

  test("a session that has just run out by one node's clock cannot outlive a revoke-all by the other's", async () => {
    const { a, b, advance } = await twoNodes({ behind: 2 });
    const stolen = await vouchFor(a);
    advance(7 * DAY + 1);
    const owner = await vouchFor(a);

    expect((await owner.trpc.session.revokeAll.mutate()).revokedCount).toBe(0);
    expect(await outcomeOf(stolen.on(b).session.renew.mutate())).toBe("SESSION_EXPIRED");
    const events = (await allEvents(a)).filter(({ data }) => data.session.id === stolen.id);
    expect(events.map(({ type }) => type)).toEqual(["session.created", "session.expired"]);
  });

  test("with two nodes sweeping while sessions are checked and revoked, each gets exactly one final event", async () => {
    const { a, b, advance } = await twoNodes({ behind: 2 });
    const sessions = [];
    for (const turn of turns(12)) sessions.push(await vouchFor(a, `user-${turn}`));
    // Over for the first node, and still live for the second.
    advance(7 * DAY + 1);

    await Promise.all(
      sessions.flatMap(({ on }) => [on(b).auth.signOut.mutate(), on(a).session.get.query(), a.tenure.sweeper.expire()]),
    );
    const later = [];
    for (const turn of turns(12)) later.push(await vouchFor(a, `user-${turn}`));
    advance(8 * DAY);
    await Promise.all([a, b, a, b].map(({ tenure }) => tenure.sweeper.expire()));

    const finals = (await allEvents(a)).filter(({ type }) => type !== "session.created");
    expect(finals.map(({ data }) => data.session.id).sort()).toEqual(
      [...sessions, ...later].map(({ id }) => id).sort(),
    );
  });

  test("a node whose clock is minutes slow shortens no session by renewing or refreshing it", async () => {
    const { a, b } = await twoNodes({ behind: 400, settings: { TENURE_SESSION_TTL: "300" } });
    const browser = a.client();
    await browser.trpc.auth.signUp.mutate(ADA);
    const slow = b.client({ cookie: browser.cookieHeader });
    await slow.trpc.session.renew.mutate();
    expect(await a.client({ cookie: slow.cookieHeader }).trpc.session.get.query()).not.toBeNull();

    const { tokens } = await vouchFor(a);
    expect((await b.client().trpc.session.refresh.mutate(tokens)).expiresAt).toBe(tokens.expiresAt);
  });
});

import { copyFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DATABASES, freshDatabase, startReceiver, TestClock } from "@tenure/testing";
import { Webhook } from "standardwebhooks";
import { describe, expect, onTestFinished, test } from "vitest";
import { execute } from "../support/database.ts";
import { refresh } from "../support/devices.ts";
import { dump, testServer } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { DAY, HOUR } from "../support/time.ts";
import { deliver } from "../webhooks/courier.ts";
import { frozenReleases } from "./frozen.ts";
import { startProviders } from "./stand-in.ts";

const fixtures = frozenReleases().flatMap((release) => DATABASES.map((kind) => ({ ...release, kind })));

describe.each(fixtures)("what $version stored on $kind", ({ folder, read, kind }) => {
  const { frozenAt, settings, accounts, refreshTokens, upstream, webhook, answers } = JSON.parse(read(`${kind}.json`));
  const checks = answers.filter(({ route }) => route.endsWith("/sessions/current"));
  const liveChecks = checks.filter(({ status }) => status === 200);
  const liveIds = new Set(liveChecks.map(({ body }) => body.data.session.id));

  async function restore() {
    const database = await freshDatabase(kind);
    await execute(database, read(`${kind}.sql`));
    return database;
  }

  /** Today's server on the release's data, at the moment when the release was stopped. */
  async function upgrade(restored = restore()) {
    const database = await restored;
    const clock = new TestClock(frozenAt);
    const providers = await startProviders(() => clock.now());
    onTestFinished(providers.close);
    let storage = {};
    if (database.kind === "sqlite") {
      storage = { DATABASE_URL: "", TENURE_SECRET: "", TENURE_DATA_DIR: dirname(database.file) };
      copyFileSync(join(folder, "secret"), join(dirname(database.file), "secret"));
    }
    const server = await testServer({ database, clock, settings: { ...settings, ...storage, ...providers.settings } });
    return { ...server, providers };
  }

  test("the migration keeps every value of every row", async () => {
    const restored = restore();
    const { sqlite_sequence: _, ...before } = await dump(await restored);
    const after = await dump((await upgrade(restored)).database);
    for (const [table, rows] of Object.entries(before)) {
      expect(after[table], table).toEqual(expect.arrayContaining(rows.map((row) => expect.objectContaining(row))));
    }
  });

  test("every cookie, token and report gets the answer that the release gave", async () => {
    const server = await upgrade();
    for (const { name, route, headers, status, body } of answers) {
      const reply = await server.client().call(route, undefined, headers);
      expect.soft({ status: reply.status, body: reply.body }, `${name}, ${route}`).toMatchObject({ status, body });
    }
  });

  test("every password account signs in to itself, with its email as it was typed", async () => {
    const server = await upgrade();
    for (const { email, password, id } of accounts) {
      const { body } = await server.client().call("POST /api/auth/login", { email, password });
      expect.soft(body, email).toMatchObject({ data: { user: { id } } });
    }
  });

  test("every live cookie renews, and the new cookie works", async () => {
    const server = await upgrade();
    server.clock.advance(120);
    const renewable = liveChecks.filter(({ headers }) => /^(tenure_session|refreshToken)=/.test(headers.cookie));
    expect(renewable).not.toEqual([]);
    for (const { name, headers, body } of renewable) {
      const browser = server.client({ "user-agent": headers["user-agent"] });
      expect((await browser.call("POST /api/auth/renew", {}, headers)).status, name).toBe(200);
      const { session } = (await browser.call("GET /api/auth/sessions/current")).body.data;
      expect(Date.parse(session.expiresAt), name).toBe(server.clock.now() + body.data.session.ttl * 1000);
    }
  });

  test("the refresh tokens of live sessions refresh, and those of ended sessions do not", async () => {
    const server = await upgrade();
    server.clock.advance(DAY);
    const newest = new Map(refreshTokens.map((held) => [held.sessionId, held]));
    for (const { name, sessionId, refreshToken, headers } of newest.values()) {
      const { outcome, tokens } = await refresh(server, refreshToken, headers);
      expect(outcome, name).toBe(liveIds.has(sessionId) ? "ok" : "INVALID_REFRESH_TOKEN");
      if (tokens) expect(await standing(server.bearer(tokens.token), headers), name).toBe("live");
    }
  });

  test("a refresh token that the release replaced is caught when it is used again", async () => {
    const server = await upgrade();
    server.clock.advance(HOUR);
    const [replaced, successor] = refreshTokens.filter(({ name }) => name.startsWith("tokens"));
    expect((await refresh(server, replaced.refreshToken, replaced.headers)).outcome).toBe("INVALID_REFRESH_TOKEN");
    expect((await refresh(server, successor.refreshToken, successor.headers)).outcome).toBe("INVALID_REFRESH_TOKEN");
  });

  test("every live credential signs out, and the events follow those of the release", async () => {
    const server = await upgrade();
    for (const { name, headers } of liveChecks) {
      await server.client(headers).call("POST /api/auth/logout");
      expect(await standing(server.client(headers)), name).toBe("SESSION_REVOKED signed_out");
    }
    const { admin } = server.bearer(settings.TENURE_API_KEYS).trpc;
    const { events } = await admin.events.list.query({ limit: liveIds.size + 1 });
    expect(events.pop()).toMatchObject(webhook.payload);
    expect(new Set(events.map(({ data }) => data.session.id))).toEqual(liveIds);
  });

  test("a barred upstream session stays barred, and a live one is exchanged for the same user", async () => {
    const server = await upgrade();
    for (const { provider, login, isBarred, userId } of upstream) {
      const offer = await server.providers.offer(provider, login);
      const { body } = await server.client().call("POST /api/auth/exchange", offer);
      const expected = isBarred ? { error: { code: "SESSION_REVOKED" } } : { data: { user: { id: userId } } };
      expect.soft(body, login.session).toMatchObject(expected);
    }
  });

  test("a sign-out at the provider ends the session that the release exchanged", async () => {
    const server = await upgrade();
    const backend = server.bearer(settings.TENURE_API_KEYS);
    for (const { provider, login } of upstream.filter(({ isBarred }) => !isBarred)) {
      const { body } = await backend.call(`DELETE /api/admin/providers/${provider}/sessions/${login.session}`);
      expect.soft(body.data, provider).toEqual({ revokedCount: 1 });
    }
  });

  test("the waiting webhook is delivered, signed with the secret that the release gave out", async () => {
    const server = await upgrade();
    const receiver = await startReceiver();
    onTestFinished(receiver.close);
    await execute(server.database, `UPDATE "WebhookEndpoint" SET url = '${receiver.url}'`);
    server.clock.advance(60);
    await deliver(server);

    expect(receiver.received.map(({ body }) => JSON.parse(body))).toMatchObject([webhook.payload]);
    const [{ body, headers }] = receiver.received;
    const signature = new Webhook(webhook.secret).sign(webhook.payload.id, new Date(server.clock.now()), body);
    expect(headers["webhook-signature"]).toBe(signature);
  });
});

// Runs every operation of the store, catches the SQL that reaches the driver, and asks the database for its plans.
import { Worker } from "node:worker_threads";
import { DATABASES, type DatabaseKind, freshDatabase } from "@tenure/testing";
import Sqlite from "better-sqlite3";
import pg from "pg";
import { afterEach, expect, test, vi } from "vitest";
import type { OpenStore } from "../src/index.ts";
import { auditEntry, connectDirectly, endpoint, MINUTE, NOW, seen, start, testStore } from "./support/fixtures.ts";

const COPIES = 20_000;
/** An operator has a handful of endpoints, and every event needs them all. The cut-off is one row. */
const SMALL = /WebhookEndpoint|Cutoff/;

afterEach(() => vi.restoreAllMocks());

/** All but `overview`, an admin's count of everything, which must read all that it counts. */
async function useEverything(store: OpenStore) {
  const { sessions, users, events, webhooks, limits } = store;
  const page = { limit: 1 };
  await store.ping();
  await webhooks.createEndpoint(endpoint("whe_1"));

  const user = { email: "ada@example.com", name: null, passwordHash: "hash" };
  const { id, userId } = (await start(store, { kind: "sign-up", user })).session;
  const password = { userId, passwordHash: "hash" };
  const second = await start(store, { kind: "password", ...password }, { browser: "Safari", replaces: [id] });
  const change = { ...password, sessionId: second.session.id, newPasswordHash: "new" };
  await start(store, { kind: "password-change", ...change });
  const upstream = { provider: "clerk", upstreamId: "up" } as const;
  const profile = { externalId: "7", organizations: [{ externalId: "o", name: "O", role: "member" }] };
  await start(store, { kind: "exchange", ...upstream, profile });
  const live = (await start(store, { kind: "exchange", ...upstream, profile })).session;

  const many = Array.from({ length: 200 }, (_, index) => `sess_${index}`);
  const extension = { id: live.id, now: NOW, expiresAt: NOW + MINUTE };
  await Promise.all(many.map((other) => sessions.find(other)));
  await sessions.listLive(userId, NOW);
  await sessions.extend(extension);
  await sessions.rotate({ ...extension, generation: 0 });
  await sessions.recordActivity({ seen: seen(many, NOW, NOW), used: [{ id, generation: 1 }] });
  await sessions.stampsOf(many);
  await sessions.extendedSince(NOW - 500, 5_000);
  await events.usersIn([
    { first: 1, last: 2 },
    { first: 4, last: await events.lastSeq() },
  ]);
  await sessions.revoke({ kind: "user", userId: live.userId, keepId: live.id }, "revoked_all", NOW);
  await sessions.revoke({ kind: "own", userId: live.userId, id: live.id }, "revoked", NOW);
  await sessions.revoke({ kind: "sessions", ids: many }, "admin", NOW);
  await sessions.revoke({ kind: "upstream", ...upstream }, "provider", NOW);
  await sessions.expire({ limit: 200 }, NOW + 10 * MINUTE);

  await users.findSpellings(user.email);
  await users.findPassword(user.email);
  await users.find({ provider: "clerk", subject: "7" });
  await users.search("ada", page);
  await users.search(undefined, { ...page, cursor: (await users.search(undefined, page)).nextCursor });
  await users.setAdmin(userId, true);
  await users.resetPassword(userId, "newer", NOW);
  await users.signInAddresses(user.email);
  await users.setDisabled(userId, true, NOW, { audit: auditEntry() });
  await users.erase(live.userId, NOW);
  await users.finishErasing(NOW);

  for (const filter of [{}, { userId }, { type: "session.refreshed" as const }]) {
    await events.list(filter, { ...page, cursor: (await events.list(filter, page)).nextCursor });
  }
  const [delivery] = await webhooks.claim({ endpointId: "whe_1", now: NOW, until: NOW + 1, limit: 32 });
  const outcome = { state: "delivered", nextAttemptAt: null, lastStatus: 200, lastError: null } as const;
  await webhooks.recordAttempts([{ id: delivery.id, ...outcome }], NOW);
  await webhooks.listDeliveries("whe_1", page);
  await webhooks.requeue(delivery.id, NOW);
  await limits.add({ key: "key", now: NOW, resetAt: NOW + 1, admit: () => {} });
  await limits.peek("key", NOW);
  for (const filter of [{}, { action: "test" }, { actor: "command" }, { target: userId }])
    await store.audit.list(filter, page);
  await sessions.revokeEveryone(null, NOW, auditEntry());
  await sessions.finishRevokingEveryone(2, NOW);
  await store.purge({ now: NOW + MINUTE, retainAfter: NOW + 1, limit: 200 });
  await webhooks.deleteEndpoint("whe_1", NOW);
}

/** Postgres plans by what the tables hold, so they are filled as a running server's would be. */
function fillPostgres(sql) {
  const each = `FROM generate_series(1, ${COPIES}) n,
    LATERAL (SELECT timestamp '2026-03-01' + n * interval '1 s' AS early, timestamp '2027-01-01' + n * interval '1 min' AS late) t`;
  return sql(`
    INSERT INTO "User" (id, provider, subject, email, "createdAt") SELECT 'u' || n, 'api', n, n || '@x', early ${each};
    INSERT INTO "Organization" SELECT 'o' || n, 'api', n, n ${each};
    INSERT INTO "Membership" SELECT 'u' || n, 'o' || n, 'member', 0 ${each};
    INSERT INTO "UpstreamSession" SELECT 'clerk', n, 'u' || n ${each};
    INSERT INTO "Session" SELECT 's' || n || '-' || k, 'u' || n, 'api', NULL, '', 0, 0, NULL, 1, early, early, early, late, late,
      NULL, NULL, NULL, repeat('x', 120), 'unknown', '', '' ${each}, generate_series(1, 5) k;
    INSERT INTO "Event" SELECT -n, n, 'session.created', late, NULL, NULL, 'u' || n, NULL, n, 'api', 1, late, late, late, late,
      NULL, NULL, 'unknown', '', '' ${each};
    INSERT INTO "WebhookEndpoint" VALUES ('whe_0', '', 'session.expired', '', now());
    INSERT INTO "WebhookDelivery" (id, "endpointId", "eventSeq", state) SELECT n, 'whe_0', -n, 'delivered' ${each};
    INSERT INTO "RateLimit" SELECT n, 1, late ${each};
    INSERT INTO "AuditEntry" SELECT -n, n, late, 'action' || n % 20, 'u' || n, 'u' || n ${each};
    INSERT INTO "SecondFactor" SELECT 'u' || n, '', 'key', 0, '', 0 ${each};
    INSERT INTO "TotpEnrolment" SELECT n, 'u' || n, '', late ${each};
    INSERT INTO "ResetLink" SELECT 'u' || n, n, '', false, late ${each};
    ANALYZE`);
}

function catchQueries(kind: DatabaseKind) {
  const spies =
    kind === "sqlite"
      ? [vi.spyOn(Sqlite.prototype, "prepare"), vi.spyOn(Worker.prototype, "postMessage")]
      : [vi.spyOn(pg.Client.prototype, "query")];
  return () => {
    const queries = spies
      .flatMap((spy) => spy.mock.calls)
      .map(([call, values]) => {
        if (typeof call === "string") return { text: call, values };
        // A message to one of SQLite's threads has a `kind`.
        return call.kind ? { text: call.sql ?? call.query?.sql } : call;
      });
    vi.restoreAllMocks();
    return queries.filter(({ text }) => /^\s*(SELECT|INSERT|UPDATE|DELETE)/.test(text));
  };
}

async function scansOf(kind: DatabaseKind, sql, { text, values }) {
  if (kind === "postgres") {
    const plan = (await sql(`EXPLAIN ${text}`, values)).map((row) => row["QUERY PLAN"]);
    return plan.filter((step) => step.includes("Seq Scan") && !SMALL.test(step));
  }
  const blanks = Array.from(text.matchAll(/\?/g), () => null);
  const plan = (await sql(`EXPLAIN QUERY PLAN ${text}`, blanks)).map(({ detail }) => detail);
  // The first page of an unfiltered list walks an index from its end, and stops at the limit.
  const isFirstPage = /WHERE (1=1|\S+deletedAt` IS NULL) ORDER BY .* LIMIT/.test(text) && plan.length === 1;
  const isTableScan = (step) => /^SCAN (?!json_each|.*CONSTANT ROW|.*VALUES CLAUSE)/.test(step) && !SMALL.test(step);
  // Reading the rows of a subquery is also called a scan.
  const isSubquery = (step) => plan.includes(step.replace("SCAN", "CO-ROUTINE"));
  return isFirstPage ? [] : plan.filter((step) => isTableScan(step) && !isSubquery(step));
}

test.each(DATABASES)("no request and no sweep scans a table on %s", async (kind) => {
  const database = await freshDatabase(kind);
  await testStore(database);
  const sql = await connectDirectly(database);
  if (kind === "postgres") await fillPostgres(sql);

  const caught = catchQueries(kind);
  await useEverything(await testStore(database));
  const queries = caught().filter(({ text }) => !/sqlite_schema|_prisma_migrations|pg_/.test(text));
  expect(queries.length).toBeGreaterThan(100);

  const scans = [];
  for (const query of queries)
    for (const scan of await scansOf(kind, sql, query)) scans.push(`${scan} in ${query.text}`);
  expect(scans).toEqual([]);
  const unindexed = { text: `SELECT * FROM "Session" WHERE salt = 'x'`, values: [] };
  expect(await scansOf(kind, sql, unindexed)).toHaveLength(1);
});

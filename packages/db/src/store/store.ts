import type { Store } from "@tenure/core";
import type { Database } from "../database.ts";
import { overview } from "../sql/overview.ts";
import { writeStatements } from "../sql/write-statements.ts";
import { createAuditStore } from "./audit.ts";
import { Changes } from "./change.ts";
import { createEventStore } from "./events.ts";
import { GroupWriter } from "./group-writer.ts";
import { createLimitStore } from "./limits.ts";
import { createOidcStore } from "./oidc.ts";
import { purge } from "./purge.ts";
import { createResetLinkStore } from "./reset-links.ts";
import { createSecondFactorStore } from "./second-factors.ts";
import { createSessionStore } from "./sessions.ts";
import { createUserStore } from "./users.ts";
import { createWebhookStore } from "./webhooks.ts";

export function createStore(database: Database): Store {
  const statements = writeStatements(database.dialect);
  const changes = new Changes(database, statements);
  const writer = new GroupWriter(database, statements, (userIds) => changes.announce(userIds));
  return {
    sessions: createSessionStore(database, statements, changes, writer),
    users: createUserStore(database, changes),
    oidc: createOidcStore(database, changes),
    secondFactors: createSecondFactorStore(database, changes),
    resetLinks: createResetLinkStore(database, changes),
    events: createEventStore(database),
    audit: createAuditStore(database),
    webhooks: createWebhookStore(database),
    limits: createLimitStore(database, writer),
    purge: (cutoff) => purge(database, cutoff),
    overview: ({ now, days }) => overview(database, now, days),
    onChange: (listener) => changes.listen(listener),
    // This uses the check's own query, because "ready" means that checks can be answered.
    ping: async () => void (await database.readSessions([], "bare")),
  };
}

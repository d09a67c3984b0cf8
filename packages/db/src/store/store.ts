import type { Store } from "@tenure/core";
import type { Database } from "../database.ts";
import { Changes } from "./change.ts";
import { createEventStore } from "./events.ts";
import { createLimitStore } from "./limits.ts";
import { overview } from "./overview.ts";
import { purge } from "./purge.ts";
import { createSessionStore } from "./sessions.ts";
import { createUserStore } from "./users.ts";
import { createWebhookStore } from "./webhooks.ts";

export function createStore(database: Database): Store {
  const changes = new Changes(database);
  return {
    sessions: createSessionStore(database, changes),
    users: createUserStore(database, changes),
    events: createEventStore(database),
    webhooks: createWebhookStore(database),
    limits: createLimitStore(database),
    purge: (cutoff) => purge(database, cutoff),
    overview: ({ now, days }) => overview(database, now, days),
    onChange: (listener) => changes.listen(listener),
    // The check's own query, since being able to answer checks is what "ready" means.
    ping: async () => void (await database.readSessions([])),
  };
}

import type { Context } from "../context.ts";
import { newId } from "../ids.ts";
import type { AuditRecord, PageRequest } from "../model.ts";
import type { AuditFilter } from "../store.ts";
import { iso } from "../views.ts";

export interface AuditEntry {
  id: string;
  timestamp: string;
  /** The name of a procedure, such as `users.setDisabled`, or `signIn.failed`. */
  action: string;
  /** An admin's user id, `key:` and the fingerprint of an API key, or `command`. It is `null` for anyone else. */
  actor: string | null;
  /** The id of the user, session, endpoint or delivery that was changed. */
  target: string | null;
  /** What the action alone does not say, such as whether the user was disabled or enabled. */
  detail: string | null;
  ipAddress: string | null;
}

export function auditEntry(
  by: { name: string | null; ipAddress: string | null },
  action: string,
  createdAt: number,
  { target = null, detail = null }: Partial<Pick<AuditRecord, "target" | "detail">> = {},
): AuditRecord {
  return { id: newId("aud"), createdAt, action, actor: by.name, target, detail, ipAddress: by.ipAddress };
}

/** Most entries are written by the store, in the transaction of the change that they record. */
export class AuditLog {
  constructor(private readonly context: Context) {}

  async list(input: PageRequest & AuditFilter): Promise<{ entries: AuditEntry[]; nextCursor: string | null }> {
    const { items, nextCursor } = await this.context.store.audit.list(input, input);
    return {
      entries: items.map(({ id, createdAt, ...rest }) => ({ id, timestamp: iso(createdAt), ...rest })),
      nextCursor,
    };
  }

  /** Written after the answer has gone, so that the time of the answer does not show whether the account exists. */
  noteFailedSignIn(userId: string, ipAddress: string | null, detail: string | null = null): void {
    const { store, clock } = this.context;
    const entry = auditEntry({ name: null, ipAddress }, "signIn.failed", clock.now(), { target: userId, detail });
    // Nobody is left to tell if this fails, and the requests that meet the same outage report it.
    setImmediate(() => store.audit.add(entry).catch(() => {}));
  }
}

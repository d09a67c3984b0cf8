import type { SessionWithUser } from "@tenure/core";

interface Batch {
  ids: Set<string>;
  found: Promise<Map<string, SessionWithUser>>;
}

/**
 * Lets the checks of one turn of the event loop share a query. A batch is closed before its query is sent:
 * a check that joined one already in flight could miss a revoke that answered in between.
 */
export class BatchedReader {
  private open: Batch | undefined;

  constructor(private readonly readSessions: (ids: string[]) => Promise<SessionWithUser[]>) {}

  find(id: string): Promise<SessionWithUser | undefined> {
    this.open ??= this.newBatch();
    this.open.ids.add(id);
    return this.open.found.then((found) => found.get(id));
  }

  private newBatch(): Batch {
    const ids = new Set<string>();
    const found = new Promise(setImmediate).then(async () => {
      this.open = undefined;
      const rows = await this.readSessions([...ids]);
      return new Map(rows.map((row) => [row.session.id, row]));
    });
    return { ids, found };
  }
}

import type { SessionWithUser } from "@tenure/core";

/** Two queries keep the database busy: one runs while the next is sent. More would only make each batch smaller. */
const QUERIES_IN_FLIGHT = 2;
/** A query that hangs must not hold up the checks behind it. */
const LONGEST_WAIT = 10;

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
  private inFlight = 0;
  private onAnswer = (): void => {};

  constructor(private readonly readSessions: (ids: string[]) => Promise<SessionWithUser[]>) {}

  find(id: string): Promise<SessionWithUser | undefined> {
    this.open ??= this.newBatch();
    this.open.ids.add(id);
    return this.open.found.then((found) => found.get(id));
  }

  private newBatch(): Batch {
    const ids = new Set<string>();
    return { ids, found: this.read(ids) };
  }

  private async read(ids: Set<string>): Promise<Map<string, SessionWithUser>> {
    await new Promise(setImmediate);
    if (this.inFlight >= QUERIES_IN_FLIGHT) await this.nextAnswer();
    this.open = undefined;
    this.inFlight++;
    try {
      return new Map((await this.readSessions([...ids])).map((row) => [row.session.id, row]));
    } finally {
      this.inFlight--;
      this.onAnswer();
    }
  }

  private nextAnswer(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, LONGEST_WAIT);
      this.onAnswer = () => {
        clearTimeout(timer);
        resolve();
      };
    });
  }
}

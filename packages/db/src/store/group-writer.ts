import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import { type Charge, type Count, MAX_COUNT_AHEAD, TenureError } from "@tenure/core";
import type { Database } from "../database.ts";
import { DEADLINE, overloaded, RowLockedError, unavailable } from "../failures.ts";
import type { Sql } from "../sql/dialect.ts";
import type { WriteStatements } from "../sql/write-statements.ts";
import { Ledger, SESSIONS_PER_LEDGER } from "./ledger.ts";

/** About as many as a slow disk takes in a second. Any more are refused at once. */
const MAX_UNANSWERED = 2_000;
/** Under load, commits start at least this many milliseconds apart. Fewer and larger ones leave more time for checks. */
const COMMIT_INTERVAL = 10;
const LOCK_RETRY_PAUSE = 50;

export interface Write<Result> {
  /** The sessions that it may change. */
  ids: string[];
  charge?: Charge | undefined;
  /** It may be run again after a conflict. If it throws a refusal, it must not have changed anything. */
  apply(ledger: Ledger): Result;
}

interface Waiting extends Pick<Write<unknown>, "ids" | "charge"> {
  isAnswered: boolean;
  /** Gives the function that answers the caller, to be called once the commit is durable. */
  apply(ledger: Ledger): () => void;
  fail(error: unknown): void;
}

/** Lets the writes that arrive while one commit is under way share the next. No caller is answered before its commit. */
export class GroupWriter {
  private readonly queue: Waiting[] = [];
  /** Writes that met a locked row, by the rows that they need. Each of these queues takes one connection at most. */
  private readonly sideQueues = new Map<string, Waiting[]>();
  private unanswered = 0;
  private isCommitting = false;

  constructor(
    private readonly database: Database,
    private readonly statements: WriteStatements,
    private readonly announce: (userIds: string[]) => void,
  ) {}

  write<Result>({ ids, charge, apply }: Write<Result>): Promise<Result> {
    if (this.unanswered >= MAX_UNANSWERED) return Promise.reject(overloaded());
    this.unanswered++;
    return new Promise<Result>((resolve, reject) => {
      const answer = (send: () => void): void => {
        if (waiting.isAnswered) return;
        waiting.isAnswered = true;
        this.unanswered--;
        clearTimeout(timer);
        send();
      };
      const waiting: Waiting = {
        ids,
        charge,
        isAnswered: false,
        apply(ledger) {
          const result = apply(ledger);
          return () => answer(() => resolve(result));
        },
        fail: (error) => answer(() => reject(error)),
      };
      const timer = setTimeout(() => waiting.fail(unavailable(new Error("The write was not made in time"))), DEADLINE);
      (this.sideQueues.get(rowsOf(waiting)) ?? this.queue).push(waiting);
      if (!this.isCommitting) void this.commitQueue();
    });
  }

  private async commitQueue(): Promise<void> {
    this.isCommitting = true;
    await nextTurn();
    while (this.queue.length > 0) {
      const startedAt = performance.now();
      const group = takeGroup(this.queue);
      await this.commitOrDivide(group);
      const pause = startedAt + COMMIT_INTERVAL - performance.now();
      if (pause > 0 && (group.length > 1 || this.queue.length > 0)) await sleep(pause);
    }
    this.isCommitting = false;
  }

  /** One write may be at fault, or need a locked row. So the group is taken apart, while its queue moves on. */
  private async commitOrDivide(group: Waiting[]): Promise<void> {
    try {
      await this.commit(group);
    } catch (error) {
      for (const write of group.filter(({ isAnswered }) => !isAnswered)) {
        if (error instanceof RowLockedError) this.setAside(write);
        else if (error instanceof TenureError || group.length === 1) write.fail(error);
        else void this.commitOrDivide([write]);
      }
    }
  }

  private setAside(write: Waiting): void {
    const rows = rowsOf(write);
    const queue = this.sideQueues.get(rows);
    if (queue) queue.push(write);
    else void this.commitSideQueue(rows, [write]);
  }

  private async commitSideQueue(rows: string, queue: Waiting[]): Promise<void> {
    this.sideQueues.set(rows, queue);
    await nextTurn();
    while (queue.length > 0) {
      await this.commitOrDivide(takeGroup(queue));
      if (queue.length > 0) await sleep(LOCK_RETRY_PAUSE);
    }
    this.sideQueues.delete(rows);
  }

  private async commit(group: Waiting[]): Promise<void> {
    const { answers, userIds } = await this.database.commit(async (sql) => {
      // A caller who was told 503 while this waited for its turn is left out.
      const writes = group.filter(({ isAnswered }) => !isAnswered);
      const counts = await this.count(sql, writes);
      const ids = writes.flatMap((write) => write.ids);
      const ledger = await Ledger.lock(sql, this.statements, ids);
      return { answers: writes.map((write) => attempt(write, counts, ledger)), userIds: await ledger.save() };
    });
    this.announce(userIds);
    for (const answer of answers) answer();
  }

  /** Adds the group's calls to their limits, and gives each count as it was before them. */
  private async count(sql: Sql, writes: Waiting[]): Promise<Map<string, Count>> {
    const charges = writes.flatMap(({ charge }) => charge ?? []);
    const before = new Map<string, Count>();
    if (charges.length === 0) return before;

    const added = new Map<string, { key: string; count: number; resetAt: Date }>();
    for (const { key, resetAt } of charges) {
      added.set(key, { key, count: (added.get(key)?.count ?? 0) + 1, resetAt: new Date(resetAt) });
    }
    // In one order on every node, so that two commits do not wait for each other.
    const rows = [...added.values()].sort((a, b) => (a.key < b.key ? -1 : 1));
    const now = Math.max(...charges.map((charge) => charge.now));
    const bounds = [now, now + MAX_COUNT_AHEAD].map((time) => new Date(time).toISOString());
    for (const json of await sql(this.statements.count, JSON.stringify(rows), ...bounds, ...bounds)) {
      const [key, count, resetAt]: [string, number, number] = JSON.parse(json);
      before.set(key, { count: count - (added.get(key)?.count ?? 0), resetAt });
    }
    return before;
  }
}

function takeGroup(queue: Waiting[]): Waiting[] {
  let size = 0;
  const last = queue.findIndex(({ ids }) => {
    size += Math.max(1, ids.length);
    return size >= SESSIONS_PER_LEDGER;
  });
  return queue.splice(0, last < 0 ? queue.length : last + 1);
}

function rowsOf({ ids, charge }: Waiting): string {
  return [...ids, charge?.key].join();
}

/** A refusal, such as a rate limit, is the answer to that write alone. */
function attempt(write: Waiting, counts: Map<string, Count>, ledger: Ledger): () => void {
  try {
    const counted = write.charge && counts.get(write.charge.key);
    if (counted) write.charge?.admit({ count: ++counted.count, resetAt: counted.resetAt });
    return write.apply(ledger);
  } catch (error) {
    if (error instanceof TenureError) return () => write.fail(error);
    throw error;
  }
}

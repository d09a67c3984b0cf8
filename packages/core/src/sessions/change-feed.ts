import type { Context } from "../context.ts";
import type { SeqRange } from "../store.ts";

/** With more changes than this in one poll, it is cheaper to read every watched user. */
const MAX_CHANGES = 5_000;
/** How many of the latest events are read at the start, to find those among them that have yet to commit. */
const FIRST_LOOK_BACK = 500;
/** Well over the time after which a database call is given up. A gap that lasts longer was rolled back. */
const GAP_LIFETIME = 10_000;
const MAX_GAPS = 100;
/** A renewal is stamped before it commits. One that is found late only delays a new expiry in a list of devices. */
const RENEWAL_LOOK_BACK = 500;

/** Numbers that the event log has skipped so far. On Postgres, a transaction may commit after one that began later. */
interface Gap extends SeqRange {
  noticedAt: number;
}

interface Position {
  epoch: number;
  lastSeq: number;
  gaps: Gap[];
  polledAt: number;
  /** The renewals that the last poll reported, and that the next one will read again. */
  renewals: Set<string>;
}

/** Finds whose sessions any process has changed. Its work follows the number of new changes. */
export class ChangeFeed {
  private position: Position | undefined;

  constructor(private readonly context: Pick<Context, "store" | "clock">) {}

  /** The users whose sessions changed since the last call. A call that fails loses nothing. */
  async next(): Promise<string[] | "everyone"> {
    const { store, clock } = this.context;
    const now = clock.now();
    const [epoch, lastSeq] = await Promise.all([store.sessions.epoch(), store.events.lastSeq()]);
    const known = this.position;
    // Revoking everyone writes no event at first, and a restore or a failover can take the log backwards.
    const canFollow = known?.epoch === epoch && known.lastSeq <= lastSeq && lastSeq - known.lastSeq <= MAX_CHANGES;
    const from = canFollow ? known : startBefore(lastSeq, now);

    const unread = [...from.gaps];
    if (lastSeq > from.lastSeq) unread.push({ first: from.lastSeq + 1, last: lastSeq, noticedAt: now });
    const [events, extended] = await Promise.all([
      unread.length > 0 ? store.events.usersIn(unread) : [],
      store.sessions.extendedSince(Math.min(from.polledAt, now) - RENEWAL_LOOK_BACK, MAX_CHANGES),
    ]);

    const seqs = events.map(({ seq }) => seq).sort((a, b) => a - b);
    const gaps = unread.filter(({ noticedAt }) => now - noticedAt < GAP_LIFETIME).flatMap((gap) => without(gap, seqs));
    const renewals = new Set(extended.map(keyOf));
    this.position = { epoch, lastSeq, gaps: gaps.slice(-MAX_GAPS), polledAt: now, renewals };

    if (!canFollow || extended.length === MAX_CHANGES) return "everyone";
    return [...events, ...extended.filter((row) => !from.renewals.has(keyOf(row)))].map(({ userId }) => userId);
  }
}

function startBefore(lastSeq: number, now: number): Omit<Position, "epoch"> {
  return { lastSeq: Math.max(0, lastSeq - FIRST_LOOK_BACK), gaps: [], polledAt: now, renewals: new Set() };
}

/** What is left of a gap once these numbers, which are in order, have been read. */
function without(gap: Gap, seqs: number[]): Gap[] {
  const rest: Gap[] = [];
  let first = gap.first;
  for (const seq of seqs) {
    if (seq < first || seq > gap.last) continue;
    if (seq > first) rest.push({ ...gap, first, last: seq - 1 });
    first = seq + 1;
  }
  return first > gap.last ? rest : [...rest, { ...gap, first }];
}

function keyOf({ id, extendedAt }: { id: string; extendedAt: number }): string {
  return `${id}:${extendedAt}`;
}

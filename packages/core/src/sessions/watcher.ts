import type { Context } from "../context.ts";
import { TenureError, toTenureError } from "../errors.ts";
import type { SessionStamp } from "../store.ts";
import type { Caller, Checker } from "./checker.ts";
import { Stream, type WatchMessage } from "./stream.ts";

/** On one node. Three for each of ten sessions, where a browser needs one. */
export const MAX_STREAMS_PER_USER = 30;

/** Rows are stamped by the writer's clock before they commit, so each poll looks this far back. */
const LOOK_BACK = 5_000;
const USERS_PER_AUDIT = 50;
const USERS_PER_QUERY = 500;

interface Watched {
  streams: Set<Stream>;
  nextExpiry: number;
}

/**
 * Tells open streams what happens to their user's sessions. Whatever hints at a change only marks the user; what a
 * stream is told always comes from reading that user's rows.
 */
export class Watcher {
  private readonly users = new Map<string, Watched>();
  private readonly marked = new Set<string>();
  private draining: Promise<void> | undefined;
  private polledAt = 0;
  private polledStamps = new Set<string>();
  private auditQueue: string[] = [];
  private closed = false;

  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
  ) {
    context.store.onChange((userIds) => this.readSoon(userIds));
  }

  get openStreams(): number {
    let count = 0;
    for (const { streams } of this.users.values()) count += streams.size;
    return count;
  }

  async *watch({ session, user }: Caller, signal?: AbortSignal): AsyncGenerator<WatchMessage, void> {
    if (this.closed) throw shuttingDown();
    if (signal?.aborted) return;
    const watched = this.users.get(user.id) ?? { streams: new Set(), nextExpiry: session.expiresAt };
    if (watched.streams.size >= MAX_STREAMS_PER_USER) {
      throw new TenureError("RATE_LIMITED", `A user may have ${MAX_STREAMS_PER_USER} open streams`, { retryAfter: 30 });
    }

    const stream = new Stream(session.id);
    const release = (): void => {
      stream.finish("closed");
      if (watched.streams.delete(stream) && watched.streams.size === 0) this.users.delete(user.id);
    };
    watched.streams.add(stream);
    this.users.set(user.id, watched);
    signal?.addEventListener("abort", release);
    this.readSoon([user.id]);
    try {
      yield* stream.messages();
    } finally {
      release();
    }
  }

  /** Finds what other processes changed, and what ran out. To be called several times a second. */
  async poll(): Promise<void> {
    if (this.users.size === 0) return;
    const now = this.context.clock.now();
    await this.markRecentlyChanged(now);
    for (const [userId, { nextExpiry }] of this.users) if (nextExpiry <= now) this.marked.add(userId);
    // Everyone is read in turn, which catches a change stamped further back than any poll looked.
    if (this.auditQueue.length === 0) this.auditQueue = [...this.users.keys()];
    for (const userId of this.auditQueue.splice(-USERS_PER_AUDIT)) this.marked.add(userId);
    await this.drain();
  }

  /** Fails the streams, so that their clients connect to another node instead of taking it for an end. */
  close(): void {
    this.closed = true;
    for (const { streams } of this.users.values()) for (const stream of streams) stream.finish(shuttingDown());
  }

  private async markRecentlyChanged(now: number): Promise<void> {
    const seen = new Set<string>();
    for (const stamp of await this.context.store.sessions.stampsSince(now - LOOK_BACK)) {
      if (!this.users.has(stamp.userId)) continue;
      const key = keyOf(stamp);
      if (!this.polledStamps.has(key)) this.marked.add(stamp.userId);
      seen.add(key);
    }
    // After a pause or an outage, anyone may have changed unseen.
    if (now - this.polledAt > LOOK_BACK / 2) for (const userId of this.users.keys()) this.marked.add(userId);
    this.polledStamps = seen;
    this.polledAt = now;
  }

  private readSoon(userIds: string[]): void {
    for (const userId of userIds) if (this.users.has(userId)) this.marked.add(userId);
    // On failure the users stay marked; the next poll tries again, and reports it.
    if (this.marked.size > 0) this.drain().catch(() => {});
  }

  /** One read at a time, so that an older answer never overtakes a newer one. */
  private drain(): Promise<void> {
    this.draining ??= this.readMarked();
    return this.draining;
  }

  private async readMarked(): Promise<void> {
    let userIds: string[] = [];
    try {
      do {
        userIds = [...this.marked].slice(0, USERS_PER_QUERY);
        for (const userId of userIds) this.marked.delete(userId);
        await this.read(userIds);
      } while (this.marked.size > 0);
    } catch (error) {
      for (const userId of userIds) this.marked.add(userId);
      this.failUnready(toTenureError(error));
      throw error;
    } finally {
      this.draining = undefined;
    }
  }

  private async read(userIds: string[]): Promise<void> {
    // Taken before the query: a stream that opens meanwhile may have a session that the answer lacks.
    const audiences = userIds.flatMap((userId) => {
      const watched = this.users.get(userId);
      return watched ? [{ userId, watched, streams: [...watched.streams] }] : [];
    });
    const stamps = await this.context.store.sessions.stampsOf(userIds);
    const now = this.context.clock.now();
    const liveByUser = new Map<string, SessionStamp[]>(userIds.map((userId) => [userId, []]));
    for (const stamp of stamps) if (stamp.expiresAt > now) liveByUser.get(stamp.userId)?.push(stamp);

    const endings: Promise<void>[] = [];
    for (const { userId, watched, streams } of audiences) {
      const live = liveByUser.get(userId) ?? [];
      const fingerprint = live.map(keyOf).sort().join();
      watched.nextExpiry = Math.min(...live.map(({ expiresAt }) => expiresAt));
      for (const stream of streams) {
        const isLive = live.some(({ id }) => id === stream.sessionId);
        if (isLive || !stream.isReady) stream.observe(fingerprint);
        if (!isLive) endings.push(this.end(stream, userId));
      }
    }
    await Promise.all(endings);
  }

  private async end(stream: Stream, userId: string): Promise<void> {
    const found = await this.checker.settle(stream.sessionId);
    const reason = found ? found.session.endReason : "expired";
    if (reason) stream.finish({ type: "ended", reason });
    // Renewed at the last moment.
    else this.marked.add(userId);
  }

  /** A stream that is ready waits an outage out. One that is still opening is a request, and is owed its 503. */
  private failUnready(error: TenureError): void {
    for (const { streams } of this.users.values())
      for (const stream of streams) if (!stream.isReady) stream.finish(error);
  }
}

function keyOf({ id, extendedAt, ended }: SessionStamp): string {
  return `${id}:${extendedAt}:${ended}`;
}

function shuttingDown(): TenureError {
  return new TenureError("UNAVAILABLE", "The server is shutting down");
}

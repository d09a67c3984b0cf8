import type { Context } from "../context.ts";
import { TenureError, toTenureError } from "../errors.ts";
import type { SessionStamp } from "../store.ts";
import { ChangeFeed } from "./change-feed.ts";
import type { Caller, Checker } from "./checker.ts";
import { Stream, type WatchMessage } from "./stream.ts";

/** The limit on one node. It allows three streams for each of ten sessions, although a browser needs only one. */
export const MAX_STREAMS_PER_USER = 30;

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
export class StreamNotifier {
  private readonly users = new Map<string, Watched>();
  private readonly marked = new Set<string>();
  private readonly ending = new Set<Stream>();
  private readonly changes: ChangeFeed;
  private lastPass: Promise<void> = Promise.resolve();
  private nextPass: Promise<void> | undefined;
  private auditQueue: string[] = [];
  private closed = false;

  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
  ) {
    this.changes = new ChangeFeed(context);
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

    const stream = new Stream(session.id, this.context.clock.now());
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
    if (this.users.size <= USERS_PER_AUDIT) {
      // Cheaper than asking what changed among everyone's sessions.
      this.mark(this.users.keys());
    } else {
      const changed = await this.changes.next();
      this.mark(changed === "everyone" ? this.users.keys() : changed);
      for (const [userId, { nextExpiry }] of this.users) if (nextExpiry <= now) this.marked.add(userId);
      // Everyone is read in turn, which catches what the feed missed, such as a renewal by a wrong clock.
      if (this.auditQueue.length === 0) this.auditQueue = [...this.users.keys()];
      for (const userId of this.auditQueue.splice(-USERS_PER_AUDIT)) this.marked.add(userId);
    }
    await this.drain();
  }

  /** Ends the streams with an error, so that clients reconnect to another node and do not think the session has ended. */
  close(): void {
    this.closed = true;
    for (const { streams } of this.users.values()) for (const stream of streams) stream.finish(shuttingDown());
  }

  private mark(userIds: Iterable<string>): void {
    for (const userId of userIds) if (this.users.has(userId)) this.marked.add(userId);
  }

  private readSoon(userIds: string[]): void {
    this.mark(userIds);
    // On failure the users stay marked; the next poll tries again, and reports it.
    if (this.marked.size > 0) this.drain().catch(() => {});
  }

  /**
   * One pass at a time, so that an older answer never overtakes a newer one. A caller waits only for the pass that
   * covers its marks, or a stream of local changes could keep a poll from ever looking at other nodes' again.
   */
  private drain(): Promise<void> {
    this.nextPass ??= this.lastPass.then(() => this.readMarked());
    this.lastPass = this.nextPass.catch(() => {});
    return this.nextPass;
  }

  private async readMarked(): Promise<void> {
    const userIds = [...this.marked];
    this.marked.clear();
    this.nextPass = undefined;
    try {
      for (let start = 0; start < userIds.length; start += USERS_PER_QUERY) {
        await this.read(userIds.slice(start, start + USERS_PER_QUERY));
      }
    } catch (error) {
      for (const userId of userIds) this.marked.add(userId);
      this.failUnready(toTenureError(error));
      throw error;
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

    for (const { userId, watched, streams } of audiences) {
      const live = liveByUser.get(userId) ?? [];
      const fingerprint = live.map(keyOf).sort().join();
      const novelIds = live.filter(({ isNovel }) => isNovel).map(({ id }) => id);
      watched.nextExpiry = Math.min(...live.map(({ expiresAt }) => expiresAt));
      for (const stream of streams) {
        const own = live.find(({ id }) => id === stream.sessionId);
        if (own || !stream.isReady) stream.observe(fingerprint, novelIds);
        if (!own && !this.ending.has(stream)) void this.end(stream, userId);
        if (own?.isBound) this.limitLife(stream, watched, now);
      }
    }
  }

  /** A proof is checked only when a stream opens. The owner's client connects again, and a thief's cannot. */
  private limitLife(stream: Stream, watched: Watched, now: number): void {
    const { dbsc, dbscTtl } = this.context.policy;
    if (!dbsc) return;
    const closesAt = stream.openedAt + dbscTtl * 1000;
    if (now >= closesAt) stream.finish("closed");
    else watched.nextExpiry = Math.min(watched.nextExpiry, closesAt);
  }

  /** Outside the pass, because recording an expiry is a write, and may wait for a lock. */
  private async end(stream: Stream, userId: string): Promise<void> {
    this.ending.add(stream);
    const reason = await this.checker.settle(stream.sessionId).then(
      (found) => (found ? found.session.endReason : "expired"),
      () => null,
    );
    this.ending.delete(stream);
    if (reason) stream.finish({ type: "ended", reason });
    // Renewed at the last moment, or not known yet: the next poll looks again.
    else this.marked.add(userId);
  }

  /** An open stream waits for an outage to end. A stream that is still opening gets a 503, like any other request. */
  private failUnready(error: TenureError): void {
    for (const { streams } of this.users.values())
      for (const stream of streams) if (!stream.isReady) stream.finish(error);
  }
}

function keyOf({ id, extendedAt, isBound }: SessionStamp): string {
  return `${id}:${extendedAt}:${isBound}`;
}

function shuttingDown(): TenureError {
  return new TenureError("UNAVAILABLE", "The server is shutting down");
}

import { backoff } from "./backoff.ts";
import { failureOf, isRefusal } from "./failure.ts";
import type { Session } from "./types.ts";
import { isHidden, onPageEvent } from "./watcher/page.ts";
import type { SessionWatcher } from "./watcher/watcher.ts";

export interface SessionListState {
  sessions: Session[];
  /** Until the first answer. Later loads keep the list in place. */
  isLoading: boolean;
  error: string | null;
}

export const LOADING_LIST: SessionListState = { sessions: [], isLoading: true, error: null };

/** The list may be read 60 times a minute by all tabs together, so a burst of changes is read at this pace. */
const PACE = 1_000;
/** The stream does not report activity, so the list is read again this often to keep "last active" current. */
const MAX_AGE = 60_000;

/** The user's live sessions, kept current for as long as anyone is subscribed and the page can be seen. */
export class SessionList {
  state: SessionListState = LOADING_LIST;

  private readonly listeners = new Set<() => void>();
  private stops: (() => void)[] = [];
  private ownerId: string | null | undefined;
  private latestRequest = 0;
  private readyAt = 0;
  private failures = 0;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(private readonly watcher: SessionWatcher) {}

  subscribe(listener: () => void): () => void {
    this.listeners.add(listener);
    if (this.listeners.size === 1) this.start();
    return () => {
      this.listeners.delete(listener);
      if (this.listeners.size === 0) this.stop();
    };
  }

  /** It never throws: a failure goes into `state`, beside the last list that was read. */
  async load(): Promise<void> {
    const request = ++this.latestRequest;
    this.readyAt = performance.now() + PACE;
    this.loadIn(MAX_AGE);
    try {
      const { sessions } = await this.watcher.client.session.list.query();
      if (request !== this.latestRequest) return;
      this.failures = 0;
      this.publish({ sessions, isLoading: false, error: null });
    } catch (error) {
      if (request !== this.latestRequest) return;
      const wait = backoff(++this.failures, error);
      if (failureOf(error).retryAfter) this.readyAt = performance.now() + wait;
      this.loadIn(wait);
      // The watcher handles a refusal, which may only mean that a sign-in has just replaced the cookie.
      if (!isRefusal(error)) this.publish({ ...this.state, isLoading: false, error: failureOf(error).message });
    }
  }

  /** Takes revoked sessions off at once, and drops any answer that was read before they ended. */
  remove(isRevoked: (session: Session) => boolean): void {
    this.latestRequest++;
    this.publish({ ...this.state, sessions: this.state.sessions.filter((session) => !isRevoked(session)) });
    this.loadSoon();
  }

  private start(): void {
    let wasFailing = false;
    this.stops = [
      this.watcher.subscribe(({ error }) => {
        this.followOwner();
        if (wasFailing && !error) this.loadSoon();
        wasFailing = error !== null;
      }),
      this.watcher.onSessionsChange(() => this.loadSoon()),
      onPageEvent(["visibilitychange"], () => this.loadSoon()),
    ];
    this.followOwner();
    this.loadSoon();
  }

  private stop(): void {
    for (const stop of this.stops.splice(0)) stop();
    clearTimeout(this.timer);
    this.latestRequest++;
    this.ownerId = undefined;
    this.readyAt = 0;
    this.state = LOADING_LIST;
  }

  /** One session's list is never shown to the next, who may be someone else. */
  private followOwner(): void {
    const { status, session, error } = this.watcher.state;
    if (status === "loading") this.publish({ sessions: [], isLoading: error === null, error });
    const ownerId = session?.id ?? null;
    if (status === "loading" || ownerId === this.ownerId) return;
    this.ownerId = ownerId;
    this.latestRequest++;
    this.readyAt = 0;
    this.publish({ sessions: [], isLoading: ownerId !== null, error: null });
    this.loadSoon();
  }

  private loadSoon(): void {
    this.loadIn(this.readyAt - performance.now());
  }

  private loadIn(wait: number): void {
    clearTimeout(this.timer);
    if (!this.ownerId) return;
    this.timer = setTimeout(() => (this.state.isLoading || !isHidden()) && this.load(), Math.max(wait, 0));
  }

  private publish(state: SessionListState): void {
    this.state = state;
    for (const listener of this.listeners) listener();
  }
}

import { backoff } from "./backoff.ts";
import { KnownSessions } from "./known-sessions.ts";
import type { Session } from "./types.ts";
import type { SessionWatcher } from "./watcher/watcher.ts";

/**
 * Finds the sign-ins on a new device or in a new country that the user has not answered for. It may run on every page
 * of an application, so it reads the session list only when the stream gives it a reason to.
 */
export class NewSessions {
  private readonly known: KnownSessions;
  private readonly stops: (() => void)[];
  private unanswered: Session[] = [];
  private latestRequest = 0;
  private failures = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly watcher: SessionWatcher,
    current: Pick<Session, "userId" | "createdAt">,
    private readonly listener: (unanswered: Session[]) => void,
  ) {
    this.known = new KnownSessions(current);
    this.stops = [
      watcher.onNewSession(() => this.look()),
      // A session that the user is being asked about may have ended.
      watcher.onSessionsChange(() => this.unanswered.length > 0 && this.look()),
      this.known.onChange(() => this.publish(this.unanswered)),
    ];
    this.look();
  }

  markAnswered(sessionId: string): void {
    this.known.add(sessionId);
    this.publish(this.unanswered);
  }

  stop(): void {
    for (const stop of this.stops.splice(0)) stop();
    clearTimeout(this.retry);
    this.latestRequest++;
  }

  private async look(): Promise<void> {
    const request = ++this.latestRequest;
    clearTimeout(this.retry);
    // Reasons that come together share one request.
    await Promise.resolve();
    if (request !== this.latestRequest) return;
    try {
      const { sessions } = await this.watcher.client.session.list.query();
      if (request !== this.latestRequest) return;
      this.failures = 0;
      this.publish(sessions);
    } catch (error) {
      if (request === this.latestRequest) this.retry = setTimeout(() => this.look(), backoff(++this.failures, error));
    }
  }

  private publish(sessions: Session[]): void {
    this.unanswered = this.known.unknownAmong(sessions);
    this.listener(this.unanswered);
  }
}

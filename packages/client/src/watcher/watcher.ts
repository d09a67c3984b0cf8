import { tabsOf } from "../client.ts";
import type { TabMessage, Tabs } from "../tabs.ts";
import type { TenureClient } from "../types.ts";
import { CheckLoop } from "./check-loop.ts";
import { Checker } from "./checker.ts";
import { Election } from "./election.ts";
import { Ending } from "./ending.ts";
import { Feed } from "./feed.ts";
import { isVisible, onClockJump, onInput, onPageEvent } from "./page.ts";
import { Planner } from "./planner.ts";
import { Publisher } from "./publisher.ts";
import { Renewer } from "./renewer.ts";
import type { AutoRenew } from "./schedule.ts";
import type { SessionState } from "./state.ts";

/**
 * Follows one session: it warns before the expiry, renews, and notices when the session ends.
 *
 * Timers, other tabs and the stream only prompt a check. Every decision rests on that check's answer, which includes
 * the server's time. That is why a wrong clock, a sleep or a late message cannot sign anybody out.
 */
export class SessionWatcher {
  private readonly loop: CheckLoop = new CheckLoop(() => this.checker.checkOnce());
  private readonly publisher: Publisher = new Publisher(() => this.tendFeed());
  private readonly tabs: Tabs;
  private readonly election: Election;
  private readonly feed: Feed;
  private readonly renewer: Renewer;
  private readonly ending: Ending;
  private readonly planner: Planner;
  private readonly checker: Checker;

  constructor(readonly client: TenureClient) {
    this.tabs = tabsOf(client);
    this.election = new Election(this.tabs, () => this.tendFeed());
    this.feed = new Feed(client, this.tabs);
    this.renewer = new Renewer(client, this.tabs);
    this.ending = new Ending(client, this.tabs.name);
    this.planner = new Planner(this.renewer);
    const { tabs, election, ending, loop, planner, publisher, renewer } = this;
    this.checker = new Checker({ client, tabs, election, ending, loop, planner, publisher, renewer });
  }

  get state(): SessionState {
    return this.publisher.state;
  }

  /** Nothing happens before this. It returns the function that stops the watcher, which can then be started again. */
  start(): () => void {
    if (this.loop.isStarted) throw new Error("The watcher is already started");
    const stops = [
      this.loop.start(),
      this.tabs.listen((message) => this.hear(message)),
      this.election.start(),
      onInput(() => this.tabs.tellAll({ type: "active" })),
      onClockJump(() => this.check()),
      onPageEvent(["online", "offline", "resume"], () => this.check()),
      onPageEvent(["visibilitychange"], () => isVisible() && this.visit()),
    ];
    this.visit();
    return () => {
      for (const stop of stops.splice(0)) stop();
    };
  }

  subscribe(listener: (state: SessionState) => void): () => void {
    return this.publisher.subscribe(listener);
  }

  /** Calls back whenever any of the user's sessions may have started, been extended or ended. */
  onSessionsChange(listener: () => void): () => void {
    return this.tabs.listen(({ type }) => type === "changed" && listener());
  }

  /** Calls back whenever a session may have started on a new device or in a new country. */
  onNewSession(listener: () => void): () => void {
    return this.tabs.listen((message) => message.type === "changed" && message.mayHaveNewSession && listener());
  }

  /** The mode holds until the returned function is called. The strictest mode applies, or `"always"` if none is set. */
  setAutoRenew(autoRenew: AutoRenew): () => void {
    const lift = this.planner.limitTo(autoRenew);
    this.checker.reconsider();
    return () => {
      lift();
      // This waits, so that a change from one strict mode to another never passes through "always".
      queueMicrotask(() => this.checker.reconsider());
    };
  }

  /** The server's time, in milliseconds. */
  now(): number {
    return this.planner.now();
  }

  /** Asks the server, and resolves once `state` holds an answer to a request sent after this call. It never throws. */
  async check(): Promise<SessionState> {
    await this.loop.checkNow();
    return this.state;
  }

  async renew(): Promise<void> {
    await this.renewer.renew().finally(() => this.check());
  }

  async signOut(): Promise<void> {
    await this.client.auth.signOut.mutate();
    await this.check();
  }

  private visit(): void {
    if (isVisible()) this.checker.noteVisit();
    this.check();
  }

  private hear(message: TabMessage): void {
    this.renewer.hear(message);
    const { type } = message;
    if (type === "ended") this.ending.hear(message.reason);
    if (type === "active") {
      this.planner.noteActivity();
      this.checker.reconsider();
    }
    const isNews = type === "found" && message.sessionId !== this.state.session?.id;
    const isTask = type === "renew" && this.election.isLeader;
    if (isNews || isTask || type === "changed" || type === "ended" || type === "swapped") this.check();
  }

  private tendFeed(): void {
    this.feed.follow((this.election.isLeader && this.state.session?.id) || null);
  }
}

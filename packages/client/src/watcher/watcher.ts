import { backoff } from "../backoff.ts";
import { tabsOf } from "../client.ts";
import { failureOf, isRefusal } from "../failure.ts";
import type { TabMessage, Tabs } from "../tabs.ts";
import type { Current, Session, TenureClient } from "../types.ts";
import { Election } from "./election.ts";
import { Ending } from "./ending.ts";
import { Feed } from "./feed.ts";
import { isVisible, onClockJump, onInput, onPageEvent } from "./page.ts";
import { patienceFor, Renewer } from "./renewer.ts";
import { type AutoRenew, type Plan, planFor } from "./schedule.ts";
import { LOADING, type SessionState } from "./state.ts";

const CHECK_TIMEOUT = 8_000;
const SHORTEST_WAIT = 50;
/** Far below the 24.8 days at which a timer overflows and fires at once. */
const LONGEST_WAIT = 3_600_000;
/** How long a new cookie may take to arrive after the stream has reported the old session's end. */
const SWAP_GRACE = 1_000;
/** A check this long after the expiry did not come from a timer that ran on time. */
const OVERSLEPT = 2_000;

/**
 * Follows one session: warns, renews, and hears of its end.
 *
 * Timers, tabs and the stream only ever prompt a check, and every decision is made on that check's answer and the
 * server's time in it. So a wrong clock, a sleep or a message that comes late cannot sign anybody out.
 */
export class SessionWatcher {
  state: SessionState = LOADING;

  private readonly tabs: Tabs;
  private readonly election: Election;
  private readonly feed: Feed;
  private readonly renewer: Renewer;
  private readonly ending: Ending;
  private readonly listeners = new Set<(state: SessionState) => void>();
  private readonly limits = new Set<{ autoRenew: AutoRenew }>();

  private isStarted = false;
  private clockOffset = 0;
  private activeAt = Number.NEGATIVE_INFINITY;
  private isNewVisit = false;
  private isCheckDue = false;
  private checking: Promise<void> | undefined;
  private alarm: ReturnType<typeof setTimeout> | undefined;
  private failures = 0;
  private hasWaitedForSwap = false;

  constructor(readonly client: TenureClient) {
    this.tabs = tabsOf(client);
    this.election = new Election(this.tabs, () => this.tendFeed());
    this.feed = new Feed(client, this.tabs);
    this.renewer = new Renewer(client, this.tabs);
    this.ending = new Ending(client, this.tabs.name);
  }

  /** Nothing happens before this. It returns the function that stops the watcher, which can then be started again. */
  start(): () => void {
    if (this.isStarted) throw new Error("The watcher is already started");
    this.isStarted = true;
    const stops = [
      this.tabs.listen((message) => this.hear(message)),
      this.election.start(),
      onInput(() => this.tabs.tellAll({ type: "active" })),
      onClockJump(() => this.check()),
      onPageEvent(["online", "offline", "resume"], () => this.check()),
      onPageEvent(["visibilitychange"], () => isVisible() && this.visit()),
    ];
    this.visit();
    return () => {
      this.isStarted = false;
      clearTimeout(this.alarm);
      for (const stop of stops.splice(0)) stop();
    };
  }

  subscribe(listener: (state: SessionState) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  /** Calls back whenever any of the user's sessions may have started, been extended or ended. */
  onSessionsChange(listener: () => void): () => void {
    return this.tabs.listen(({ type }) => type === "changed" && listener());
  }

  /** Holds until the returned function is called. Of several, the strictest applies; with none, `"always"`. */
  setAutoRenew(autoRenew: AutoRenew): () => void {
    const limit = { autoRenew };
    this.limits.add(limit);
    this.reconsider();
    return () => {
      this.limits.delete(limit);
      // Later, so that changing from one strict mode to another never passes through "always".
      queueMicrotask(() => this.reconsider());
    };
  }

  /** The server's time, in milliseconds. */
  now(): number {
    return Date.now() + this.clockOffset;
  }

  /** Asks the server, and resolves once `state` holds an answer to a request sent after this call. It never throws. */
  async check(): Promise<SessionState> {
    this.isCheckDue = true;
    this.checking ??= this.checkUntilSettled();
    await this.checking;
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
    this.isNewVisit ||= isVisible();
    this.check();
  }

  private hear(message: TabMessage): void {
    this.renewer.hear(message);
    const { type } = message;
    if (type === "ended") this.ending.hear(message.reason);
    if (type === "active") {
      this.activeAt = this.now();
      this.reconsider();
    }
    const isNews = type === "found" && message.sessionId !== this.state.session?.id;
    const isTask = type === "renew" && this.election.isLeader;
    if (isNews || isTask || type === "changed" || type === "ended" || type === "swapped") this.check();
  }

  /** After activity or a change of mode, which matters only if a renewal is near. */
  private reconsider(): void {
    const { state } = this;
    if (!this.isStarted || state.status !== "signed-in" || this.failures > 0) return;
    const { renewNow, willRenew } = this.planAt(this.now(), state.session);
    if (renewNow || (state.isExpiring && willRenew !== state.willRenew)) this.check();
    else this.publish({ ...state, willRenew });
  }

  private async checkUntilSettled(): Promise<void> {
    // Lets prompts that come together share a request.
    await Promise.resolve();
    while (this.isCheckDue) {
      this.isCheckDue = false;
      await this.checkOnce();
    }
    this.checking = undefined;
  }

  private async checkOnce(): Promise<void> {
    clearTimeout(this.alarm);
    const { state } = this;
    if (state.status === "signed-in" && !state.error && this.timeLeft(state.session) < -OVERSLEPT) {
      this.publish({ ...state, isExpiring: false, isWaking: true });
    }
    try {
      const current = await this.client.session.get.query(undefined, { signal: AbortSignal.timeout(CHECK_TIMEOUT) });
      await (current ? this.onLive(current) : this.onGone());
      this.failures = 0;
    } catch (error) {
      this.onFailure(error);
    }
  }

  private async onLive({ session, user, serverTime }: Current): Promise<void> {
    const now = Date.parse(serverTime);
    this.clockOffset = now - Date.now();
    // Activity that was noted on a clock since found to be wrong must not lie in the future.
    this.activeAt = this.isNewVisit ? now : Math.min(this.activeAt, now);
    if (this.isNewVisit) this.tabs.tellOthers({ type: "active" });
    if (session.id !== this.state.session?.id) this.tabs.tellOthers({ type: "found", sessionId: session.id });
    this.isNewVisit = false;
    this.hasWaitedForSwap = false;
    this.ending.noteLive(this.timeLeft(session));
    if (!this.isCheckDue) this.ending.forgetHeard();

    const { isExpiring, canRenew, willRenew, renewNow, nextAt } = this.planAt(now, session);
    const { isLeader } = this.election;
    const isDue = renewNow || (isLeader && this.renewer.isRequested(session));
    const renewal = { isExpiring, canRenew, willRenew };
    const error = isDue ? this.state.error : null;
    const isFirstAnswer = this.state.status !== "signed-in";
    this.publish({ status: "signed-in", session, user, reason: null, error, isWaking: false, ...renewal });

    // What is shown only to someone signed in has yet to appear, and may set a mode that forbids this renewal.
    if (isDue && isFirstAnswer) return this.checkIn(SHORTEST_WAIT);
    this.checkIn(Math.min(nextAt - now, isDue ? patienceFor(session) : LONGEST_WAIT));
    if (isDue && this.isStarted) await this.renewer.renewInTurn(session, now, isLeader);
  }

  private async onGone(): Promise<void> {
    if (this.state.status === "signed-out") return this.publish({ ...this.state, error: null });
    const reason = await this.ending.reason();
    if (this.isCheckDue) return;

    // A sign-in ends the old session a moment before its answer brings the new cookie.
    const mayBeSwapped = (reason === "replaced" || reason === "password_changed") && !this.hasWaitedForSwap;
    if (this.state.status === "signed-in" && (mayBeSwapped || this.renewer.isSwapping)) {
      this.hasWaitedForSwap = true;
      return this.checkIn(SWAP_GRACE);
    }

    if (this.state.status === "signed-in") this.tabs.tellOthers({ type: "ended", reason });
    this.ending.noteEnded();
    this.publish({ status: "signed-out", session: null, user: null, reason, error: null });
  }

  private onFailure(error: unknown): void {
    const { state } = this;
    const wait = backoff(++this.failures, error);
    // A renewal that was refused is no outage: the next check tells what became of the session.
    if (isRefusal(error)) {
      this.checkIn(wait);
      return;
    }

    const { message, retryAfter } = failureOf(error);
    if (state.status !== "signed-in" || this.timeLeft(state.session) <= 0) {
      this.checkIn(wait);
      this.publish({ ...state, error: message, ...(state.status === "signed-in" && { isWaking: false }) });
      return;
    }

    const now = this.now();
    const { isExpiring, willRenew, nextAt } = this.planAt(now, state.session);
    // Backing off must not sleep through the warning, and must leave room for another try at renewing.
    const latest = Math.min(nextAt - now, Math.max(this.timeLeft(state.session) / 2, 500));
    this.checkIn(retryAfter ? wait : Math.min(wait, latest));
    // One failure may be a blip. After two, nobody should count on the renewal.
    this.publish({ ...state, error: message, isWaking: false, isExpiring, willRenew: willRenew && this.failures < 2 });
  }

  private planAt(now: number, session: Session): Plan {
    const modes = Array.from(this.limits, ({ autoRenew }) => autoRenew);
    const strictest = modes.includes("never") ? "never" : modes.includes("when-active") ? "when-active" : "always";
    const plan = planFor(session, now, strictest, this.activeAt);
    return { ...plan, willRenew: plan.willRenew && !this.renewer.isFailing(session) };
  }

  private timeLeft({ expiresAt }: Session): number {
    return Date.parse(expiresAt) - this.now();
  }

  private checkIn(wait: number): void {
    clearTimeout(this.alarm);
    if (this.isStarted) this.alarm = setTimeout(() => this.check(), Math.max(wait, SHORTEST_WAIT));
  }

  private tendFeed(): void {
    this.feed.follow((this.election.isLeader && this.state.session?.id) || null);
  }

  private publish(state: SessionState): void {
    if (JSON.stringify(state) === JSON.stringify(this.state)) return;
    this.state = state;
    this.tendFeed();
    // Each on its own, so that one that throws is reported as itself and not taken for a failed check.
    for (const listener of this.listeners) queueMicrotask(() => this.listeners.has(listener) && listener(state));
  }
}

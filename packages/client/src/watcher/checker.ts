import { backoff } from "../backoff.ts";
import { failureOf, isRefusal } from "../failure.ts";
import type { Tabs } from "../tabs.ts";
import { timeoutSignal } from "../timeout.ts";
import type { Current, TenureClient } from "../types.ts";
import type { CheckLoop } from "./check-loop.ts";
import type { Election } from "./election.ts";
import type { Ending } from "./ending.ts";
import type { Planner } from "./planner.ts";
import type { Publisher } from "./publisher.ts";
import { patienceFor, type Renewer } from "./renewer.ts";

const CHECK_TIMEOUT = 8_000;
/** Far below the 24.8 days at which a timer overflows and fires at once. */
const LONGEST_WAIT = 3_600_000;
/** How long a new cookie may take to arrive after the stream has reported the old session's end. */
const SWAP_GRACE = 1_000;
/** A check this long after the expiry did not come from a timer that ran on time. */
const OVERSLEPT = 2_000;

interface Parts {
  client: TenureClient;
  tabs: Tabs;
  election: Election;
  ending: Ending;
  loop: CheckLoop;
  planner: Planner;
  publisher: Publisher;
  renewer: Renewer;
}

/** Asks the server about the session. From the answer it works out the state, the next check and whether to renew. */
export class Checker {
  private isNewVisit = false;
  private failures = 0;
  private hasWaitedForSwap = false;

  constructor(private readonly parts: Parts) {}

  /** Opening a page counts as activity. It is noted at the next answer, which brings the server's time. */
  noteVisit(): void {
    this.isNewVisit = true;
  }

  async checkOnce(): Promise<void> {
    const { client, planner, publisher } = this.parts;
    const { state } = publisher;
    if (state.status === "signed-in" && !state.error && planner.timeLeft(state.session) < -OVERSLEPT) {
      publisher.publish({ ...state, isExpiring: false, isWaking: true });
    }
    try {
      const current = await client.session.get.query(undefined, { signal: timeoutSignal(CHECK_TIMEOUT) });
      await (current ? this.onLive(current) : this.onGone());
      this.failures = 0;
    } catch (error) {
      this.onFailure(error);
    }
  }

  /** Follows activity or a change of mode. The server is asked only if a renewal is near. */
  reconsider(): void {
    const { loop, planner, publisher } = this.parts;
    const { state } = publisher;
    if (!loop.isStarted || state.status !== "signed-in" || this.failures > 0) return;
    const { renewNow, willRenew } = planner.plan(state.session);
    if (renewNow || (state.isExpiring && willRenew !== state.willRenew)) loop.checkNow();
    else publisher.publish({ ...state, willRenew });
  }

  private async onLive(current: Current): Promise<void> {
    const { election, loop, planner, publisher, renewer } = this.parts;
    const { session, user } = current;
    const now = Date.parse(current.serverTime);
    this.noteLive(current, now);

    const { isExpiring, canRenew, willRenew, renewNow, nextAt } = planner.plan(session, now);
    const { isLeader } = election;
    const isDue = renewNow || (isLeader && renewer.isRequested(session));
    const renewal = { isExpiring, canRenew, willRenew };
    const error = isDue ? publisher.state.error : null;
    const isFirstAnswer = publisher.state.status !== "signed-in";
    publisher.publish({ status: "signed-in", session, user, reason: null, error, isWaking: false, ...renewal });

    // The components for a signed-in user have not appeared yet, and one may set a mode that forbids this renewal.
    if (isDue && isFirstAnswer) return loop.checkIn(0);
    loop.checkIn(Math.min(nextAt - now, isDue ? patienceFor(session) : LONGEST_WAIT));
    if (isDue && loop.isStarted) await renewer.renewInTurn(session, now, isLeader);
  }

  private noteLive({ session }: Current, now: number): void {
    const { ending, loop, planner, publisher, tabs } = this.parts;
    planner.setClock(now);
    if (this.isNewVisit) {
      planner.noteActivity(now);
      tabs.tellOthers({ type: "active" });
    }
    if (session.id !== publisher.state.session?.id) tabs.tellOthers({ type: "found", sessionId: session.id });
    this.isNewVisit = false;
    this.hasWaitedForSwap = false;
    ending.noteLive(planner.timeLeft(session));
    if (!loop.isDue) ending.forgetHeard();
  }

  private async onGone(): Promise<void> {
    const { ending, loop, publisher, renewer, tabs } = this.parts;
    const { state } = publisher;
    if (state.status === "signed-out") return publisher.publish({ ...state, error: null });
    const reason = await ending.reason();
    if (loop.isDue) return;

    // A sign-in ends the old session a moment before its answer brings the new cookie.
    const mayBeSwapped = (reason === "replaced" || reason === "password_changed") && !this.hasWaitedForSwap;
    if (state.status === "signed-in" && (mayBeSwapped || renewer.isSwapping)) {
      this.hasWaitedForSwap = true;
      return loop.checkIn(SWAP_GRACE);
    }

    if (state.status === "signed-in") tabs.tellOthers({ type: "ended", reason });
    ending.noteEnded();
    publisher.publish({ status: "signed-out", session: null, user: null, reason, error: null });
  }

  private onFailure(error: unknown): void {
    const { loop, planner, publisher } = this.parts;
    const { state } = publisher;
    const wait = backoff(++this.failures, error);
    // A refused renewal is not an outage. The next check will tell what became of the session.
    if (isRefusal(error)) {
      loop.checkIn(wait);
      return;
    }

    const { message, retryAfter } = failureOf(error);
    if (state.status !== "signed-in" || planner.timeLeft(state.session) <= 0) {
      loop.checkIn(wait);
      publisher.publish({ ...state, error: message, ...(state.status === "signed-in" && { isWaking: false }) });
      return;
    }

    const { isExpiring, willRenew, nextAt } = planner.plan(state.session);
    // Backing off must not sleep through the warning, and must leave room for another try at renewing.
    const latest = Math.min(nextAt - planner.now(), Math.max(planner.timeLeft(state.session) / 2, 500));
    loop.checkIn(retryAfter ? wait : Math.min(wait, latest));
    // One failure may be brief. After two, stop promising that the session will be renewed.
    const isHopeful = willRenew && this.failures < 2;
    publisher.publish({ ...state, error: message, isWaking: false, isExpiring, willRenew: isHopeful });
  }
}

import type { Context } from "../context.ts";
import { TenureError } from "../errors.ts";
import type { SessionRecord } from "../model.ts";
import type { Visit } from "../network/visit.ts";
import type { Checker } from "../sessions/checker.ts";
import type { Answer } from "../views.ts";
import type { Instructions } from "./proofs.ts";
import { challengeIn, isSignedBy, registeredKeyIn } from "./signatures.ts";
import { sessionIdIn } from "./tickets.ts";

export type RefreshOutcome =
  | { kind: "proved"; answer: Answer<Instructions> }
  /** The browser is to sign this challenge and ask again. */
  | { kind: "challenged"; challenge: string }
  /** The browser is to forget its binding. */
  | { kind: "over" };

/**
 * The two calls that a browser makes by itself for a device-bound session. Neither asks for the session's cookie,
 * because a browser leaves it out when the visit began on another site, as it does at an OAuth provider.
 */
export class Bindings {
  constructor(
    private readonly context: Context,
    private readonly checker: Checker,
  ) {}

  /** Stores the browser's key. Only the receiver of the sign-in's reply has the challenge that allows this. */
  async register(jwt: string, visit: Visit): Promise<Answer<Instructions>> {
    const { store, clock, credentials } = this.context;
    const challenge = challengeIn(jwt);
    const session = await this.findLive(sessionIdIn(challenge));
    const now = clock.now();
    if (!session || !credentials.proofs.isOpenChallenge(challenge, "register", session, now)) {
      throw new TenureError(
        "UNAUTHORIZED",
        "Secure-Session-Response: does not answer the challenge of a recent sign-in",
      );
    }
    if (await this.holdsAnotherSession(visit, session)) {
      throw new TenureError("UNAUTHORIZED", "The cookie and the challenge belong to different sessions");
    }
    const deviceKey = await registeredKeyIn(jwt);
    if (!deviceKey) {
      throw new TenureError("BAD_REQUEST", "Secure-Session-Response: must be a dbsc+jwt that its own key has signed");
    }
    if (session.boundAt !== null) throw alreadyBound();

    try {
      if (!(await store.sessions.bind({ id: session.id, deviceKey, now }))) throw alreadyBound();
      return this.proved(session, now);
    } catch (error) {
      if (!(error instanceof TenureError && error.code === "UNAVAILABLE")) throw error;
      // The key may have been stored all the same, and a browser that hears of a failure throws its key away. So it is
      // told to keep the binding, and gets no proof. Its first refresh then finds out which way the write went.
      return { body: credentials.proofs.instructions(session), setCookie: [] };
    }
  }

  /** Gives a new proof for a signature by the stored key. It has no rate limit, since a 429 deletes the binding. */
  async refresh(sessionId: string, jwt: string): Promise<RefreshOutcome> {
    const { clock, credentials } = this.context;
    const session = await this.findLive(sessionId);
    if (!session?.deviceKey) return { kind: "over" };

    const now = clock.now();
    const isAnswered = credentials.proofs.isOpenChallenge(challengeIn(jwt), "refresh", session, now);
    if (isAnswered && (await isSignedBy(jwt, session.deviceKey))) {
      return { kind: "proved", answer: this.proved(session, now) };
    }
    // An honest browser may have signed an old challenge, and any other refusal would delete its binding.
    return { kind: "challenged", challenge: credentials.proofs.challenge("refresh", session, now) };
  }

  /** An expiry is recorded before it is reported, so no browser drops the binding of a session that lives on. */
  private async findLive(id: string | undefined): Promise<SessionRecord | undefined> {
    const found = id === undefined ? undefined : await this.checker.settle(id);
    return found?.session.endReason === null ? found.session : undefined;
  }

  /** When two tabs sign in at once, the browser keeps one cookie. Binding the other session would waste signatures. */
  private async holdsAnotherSession(visit: Visit, { id }: SessionRecord): Promise<boolean> {
    const { credentials } = this.context;
    const offers = credentials.cookieOffersOf(visit).filter(({ source }) => source === "sealed");
    const held = await Promise.all(offers.map((offer) => credentials.read(offer)));
    return held.some(Boolean) && !held.some((credential) => credential?.sessionId === id);
  }

  private proved(session: SessionRecord, now: number): Answer<Instructions> {
    const { proofs } = this.context.credentials;
    return { body: proofs.instructions(session), setCookie: [proofs.setCookie(session, now)] };
  }
}

function alreadyBound(): TenureError {
  return new TenureError("FORBIDDEN", "This session is already bound to a key");
}

import { readCookies } from "../credentials/cookies.ts";
import { TenureError } from "../errors.ts";
import type { SessionRecord } from "../model.ts";
import type { Policy } from "../policy.ts";
import { ALGORITHMS } from "./signatures.ts";
import { Tickets } from "./tickets.ts";

/** Below Tenure's base path. */
export const DBSC_PATHS = { register: "/api/dbsc/register", refresh: "/api/dbsc/refresh" } as const;

/** A signed answer can be replayed until its challenge runs out, so challenges are short-lived. */
const CHALLENGE_LIFETIME = 60_000;

/** What a browser needs to know to keep a session's proof cookie fresh, in the protocol's own names. */
export interface Instructions {
  session_identifier: string;
  refresh_url: string;
  scope: { include_site: false };
  credentials: { type: "cookie"; name: string; attributes: string }[];
  allowed_refresh_initiators: string[];
}

/** The browser could not get a proof, as happens in an outage. It will try again, so this is not a sign-out. */
export class ProofSkipped extends TenureError {
  constructor() {
    super("UNAVAILABLE", "The browser could not prove that this session is on its device, please try again");
  }
}

/** Issues and reads the challenges and proof cookies of Device Bound Session Credentials. */
export class Proofs {
  private readonly tickets: Tickets;
  private readonly basePath: string;

  constructor(private readonly policy: Policy) {
    this.tickets = new Tickets(policy);
    this.basePath = new URL(policy.publicUrl).pathname.replace(/\/$/, "");
  }

  /** The headers that invite a browser to bind a new session. Only a sign-in may send them, or a thief could bind. */
  offer(session: SessionRecord, now: number): Record<string, string> {
    if (!this.policy.dbsc) return {};
    const path = this.basePath + DBSC_PATHS.register;
    const challenge = this.challenge("register", session, now);
    return { "Secure-Session-Registration": `(${ALGORITHMS.join(" ")});path="${path}";challenge="${challenge}"` };
  }

  challenge(step: keyof typeof DBSC_PATHS, session: SessionRecord, now: number): string {
    return this.tickets.issue(step, session, now + CHALLENGE_LIFETIME);
  }

  isOpenChallenge(challenge: string, step: keyof typeof DBSC_PATHS, session: SessionRecord, now: number): boolean {
    return this.tickets.isValid(challenge, step, session, now);
  }

  /** Whether the session needs a proof that this Cookie header lacks. */
  isMissing(session: SessionRecord, cookieHeader: string | undefined, now: number): boolean {
    if (session.boundAt === null || !this.policy.dbsc) return false;
    // A browser does not hold its requests while it registers, so some that lack a proof are still on their way.
    if (now < session.boundAt + this.policy.dbscTtl * 1000) return false;
    // The name's `__Host-` prefix lets a browser hold only one value.
    const [proof = ""] = readCookies(cookieHeader).get(cookieNameOf(session)) ?? [];
    return !this.tickets.isValid(proof, "proof", session, now);
  }

  /** The browser drops the cookie a little before the proof runs out, so that no request arrives with a stale one. */
  setCookie(session: SessionRecord, now: number): string {
    const { dbscTtl } = this.policy;
    const proof = this.tickets.issue("proof", session, now + dbscTtl * 1000);
    const maxAge = Math.max(Math.floor(dbscTtl * 0.9), 1);
    return `${cookieNameOf(session)}=${proof}; Max-Age=${maxAge}; ${this.attributesOf(session)}`;
  }

  instructions(session: SessionRecord): Instructions {
    return {
      session_identifier: session.id,
      refresh_url: this.basePath + DBSC_PATHS.refresh,
      scope: { include_site: false },
      credentials: [{ type: "cookie", name: cookieNameOf(session), attributes: this.attributesOf(session) }],
      // A link from any site may bring a `Lax` session cookie, which would be refused without a proof.
      allowed_refresh_initiators: ["*"],
    };
  }

  /** The proof must go wherever the sealed cookie goes. A browser also compares these with the instructions. */
  private attributesOf({ sameSite }: SessionRecord): string {
    const isLax = (sameSite ?? this.policy.cookieSameSite) === "lax";
    return `Path=/; Secure; HttpOnly; SameSite=${isLax ? "Lax" : "Strict"}`;
  }
}

/**
 * Each session has a name of its own. A browser keeps the binding of an earlier session that is still live, and with
 * one shared name that session's proof would keep the browser from fetching this one's.
 */
function cookieNameOf({ id }: SessionRecord): string {
  return `__Host-tenure_proof_${id.slice(-8)}`;
}

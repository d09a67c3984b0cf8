// One user's sessions as docs/reference/sessions.md describes them, sharing no code with the server. Times are in seconds.

export const RULES = { shortTtl: 300, sessionTtl: 1800, maxLifetime: 3000, accessTtl: 900, grace: 30, cap: 3 };

export interface ModelSession {
  ttl: number;
  createdAt: number;
  expiresAt: number;
  lastActiveAt: number;
  /** How many times its tokens were replaced, and when last. */
  refreshes: number;
  refreshedAt: number;
  /** Whether a token from the last refresh has come back. */
  answerArrived: boolean;
  revokedFor?: string;
}

export interface ModelCredential {
  session: ModelSession;
  kind: "sealed" | "session" | "access" | "refresh";
  /** How many refreshes came before it. */
  round: number;
  issuedAt: number;
}

export class ReferenceModel {
  now = 0;
  readonly sessions: ModelSession[] = [];

  get live() {
    return this.sessions.filter(({ revokedFor, expiresAt }) => !revokedFor && this.now < expiresAt);
  }

  signIn(ttl: number): ModelSession {
    const [idlest] = this.live.toSorted((a, b) => a.lastActiveAt - b.lastActiveAt || a.createdAt - b.createdAt);
    if (this.live.length === RULES.cap) idlest.revokedFor = "evicted";
    const { now } = this;
    const times = { createdAt: now, lastActiveAt: now, refreshedAt: now, expiresAt: now + ttl };
    const session = { ttl, ...times, refreshes: 0, answerArrived: false };
    this.sessions.push(session);
    return session;
  }

  check(credential: ModelCredential): string {
    const { session, kind, issuedAt } = credential;
    this.receive(credential);
    if (session.revokedFor) return `SESSION_REVOKED ${session.revokedFor}`;
    if (this.now >= session.expiresAt) return "SESSION_EXPIRED";
    if (kind === "sealed" && this.now >= issuedAt + session.ttl) return "SESSION_EXPIRED";
    if (kind === "access" && this.now >= issuedAt + RULES.accessTtl) return "TOKEN_EXPIRED";
    if (kind !== "access" && credential.round < session.refreshes && !this.isInGrace(credential)) return "UNAUTHORIZED";
    if (this.now - session.lastActiveAt >= 60) session.lastActiveAt = this.now;
    return "ok";
  }

  renew(credential: ModelCredential): string {
    const outcome = this.check(credential);
    if (outcome !== "ok") return outcome;
    if (credential.kind === "access") return "FORBIDDEN";
    this.extend(credential.session);
    return "ok";
  }

  refresh(credential: ModelCredential): "rotated" | "repeated" | "reused" | "ended" {
    const { session, round } = credential;
    this.receive(credential);
    if (!this.live.includes(session)) return "ended";
    if (round === session.refreshes) {
      Object.assign(session, { refreshes: round + 1, refreshedAt: this.now, answerArrived: false });
      this.extend(session);
      return "rotated";
    }
    if (this.isInGrace(credential) || (round === session.refreshes - 1 && !session.answerArrived)) return "repeated";
    session.revokedFor = "refresh_reuse";
    return "reused";
  }

  revoke(credential: ModelCredential, target: ModelSession): string {
    const outcome = this.check(credential);
    if (outcome !== "ok") return outcome;
    if (!this.live.includes(target)) return "SESSION_NOT_FOUND";
    target.revokedFor = "revoked";
    return "ok";
  }

  revokeOthers(credential: ModelCredential): string {
    const outcome = this.check(credential);
    if (outcome !== "ok") return outcome;
    for (const session of this.live) if (session !== credential.session) session.revokedFor = "revoked_all";
    return "ok";
  }

  private receive({ session, round }: ModelCredential) {
    if (round === session.refreshes) session.answerArrived = true;
  }

  private isInGrace({ session, round }: ModelCredential) {
    return round === session.refreshes - 1 && this.now < session.refreshedAt + RULES.grace;
  }

  private extend(session: ModelSession) {
    session.expiresAt = Math.min(this.now + session.ttl, session.createdAt + RULES.maxLifetime);
    session.lastActiveAt = this.now;
  }
}

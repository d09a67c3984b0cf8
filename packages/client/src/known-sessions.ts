import type { Session } from "./types.ts";

/** Older answers are about sessions that have almost certainly ended. */
const MAX_ANSWERS = 100;

interface Memory {
  /** When the user first signed in on this browser. Sessions from before that are not news here. */
  since: string;
  /** The sessions that the user has said were, or were not, their own. */
  answered: string[];
}

/**
 * Which of a user's sessions this browser need not ask about. It outlives the current session, so that signing in
 * again does not hide a stranger who signed in earlier.
 */
export class KnownSessions {
  private readonly key: string;
  private memory: Memory;

  constructor(current: Pick<Session, "userId" | "createdAt">) {
    this.key = `tenure:known-sessions:${current.userId}`;
    this.memory = { since: current.createdAt, answered: [] };
    this.read();
    this.write();
  }

  /** The sessions that the user should be asked about, newest first. */
  unknownAmong(sessions: Session[]): Session[] {
    const { since, answered } = this.read();
    return sessions
      .filter(({ newDevice, newCountry, isCurrent }) => (newDevice || newCountry) && !isCurrent)
      .filter(({ id, createdAt }) => createdAt >= since && !answered.includes(id))
      .sort((a, b) => b.createdAt.localeCompare(a.createdAt));
  }

  add(sessionId: string): void {
    const { since, answered } = this.read();
    this.memory = { since, answered: [...answered, sessionId].slice(-MAX_ANSWERS) };
    this.write();
  }

  /** Calls back when the user has answered in another tab. It returns the function that stops listening. */
  onChange(listener: () => void): () => void {
    const hear = ({ key }: StorageEvent): void => {
      if (key === this.key) listener();
    };
    addEventListener("storage", hear);
    return () => removeEventListener("storage", hear);
  }

  private read(): Memory {
    try {
      const { since, answered } = JSON.parse(localStorage.getItem(this.key) ?? "{}");
      if (typeof since === "string" && Array.isArray(answered)) {
        this.memory = { since, answered: [...new Set([...answered, ...this.memory.answered])] };
      }
    } catch {
      // Storage is blocked or holds something else, so this tab goes by what it remembers itself.
    }
    return this.memory;
  }

  private write(): void {
    try {
      localStorage.setItem(this.key, JSON.stringify(this.memory));
    } catch {
      // Storage is blocked or full, so the user will be asked again after a reload.
    }
  }
}

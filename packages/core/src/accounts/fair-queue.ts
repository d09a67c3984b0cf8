import { TenureError } from "../errors.ts";

interface Bounds {
  /** How many tasks run at once. */
  places: number;
  maxWaiting: number;
  /** Milliseconds. */
  maxWait: number;
}

interface Waiter {
  admit(): void;
  refuse(): void;
}

const RETRY_AFTER = 2;

/**
 * A bounded queue in which callers take turns, however many tasks each has waiting.
 *
 * It follows fair queueing in routers (RFC 8290). A caller who has just arrived goes before those who have had a turn,
 * and when the queue is full, the caller with the most tasks waiting loses one.
 */
export class FairQueue {
  /** Each caller's waiting tasks. A map keeps its order of insertion, which is the order of turns. */
  private readonly newcomers = new Map<string, Waiter[]>();
  private readonly regulars = new Map<string, Waiter[]>();
  private running = 0;
  private waiting = 0;

  constructor(private readonly bounds: Bounds) {}

  /** Resolves to the function that gives the place back. It rejects with `UNAVAILABLE` if there is no room or time. */
  async enter(caller: string): Promise<() => void> {
    if (this.running < this.bounds.places) this.running++;
    else await this.wait(caller);
    return () => this.passOn();
  }

  /** Throws `UNAVAILABLE` if the queue is full and nobody has more tasks in it than this caller. */
  requireRoom(caller: string): void {
    if (this.isFull && this.longestLine().length <= this.lineOf(caller).length) throw tooBusy();
  }

  private get isFull(): boolean {
    return this.waiting >= this.bounds.maxWaiting;
  }

  private lineOf(caller: string): Waiter[] {
    return this.regulars.get(caller) ?? this.newcomers.get(caller) ?? [];
  }

  private wait(caller: string): Promise<void> {
    this.requireRoom(caller);
    if (this.isFull) this.longestLine().at(-1)?.refuse();
    const line = this.lineOf(caller);
    if (!this.regulars.has(caller)) this.newcomers.set(caller, line);

    return new Promise((resolve, reject) => {
      const leave = (): void => {
        clearTimeout(timer);
        line.splice(line.indexOf(waiter), 1);
        this.waiting--;
        if (line.length === 0) this.newcomers.delete(caller);
      };
      const waiter: Waiter = {
        admit() {
          leave();
          resolve();
        },
        refuse() {
          leave();
          reject(tooBusy());
        },
      };
      const timer = setTimeout(waiter.refuse, this.bounds.maxWait);
      line.push(waiter);
      this.waiting++;
    });
  }

  private passOn(): void {
    for (const lines of [this.newcomers, this.regulars]) {
      for (const [caller, line] of lines) {
        lines.delete(caller);
        if (!line[0]) continue;
        line[0].admit();
        // An emptied line stays for one more round, or a caller who sends one task at a time would always be new.
        this.regulars.set(caller, line);
        this.forgetIdleRegulars();
        return;
      }
    }
    this.running--;
  }

  /** While newcomers keep arriving, no round ends, and the emptied lines would pile up. */
  private forgetIdleRegulars(): void {
    if (this.regulars.size <= 2 * this.bounds.maxWaiting) return;
    for (const [caller, line] of this.regulars) if (line.length === 0) this.regulars.delete(caller);
  }

  /** Of lines that are equally long, it prefers one whose caller has had a turn. */
  private longestLine(): Waiter[] {
    const lines = [...this.regulars.values(), ...this.newcomers.values()];
    return lines.reduce((longest, line) => (line.length > longest.length ? line : longest), []);
  }
}

function tooBusy(): TenureError {
  const message = "The server is busy checking other passwords. Please try again in a moment.";
  return new TenureError("UNAVAILABLE", message, { retryAfter: RETRY_AFTER });
}

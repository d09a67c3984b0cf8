/** The milliseconds of one turn of the event loop that a slice may take. */
const SLICE = 4;

/**
 * Keeps a worker thread's replies from holding up checks.
 *
 * Node handles up to a thousand messages of a thread before it looks at its sockets again. Each reply leads to the
 * next statement, whose reply can arrive in time to join them, so a burst of sign-ins could keep the event loop to itself.
 */
export class Pacer {
  private readonly onArrival = new Slice();
  /** Replies that had to wait have a slice of their own, so that newer ones cannot keep them waiting for ever. */
  private readonly afterWaiting = new Slice();

  /** Runs the work now if this turn has time left for it, and otherwise in a later one. */
  run(work: () => void, slice: Slice = this.onArrival): void {
    if (slice.hasTimeLeft()) work();
    else setImmediate(() => this.run(work, this.afterWaiting));
  }
}

/** It starts when it is first used, and is renewed once in each turn of the event loop. */
class Slice {
  private end: number | undefined;

  hasTimeLeft(): boolean {
    if (this.end !== undefined) return performance.now() < this.end;
    this.end = performance.now() + SLICE;
    setImmediate(() => {
      this.end = undefined;
    });
    return true;
  }
}

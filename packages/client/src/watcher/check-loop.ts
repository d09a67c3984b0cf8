const SHORTEST_WAIT = 50;

/** Runs one check at a time, now or when its alarm rings. Whatever asks during a check shares the next one. */
export class CheckLoop {
  /** Whether another check has been asked for, in which case the answer of the running one may be out of date. */
  isDue = false;
  /** The alarm is set only while the watcher is started. */
  isStarted = false;

  private running: Promise<void> | undefined;
  private alarm: ReturnType<typeof setTimeout> | undefined;

  /** @param checkOnce It must not throw. */
  constructor(private readonly checkOnce: () => Promise<void>) {}

  start(): () => void {
    this.isStarted = true;
    return () => {
      this.isStarted = false;
      clearTimeout(this.alarm);
    };
  }

  /** Resolves when a check that began after this call has finished. */
  checkNow(): Promise<void> {
    this.isDue = true;
    this.running ??= this.runUntilSettled();
    return this.running;
  }

  /** Replaces the alarm that was set before. */
  checkIn(milliseconds: number): void {
    clearTimeout(this.alarm);
    if (this.isStarted) this.alarm = setTimeout(() => this.checkNow(), Math.max(milliseconds, SHORTEST_WAIT));
  }

  private async runUntilSettled(): Promise<void> {
    // This lets prompts that come together share one request.
    await Promise.resolve();
    while (this.isDue) {
      this.isDue = false;
      clearTimeout(this.alarm);
      await this.checkOnce();
    }
    this.running = undefined;
  }
}

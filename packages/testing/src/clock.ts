/** Stands still until it is moved. */
export class TestClock {
  constructor(private time: number = Date.now()) {}

  now(): number {
    return this.time;
  }

  advance(seconds: number): void {
    this.time += Math.round(seconds * 1000);
  }
}

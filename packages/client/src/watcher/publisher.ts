import { LOADING, type SessionState } from "./state.ts";

/** Holds the watcher's state, and tells its subscribers when the state changes. */
export class Publisher {
  state: SessionState = LOADING;

  private readonly listeners = new Set<(state: SessionState) => void>();

  /** @param onChange It is called at once, before any subscriber. */
  constructor(private readonly onChange: () => void) {}

  subscribe(listener: (state: SessionState) => void): () => void {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  }

  publish(state: SessionState): void {
    if (JSON.stringify(state) === JSON.stringify(this.state)) return;
    this.state = state;
    this.onChange();
    // Each listener runs by itself, so that an error in one is not taken for a failed check.
    for (const listener of this.listeners) queueMicrotask(() => this.listeners.has(listener) && listener(state));
  }
}

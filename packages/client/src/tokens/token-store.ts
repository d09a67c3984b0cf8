import { timeoutSignal } from "../timeout.ts";
import type { Tokens } from "../types.ts";

/** Where an application keeps a session's tokens. Several tabs or processes may share one store. */
export interface TokenStore {
  /** Called before each request. Return `null` if nobody is signed in. */
  read(): Tokens | null | Promise<Tokens | null>;
  /** Called after a sign-in, a refresh or a password change, and with `null` after a sign-out. */
  write(tokens: Tokens | null): void | Promise<void>;
  /** Runs `work` while no other user of the store runs theirs. Only separate processes need to provide this. */
  lock?<Result>(work: () => Promise<Result>): Promise<Result>;
}

/** How long to wait for another tab, which may have been frozen while it held the lock. */
const LOCK_PATIENCE = 5_000;

const lastInLine = new WeakMap<TokenStore, Promise<unknown>>();

/** The store behind the `tokens` and `onTokens` options. Only one client uses it, so it needs no lock. */
export function memoryStore(first: Tokens, onTokens?: (tokens: Tokens) => void): TokenStore {
  let held = first;
  return {
    read: () => held,
    write(tokens) {
      // The tokens are kept after a sign-out, so that the server can tell a later call why it is refused.
      if (!tokens) return;
      held = tokens;
      onTokens?.(tokens);
    },
    lock: (work) => work(),
  };
}

/** Uses the store's own lock if it has one. Otherwise tabs share a Web Lock, and clients in one process take turns. */
export function underLock<Result>(store: TokenStore, name: string, work: () => Promise<Result>): Promise<Result> {
  if (store.lock) return store.lock(work);
  if (typeof navigator !== "undefined" && navigator.locks) return underWebLock(name, work);
  const result = (lastInLine.get(store) ?? Promise.resolve()).then(work, work);
  lastInLine.set(store, result);
  return result;
}

async function underWebLock<Result>(name: string, work: () => Promise<Result>): Promise<Result> {
  let wasGranted = false;
  try {
    return await navigator.locks.request(name, { signal: timeoutSignal(LOCK_PATIENCE) }, () => {
      wasGranted = true;
      return work();
    });
  } catch (error) {
    if (wasGranted) throw error;
    // It is safe to go on without the lock, because two refreshes that overlap get the same new tokens.
    return work();
  }
}

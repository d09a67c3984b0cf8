import type { Credentials } from "./credentials/credentials.ts";
import type { Limits } from "./limits.ts";
import type { Clock, Policy } from "./policy.ts";
import type { Store } from "./store.ts";

/** What every part of the rules is built on. */
export interface Context {
  store: Store;
  clock: Clock;
  policy: Policy;
  credentials: Credentials;
  limits: Limits;
}

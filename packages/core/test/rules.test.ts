import { expect, test } from "vitest";
import { REVOKE_REASONS, type SessionFacts } from "../src/model.ts";
import type { Policy } from "../src/policy.ts";
import { barsUpstream, fitsBinding, toEvict } from "../src/sessions/rules.ts";

test("after the cap is lowered, one sign-in evicts all that are over it, the least recently active", () => {
  const live = [3, 1, 5, 2, 4].map((lastActiveAt) => ({ lastActiveAt, createdAt: 0, actor: null }) as SessionFacts);
  const evicted = (cap: number) =>
    toEvict(live, live[0], cap)
      .map(({ lastActiveAt }) => lastActiveAt)
      .sort();
  expect([6, 5, 3, 1].map(evicted)).toEqual([[], [1], [1, 2, 3], [1, 2, 3, 4, 5]]);
});

test("only sign-out, replacement and eviction leave an upstream session free to be exchanged again", () => {
  expect(REVOKE_REASONS.filter((reason) => !barsUpstream(reason))).toEqual(["signed_out", "replaced", "evicted"]);
});

test.each(["exact", "subnet"] as const)("under %s binding, an unknown address matches no known one", (ipBinding) => {
  const fits = (known: string | null, ipAddress: string | null) =>
    fitsBinding({ ipAddress: known } as SessionFacts, { ipAddress, userAgent: null }, { ipBinding } as Policy);
  expect([fits(null, "203.0.113.7"), fits("203.0.113.7", null), fits(null, null)]).toEqual([false, false, true]);
});

import { expect, test, vi } from "vitest";
import { inTurn } from "../../../../packages/core/src/accounts/hashing-turns.ts";
import { ADA, testServer } from "../support/index.ts";

test("a flood gets a 503 with Retry-After that costs no query, while another address signs in", async () => {
  const server = await testServer({ settings: { TENURE_TRUSTED_PROXIES: "127.0.0.1" } });
  await server.client().trpc.auth.signUp.mutate(ADA);
  const signInFrom = (address: string) =>
    server.client({ "x-forwarded-for": address }).call("POST /api/auth/login", ADA);

  // These stand for hashes that take their time, and they fill the queue.
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  const flood = Promise.allSettled(Array.from({ length: 200 }, () => inTurn("198.51.100.7", () => held)));

  const queries = [vi.spyOn(server.store.limits, "add"), vi.spyOn(server.store.users, "findSpellings")];
  const refused = await signInFrom("198.51.100.7");
  expect([refused.status, refused.headers.get("retry-after")]).toEqual([503, "2"]);
  for (const query of queries) expect(query).not.toHaveBeenCalled();

  const honest = signInFrom("203.0.113.9");
  await vi.waitFor(() => expect(queries[1]).toHaveBeenCalled(), { timeout: 5_000 });
  release();
  expect((await honest).status).toBe(200);
  await flood;
});

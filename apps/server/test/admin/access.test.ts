import { appRouter } from "@tenure/api";
import { DATABASES } from "@tenure/testing";
import { describe, expect, test, vi } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { ADA, API_KEY, type Client, testServer } from "../support/index.ts";
import { operator } from "../support/operator.ts";
import { outcomeOf } from "../support/outcomes.ts";

/** From the router, so that a new procedure cannot go untested. */
const PROCEDURES = Object.entries<{ _def: { type: string } }>(appRouter._def.procedures as never)
  .filter(([path]) => path.startsWith("admin."))
  .map(([path, { _def }]) => ({ path, method: _def.type === "query" ? "GET" : "POST" }));
const ALL = PROCEDURES.map(({ path }) => path);
const FOR_KEYS_ONLY = ALL.filter((path) =>
  /users\.update|sessions\.(create|update|verify|check|status|revokeUpstream)$/.test(path),
);

/** The procedures that refuse this client with `reason`. They get no input, so they change nothing. */
async function refusing(client: Client, reason: string) {
  const paths = [];
  for (const { path, method } of PROCEDURES) {
    if ((await client.call(`${method} /trpc/${path}`)).body.error?.data.reason === reason) paths.push(path);
  }
  return paths;
}

describe.each(DATABASES)("on %s", (database) => {
  test("admin procedures refuse strangers, wrong keys and ordinary users, whatever their role", async () => {
    const server = await testServer({ database });
    const { tokens } = await vouchFor(server, "ada", { user: { role: "admin", isAdmin: true } });

    expect(ALL.length).toBeGreaterThan(15);
    expect(await refusing(server.client(), "UNAUTHORIZED")).toEqual(ALL);
    expect(await refusing(server.bearer(API_KEY.slice(0, -1)), "UNAUTHORIZED")).toEqual(ALL);
    expect(await refusing(server.client({ cookie: `session_token=${API_KEY}` }), "UNAUTHORIZED")).toEqual(ALL);
    expect(await refusing(server.bearer(tokens.token), "FORBIDDEN")).toEqual(ALL);
    for (const reason of ["UNAUTHORIZED", "FORBIDDEN", "INTERNAL"]) {
      expect(await refusing(server.bearer(API_KEY), reason)).toEqual([]);
    }
  });

  test("an admin may do all but vouch for users, never by access token, and no longer once unmade", async () => {
    const server = await testServer({ database });
    const browser = server.client();
    const { user } = await browser.trpc.auth.signUp.mutate(ADA);
    const { tokens } = await server.client().trpc.auth.signIn.mutate({ ...ADA, transport: "token" });
    const setAdmin = (isAdmin: boolean) => operator(server).users.setAdmin.mutate({ user: user.id, isAdmin });
    // This one procedure needs no input, and would end the other credentials that the test goes on to try.
    vi.spyOn(server.store.sessions, "revokeEveryone").mockResolvedValue();

    expect(await setAdmin(true)).toMatchObject({ id: user.id, isAdmin: true });
    expect(await refusing(browser, "FORBIDDEN")).toEqual(FOR_KEYS_ONLY);
    expect(await refusing(server.bearer(`${tokens?.token}`), "FORBIDDEN")).toEqual(FOR_KEYS_ONLY);
    expect(await refusing(server.bearer(`${tokens?.accessToken}`), "FORBIDDEN")).toEqual(ALL);
    expect(await refusing(server.client({ cookie: `accessToken=${tokens?.accessToken}` }), "FORBIDDEN")).toEqual(ALL);
    expect(await refusing(browser.copy({ origin: "https://elsewhere.example" }), "FORBIDDEN")).toEqual(
      PROCEDURES.filter(({ method }) => method === "POST").map(({ path }) => path),
    );

    await setAdmin(false);
    expect(await refusing(browser, "FORBIDDEN")).toEqual(ALL);
  });

  test("an admin stays one through later sign-ins, and a revoked session administers nothing", async () => {
    const server = await testServer({ database });
    const first = await vouchFor(server);
    await operator(server).users.setAdmin.mutate({ user: "external:ada", isAdmin: true });
    const second = await vouchFor(server, "ada", { user: { role: "guest" } });

    await second.trpc.admin.sessions.revoke.mutate({ sessionId: first.id });
    expect(await outcomeOf(first.trpc.admin.overview.query())).toBe("SESSION_REVOKED");
  });

  test("with a fresh age, an admin needs a recent sign-in to end sessions, and an API key does not", async () => {
    const server = await testServer({ database, settings: { TENURE_FRESH_AGE: "10m" } });
    const [{ trpc }, bob] = [await vouchFor(server), await vouchFor(server, "bob")];
    await operator(server).users.setAdmin.mutate({ user: "external:ada", isAdmin: true });
    server.clock.advance(601);

    const calls = [
      trpc.admin.sessions.revoke.mutate({ sessionId: bob.id }),
      trpc.admin.sessions.revokeAll.mutate({ user: bob.user.id }),
      trpc.admin.users.delete.mutate({ user: bob.user.id }),
    ];
    expect(await Promise.all(calls.map(outcomeOf))).toEqual(calls.map(() => "REAUTHENTICATION_REQUIRED"));
    expect(await operator(server).sessions.revokeAll.mutate({ user: bob.user.id })).toEqual({ revokedCount: 1 });
  });
});

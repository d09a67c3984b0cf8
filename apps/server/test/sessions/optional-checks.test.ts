import { COMMAND } from "@tenure/core";
import { describe, expect, test } from "vitest";
import { CREDENTIALS, refresh, vouch } from "../support/devices.ts";
import { outcomeOf, standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";

const PROXIED = { TENURE_TRUSTED_PROXIES: "127.0.0.1" };
const HOME = "203.0.113.7";
const from = (address: string) => ({ "x-forwarded-for": address });

const firefox = (system: string, version: number) =>
  `Mozilla/5.0 (${system}; rv:${version}.0) Gecko/20100101 Firefox/${version}.0`;
const WINDOWS = "Windows NT 10.0; Win64; x64";

describe("by default", () => {
  const server = serverForAll({ settings: PROXIED });

  test("a session may move to another address and browser, and end others however old it is", async () => {
    const { client } = await vouch(server, { ipAddress: HOME, userAgent: firefox(WINDOWS, 140), remember: true });
    server.clock.advance(600 * MINUTE);
    expect(await outcomeOf(client.copy(from("198.51.100.1")).trpc.session.revokeAll.mutate())).toBe("ok");
  });
});

describe("bound to its exact address", () => {
  const server = serverForAll({ settings: { ...PROXIED, TENURE_IP_BINDING: "exact" } });
  const ELSEWHERE = from("203.0.113.8");

  test.each(Object.entries(CREDENTIALS))(
    "%s is refused elsewhere, but can sign out there",
    async (_, [transport, headersOf]) => {
      const client = server.client(headersOf(await vouch(server, { transport, ipAddress: HOME })));
      expect(await standing(client, ELSEWHERE)).toBe("BINDING_MISMATCH");
      expect((await client.call("GET /api/auth/session", undefined, ELSEWHERE)).body).toEqual({ hasSession: false });
      expect((await client.call("POST /api/auth/renew", undefined, ELSEWHERE)).status).toBe(401);
      expect(await standing(client, from(`::ffff:${HOME}`))).toBe("live");

      await client.call("POST /api/auth/logout", undefined, ELSEWHERE);
      expect(await standing(client, from(HOME))).toBe("SESSION_REVOKED signed_out");
    },
  );

  test("a refresh from elsewhere is refused, and the token stays good", async () => {
    const { tokens } = await vouch(server, { transport: "token", ipAddress: HOME });
    expect((await refresh(server, tokens.refreshToken, ELSEWHERE)).outcome).toBe("BINDING_MISMATCH");
    server.clock.advance(MINUTE);
    expect(await standing(server.bearer(tokens.token), from(HOME))).toBe("live");
    expect((await refresh(server, tokens.refreshToken, from(HOME))).outcome).toBe("ok");
  });
});

describe("bound to its subnet", () => {
  const server = serverForAll({ settings: { ...PROXIED, TENURE_IP_BINDING: "subnet" } });

  test.each([
    [HOME, "203.0.113.250", "live"],
    [HOME, "203.0.112.7", "BINDING_MISMATCH"],
    ["2001:db8:0:1::7", "2001:db8:0:1:ffff::1", "live"],
    ["2001:db8:0:1::7", "2001:db8:0:2::7", "BINDING_MISMATCH"],
    [HOME, "cb00:7100::7", "BINDING_MISMATCH"],
  ])("a session from %s, used from %s: %s", async (ipAddress, later, expected) => {
    expect(await standing((await vouch(server, { ipAddress })).client, from(later))).toBe(expected);
  });
});

describe("bound to its device", () => {
  const server = serverForAll({ settings: { TENURE_DEVICE_BINDING: "on" } });

  test.each([
    ["a newer version", firefox(WINDOWS, 141), "live"],
    ["another system", firefox("X11; Linux x86_64", 140), "BINDING_MISMATCH"],
    [
      "another browser",
      `Mozilla/5.0 (${WINDOWS}) AppleWebKit/537.36 Chrome/143.0.0.0 Safari/537.36`,
      "BINDING_MISMATCH",
    ],
    ["no User-Agent", "", "BINDING_MISMATCH"],
  ])("a session used with %s", async (_, userAgent, expected) => {
    const { client } = await vouch(server, { userAgent: firefox(WINDOWS, 140) });
    expect(await standing(client, { "user-agent": userAgent })).toBe(expected);
    expect(await standing(client, { "user-agent": firefox(WINDOWS, 140) })).toBe("live");
  });
});

describe("with a fresh age", () => {
  const server = serverForAll({ settings: { TENURE_FRESH_AGE: "10m" } });

  test("ending another session needs a recent sign-in, which neither renew nor refresh is", async () => {
    const { user, tokens, client } = await vouch(server, { transport: "token" });
    const other = await vouch(server, { user, remember: true });
    server.clock.advance(10 * MINUTE + 1);
    await client.trpc.session.renew.mutate();
    const refreshed = server.bearer((await refresh(server, tokens.refreshToken)).tokens.token);

    const attempts = [
      [`/${other.id}`, {}],
      ["", {}],
      ["", { keepCurrent: false }],
    ] as const;
    for (const [path, input] of attempts) {
      const { status, body } = await refreshed.call(`DELETE /api/auth/sessions${path}`, input);
      expect([status, body.error.code]).toEqual([403, "REAUTHENTICATION_REQUIRED"]);
    }
    expect(await standing(other.client)).toBe("live");

    const recent = await vouch(server, { user, remember: true });
    server.clock.advance(10 * MINUTE - 1);
    expect(await recent.client.trpc.session.revokeAll.mutate()).toEqual({ revokedCount: 2, keptCurrent: true });
  });

  test("an admin's old session cannot make another admin, who could then sign in afresh", async () => {
    const [{ client, user }, accomplice] = [await vouch(server, { remember: true }), await vouch(server)];
    await server.tenure.users.setAdmin(COMMAND, user.id, true);
    server.clock.advance(11 * MINUTE);
    const promotion = client.trpc.admin.users.setAdmin.mutate({ user: accomplice.user.id, isAdmin: true });
    expect(await outcomeOf(promotion)).toBe("REAUTHENTICATION_REQUIRED");
    expect((await client.call("DELETE /api/auth/sessions/")).status).toBe(404);
  });

  test("an old session can still end itself", async () => {
    const { client, id } = await vouch(server, { remember: true });
    server.clock.advance(11 * MINUTE);
    expect(await client.trpc.session.revoke.mutate({ sessionId: id })).toEqual({ revoked: true });
  });
});

import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { parseSetCookie, refresh, vouch } from "../support/devices.ts";
import { type Client, testServer } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { MINUTE } from "../support/time.ts";

const cleared = (client: Client) => client.lastSetCookie.map((header) => parseSetCookie(header).name);

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database });

  test.each([
    ["a Bearer session token", ({ token }) => ({ authorization: `Bearer ${token}` })],
    ["the session_token cookie", ({ token }) => ({ cookie: `session_token=${token}` })],
    ["the refreshToken cookie", ({ refreshToken }) => ({ cookie: `refreshToken=${refreshToken}` })],
  ])("%s that two refreshes have replaced still signs out", async (_, headersOf) => {
    const { tokens } = await vouch(server, { transport: "token" });
    const latest = (await refresh(server, (await refresh(server, tokens.refreshToken)).tokens.refreshToken)).tokens;
    server.clock.advance(MINUTE);

    await server.client(headersOf(tokens)).call("POST /api/auth/logout");
    expect(await standing(server.bearer(latest.token))).toBe("SESSION_REVOKED signed_out");
  });

  test("an access token from an earlier public URL passes no check, but signs out", async () => {
    const { tokens, client } = await vouch(server, { transport: "token" });
    const settings = { TENURE_PUBLIC_URL: "https://moved.example" };
    const moved = await testServer({ database: server.database, clock: server.clock, settings });

    expect(await standing(moved.bearer(tokens.accessToken))).toBe("UNAUTHORIZED");
    await moved.bearer(tokens.accessToken).trpc.auth.signOut.mutate();
    expect(await standing(client)).toBe("SESSION_REVOKED signed_out");
  });

  test("an application's own accessToken and refreshToken cookies are left alone", async () => {
    for (const route of ["POST /api/auth/logout", "DELETE /api/auth/sessions/:own", "DELETE /api/auth/sessions"]) {
      const { client, id } = await vouch(server);
      const ownJwt = `e30.${Buffer.from('{"aud":"shop"}').toString("base64url")}.c2ln`;
      client.cookies.set("accessToken", ownJwt).set("refreshToken", "rt_of-the-application");
      await client.call(route.replace(":own", id), { keepCurrent: false });
      expect(cleared(client), route).toEqual(["tenure_session"]);
    }
  });

  test("Tenure's own accessToken and refreshToken cookies are cleared", async () => {
    const { client } = await vouch(server, { transport: "jwt-cookie" });
    await client.call("POST /api/auth/logout");
    expect([...client.cookies]).toEqual([]);
  });
});

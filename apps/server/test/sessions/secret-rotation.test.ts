import { HAS_POSTGRES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { CREDENTIALS, refresh, vouch } from "../support/devices.ts";
import { SECRET as OLD } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";

const NEW = "the-secret-that-takes-the-old-one's-place";
const TENURE_PUBLIC_URL = "https://id.example";

describe.runIf(HAS_POSTGRES)("while nodes have different secrets", () => {
  const before = serverForAll({ database: "postgres", settings: { TENURE_PUBLIC_URL } });
  const nodeWith = (...secrets: string[]) =>
    serverForAll(() => ({
      database: before.database,
      clock: before.clock,
      settings: { TENURE_PUBLIC_URL, TENURE_SECRET: secrets.join(",") },
    }));
  const [appended, inFront, dropped] = [nodeWith(OLD, NEW), nodeWith(NEW, OLD), nodeWith(NEW)];

  test.each(Object.entries(CREDENTIALS))(
    "%s works for as long as its secret is listed",
    async (_, [transport, headersOf]) => {
      const standings = async (issuer: typeof before) => {
        const headers = headersOf(await vouch(issuer, { transport }));
        return Promise.all([before, appended, inFront, dropped].map((node) => standing(node.client(headers))));
      };
      expect(await standings(appended)).toEqual(["live", "live", "live", "UNAUTHORIZED"]);
      expect(await standings(inFront)).toEqual(["UNAUTHORIZED", "live", "live", "live"]);
    },
  );

  test.each(["cookie", "jwt-cookie"] as const)(
    "a renew moves a %s session over to the new secret",
    async (transport) => {
      const client = inFront.client({ cookie: (await vouch(before, { transport })).client.cookieHeader });
      await client.trpc.session.renew.mutate();
      expect(client.cookies.size).toBeGreaterThan(0);
      for (const [name, value] of client.cookies) {
        expect(await standing(dropped.client({ cookie: `${name}=${value}` })), name).toBe("live");
      }
    },
  );

  test("a refresh moves tokens over to the new secret", async () => {
    const { tokens } = await refresh(inFront, (await vouch(before, { transport: "token" })).tokens.refreshToken);
    expect(await standing(dropped.bearer(tokens.token))).toBe("live");
    expect((await refresh(dropped, tokens.refreshToken)).outcome).toBe("ok");
  });

  test("the key set has the new key before anything is signed with it", async () => {
    const keysOf = async (node: typeof before) => (await node.client().call("GET /.well-known/jwks.json")).body.keys;
    expect(await keysOf(appended)).toEqual([...(await keysOf(before)), ...(await keysOf(dropped))]);
  });
});

import { encode } from "@auth/core/jwt";
import { DATABASES, TestClock } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { ADA, testServer } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { AUTH_SECRET, USER, withAuthJs } from "./support/authjs.ts";
import { exchange } from "./support/exchange.ts";
import { startSite } from "./support/site.ts";

const COOKIE = "authjs.session-token";

describe.each(["jwt", "database"] as const)("%s sessions", (strategy) => {
  test.each(DATABASES)("a sign-out at Auth.js ends that device's session and no other (%s)", async (database) => {
    const { signIn, signOut, readSession } = await withAuthJs(strategy, { database });
    const [laptop, phone] = [await signIn(), await signIn()];
    expect(await exchange(laptop, "nextauth")).toMatchObject({
      session: { provider: "nextauth" },
      user: { externalId: USER.id, email: ADA.email, name: "Ada" },
    });
    await exchange(phone, "nextauth");

    const copy = laptop.copy();
    // Reading the session issues a JWT anew.
    await readSession(laptop);
    await signOut(laptop);
    expect([await standing(laptop), await standing(phone)]).toEqual(["SESSION_REVOKED provider", "live"]);
    const refusal = strategy === "jwt" ? "SESSION_REVOKED" : "INVALID_CREDENTIALS";
    expect((await exchange(copy, "nextauth")).outcome).toBe(refusal);
  });

  test("a revoked device stays out after Auth.js has renewed its cookie", async () => {
    const { signIn, readSession } = await withAuthJs(strategy);
    const device = await signIn();
    const { session } = await exchange(device, "nextauth");
    await device.trpc.session.revoke.mutate({ sessionId: session.id });

    expect((await readSession(device)).user.email).toBe(ADA.email);
    expect((await exchange(device, "nextauth")).outcome).toBe("SESSION_REVOKED");
  });

  test("without the callbacks, the refusal says how to add a sid", async () => {
    const { signIn } = await withAuthJs(strategy, { config: { callbacks: {} } });
    expect(await exchange(await signIn(), "nextauth")).toMatchObject({
      outcome: "INVALID_CREDENTIALS",
      message: expect.stringMatching(/no sid: .* callback/),
    });
  });

  test.each([false, true])("the cookie works, also as a credential (secure: %s)", async (useSecureCookies) => {
    const { server, signIn } = await withAuthJs(strategy, { config: { useSecureCookies } });
    const device = await signIn();
    const credential = device.cookies.get(useSecureCookies ? `__Secure-${COOKIE}` : COOKIE);
    expect((await exchange(device, "nextauth")).outcome).toBe("ok");
    expect((await exchange(server.client(), "nextauth", { credential, transport: "token" })).outcome).toBe("ok");
  });

  test.each(["acme.session", "next-auth.session-token"])("a cookie renamed to %s is found", async (name) => {
    const { server, signIn } = await withAuthJs(strategy, {
      settings: { TENURE_NEXTAUTH_COOKIE: name },
      config: { cookies: { sessionToken: { name } } },
    });
    expect((await exchange(await signIn(), "nextauth")).outcome).toBe("ok");
    const stale = server.client({ cookie: `${name}=stale` });
    expect((await exchange(stale, "nextauth")).outcome).toBe("INVALID_CREDENTIALS");
  });

  test("another claim can name the user", async () => {
    const { signIn } = await withAuthJs(strategy, { settings: { TENURE_NEXTAUTH_USER_CLAIM: "email" } });
    expect((await exchange(await signIn(), "nextauth")).user.externalId).toBe(ADA.email);
  });

  test.each(["uid", "constructor"])("a user claim that is not there (%s) is refused", async (claim) => {
    const { signIn } = await withAuthJs(strategy, { settings: { TENURE_NEXTAUTH_USER_CLAIM: claim } });
    expect((await exchange(await signIn(), "nextauth")).outcome).toBe("INVALID_CREDENTIALS");
  });

  test("an unknown cookie is refused under any name, and hides no good one", async () => {
    const { server, signIn } = await withAuthJs(strategy);
    const stale = `${COOKIE}=stale; next-auth.session-token=stale; __Secure-${COOKIE}=stale`;
    expect((await exchange(server.client({ cookie: stale }), "nextauth")).outcome).toBe("INVALID_CREDENTIALS");

    const cookie = `${stale}; ${(await signIn()).cookieHeader}`;
    expect((await exchange(server.client({ cookie }), "nextauth")).outcome).toBe("ok");
  });
});

describe("a JWT", () => {
  test("is joined from its chunks, whatever stale ones came too", async () => {
    const { server, signIn } = await withAuthJs("jwt", { user: { name: "n".repeat(4_000) } });
    const { cookies } = await signIn();
    const [first, second] = [0, 1].map((index) => `${COOKIE}.${index}=${cookies.get(`${COOKIE}.${index}`)}`);
    const stale = [0, 1, 2].map((index) => `${COOKIE}.${index}=stale`);

    for (const pairs of [
      [second, first],
      [first, second, ...stale],
      [...stale, first, second, `${COOKIE}=stale`],
    ]) {
      const { user } = await exchange(server.client({ cookie: pairs.join("; ") }), "nextauth");
      expect(user.name).toBe("n".repeat(1024));
    }
  });

  test("is refused when it has expired, was changed, or is another application's", async () => {
    const { server } = await withAuthJs("jwt");
    const issue = (secret: string) => encode({ secret, salt: COOKIE, maxAge: 600, token: { sub: "u", sid: "s" } });
    const outcome = async (credential: string) => (await exchange(server.client(), "nextauth", { credential })).outcome;
    const genuine = await issue(AUTH_SECRET);

    expect(await outcome(genuine)).toBe("ok");
    expect(await outcome(await issue("another application's secret"))).toBe("INVALID_CREDENTIALS");
    expect(await outcome(genuine.replace(/\.([\w-]+)$/, ".AAAA$1"))).toBe("INVALID_CREDENTIALS");
    server.clock.advance(3_600);
    expect(await outcome(genuine)).toBe("INVALID_CREDENTIALS");
  });

  test("of v4 is accepted under either name, until it expires", async () => {
    // From `encode` of next-auth 4.24.15, to last an hour.
    const issuedAt = 1_797_857_281_000;
    const credential =
      "eyJhbGciOiJkaXIiLCJlbmMiOiJBMjU2R0NNIn0..ZGraVHAB1EBinqki.nah9gWtG9-uEXSK5PQrtJQSHjQQx2z9YpsbEG6FNNN4fhQvcJks1qaEVABOtBbnRUuOajKBbab_BS-GZdtibL4Mv5l_jOpq39NUGeb2OPUpApQjCMRCihRl6OFSxntiVSf2RSkSROTib-JDJJRi72Sn670nHMUdY9Vi5YtiK09lzNMcr7RxNKHxYjMq0.CoPZhe7UsF2_5oT1zmrvnA";
    const clock = new TestClock(issuedAt);
    const server = await testServer({ clock, settings: { TENURE_NEXTAUTH_SECRET: AUTH_SECRET } });

    for (const name of ["next-auth.session-token", "__Secure-next-auth.session-token"]) {
      const { user } = await exchange(server.client({ cookie: `${name}=${credential}` }), "nextauth");
      expect(user).toMatchObject({ externalId: "u4", name: "Ada", email: ADA.email });
    }
    expect((await exchange(server.client(), "nextauth", { credential })).outcome).toBe("ok");
    clock.advance(3_620);
    expect((await exchange(server.client(), "nextauth", { credential })).outcome).toBe("INVALID_CREDENTIALS");
  });
});

describe("a database session", () => {
  test("never shows its token to the page", async () => {
    const { signIn, readSession } = await withAuthJs("database");
    const device = await signIn();
    const session = await readSession(device);
    expect(session.sid).toBeTypeOf("string");
    expect(JSON.stringify(session)).not.toContain(device.cookies.get(COOKIE));
  });

  test.each([false, true])("that Auth.js cannot read is an outage (secure: %s)", async (useSecureCookies) => {
    const { adapter, signIn, readSession } = await withAuthJs("database", { config: { useSecureCookies } });
    const device = await signIn();
    adapter.getSessionAndUser = () => Promise.reject(new Error("The database is down"));

    expect(await readSession(device)).toBeNull();
    expect((await exchange(device, "nextauth")).status).toBe(503);
  });

  test("that is answered with v4's empty object is refused", async () => {
    const site = await startSite(() => Response.json({}));
    const server = await testServer({ settings: { TENURE_NEXTAUTH_URL: site.url } });
    expect((await exchange(server.client(), "nextauth", { credential: "x" })).outcome).toBe("INVALID_CREDENTIALS");
  });
});

describe("a list of secrets", () => {
  const OLDER = "the-secret-from-before-the-rotation";

  async function outcomesOf(setting: string, secrets: string[]) {
    const server = await testServer({ settings: { TENURE_NEXTAUTH_SECRET: setting } });
    const outcomes = [];
    for (const secret of secrets) {
      const credential = await encode({ token: { sub: "ada", sid: "sid_1" }, secret, salt: COOKIE });
      outcomes.push((await exchange(server.client(), "nextauth", { credential })).outcome);
    }
    return outcomes;
  }

  test("opens the cookies of each secret in it, and no others", async () => {
    const outcomes = await outcomesOf(`${AUTH_SECRET}, ${OLDER}`, [AUTH_SECRET, OLDER, `${OLDER}!`]);
    expect(outcomes).toEqual(["ok", "ok", "INVALID_CREDENTIALS"]);
  });

  test("is not confused with one secret that has a comma, whose short pieces would be easy to guess", async () => {
    expect(await outcomesOf(`x7,${OLDER}`, [`x7,${OLDER}`, "x7"])).toEqual(["ok", "INVALID_CREDENTIALS"]);
    expect(await outcomesOf(`${OLDER},${OLDER}`, [`${OLDER},${OLDER}`])).toEqual(["ok"]);
  });
});

import { DATABASES, TestClock } from "@tenure/testing";
import { UnsecuredJWT } from "jose";
import { describe, expect, test } from "vitest";
import { ADA, allEvents, testServer } from "../support/index.ts";
import { secondNode, serverForAll } from "../support/server-for-all.ts";
import { bound, challengeOf, DBSC, Device, offered, PROOF_TTL, standing } from "./device.ts";

const base64url = (json: object) => Buffer.from(JSON.stringify(json)).toString("base64url");
const unsigned = (challenge: string, jwk: object) =>
  `${base64url({ alg: "none", typ: "dbsc+jwt", jwk })}.${new UnsecuredJWT({ jti: challenge }).encode().split(".")[1]}.`;

describe.each(DATABASES)("on %s", (database) => {
  const server = serverForAll({ database, settings: DBSC });
  const other = secondNode(server, database, DBSC);

  test.each(["ES256", "RS256"])("a browser with an %s key stays signed in, on any node", async (alg) => {
    const { id, browser, device } = await bound(server, { alg });
    expect((await browser.trpc.session.get.query())?.session.deviceBound).toBe(true);

    // A laptop that slept for days has no proof left, and needs none to get the next.
    server.clock.advance(3 * 86_400);
    expect(await standing(browser)).toBe("BINDING_MISMATCH");
    const challenged = await device.askForChallenge(id, other);
    expect(challenged.status).toBe(403);
    expect(challenged.headers.get("secure-session-challenge")).toMatch(new RegExp(`^"[^"]+";id="${id}"$`));
    expect((await device.answer(id, challengeOf(challenged))).status).toBe(200);
    expect(await standing(browser, {}, other)).toBe("ok");
  });

  test("of two registrations that race, one wins, and only its key gets proofs", async () => {
    const { id, browser, device, challenge } = await offered(server);
    const devices = [device, await Device.of(browser.copy())];
    const replies = await Promise.all(devices.map((each) => each.register(challenge)));
    const statuses = replies.map(({ status }) => status);
    expect(statuses.toSorted()).toEqual([200, 403]);
    expect(await Promise.all(devices.map(async (each) => (await each.refresh(id)).status))).toEqual(statuses);
  });

  test("the event of a bound session's end says that it was bound, and holds no key", async () => {
    const { id, browser, device } = await bound(server);
    await browser.trpc.auth.signOut.mutate();
    const events = (await allEvents(server)).filter(({ data }) => data.session.id === id);
    expect(events.map(({ data }) => data.session.deviceBound)).toEqual([false, true]);
    expect(JSON.stringify(events)).not.toContain(device.jwk.x);
  });
});

const server = serverForAll({ settings: DBSC });

describe("the offer", () => {
  const offerOf = async (route: string, body: object, client = server.client()) =>
    (await client.call(route, body)).headers.get("secure-session-registration");

  test("comes with each sign-in that sets the sealed cookie, and with nothing else", async () => {
    const browser = server.client();
    const offer = expect.stringMatching(/^\(ES256 RS256\);path="\/api\/dbsc\/register";challenge="[\w.-]+"$/);
    const change = { currentPassword: ADA.password, newPassword: ADA.password };
    expect(await offerOf("POST /api/auth/register", ADA)).toEqual(offer);
    expect(await offerOf("POST /trpc/auth.signIn", ADA, browser)).toEqual(offer);
    expect(await offerOf("POST /trpc/auth.changePassword", change, browser)).toEqual(offer);

    expect(await offerOf("POST /api/auth/renew", {}, browser)).toBeNull();
    expect(await offerOf("POST /api/auth/login", { ...ADA, transport: "token" })).toBeNull();
    expect(await offerOf("POST /api/auth/login", { ...ADA, transport: "jwt-cookie" })).toBeNull();
  });

  test("is not made by default", async () => {
    const plain = await testServer({ settings: { TENURE_PUBLIC_URL: DBSC.TENURE_PUBLIC_URL, TENURE_SIGNUP: "on" } });
    const { status, headers } = await plain.client().call("POST /api/auth/register", ADA);
    expect([status < 300, headers.get("secure-session-registration")]).toEqual([true, null]);
  });

  test("may be ignored, as a browser without DBSC does", async () => {
    const { browser } = await offered(server);
    server.clock.advance(2 * PROOF_TTL);
    expect((await browser.trpc.session.get.query())?.session.deviceBound).toBe(false);
  });
});

describe("a registration", () => {
  const isBound = async ({ browser }: Awaited<ReturnType<typeof offered>>) =>
    (await browser.trpc.session.get.query())?.session.deviceBound;

  test.each(["strict", "lax"])("sets a proof that is as %s as the sealed cookie, and says so", async (sameSite) => {
    const { id, browser, device, challenge } = await offered(server, { sameSite });
    const { body } = await device.register(challenge);
    const [{ name, attributes }] = body.credentials;
    expect(body).toMatchObject({ session_identifier: id, refresh_url: "/api/dbsc/refresh" });
    expect(attributes.toLowerCase()).toBe(`path=/; secure; httponly; samesite=${sameSite}`);
    expect(browser.lastSetCookie).toEqual([`${name}=${browser.cookies.get(name)}; Max-Age=540; ${attributes}`]);
  });

  test("needs no cookie, which a browser leaves out after a sign-in that came from another site", async () => {
    const owner = await offered(server);
    expect((await (await Device.of(server.client())).register(owner.challenge)).status).toBe(200);
    expect(await isBound(owner)).toBe(true);
  });

  test("with an expired challenge is refused", async () => {
    const owner = await offered(server);
    server.clock.advance(60);
    expect((await owner.device.register(owner.challenge)).status).toBe(401);
    expect(await isBound(owner)).toBe(false);
  });

  test("with another session's challenge, or one that was edited, is refused", async () => {
    const [owner, stranger] = [await offered(server), await offered(server)];
    for (const challenge of [stranger.challenge, stranger.challenge.replace(stranger.id, owner.id), "", owner.id]) {
      expect((await owner.device.register(challenge)).status).toBe(401);
    }
    expect([await isBound(owner), await isBound(stranger)]).toEqual([false, false]);
  });

  test("with alg none, another algorithm or type, or a key that did not sign it, is refused", async () => {
    const owner = await offered(server);
    const { browser, device, challenge } = owner;
    const replies = [
      await device.post("register", { "secure-session-response": unsigned(challenge, device.jwk) }),
      await (await Device.of(browser, "ES384")).register(challenge),
      await device.register(challenge, { typ: "JWT" }),
      await device.register(challenge, { jwk: undefined }),
      await device.register(challenge, { jwk: (await Device.of(browser)).jwk }),
    ];
    expect(replies.map(({ status }) => status)).toEqual([400, 400, 400, 400, 400]);
    expect(await isBound(owner)).toBe(false);
  });

  test("never replaces the first key", async () => {
    const { id, browser, device, challenge } = await bound(server);
    const thief = await Device.of(browser.copy());
    expect((await thief.register(challenge)).status).toBe(403);
    expect(thief.client.lastSetCookie).toEqual([]);
    expect([(await thief.refresh(id)).status, (await device.refresh(id)).status]).toEqual([403, 200]);
  });
});

describe("a refresh", () => {
  test("answers an expired challenge with a new one", async () => {
    const { id, device } = await bound(server);
    const old = challengeOf(await device.askForChallenge(id));
    server.clock.advance(60);
    const again = await device.answer(id, old);
    expect([again.status, device.client.lastSetCookie]).toEqual([403, []]);
    expect((await device.answer(id, challengeOf(again))).status).toBe(200);
  });

  test("gives no proof for alg none, a key in the header, or a challenge with another purpose or session", async () => {
    const [{ id, device, challenge: atSignIn }, stranger] = [await bound(server), await bound(server)];
    const challenge = challengeOf(await device.askForChallenge(id));
    for (const jwt of [
      unsigned(challenge, device.jwk),
      await stranger.device.sign(challenge, { jwk: stranger.device.jwk }),
      await device.sign(atSignIn),
      await device.sign(challengeOf(await device.askForChallenge(stranger.id))),
      "not a JWT",
    ]) {
      const reply = await device.post("refresh", { "sec-secure-session-id": id, "secure-session-response": jwt });
      expect([reply.status, device.client.lastSetCookie]).toEqual([403, []]);
      expect(reply.headers.has("secure-session-challenge")).toBe(true);
    }
  });

  test("works with quoted headers, from another site and with no cookies", async () => {
    const { id, browser, device } = await bound(server);
    browser.cookies.clear();
    const headers = {
      "sec-secure-session-id": `"${id}"`,
      origin: "https://mail.example",
      "sec-fetch-site": "cross-site",
    };
    const jwt = await device.sign(challengeOf(await device.post("refresh", headers)));
    expect((await device.post("refresh", { ...headers, "secure-session-response": `"${jwt}"` })).status).toBe(200);
  });

  test("is never rate-limited, because a 429 would delete the browser's binding", async () => {
    const { id, device } = await bound(server);
    const replies = await Promise.all(Array.from({ length: 120 }, () => device.refresh(id)));
    expect(new Set(replies.map(({ status }) => status))).toEqual(new Set([200]));
  });

  test("tells the browser to stop when the session is over, unbound or unknown, and touches no cookie", async () => {
    const [signedOut, expired, unbound] = [await bound(server), await bound(server, { ttl: 5 }), await offered(server)];
    await signedOut.browser.trpc.auth.signOut.mutate();
    server.clock.advance(5);
    for (const id of [signedOut.id, expired.id, unbound.id, `sess_${"0".repeat(32)}`, "", "é'\"%00"]) {
      const { status, body, headers } = await unbound.device.askForChallenge(id);
      expect([status, body, headers.getSetCookie()]).toEqual([200, { continue: false }, []]);
    }
  });

  test("gets past a node whose clock is minutes ahead, well within Chromium's five tries", async () => {
    const { id, device } = await bound(server);
    const clock = new TestClock(server.clock.now() + 300_000);
    const ahead = await testServer({ database: server.database, settings: DBSC, clock });
    const second = await device.answer(id, challengeOf(await device.askForChallenge(id)), ahead);
    expect((await device.answer(id, challengeOf(second))).status).toBe(200);
  });
});

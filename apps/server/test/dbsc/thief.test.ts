import { openWatch } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { ADA, type Client, operator, outcomeOf, testServer } from "../support/index.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { bound, challengeOf, challengeOfOffer, DBSC, Device, offered, PROOF_TTL, standing } from "./device.ts";

const SEALED = "__Host-tenure_session";
const SKIPPED = { "secure-session-skipped": 'server_error;session_identifier="x"' };

const server = serverForAll({ settings: DBSC });

function proofOf({ cookies }: Client) {
  const [name = "", value = ""] = [...cookies].find(([known]) => known !== SEALED) ?? [];
  return { name, value };
}

/** A thief whose copy of all the cookies has run out, and an owner who has since got a new proof. */
async function afterTheft(owner?: Omit<Awaited<ReturnType<typeof bound>>, "challenge">) {
  const { id, browser, device } = owner ?? (await bound(server));
  const thief = browser.copy();
  server.clock.advance(PROOF_TTL);
  await device.refresh(id);
  return { id, browser, device, thief };
}

describe("a copy of the cookies", () => {
  test("works until its proof runs out, however often the thief renews, and the owner stays signed in", async () => {
    const { id, browser, device } = await bound(server);
    server.clock.advance(PROOF_TTL);
    await device.refresh(id);
    const thief = browser.copy();

    server.clock.advance(PROOF_TTL - 1);
    await thief.trpc.session.renew.mutate();
    expect(thief.lastSetCookie).toEqual([expect.stringContaining(`${SEALED}=`)]);
    server.clock.advance(1);
    expect(await standing(thief)).toBe("BINDING_MISMATCH");
    await device.refresh(id);
    expect(await standing(browser)).toBe("ok");
  });

  test("is refused by every way of checking", async () => {
    const { thief } = await afterTheft();
    const cookie = thief.cookieHeader;
    const paths = [
      "/api/auth/guard",
      "/api/auth/sessions",
      "/api/v1/session",
      "/api/v1/user",
      "/auth/validate-session",
    ];
    for (const path of paths) expect((await thief.call(`GET ${path}`)).status, path).toBe(401);
    expect((await thief.call("GET /api/auth/session")).body).toEqual({ hasSession: false });
    expect(await thief.trpc.session.get.query()).toBeNull();
    expect(await outcomeOf(thief.trpc.session.renew.mutate())).toBe("BINDING_MISMATCH");
    expect(await outcomeOf(thief.trpc.session.revokeAll.mutate({}))).toBe("BINDING_MISMATCH");
    expect((await openWatch(server.url, { cookie })).heard).toEqual(["error:BINDING_MISMATCH"]);

    const refused = { valid: false, reason: "BINDING_MISMATCH" };
    const { sessions } = operator(server);
    expect(await sessions.verify.mutate({ cookie })).toEqual(refused);
    expect(await sessions.check.mutate({ checks: [{ cookie, renew: true }] })).toEqual({ results: [refused] });
  });

  test("gains nothing under another cookie name, or as a token", async () => {
    const { thief } = await afterTheft();
    const sealed = thief.cookies.get(SEALED) ?? "";
    for (const name of ["tenure_session", "session_token", "accessToken", "refreshToken", proofOf(thief).name]) {
      expect(await standing(server.client({ cookie: `${name}=${sealed}` })), name).toBe("UNAUTHORIZED");
    }
    expect(await standing(server.bearer(sealed))).toBe("UNAUTHORIZED");
    expect(await outcomeOf(thief.trpc.session.refresh.mutate({ refreshToken: sealed }))).toBe("INVALID_REFRESH_TOKEN");
  });

  test("gains nothing from the session token inside the seal, should that ever leak", async () => {
    const { id } = await afterTheft();
    const found = await server.store.sessions.find(id, "user");
    if (!found) throw new Error("The session is gone");
    const { token, accessToken, refreshToken } = await server.tenure.credentials.tokens(found, 0, server.clock.now());
    const clients = [
      server.bearer(token),
      server.bearer(accessToken),
      server.client({ cookie: `session_token=${token}` }),
    ];
    for (const client of clients) expect(await standing(client)).toBe("BINDING_MISMATCH");
    const { accessToken: next } = await server.client().trpc.session.refresh.mutate({ refreshToken });
    expect(await standing(server.bearer(next))).toBe("BINDING_MISMATCH");
  });

  test("is not helped by another session's proof, a challenge, or a proof with a later expiry written in", async () => {
    const { id, device, thief } = await afterTheft();
    const { name, value: stale } = proofOf(thief);
    const own = await bound(server);
    const ownProof = proofOf(own.browser);
    thief.cookies.set(ownProof.name, ownProof.value);
    for (const forged of [
      ownProof.value,
      ownProof.value.replace(own.id, id),
      challengeOf(await device.askForChallenge(id)),
      stale.replace(/\.\d+\./, `.${server.clock.now() + 60_000}.`),
    ]) {
      thief.cookies.set(name, forged);
      expect(await standing(thief)).toBe("BINDING_MISMATCH");
    }
  });

  test("cannot bind a session that its owner's browser left unbound", async () => {
    const { id, browser } = await offered(server);
    const thief = await Device.of(browser.copy());
    expect((await thief.askForChallenge(id)).headers.has("secure-session-challenge")).toBe(false);
    expect((await thief.client.call("POST /api/auth/renew")).headers.has("secure-session-registration")).toBe(false);
  });

  test("cannot be turned into a new session, even by a thief who knows the password", async () => {
    const browser = server.client();
    const { headers, body } = await browser.call("POST /trpc/auth.signUp", { ...ADA, remember: true });
    const device = await Device.of(browser);
    await device.register(challengeOfOffer(headers.get("secure-session-registration")));
    const { thief } = await afterTheft({ id: body.result.data.session.id, browser, device });

    const change = { currentPassword: ADA.password, newPassword: "another unguessable phrase" };
    expect(await outcomeOf(thief.trpc.auth.changePassword.mutate(change))).toBe("BINDING_MISMATCH");
    expect(await outcomeOf(thief.trpc.auth.totp.begin.mutate({ password: ADA.password }))).toBe("BINDING_MISMATCH");
    expect(await outcomeOf(thief.trpc.auth.totp.confirm.mutate({ code: "123456" }))).toBe("BINDING_MISMATCH");
    expect(await standing(browser)).toBe("ok");
  });

  test.each([
    ["another user", "ada", "thief"],
    ["the owner", "grace", "grace"],
  ])("passes neither the session's data nor its binding on to a sign-in as %s", async (_who, owner, externalId) => {
    const { thief } = await afterTheft(await bound(server, { user: { externalId: owner }, data: { secret: 1 } }));
    const input = { user: { externalId }, cookie: thief.cookieHeader };
    const { session, data } = await operator(server).sessions.create.mutate(input);
    expect([session.deviceBound, data]).toEqual([false, {}]);
    expect(await standing(thief)).toBe("SESSION_REVOKED");
  });

  test("loses a stream after one proof lifetime, even one that it opened before the binding", async () => {
    const [{ browser, device, challenge }, unbound] = [await offered(server), await offered(server)];
    const watch = await openWatch(server.url, { cookie: browser.cookieHeader });
    const ordinary = await openWatch(server.url, { cookie: unbound.browser.cookieHeader });
    await device.register(challenge);
    await expect.poll(() => watch.heard).toEqual(["ready", "changed"]);

    server.clock.advance(PROOF_TTL - 1);
    await server.tenure.watcher.poll();
    expect(server.tenure.watcher.openStreams).toBe(2);
    server.clock.advance(1);
    await server.tenure.watcher.poll();
    expect(await watch.closed).toBe(true);
    expect([watch.heard, ordinary.isOpen()]).toEqual([["ready", "changed"], true]);
    ordinary.leave();
  });
});

describe("the owner", () => {
  test("needs no proof for one proof lifetime after the key is stored", async () => {
    const { browser, device, challenge } = await offered(server);
    const underWay = browser.copy();
    server.clock.advance(30);
    await device.register(challenge);
    server.clock.advance(PROOF_TTL - 1);
    expect(await standing(underWay)).toBe("ok");
    server.clock.advance(1);
    expect(await standing(underWay)).toBe("BINDING_MISMATCH");
  });

  test("gets a 503 and no sign-out while the browser cannot get a proof, and is granted nothing", async () => {
    const { browser, thief: skipping } = await afterTheft();
    const paths = [
      "/api/auth/verify",
      "/api/auth/guard",
      "/api/auth/session",
      "/auth/validate-session",
      "/api/v1/user",
    ];
    for (const path of [...paths, "/trpc/session.get"]) {
      const { status } = await skipping.call(`GET ${path}`, undefined, SKIPPED);
      expect([status, skipping.lastSetCookie], path).toEqual([503, []]);
    }
    expect(await standing(browser, SKIPPED)).toBe("ok");

    const { sessions } = operator(server);
    const skipped = { cookie: skipping.cookieHeader, proofSkipped: true };
    expect(await outcomeOf(sessions.verify.mutate(skipped))).toBe("UNAVAILABLE");
    const { results } = await sessions.check.mutate({ checks: [skipped, { cookie: browser.cookieHeader }] });
    expect(results).toMatchObject([{ valid: false, reason: "UNAVAILABLE" }, { valid: true }]);
  });

  test("can sign out with no proof, and then hears that the session is over", async () => {
    const { browser, thief: withoutProof } = await afterTheft();
    await withoutProof.copy(SKIPPED).trpc.auth.signOut.mutate();
    expect([await standing(browser), await standing(withoutProof, SKIPPED)]).toEqual([
      "SESSION_REVOKED",
      "SESSION_REVOKED",
    ]);
  });

  test("needs no proof once the setting is off, and keeps the binding for when it is on again", async () => {
    const { id, browser, device } = await bound(server);
    const { database, clock } = server;
    const off = await testServer({ database, clock, settings: { ...DBSC, TENURE_DBSC: "off" } });
    clock.advance(PROOF_TTL);
    expect(await standing(browser, {}, off)).toBe("ok");
    await device.answer(id, challengeOf(await device.askForChallenge(id, off)), off);
    expect(await standing(browser)).toBe("ok");
  });

  test("keeps the session's data at a new sign-in, with a proof or with the setting off", async () => {
    const { database, clock } = server;
    const off = await testServer({ database, clock, settings: { ...DBSC, TENURE_DBSC: "off" } });
    for (const node of [server, off]) {
      const user = { externalId: crypto.randomUUID() };
      const { browser, thief: withoutProof } = await afterTheft(await bound(server, { user, data: { cart: 1 } }));
      const cookie = (node === off ? withoutProof : browser).cookieHeader;
      expect((await operator(node).sessions.create.mutate({ user, cookie })).data).toEqual({ cart: 1 });
    }
  });

  test("keeps a proof through a rotation of the secret", async () => {
    const { browser } = await afterTheft();
    const { database, clock, tenure } = server;
    const TENURE_SECRET = `a-newer-secret-that-is-also-long-enough,${tenure.policy.secrets[0]}`;
    const rotated = await testServer({ database, clock, settings: { ...DBSC, TENURE_SECRET } });
    expect(await standing(browser, {}, rotated)).toBe("ok");
  });
});

import { DATABASES } from "@tenure/testing";
import { createCookieSessionStorage } from "react-router";
import { describe, expect, test } from "vitest";
import { ADA } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { CLIENT, PASSWORD, withAuthKit } from "./support/authkit.ts";
import { exchange } from "./support/exchange.ts";
import { KEY, OTHER_KEY } from "./support/key-server.ts";

test("a cookie that the SDK sealed and accepts is exchanged, with its user, organization and role", async () => {
  const { server, seal, token, sdkAccepts } = await withAuthKit();
  const sealed = await seal(await token());
  expect(await sdkAccepts(sealed)).toBe(true);

  const chunked = `wos-session.0=${sealed.slice(0, 500)}; wos-session.1=${sealed.slice(500)}`;
  const encoded = `wos-session=Fe26.2*stale; wos-session=${sealed.replaceAll("*", "%2A")}`;
  for (const cookie of [`wos-session=${sealed}`, chunked, encoded]) {
    expect(await exchange(server.client({ cookie }), "authkit")).toMatchObject({
      session: { provider: "authkit" },
      user: {
        externalId: "user_1",
        email: ADA.email,
        name: "Ada Lovelace",
        role: "admin",
        isAdmin: false,
        organizations: [{ name: "org_1", role: "admin" }],
      },
    });
  }
});

test.each(["wos-session", "acme-session"])("the cookie %s is read as React Router writes it", async (name) => {
  const { server, seal, token, offer } = await withAuthKit("sqlite", { TENURE_AUTHKIT_COOKIE: name });
  // These are the calls with which @workos-inc/authkit-react-router stores its seal.
  async function cookieOf(sealed: string) {
    const storage = createCookieSessionStorage({ cookie: { name, secrets: [PASSWORD] } });
    const session = await storage.getSession();
    session.set("jwt", sealed);
    return (await storage.commitSession(session)).split(";")[0];
  }

  const cookie = await cookieOf(await seal(await token()));
  expect((await exchange(server.client({ cookie }), "authkit")).user).toMatchObject({ email: ADA.email });
  const value = cookie.slice(name.length + 1);
  for (const credential of [value, decodeURIComponent(value)]) expect((await offer(credential)).outcome).toBe("ok");

  const foreign = await cookieOf(await seal(await token(), "another application's cookie password"));
  expect((await exchange(server.client({ cookie: foreign }), "authkit")).outcome).toBe("INVALID_CREDENTIALS");
});

test("a bare token keeps the email and name, and takes away a role that is gone", async () => {
  const { seal, token, offer } = await withAuthKit();
  await offer(await seal(await token()));
  const { user } = await offer(await token({ org_id: undefined, role: undefined }));
  expect(user).toMatchObject({ email: ADA.email, name: "Ada Lovelace", role: "user", organizations: [] });
});

test("what the SDK refuses is refused, sealed or bare", async () => {
  const { seal, token, claims, offer, sdkAccepts } = await withAuthKit();
  for (const bare of [await token({ exp: claims.exp - 310 }), await OTHER_KEY.sign(claims, { kid: KEY.jwk.kid })]) {
    const sealed = await seal(bare);
    expect(await sdkAccepts(sealed)).toBe(false);
    expect((await offer(sealed)).outcome).toBe("INVALID_CREDENTIALS");
    expect((await offer(bare)).outcome).toBe("INVALID_CREDENTIALS");
  }
  const foreign = await seal(await token(), "another application's cookie password");
  expect(await sdkAccepts(foreign)).toBe(false);
  for (const credential of [foreign, "Fe26.2*%", "garbage"]) {
    expect((await offer(credential)).outcome).toBe("INVALID_CREDENTIALS");
  }
});

test("a token that names another client is refused, though the key is shared", async () => {
  const { api, token, offer } = await withAuthKit();
  const outcome = async (claims: object) => (await offer(await token(claims))).outcome;
  const issuerOf = (client: string) => `${api.url}/user_management/${client}`;

  expect(await outcome({ iss: issuerOf(CLIENT) })).toBe("ok");
  expect(await outcome({ iss: issuerOf("client_other"), client_id: CLIENT })).toBe("ok");
  expect(await outcome({ iss: issuerOf("client_other") })).toBe("INVALID_CREDENTIALS");
  expect(await outcome({ iss: issuerOf(CLIENT), client_id: "client_other" })).toBe("INVALID_CREDENTIALS");
});

test("with no cookie password set, the refusal of a cookie names the setting", async () => {
  const { seal, token, offer } = await withAuthKit("sqlite", { TENURE_AUTHKIT_COOKIE_PASSWORD: "" });
  expect((await offer(await seal(await token()))).message).toContain("TENURE_AUTHKIT_COOKIE_PASSWORD");
});

describe.each(DATABASES)("a webhook (%s)", (database) => {
  test("that the SDK accepts ends a session, or deletes the user", async () => {
    const { server, token, offer, deliver } = await withAuthKit(database);
    const [laptop, phone] = [server.client(), server.client()];
    await offer(await token(), laptop);
    await offer(await token({ sid: "session_2" }), phone);

    expect(await deliver("session.revoked", "session_1")).toEqual({ sdk: true, status: 200 });
    expect([await standing(laptop), await standing(phone)]).toEqual(["SESSION_REVOKED provider", "live"]);
    expect((await offer(await token())).outcome).toBe("SESSION_REVOKED");
    expect(await deliver("user.deleted", "user_1")).toEqual({ sdk: true, status: 200 });
    expect(await standing(phone)).toBe("SESSION_REVOKED user_deleted");
  });

  test("changes nothing if it is wrongly signed, old or of no use", async () => {
    const { server, token, offer, deliver } = await withAuthKit(database);
    const device = server.client();
    await offer(await token(), device);
    const refused = { sdk: false, status: 401 };

    expect(await deliver("session.revoked", "session_1", { secret: "another" })).toEqual(refused);
    expect(await deliver("session.revoked", "session_1", { sentAt: server.clock.now() - 180_001 })).toEqual(refused);
    expect(await deliver("session.revoked", "session_2", { sentId: "session_1" })).toEqual(refused);
    expect((await device.call("POST /api/providers/authkit/webhook", { event: "session.revoked" })).status).toBe(401);
    expect(await deliver("session.created", "session_1")).toEqual({ sdk: true, status: 200 });
    expect(await standing(device)).toBe("live");
  });
});

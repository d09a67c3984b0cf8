import { verifyToken } from "@clerk/backend";
import { verifyWebhook } from "@clerk/backend/webhooks";
import { DATABASES } from "@tenure/testing";
import { SignJWT, UnsecuredJWT } from "jose";
import { describe, expect, test } from "vitest";
import { API_KEY } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { APP, CLERK_SECRET, clerkWebhook, withClerk } from "./support/clerk.ts";
import { exchange } from "./support/exchange.ts";
import { KEY, OTHER_KEY } from "./support/key-server.ts";

function sdkAccepts(token: string, apiUrl: string) {
  const options = { apiUrl, issuer: apiUrl, secretKey: "sk_test_local", authorizedParties: [APP], skipJwksCache: true };
  return verifyToken(token, options).then(Boolean, () => false);
}

function sdkAcceptsWebhook(webhook: RequestInit) {
  return verifyWebhook(new Request(APP, webhook), { signingSecret: CLERK_SECRET }).then(Boolean, () => false);
}

describe("a session token", () => {
  test("that Clerk's SDK accepts is exchanged, with its organization and second factor", async () => {
    const { server, keys, token } = await withClerk();
    const credential = await token({ o: { id: "org_1", slg: "acme", rol: "admin" }, fva: [3, 0], email: "Ada@x.io" });

    expect(await sdkAccepts(credential, keys.url)).toBe(true);
    expect(await exchange(server.client(), "clerk", { credential })).toMatchObject({
      session: { provider: "clerk" },
      user: {
        externalId: "user_ada",
        email: "ada@x.io",
        role: "user",
        mfaEnabled: true,
        organizations: [{ name: "acme", role: "org:admin" }],
      },
    });
  });

  test("of version 1 gives the same organization", async () => {
    const { signIn } = await withClerk();
    const current = await signIn({ o: { id: "org_1", slg: "acme", rol: "admin" }, fva: [3, -1] });
    const old = await signIn({ v: undefined, org_id: "org_1", org_slug: "acme", org_role: "org:admin" });
    expect(old.user).toEqual(current.user);
    expect(current.user.mfaEnabled).toBe(false);
  });

  test("that Clerk's SDK refuses is refused", async () => {
    const { server, keys, claims, token } = await withClerk();
    const { iat } = claims();
    const publicKeyAsSecret = Buffer.from(KEY.jwk.n ?? "");
    const refused = {
      expired: await token({ exp: iat - 10 }),
      "never expires": await token({ exp: undefined }),
      "not yet valid": await token({ nbf: iat + 600 }),
      "another instance's": await token({ iss: "https://clerk.other.example" }),
      "another site's": await token({ azp: "https://other.example" }),
      "no user": await token({ sub: undefined }),
      forged: await OTHER_KEY.sign(claims(), { kid: KEY.jwk.kid }),
      unsigned: new UnsecuredJWT(claims()).encode(),
      symmetric: await new SignJWT(claims()).setProtectedHeader({ alg: "HS256" }).sign(publicKeyAsSecret),
      garbage: "a.b.c",
    };
    for (const [kind, credential] of Object.entries(refused)) {
      expect(await sdkAccepts(credential, keys.url), kind).toBe(false);
      expect((await exchange(server.client(), "clerk", { credential })).outcome, kind).toBe("INVALID_CREDENTIALS");
    }
  });

  test("is refused while the session is pending, or if it names none", async () => {
    const { signIn } = await withClerk();
    expect((await signIn({ sts: "pending" })).outcome).toBe("INVALID_CREDENTIALS");
    expect((await signIn({ sid: undefined })).outcome).toBe("INVALID_CREDENTIALS");
  });

  test("may be for Tenure's own origin, or for a native app with none", async () => {
    const { server, signIn } = await withClerk();
    expect((await signIn({ azp: server.tenure.policy.publicUrl })).outcome).toBe("ok");
    expect((await signIn({ azp: undefined })).outcome).toBe("ok");
  });

  test("is read from its cookie, with or without a suffix, among stale ones", async () => {
    const { server, token } = await withClerk();
    const [good, stale] = [await token(), await token({ exp: 1 })];
    for (const cookie of [`__session=${stale}; __session=${good}`, `__session=${stale}; __session_Ab-9_z=${good}`]) {
      expect((await exchange(server.client({ cookie }), "clerk")).outcome).toBe("ok");
    }
    expect((await exchange(server.client({ cookie: `other=${good}` }), "clerk")).outcome).toBe("INVALID_CREDENTIALS");
  });
});

describe.each(DATABASES)("a webhook (%s)", (database) => {
  test("ends the session that it names, and may come twice", async () => {
    const { signIn, deliver } = await withClerk(database);
    const other = await signIn();
    for (const type of ["session.revoked", "session.ended", "session.removed"]) {
      const { client } = await signIn({ sid: type });
      const webhook = clerkWebhook(type, type);
      expect(await sdkAcceptsWebhook(webhook)).toBe(true);
      expect([(await deliver(webhook)).status, (await deliver(webhook)).status]).toEqual([200, 200]);
      expect(await standing(client)).toBe("SESSION_REVOKED provider");
    }
    expect(await standing(other.client)).toBe("live");
  });

  test("deletes Clerk's user, and not an application's user of the same id", async () => {
    const { server, signIn, deliver } = await withClerk(database);
    const { client, user } = await signIn();
    const backend = server.bearer(API_KEY);
    await backend.call("POST /api/admin/sessions", { user: { externalId: "user_ada" } });

    expect((await deliver(clerkWebhook("user.deleted", "user_ada"))).status).toBe(200);
    expect((await deliver(clerkWebhook("user.deleted", "user_unknown"))).status).toBe(200);
    expect(await standing(client)).toBe("SESSION_REVOKED user_deleted");
    expect((await backend.call(`GET /api/admin/users/${user.id}/sessions`)).status).toBe(404);
    expect((await backend.call("GET /api/admin/users/external:user_ada/sessions")).body.data.total).toBe(1);
    expect((await signIn()).outcome).toBe("SESSION_REVOKED");
  });

  test("changes nothing if it is wrongly signed, old, malformed or of no use", async () => {
    const { signIn, deliver } = await withClerk(database);
    const { client } = await signIn();
    const genuine = clerkWebhook("session.revoked", "sess_2");
    const refused = [
      clerkWebhook("session.revoked", "sess_1", { secret: "whsec_b3RoZXI=" }),
      clerkWebhook("session.revoked", "sess_1", { sentAt: new Date(Date.now() - 400_000) }),
      { ...genuine, body: genuine.body.replace("sess_2", "sess_1") },
      { ...clerkWebhook("session.revoked", "sess_1"), headers: {} },
    ];
    for (const webhook of refused) {
      expect(await sdkAcceptsWebhook(webhook)).toBe(false);
      expect((await deliver(webhook)).status).toBe(401);
    }
    for (const id of [undefined, "", "a\0b", "\ud800"]) {
      expect((await deliver(clerkWebhook("user.deleted", id))).status).toBe(400);
    }
    expect((await deliver(clerkWebhook("session.created", "sess_1"))).status).toBe(200);
    expect(await standing(client)).toBe("live");
  });
});

test("with no signing secret set, there is no webhook", async () => {
  const { deliver } = await withClerk("sqlite", { TENURE_CLERK_WEBHOOK_SECRET: "" });
  expect((await deliver(clerkWebhook("session.revoked", "sess_1"))).status).toBe(404);
});

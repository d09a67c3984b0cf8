import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { standing } from "../support/outcomes.ts";
import { withAuthJs } from "./support/authjs.ts";
import { withAuthKit } from "./support/authkit.ts";
import { withBetterAuth } from "./support/better-auth.ts";
import { withClerk } from "./support/clerk.ts";
import { exchange } from "./support/exchange.ts";

const iso = (seconds: number) => new Date(seconds * 1000).toISOString();

describe("the time of sign-in", () => {
  test("at Better Auth is when its session was created, so an old one is not recent", async () => {
    const { rows, signIn } = await withBetterAuth({ settings: { TENURE_FRESH_AGE: "10m" } });
    const device = await signIn();
    rows.exec("UPDATE session SET createdAt = '2020-01-01T00:00:00.000Z'");
    expect((await exchange(device, "better-auth")).session.authenticatedAt).toBe("2020-01-01T00:00:00.000Z");
    await expect(device.trpc.session.revokeAll.mutate({})).rejects.toThrow("recent sign-in");
  });

  test("at Clerk is when the first factor was verified, or else the first exchange", async () => {
    const { claims, signIn } = await withClerk();
    expect((await signIn({ fva: [90, 2] })).session.authenticatedAt).toBe(iso(claims().iat - 90 * 60));
    const { session } = await signIn({ sid: "sess_2", fva: [-1, -1] });
    expect(session.authenticatedAt).toBe(session.createdAt);
  });

  test("at AuthKit is the token's auth_time", async () => {
    const { offer, token } = await withAuthKit();
    expect((await offer(await token({ auth_time: 1_700_000_000 }))).session.authenticatedAt).toBe(iso(1_700_000_000));
  });

  test("at Auth.js is what the documented callback noted, however late the first exchange comes", async () => {
    const { server, signIn } = await withAuthJs("jwt", { settings: { TENURE_FRESH_AGE: "10m" } });
    const device = await signIn();
    server.clock.advance(3_600);
    await exchange(device, "nextauth");
    await expect(device.trpc.session.revokeAll.mutate({})).rejects.toThrow("recent sign-in");
  });
});

describe("an impersonation", () => {
  test("at Better Auth becomes a marked session of an hour, which cannot end the user's others", async () => {
    const { user: admin, rows, upstream, signIn, signUp } = await withBetterAuth();
    const own = await exchange(await signUp("bob@example.com"), "better-auth");
    expect(own.session.actor).toBeNull();
    rows.prepare("UPDATE user SET role = 'user' WHERE id = ?").run(own.user.externalId);

    const staff = await upstream(await signIn(), "admin/impersonate-user", { userId: own.user.externalId });
    const { session, user } = await exchange(staff, "better-auth", { remember: true });
    expect([user.id, session.actor.id]).toEqual([own.user.id, admin.id]);
    expect(Date.parse(session.expiresAt) - Date.parse(session.createdAt)).toBe(3_600_000);
    await expect(staff.trpc.session.revokeAll.mutate({})).rejects.toThrow();
  });

  test("at Clerk is marked by the act claim, and is refused if that names nobody", async () => {
    const { signIn } = await withClerk();
    expect((await signIn({ act: { sub: "user_staff" } })).session.actor.id).toBe("user_staff");
    expect((await signIn({ sid: "sess_2", act: {} })).outcome).toBe("INVALID_CREDENTIALS");
  });

  test("at AuthKit is marked by the act claim, in a token or in a cookie", async () => {
    const { offer, seal, token } = await withAuthKit();
    const bare = await token({ act: { sub: "staff@example.com" } });
    for (const credential of [bare, await seal(bare)]) {
      expect((await offer(credential)).session.actor.id).toBe("staff@example.com");
    }
  });
});

describe.each(DATABASES)("Better Auth's serial ids (%s)", (database) => {
  const withSerialIds = () => withBetterAuth({ database, advanced: { database: { generateId: "serial" } } });

  test("a new session with the id of a signed-out one can be exchanged, whoever it belongs to", async () => {
    const { rows, upstream, signIn, signUp } = await withSerialIds();
    const newestId = () => rows.prepare("SELECT max(id) FROM session").pluck().get();
    const ids = [];
    for (const start of [signIn, signIn, () => signUp("bob@example.com")]) {
      const device = await start();
      ids.push(newestId());
      expect((await exchange(device, "better-auth")).outcome).toBe("ok");
      await upstream(device, "sign-out");
      expect(await standing(device)).toBe("SESSION_REVOKED provider");
    }
    expect(new Set(ids).size).toBe(1);
  });

  test("an id that goes to another user with no word from the hook ends the first user's session", async () => {
    const { rows, signIn, signUp } = await withSerialIds();
    const ada = await signIn();
    await exchange(ada, "better-auth");
    rows.exec("DELETE FROM session WHERE id = (SELECT max(id) FROM session)");

    expect((await exchange(await signUp("bob@example.com"), "better-auth")).user.email).toBe("bob@example.com");
    expect(await standing(ada)).toBe("SESSION_REVOKED provider");
  });

  // Tenure's clock stands still in these tests, so Better Auth's is ahead of it.
  test("a revoked device stays out, even if Better Auth's clock is ahead", async () => {
    const { server, signIn } = await withSerialIds();
    const device = await signIn();
    const { session } = await exchange(device, "better-auth");
    await device.trpc.session.revoke.mutate({ sessionId: session.id });
    server.clock.advance(60);
    expect((await exchange(device, "better-auth")).outcome).toBe("SESSION_REVOKED");
  });
});

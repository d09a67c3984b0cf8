import { COMMAND } from "@tenure/core";
import { DATABASES } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { ADA, API_KEY } from "../support/index.ts";
import { withClerk } from "./support/clerk.ts";
import { exchange } from "./support/exchange.ts";

describe.each(DATABASES)("a provider's user (%s)", (database) => {
  test("is never joined to another account by email or by id", async () => {
    const { server, signIn } = await withClerk(database);
    const exchanged = await signIn({ email: ADA.email, sub: ADA.email });
    const signedUp = await server.client().trpc.auth.signUp.mutate(ADA);
    const user = { externalId: ADA.email, email: ADA.email };
    const vouched = await server.bearer(API_KEY).trpc.admin.sessions.create.mutate({ user });
    const namesake = await signIn({ email: ADA.email, sub: "user_other", sid: "sess_2" });

    expect(new Set([exchanged, signedUp, vouched, namesake].map(({ user }) => user.id)).size).toBe(4);
    expect((await exchanged.client.trpc.session.list.query()).total).toBe(1);
  });

  test("is made an admin by no claim", async () => {
    const { signIn } = await withClerk(database);
    const { client, user } = await signIn({ role: "admin", isAdmin: true, o: { id: "org_1", rol: "admin" } });
    expect(user).toMatchObject({ role: "admin", isAdmin: false });
    expect((await client.call("GET /trpc/admin.overview")).status).toBe(403);
  });

  test("has no password", async () => {
    const { server, signIn } = await withClerk(database);
    const { client, user } = await signIn({ email: ADA.email });
    expect((await server.client().call("POST /api/auth/login", ADA)).body.error.code).toBe("INVALID_CREDENTIALS");

    // Not even that of a password account with the same email.
    await server.client().trpc.auth.signUp.mutate(ADA);
    const change = { currentPassword: ADA.password, newPassword: "another unguessable phrase" };
    await expect(client.trpc.auth.changePassword.mutate(change)).rejects.toMatchObject({
      message: expect.stringContaining("signs in through clerk"),
      data: { reason: "FORBIDDEN" },
    });
    await expect(server.tenure.users.resetPassword(COMMAND, user.id, change.newPassword)).rejects.toThrow(
      "through clerk",
    );
  });

  test("signs in whatever the labels hold", async () => {
    const { signIn } = await withClerk(database);
    const { user } = await signIn({
      name: `${"n".repeat(1023)}😀`,
      role: `ad\0min${"r".repeat(100)}`,
      email: `${"e".repeat(320)}@example.com`,
      o: { id: 7, slg: "\ud800", rol: ["admin"] },
    });
    expect(user).toMatchObject({
      name: `${"n".repeat(1023)}\ufffd`,
      role: `ad\ufffdmin${"r".repeat(58)}`,
      email: null,
      organizations: [{ name: "\ufffd", role: "user" }],
    });
    expect((await signIn({ name: { first: "Ada" }, role: "", email: 1, o: "org" })).user).toMatchObject({
      name: null,
      role: "user",
      email: null,
      organizations: [],
    });
  });

  test("is refused if an id could not be stored as it is", async () => {
    const { signIn } = await withClerk(database);
    for (const id of ["", "a\0", "\ud800", "i".repeat(257), { id: 1 }]) {
      expect((await signIn({ sub: id })).outcome).toBe("INVALID_CREDENTIALS");
      expect((await signIn({ sid: id })).outcome).toBe("INVALID_CREDENTIALS");
    }
  });
});

test("an exchange takes a sign-in's options, over tRPC too, and counts as a sign-in", async () => {
  const { server, token, signIn } = await withClerk("sqlite", { TENURE_RATE_LIMITS: "signIn=2" });
  const client = server.client();
  await client.trpc.auth.exchange.mutate({ provider: "clerk", credential: await token(), transport: "jwt-cookie" });
  expect([...client.cookies.keys()].sort()).toEqual(["accessToken", "refreshToken"]);

  expect((await signIn({}, { remember: true })).session.ttl).toBe(7 * 86_400);
  expect((await signIn()).status).toBe(429);
});

test("a provider that is unknown or not set up is a bad request that names the field", async () => {
  const { server } = await withClerk();
  for (const provider of ["authkit", "password"]) {
    const { status, message } = await exchange(server.client(), provider, { credential: "x" });
    expect([status, message]).toEqual([400, expect.stringMatching(/^provider: /)]);
  }
});

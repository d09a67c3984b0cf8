import { readdirSync } from "node:fs";
import { DATABASES, scratchFolder } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { ADA, API_KEY, type TestServer, testServer } from "../support/index.ts";
import { failure, tenure, tenureProcess } from "./command.ts";

const beside = (server: TestServer, line: string, input?: string | Buffer) =>
  tenure(line.split(" "), { env: { DATABASE_URL: server.database.url }, input });

describe.each(DATABASES)("beside a server on %s", (database) => {
  test("a first admin is made while sign-up is closed", async () => {
    const server = await testServer({ database, settings: { TENURE_SIGNUP: "off" } });
    const { stdout } = await beside(server, "user create Ada@Example.com --admin --name Ada", `${ADA.password}\n`);

    const { user } = await server.client().trpc.auth.signIn.mutate(ADA);
    expect(user).toMatchObject({ email: ADA.email, name: "Ada", isAdmin: true });
    expect(stdout).toBe(`Created admin ada@example.com (${user.id}).\n`);
  });

  test("promoting takes effect at once, and a new password revokes every session", async () => {
    const server = await testServer({ database });
    const browser = server.client();
    await browser.trpc.auth.signUp.mutate(ADA);

    await beside(server, `user promote ${ADA.email}`);
    expect((await browser.trpc.session.get.query())?.user.isAdmin).toBe(true);

    const password = "another unguessable phrase";
    expect((await beside(server, `user reset-password ${ADA.email}`, password)).stdout).toContain("revoked 1 session.");
    expect(await browser.trpc.session.get.query()).toBeNull();
    expect((await browser.call("POST /api/auth/login", ADA)).status).toBe(401);
    expect((await browser.call("POST /api/auth/login", { ...ADA, password })).status).toBe(200);
  });

  test("sessions are listed, and revoked one at a time or by user", async () => {
    const server = await testServer({ database });
    const [laptop, phone, stranger] = [server.client(), server.client(), server.client()];
    const { session } = await laptop.trpc.auth.signUp.mutate(ADA);
    await phone.trpc.auth.signIn.mutate(ADA);
    await stranger.trpc.auth.signUp.mutate({ ...ADA, email: "sess_grace@example.com" });

    const { sessions, total } = JSON.parse((await beside(server, `sessions list ${ADA.email} --json`)).stdout);
    expect(total).toBe(2);
    expect(sessions).toContainEqual({ ...session, isCurrent: false });

    expect((await beside(server, `sessions revoke ${session.id}`)).stdout).toBe("Revoked 1 session.\n");
    const { stdout } = await beside(server, "sessions revoke sess_grace@example.com --json");
    expect(JSON.parse(stdout)).toEqual({ revokedCount: 1 });
    expect(await laptop.trpc.session.get.query()).toBeNull();
    expect(await stranger.trpc.session.get.query()).toBeNull();
    expect(await phone.trpc.session.get.query()).not.toBeNull();
  });
});

test("everyone's sessions are listed, past one page of users, with their text kept as text", async () => {
  const server = await testServer();
  const backend = server.bearer(API_KEY).trpc;
  for (let id = 0; id < 101; id++) {
    await backend.admin.sessions.create.mutate({ user: { externalId: String(id), email: `${id}\n\u001b[2m` } });
  }
  const { stdout } = await beside(server, "sessions list");
  expect(stdout.trimEnd().split("\n")).toHaveLength(102);
  expect(stdout).toContain("100\\x0a\\x1b[2m");
});

test("a piped password loses its byte-order mark and line end, and keeps its spaces", async () => {
  const server = await testServer();
  const env = { DATABASE_URL: server.database.url };
  await tenureProcess(["user", "create", ADA.email], { env, input: "\uFEFF  pâté for two \r\n" });
  const { user } = await server.client().trpc.auth.signIn.mutate({ ...ADA, password: "  pâté for two " });
  expect(user.isAdmin).toBe(false);
});

test.each([
  ["user create not-an-email", "a fine long phrase", /email: must be an email address/],
  ["user create ada@example.com", "a fine long phrase", /already exists/],
  ["user create grace@example.com", "", /No password was given/],
  ["user reset-password ada@example.com", "password123", /password: is too common/],
  ["user reset-password ada@example.com", "one line\nand another", /one line of UTF-8/],
  ["user reset-password ada@example.com", Buffer.from("pâté for two", "latin1"), /one line of UTF-8/],
  ["user promote grace@example.com", "", /User not found/],
  ["sessions revoke sess_unknown", "", /Session not found/],
])("`%s` is refused in one line, and changes nothing (%#)", async (line, input, message) => {
  const server = await testServer();
  const browser = server.client();
  await browser.trpc.auth.signUp.mutate(ADA);
  expect(await beside(server, line, input)).toEqual(failure(message));
  expect(await browser.trpc.session.get.query()).not.toBeNull();
  expect((await server.tenure.users.search({ limit: 10 })).users).toHaveLength(1);
});

test.each(["sessions list", "sessions revoke a@b.c", "user promote a@b.c", "user reset-password a@b.c", "backup x.db"])(
  "`%s` in the wrong folder says so, and makes no data folder",
  async (line) => {
    const cwd = scratchFolder();
    expect(await tenure(line.split(" "), { cwd })).toEqual(failure(/There is no database at /));
    expect(readdirSync(cwd)).toEqual([]);
  },
);

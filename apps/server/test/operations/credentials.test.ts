import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { DATABASES, freshDatabase, startReceiver, type TestDatabase, until } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import { serve } from "../cli/command.ts";
import { dump } from "../support/database.ts";
import { ADA, API_KEY, Client, SECRET } from "../support/index.ts";

/** On SQLite the files themselves, so that free pages and the write-ahead log are searched too. */
async function storedBytes(database: TestDatabase) {
  if (database.kind === "sqlite") {
    const folder = dirname(database.file);
    return Buffer.concat(readdirSync(folder).map((name) => readFileSync(join(folder, name))));
  }
  return Buffer.from(JSON.stringify(await dump(database)));
}

/** Uses every kind of credential, rightly and wrongly, and gives them all. */
async function useEveryCredential(url: string, webhookUrl: string) {
  const newPassword = "a second unguessable phrase";
  const wrongPassword = "a mistyped unguessable phrase";
  const used = [SECRET, API_KEY, ADA.password, newPassword, wrongPassword];
  const bearer = (token: string) => new Client(url, { authorization: `Bearer ${token}` });
  const backend = bearer(API_KEY).trpc.admin;
  used.push((await backend.webhooks.create.mutate({ url: webhookUrl })).secret.replace("whsec_", ""));

  const browser = new Client(url);
  for (const step of [
    () => browser.trpc.auth.signUp.mutate(ADA),
    () => browser.trpc.session.renew.mutate(),
    () => browser.trpc.auth.signIn.mutate({ ...ADA, transport: "jwt-cookie" }),
    () => browser.trpc.auth.changePassword.mutate({ currentPassword: ADA.password, newPassword }),
    () => backend.sessions.verify.mutate({ cookie: browser.cookieHeader }),
  ]) {
    await step();
    used.push(...browser.cookies.values());
  }

  const { tokens: vouched } = await backend.sessions.create.mutate({ user: { externalId: "7" }, transport: "token" });
  const refreshed = await browser.trpc.session.refresh.mutate({ refreshToken: vouched.refreshToken });
  for (const { token, refreshToken, accessToken } of [vouched, refreshed]) used.push(token, refreshToken, accessToken);

  await browser.call("POST /api/auth/login", { ...ADA, password: wrongPassword });
  await browser.call("POST /api/auth/login", { email: `${newPassword.replaceAll(" ", "")}@a.b`, password: "swapped" });
  for (const credential of used) {
    const escaped = encodeURIComponent(credential);
    await bearer(credential).call(`GET /api/v1/session?token=${escaped}`);
    await browser.call(`DELETE /api/auth/sessions/${escaped}`);
    await browser.call(`GET /trpc/${escaped}`);
    await browser.call(`GET /${escaped}`);
    await new Client(url).call("POST /api/auth/sessions/refresh", { refreshToken: credential });
    const headers = { "content-type": "application/json" };
    await browser.fetch("/trpc/auth.signIn", { method: "POST", headers, body: `{"password": ${credential}}` });
  }
  return [...used, newPassword.replaceAll(" ", "")];
}

test.each(DATABASES)("no credential reaches the log, a webhook or the database (%s)", async (kind) => {
  const database = await freshDatabase(kind);
  // It fails, so that deliveries stay in the database.
  const receiver = await startReceiver((response) => response.writeHead(500).end());
  onTestFinished(receiver.close);
  const sent = () => receiver.received.map(({ body }) => body).join();
  const server = await serve({
    DATABASE_URL: database.url,
    TENURE_SECRET: SECRET,
    TENURE_API_KEYS: API_KEY,
    TENURE_WEBHOOK_ALLOW_PRIVATE: "on",
  });
  const credentials = await useEveryCredential(server.url, receiver.url);
  await until("a webhook", () => sent().includes("session.created"));
  // Killed, which leaves SQLite's write-ahead log in place.
  await server.stop("SIGKILL");

  const stored = await storedBytes(database);
  expect(stored.includes(ADA.email)).toBe(true);
  expect(stored.includes("$argon2id$v=19$m=19456,t=2,p=1$")).toBe(true);
  expect(server.output()).toContain("/api/auth/sessions/refresh");
  expect(new Set(credentials).size).toBeGreaterThanOrEqual(19);

  const everything = Buffer.concat([stored, Buffer.from(server.output() + sent())]);
  // A token's start is its session's id, which is no secret. Its end is what proves it.
  const leaked = credentials.filter((credential) => {
    const forms = [credential.slice(-20), encodeURIComponent(credential).slice(-20)];
    return forms.some((form) => everything.includes(form));
  });
  expect(leaked).toEqual([]);
});

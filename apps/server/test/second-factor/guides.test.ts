import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "@tenure/testing";
import { expect, test } from "vitest";
import { newAccount, signIn, signUp } from "../support/devices.ts";
import { API_KEY, operator } from "../support/index.ts";
import { outcomeOf } from "../support/outcomes.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { codeAt } from "./enrolled.ts";

const ROOT = fileURLToPath(new URL("../../../..", import.meta.url));
const server = serverForAll();

/** What the code blocks of a guide export. */
async function exportsOf(guide: string) {
  const page = readFileSync(join(ROOT, "docs/guides", guide), "utf8");
  const modules = Array.from(page.matchAll(/^```ts\n([\s\S]*?)^```/gm), ([, code]) => {
    const file = join(scratchFolder(), "example.ts");
    writeFileSync(file, code.replace('"tenure/client"', JSON.stringify(join(ROOT, "packages/client/src/index.ts"))));
    return import(file);
  });
  return Object.assign({}, ...(await Promise.all(modules)));
}

test("the second factor guide turns it on, signs in with a code and turns it off", async () => {
  const guide = await exportsOf("second-factor.md");
  const { email, password } = newAccount();
  const { trpc } = (await signUp(server, { email, password })).client;
  let secret = "";
  const recoveryCodes = await guide.turnOn(trpc, password, async (uri: string) => {
    secret = new URL(uri).searchParams.get("secret") ?? "";
    return codeAt(secret, server.clock.now());
  });

  server.clock.advance(30);
  const { user } = await guide.signIn(server.client().trpc, email, password, () => codeAt(secret, server.clock.now()));
  expect(user.mfaEnabled).toBe(true);
  await guide.turnOff(trpc, password, recoveryCodes[0]);
  expect((await guide.signIn(server.client().trpc, email, password, expect.unreachable)).user.mfaEnabled).toBe(false);
});

test("the password reset guide mails links that work, and mails nothing to strangers and admins", async () => {
  const guide = await exportsOf("password-resets.md");
  const backend = server.bearer(API_KEY).trpc;
  const { email } = newAccount();
  const mails: [string, string][] = [];
  const sendMail = async (to: string, text: string) => void mails.push([to, text]);
  const follow = (password: string) =>
    guide.setPassword(server.client().trpc, `#${mails.at(-1)?.[1].split("#")[1]}`, password);

  await guide.invite(backend, sendMail, email);
  await follow("her first passphrase");
  await guide.forgotPassword(backend, sendMail, email.toUpperCase());
  await follow("her second passphrase");
  await signIn(server, { email, password: "her second passphrase" });
  expect(await outcomeOf(follow("a third passphrase"))).toBe("INVALID_CREDENTIALS");

  await operator(server).users.setAdmin.mutate({ user: email, isAdmin: true });
  for (const typed of [email, "nobody@example.com", ""]) await guide.forgotPassword(backend, sendMail, typed);
  expect(mails.map(([to]) => to)).toEqual([email, email]);
});

import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { ADA, testServer } from "@tenure/server/testing";
import { renderToString } from "react-dom/server";
import { expect, onTestFinished, test, vi } from "vitest";
import { TenureProvider } from "../src/react/index.ts";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));
const GUIDE = readFileSync(pathOf("../../../docs/guides/client.md"), "utf8");

/** Runs the first code block under a heading of the guide, pointed at this server and at a scratch folder. */
async function runExample(heading: string, url: string) {
  const folder = mkdtempSync(join(tmpdir(), "tenure-guide-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const tokenFile = join(folder, "tokens.json");
  const code = GUIDE.split(`## ${heading}\n`)[1]
    .split(/^```.*\n/m)[1]
    .replaceAll("https://auth.example.com", url)
    .replace('"tokens.json"', JSON.stringify(tokenFile))
    .replace('"tenure/client"', JSON.stringify(pathOf("../src/index.ts")))
    .replace('"tenure/react"', JSON.stringify(pathOf("../src/react/index.ts")));
  writeFileSync(join(folder, "example.tsx"), `/** @jsxImportSource ${pathOf("../node_modules/react")} */\n${code}`);
  return { ...(await import(join(folder, "example.tsx"))), tokenFile };
}

test("the guide's components show nothing private before the server has answered", async () => {
  const { App } = await runExample("Show a page only to signed-in users", "/tenure");
  const { Account } = await runExample("Show who is signed in", "/tenure");
  expect(renderToString(<App />)).toContain("Checking your session");
  expect(
    renderToString(
      <TenureProvider url="/tenure">
        <Account />
      </TenureProvider>,
    ),
  ).toBe("");
});

test("the guide's sign-in says who signed in, or what was wrong", async () => {
  const server = await testServer();
  await server.client().trpc.auth.signUp.mutate(ADA);
  const { signIn } = await runExample("Sign in from your own form", server.url);
  expect(await signIn(ADA.email, ADA.password)).toBe(`Signed in as ${ADA.email}`);
  expect(await signIn(ADA.email, "not the password")).toBe("Wrong email or password");
});

test("the guide's watcher starts by asking for the session", async () => {
  const { url } = await testServer();
  const requests = vi.spyOn(globalThis, "fetch");
  onTestFinished(() => requests.mockRestore());
  onTestFinished((await runExample("Keep the session alive without React", url)).stop);
  await expect.poll(() => requests.mock.calls[0]?.[0]).toBe(`${url}/trpc/session.get`);
  expect((await requests.mock.results[0].value).status).toBe(200);
});

test("the guide's token file is private, and follows a sign-in, a refresh and a sign-out", async () => {
  const server = await testServer();
  await server.client().trpc.auth.signUp.mutate(ADA);
  const { tenure, signIn, tokenFile } = await runExample("Use tokens in place of a cookie", server.url);
  const saved = () => JSON.parse(readFileSync(tokenFile, "utf8"));
  await signIn(ADA.email, ADA.password);
  expect(statSync(tokenFile).mode & 0o777).toBe(0o600);

  const first = saved();
  server.clock.advance(16 * 60);
  expect((await tenure.session.list.query()).total).toBe(1);
  expect(saved().refreshToken).not.toBe(first.refreshToken);
  await tenure.auth.signOut.mutate();
  expect(saved()).toBeNull();
});

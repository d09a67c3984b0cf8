import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { API_KEY, Client, testServer } from "@tenure/server/testing";
import { freePort, scratchFolder, until } from "@tenure/testing";
import { expect, onTestFinished, test, vi } from "vitest";

// Each test compiles and starts a program.
vi.setConfig({ testTimeout: 180_000 });

const cwd = fileURLToPath(new URL("..", import.meta.url));
const run = (args: string[], env = {}) => promisify(execFile)(process.execPath, args, { cwd, env });

async function serve(file: string, settings: Record<string, string>) {
  const port = await freePort();
  const child = spawn(process.execPath, ["--import", "tsx", file], { cwd, env: { ...settings, PORT: String(port) } });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill("SIGKILL");
    await closed;
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (text) => (output += text));
  await until(`${file} to start`, () => output.includes("Listening") || child.exitCode !== null, 150_000);
  expect(output).toContain("Listening");
  return new Client(`http://127.0.0.1:${port}`);
}

test("the examples type-check", async () => {
  const { stdout } = await run(["../node_modules/typescript/bin/tsc", "--listFiles"]).catch((error) => {
    throw new Error(error.stdout + error.stderr);
  });
  for (const file of ["typed-client.ts", "own-login.ts", "fastify-plugin.ts"]) expect(stdout).toContain(file);
});

test("the typed client signs in twice and revokes one device", async () => {
  const { url } = await testServer();
  const { stdout } = await run(["--import", "tsx", "typed-client.ts"], { TENURE_URL: url });
  expect(stdout).toMatch(/^Signed in on 2 devices\nThe phone is told: Session has been revoked/);
});

test("an own login starts, verifies and ends a session, and tells an outage from a sign-out", async () => {
  const server = await testServer({ settings: { TENURE_IP_BINDING: "exact", TENURE_DEVICE_BINDING: "on" } });
  const browser = await serve("own-login.ts", { TENURE_URL: server.url, TENURE_API_KEY: API_KEY });
  const logIn = (password: string) =>
    browser.fetch("/login", { method: "POST", body: `name=ada&password=${password}` });

  expect((await logIn("wrong")).status).toBe(401);
  expect((await browser.call("GET /")).status).toBe(401);
  await logIn("example");
  expect((await browser.call("GET /")).body).toBe("Hello, Ada");
  await browser.call("POST /logout");
  expect((await browser.call("GET /")).body).toBe("SESSION_REVOKED");

  await logIn("example");
  await server.close();
  expect((await browser.call("GET /")).status).toBe(503);
});

test("the plugin guards a route and a procedure", async () => {
  const browser = await serve("fastify-plugin.ts", { TENURE_DATA_DIR: scratchFolder() });
  expect((await browser.call("POST /login", { name: "ada", password: "wrong" })).status).toBe(401);
  await browser.call("POST /login", { name: "ada", password: "example" });
  expect((await browser.call("GET /")).body).toBe("Hello, Ada");
  expect((await browser.call("GET /trpc/whoAmI")).body).toEqual({ result: { data: "42" } });

  await browser.copy().call("POST /tenure/api/auth/logout");
  expect((await browser.call("GET /")).status).toBe(401);
  expect((await browser.call("GET /trpc/whoAmI")).status).toBe(401);
});

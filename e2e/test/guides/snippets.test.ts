// The guides whose code is added to the application of the Express guide.
import { once } from "node:events";
import { join } from "node:path";
import { safeNext, tenure } from "@tenure/adapters/express";
import { API_KEY, Client, openTestServer, type TestServer } from "@tenure/server/testing";
import express from "express";
import session from "express-session";
import { afterAll, afterEach, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { run } from "../package/install.ts";
import { blocksIn, projectWith, runSnippet } from "./pages.ts";

let server: TestServer;
beforeAll(async () => {
  server = await openTestServer({ clock: { now: () => Date.now() } });
});
afterEach(() => {
  vi.useRealTimers();
  vi.unstubAllGlobals();
});
afterAll(() => server.close());

const advance = (seconds: number) => vi.setSystemTime(Date.now() + seconds * 1000);

/** Every name is a user, and the name says what kind. */
const findUserById = (id: string) => ({
  id,
  name: id,
  email: `${id}@example.com`,
  isAdmin: id.startsWith("admin"),
  isStaff: id.startsWith("staff"),
  plan: id.startsWith("basic") ? "basic" : "full",
});

const adapter = () => tenure({ url: server.url, apiKey: API_KEY });

/** An Express application with these snippets. It gives a function that makes a browser. */
async function applicationWith(snippets: string[], ...middleware) {
  const auth = adapter();
  const app = express().use(express.json(), ...middleware);
  for (const code of snippets) await runSnippet(code, { app, auth, safeNext, findUserById, findUser: findUserById });
  app.post("/as/:id", async (req, res) =>
    res.json(await auth.signIn(req, res, { user: { externalId: req.params.id } })),
  );
  app.get("/", auth.required, (req, res) => res.json(req.tenure));
  const listener = app.listen(0, "127.0.0.1");
  onTestFinished(() => void listener.close().closeAllConnections());
  await once(listener, "listening");
  return () => new Client(`http://127.0.0.1:${listener.address().port}`);
}

/** Posts, and follows no redirect, because `fetch` would not take the new cookie along. */
async function post(browser: Client, path: string, body = {}) {
  const headers = { "content-type": "application/json" };
  return (await browser.fetch(path, { method: "POST", redirect: "manual", headers, body: JSON.stringify(body) }))
    .status;
}

const statusOf = async (browser: Client, route = "GET /") => (await browser.call(route)).status;

describe("moving from express-session", () => {
  /** Signs in to the application as it was before the move, and takes that cookie to the new one. */
  async function signedInBeforeTheMove(userId: string) {
    const sessions = session({ secret: "the old secret", resave: false, saveUninitialized: false });
    const oldLogin = `app.post("/login", (req, res) => res.json(Object.assign(req.session, req.body)));`;
    const before = (await applicationWith([oldLogin], sessions))();
    await post(before, "/login", { userId, theme: "dark" });
    const recent = `app.get("/recent", auth.recent(600), (req, res) => res.end());`;
    const browser = (await applicationWith([...blocksIn("moving-from-express-session", "js"), recent], sessions))();
    for (const [name, value] of before.cookies) browser.cookies.set(name, value);
    expect([...browser.cookies.keys()]).toEqual(["connect.sid"]);
    return browser;
  }

  test("keeps a user signed in with their data, through parallel requests and a lost reply", async () => {
    const browser = await signedInBeforeTheMove("mover");
    const oldCookie = browser.copy();
    const lost = await Promise.all([1, 2, 3].map(() => browser.copy().call("GET /me")));
    for (const { body } of [...lost, await browser.call("GET /me")])
      expect(body).toEqual({ id: "mover", theme: "dark" });

    expect(await statusOf(browser, "GET /recent")).toBe(403);
    expect(await statusOf(oldCookie)).toBe(401);
    browser.cookies.delete("connect.sid");
    expect(await statusOf(browser)).toBe(200);
  });

  test("the old cookie stops working a minute after the move", async () => {
    const browser = await signedInBeforeTheMove("slow-mover");
    expect(await statusOf(browser.copy())).toBe(200);
    advance(61);
    expect(await statusOf(browser)).toBe(401);
  });

  test("signing out ends both sessions, and the new login works", async () => {
    const browser = await signedInBeforeTheMove("leaver");
    await post(browser, "/logout");
    expect(await statusOf(browser)).toBe(401);
    await post(browser, "/login", { email: "leaver" });
    expect(await statusOf(browser, "GET /recent")).toBe(200);
  });
});

describe("session controls", () => {
  async function signedIn(email: string) {
    const browser = (await applicationWith(blocksIn("session-controls", "js")))();
    await post(browser, "/login", { email });
    return browser;
  }

  test("data is kept through the new sign-in that a sensitive route asks for", async () => {
    const browser = await signedIn("reader");
    await post(browser, "/theme/dark");
    advance(301);
    expect((await browser.call("POST /account/email")).body.error.code).toBe("REAUTHENTICATION_REQUIRED");
    await post(browser, "/login", { email: "reader" });
    expect(await post(browser, "/account/email")).toBe(204);
    expect((await browser.call("GET /theme")).body).toEqual({ theme: "dark" });
    await browser.call("DELETE /theme");
    expect((await browser.call("GET /theme")).body).toEqual({ theme: "light" });
  });

  test("an administrator's session is short, and a basic plan has one device", async () => {
    const browsers = [await signedIn("admin"), await signedIn("basic"), await signedIn("basic")];
    const statuses = () => Promise.all(browsers.map((browser) => statusOf(browser)));
    expect(await statuses()).toEqual([200, 401, 200]);
    advance(901);
    expect(await statuses()).toEqual([401, 401, 200]);
  });
});

describe("impersonation", () => {
  async function signedIn(id: string) {
    const browser = (await applicationWith(blocksIn("impersonation", "js")))();
    await post(browser, `/as/${id}`);
    return browser;
  }

  test("staff act as a customer, and the banner's button returns them to a session that is no more recent", async () => {
    const browser = await signedIn("staff");
    const { authenticatedAt } = (await browser.call("GET /")).body.session;
    await post(browser, "/impersonate/customer");
    expect((await browser.call("GET /")).body).toMatchObject({
      user: { externalId: "customer" },
      session: { actor: { id: "staff" } },
    });
    expect(await post(browser, "/impersonate/another")).toBe(403);

    const folder = projectWith("banner.tsx", blocksIn("impersonation", "tsx")[0]);
    const { StaffBanner } = await import(join(folder, "banner.tsx"));
    const [assign, realFetch] = [vi.fn(), fetch];
    vi.stubGlobal("location", { assign });
    vi.stubGlobal("fetch", (url, init) =>
      url === "/stop-impersonating" ? browser.fetch(url, { ...init, redirect: "manual" }) : realFetch(url, init),
    );
    await StaffBanner().props.onStop();
    expect(assign).toHaveBeenCalledWith("/");
    expect((await browser.call("GET /")).body).toMatchObject({
      user: { externalId: "staff" },
      session: { actor: null, authenticatedAt },
    });
  });

  test("a customer can neither start one nor return from one", async () => {
    const browser = await signedIn("customer");
    expect(await post(browser, "/impersonate/another")).toBe(403);
    await post(browser, "/stop-impersonating");
    expect(await statusOf(browser)).toBe(401);
  });
});

test("administration works from the backend and from the command, and the audit log shows both", async () => {
  const [disable, revokeEveryone, readLog] = blocksIn("administration", "js");
  const [disableCommand, enableCommand, revokeEveryoneCommand] = blocksIn("administration", "sh");
  const folder = projectWith(".env", `DATABASE_URL=${server.database.url}`);
  const command = (line: string) => run(folder, ["bash", "-ec", line]);
  const auth = adapter();
  const browser = (await applicationWith([]))();

  for (const disableUser of [() => runSnippet(disable, { auth }), () => command(disableCommand)]) {
    expect(await post(browser, "/as/42")).toBe(200);
    await disableUser();
    expect([await statusOf(browser), await post(browser, "/as/42")]).toEqual([401, 403]);
    await command(enableCommand);
  }
  for (const signEveryoneOut of [() => runSnippet(revokeEveryone, { auth }), () => command(revokeEveryoneCommand)]) {
    await post(browser, "/as/42");
    expect(await statusOf(browser)).toBe(200);
    await signEveryoneOut();
    expect(await statusOf(browser)).toBe(401);
  }

  const lines: string[] = [];
  await runSnippet(readLog, { auth, console: { log: (_time, actor, detail) => lines.push(`${actor} ${detail}`) } });
  expect(lines).toEqual([
    "command enabled",
    "command disabled",
    "command enabled",
    expect.stringMatching(/^key:\S+ disabled$/),
  ]);
});

import { execFile } from "node:child_process";
import { createServer } from "node:http";
import { promisify } from "node:util";
import { API_KEY, vouchFor } from "@tenure/server/testing";
import { until } from "@tenure/testing";
import express from "express";
import { Hono } from "hono";
import { stream } from "hono/streaming";
import { NextRequest } from "next/server.js";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { tenure as forExpress } from "../src/express.ts";
import { tenure as forHono } from "../src/hono.ts";
import { tenure as forNext } from "../src/next.ts";
import { readAddress } from "../src/request/address.ts";
import { safeNext, tenure } from "../src/server.ts";
import { DAY, stageFor } from "./behaviours/stage.ts";
import { APPLICATIONS, listen } from "./support/applications.ts";
import { Browser, PAGE } from "./support/browser.ts";

const stage = stageFor(APPLICATIONS[0]);
const options = () => ({ url: stage.gate.url, apiKey: API_KEY, timeout: 30_000 });
const requestWith = (headers: Record<string, string>) => new Request("http://localhost/", { headers });
const batchSizes = () => stage.gate.calls.map(({ body }) => body.checks.length).sort((a, b) => b - a);

async function browserOf(app) {
  const { url, close } = await listen(createServer(app));
  onTestFinished(close);
  return new Browser(url);
}

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe("batches", () => {
  async function checkTogether(count: number, padding = "") {
    const { cookie, user } = await stage.signedIn();
    const auth = tenure(options());
    const answers = await Promise.all(
      Array.from({ length: count }, (_, index) =>
        auth.visit(requestWith({ cookie: `${index % 2 ? "a=b" : cookie}; other=${padding}` })).session(),
      ),
    );
    expect(answers.map((answer) => answer?.user.id)).toEqual(
      answers.map((_, index) => (index % 2 ? undefined : user.id)),
    );
  }

  test("checks that arrive together go as one request, up to a hundred", async () => {
    await checkTogether(250);
    expect(batchSizes()).toEqual([100, 100, 50]);
  });

  test("a batch that would pass 1 MiB is split", async () => {
    await checkTogether(60, "é".repeat(15_000));
    expect(batchSizes().length).toBeGreaterThan(1);
  });

  test("where requests cannot share I/O, each sends its own check, by fetch", async () => {
    vi.stubGlobal("navigator", { userAgent: "Cloudflare-Workers" });
    const fetched = vi.spyOn(globalThis, "fetch");
    await checkTogether(3);
    expect(batchSizes()).toEqual([1, 1, 1]);
    expect(fetched).toHaveBeenCalledTimes(3);
  });
});

describe("a standard Request", () => {
  test("a renewal is added to an immutable Response, unless the reply comes late", async () => {
    const { cookie } = await stage.dueForRenewal();
    const visit = tenure(options()).visit(requestWith({ cookie }));
    await visit.required();
    const finish = () => visit.finish(Response.redirect("http://localhost/a", 307));
    expect([finish().status, finish().headers.getSetCookie().length]).toEqual([307, 1]);

    vi.spyOn(performance, "now").mockReturnValue(performance.now() + 2001);
    expect(finish().headers.getSetCookie()).toEqual([]);
  });

  test("a renewal keeps an event stream's no-transform", async () => {
    const visit = tenure(options()).visit(requestWith({ cookie: (await stage.dueForRenewal()).cookie }));
    await visit.required();
    const { headers } = visit.finish(new Response("", { headers: { "cache-control": "no-cache, no-transform" } }));
    expect(headers.get("cache-control")).toBe("private, no-store, no-transform");
  });

  test("check never renews, and asks anew each time", async () => {
    const { cookie, session } = await stage.dueForRenewal();
    const auth = tenure(options());
    const visit = auth.visit(requestWith({ cookie }));
    expect((await visit.check())?.session.expiresAt).toBe(session.expiresAt);
    await auth.admin.sessions.revoke.mutate({ sessionId: session.id });
    expect(await visit.check()).toBeNull();
  });

  test("whenEnded outlasts an outage at the start, and the cookie that came", async () => {
    vi.spyOn(console, "error").mockImplementation(() => undefined);
    const browser = await stage.signedIn();
    const polls = () => stage.gate.calls.filter(({ path }) => path.endsWith("/status")).length;
    const heard = vi.fn();
    stage.gate.fault = (_call, reply) => (stage.gate.calls.length <= 2 ? reply.destroy() : "pass");
    tenure(options())
      .visit(requestWith({ cookie: browser.cookie }))
      .whenEnded(heard);
    await until("the watch to begin", () => polls() > 0);
    expect(console.error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining(stage.gate.url));

    stage.tenure.clock.advance(6 * DAY);
    await browser.send("GET /required");
    stage.tenure.clock.advance(2 * DAY);
    const before = polls();
    await until("two more polls", () => polls() >= before + 2);
    expect(heard).not.toHaveBeenCalled();

    stage.tenure.clock.advance(6 * DAY);
    await vi.waitFor(() => expect(heard).toHaveBeenCalledExactlyOnceWith("expired"), 30_000);
  });

  test.each(["check", "status"])("whenEnded says once that Tenure refuses its key for the %s route", async (route) => {
    vi.spyOn(console, "error").mockImplementation(() => undefined);
    const { cookie, session } = await stage.signedIn();
    const heard = vi.fn();
    stage.gate.fault = (call) => {
      if (call.url.endsWith(route)) call.headers.authorization = "Bearer a-key-that-was-withdrawn";
      return "pass";
    };
    onTestFinished(tenure(options()).visit(requestWith({ cookie })).whenEnded(heard));
    await until("three refusals", () => stage.gate.calls.filter(({ path }) => path.endsWith(route)).length >= 3);
    expect(console.error).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("refused the API key"));
    expect(heard).not.toHaveBeenCalled();

    stage.gate.fault = undefined;
    await stage.admin().sessions.revoke.mutate({ sessionId: session.id });
    await until("the listener", () => heard.mock.calls.length === 1);
  });
});

describe("Express", () => {
  test("behind a trusted proxy, the address, the host and https are the visitor's", async () => {
    const auth = forExpress({ ...options(), signInUrl: "http://auth.example.com/" });
    const app = express().set("trust proxy", "loopback");
    app.use("/shop", auth.required, (_req, res) => res.json({}));
    const browser = await browserOf(app);
    const forwarded = {
      "x-forwarded-host": "app.example.com:8443",
      "x-forwarded-proto": "https",
      "x-forwarded-for": "203.0.113.9",
    };
    const { headers } = await browser.send("GET /shop/cart?a=1", { ...PAGE, ...forwarded, cookie: "a=b" });
    expect(new URL(headers.location).searchParams.get("next")).toBe("https://app.example.com:8443/shop/cart?a=1");
    expect(stage.gate.checks()).toMatchObject([{ ipAddress: "203.0.113.9" }]);
  });

  test("next has exactly one leading slash, and no spelling of a path passes for the sign-in page", async () => {
    const browser = await browserOf(express().use(forExpress({ ...options(), signInUrl: "/login" }).required));
    for (const path of ["//other.example", "/\\other.example"]) {
      expect((await browser.send(`GET ${path}`, PAGE)).headers.location).toBe("/login?next=%2Fother.example");
    }
    // Express reads the last one as the path `%2fprivate/login`.
    for (const path of ["/admin/../login", "//x/login", "http://localhost%2fprivate/login"]) {
      expect((await browser.send(`GET ${path}`)).status, path).toBe(401);
    }
  });

  test("a forged Host header does not make a route the sign-in page", async () => {
    const auth = forExpress({ ...options(), signInUrl: "https://auth.example.com/" });
    const browser = await browserOf(express().use(auth.required));
    expect((await browser.send("GET /", { ...PAGE, host: "auth.example.com" })).status).toBe(401);
  });

  test("a static file that carries a renewal is not cacheable, nor is a reply with a list of headers", async () => {
    const app = express().use(forExpress(options()).required, express.static(import.meta.dirname, { maxAge: "1d" }));
    app.use((_req, res) => res.writeHead(202, "Taken", ["set-cookie", "a=1", "set-cookie", "b=2"]).end());
    const browser = await browserOf(app);
    const { cookie } = await stage.dueForRenewal();
    const file = await browser.send("GET /types.ts", { cookie });
    expect([file.setCookie.length, file.headers["cache-control"]]).toEqual([1, "private, no-store"]);
    expect(await browser.send("GET /list", { cookie })).toMatchObject({
      status: 202,
      setCookie: ["a=1", "b=2", expect.stringMatching(/^tenure_session=/)],
    });
  });

  test("a process exits when its server closes, even while it watches a session and Tenure hangs", async () => {
    const { headers } = await vouchFor(stage.tenure, "exits");
    // The first poll closes the application's server, and no poll is ever answered.
    stage.gate.fault = (call) => (call.url.endsWith("/status") ? running.child.stdin.end() : "pass");
    const program = `
      import { createServer, get } from "node:http";
      import { tenure } from ${JSON.stringify(new URL("../src/express.ts", import.meta.url))};
      const auth = tenure(${JSON.stringify(options())});
      const server = createServer((req, res) => auth.required(req, res, () => {
        auth.whenEnded(req, () => {});
        res.end();
        console.log(req.tenure.user.externalId);
        process.stdin.resume().on("end", () => server.close());
      })).listen(0, "127.0.0.1", () => {
        get({ host: "127.0.0.1", port: server.address().port, agent: false, headers: ${JSON.stringify(headers)} });
      });`;
    const args = ["--import", "tsx", "--input-type=module", "--eval", program];
    const running = promisify(execFile)(process.execPath, args, { cwd: import.meta.dirname, timeout: 50_000 });
    expect((await running).stdout).toBe("exits\n");
  });
});

describe("the proxy of Next.js", () => {
  const auth = () => forNext({ ...options(), signInUrl: "/login" });
  const requestTo = (path: string, headers: Record<string, string>, method = "GET") =>
    new NextRequest(`http://localhost:3000/shop${path}`, { method, headers, nextConfig: { basePath: "/shop" } });

  test("it keeps the base path, and does not guard the sign-in page", async () => {
    const { headers } = await auth().guard(requestTo("/cart?a=1", PAGE));
    expect(headers.get("location")).toBe("http://localhost:3000/shop/login?next=%2Fshop%2Fcart%3Fa%3D1");
    expect((await auth().guard(requestTo("/login", PAGE))).headers.get("x-middleware-next")).toBe("1");
  });

  test("it renews no server action, and the application can add its own cookies to a renewal", async () => {
    const { cookie } = await stage.dueForRenewal();
    expect((await auth().guard(requestTo("/cart", { cookie }, "POST"))).headers.getSetCookie()).toEqual([]);
    const response = await auth().renew(requestTo("/cart", { cookie }));
    response.cookies.set("own", "1");
    expect(response.headers.getSetCookie().map((line) => line.split("=")[0])).toEqual(["tenure_session", "own"]);
  });

  test("renew lets a request through in an outage", async () => {
    vi.spyOn(console, "error").mockImplementation(() => undefined);
    stage.gate.fault = (_call, reply) => reply.destroy();
    expect((await auth().renew(requestTo("/", { cookie: "a=b" }))).headers.get("x-middleware-next")).toBe("1");
  });
});

test("in Hono, a sign-in from a stream that has begun throws before it changes anything", async () => {
  const auth = forHono(options());
  const { promise: hasBegun, resolve: begin } = deferred();
  const app = new Hono().use(auth.session).get("/", (c) =>
    stream(c, async (body) => {
      await hasBegun;
      await auth.signIn(c, { user: { externalId: "ada" } }).catch((error) => body.write(error.message));
    }),
  );
  const text = (await app.request("/")).text();
  begin();
  expect(await text).toContain("headers were already sent");
  expect(stage.gate.calls).toEqual([]);
});

function deferred() {
  let resolve: () => void;
  const promise = new Promise<void>((given) => {
    resolve = given;
  });
  return { promise, resolve };
}

test.each([
  [{ url: undefined }, "url must be"],
  [{ url: "localhost:4000" }, "url must be"],
  [{ apiKey: "two\nlines" }, "apiKey holds"],
  [{ timeout: Number.NaN }, "timeout must be"],
  [{ signInUrl: "login" }, "signInUrl must be"],
  [{ allowedOrigins: ["*"] }, "allowedOrigins takes"],
])("the option %o is refused at the first use, by name", (wrong, words) => {
  const auth = tenure({ ...options(), ...wrong });
  expect(() => auth.visit(requestWith({}))).toThrow(words);
});

test("safeNext takes only paths on the application's own origin", () => {
  expect(safeNext("/notes?a=%2F#b")).toBe("/notes?a=%2F#b");
  const others = [
    "//x.example",
    "/\\x.example",
    "/\t/x.example",
    "/.//x.example",
    "https://x.example",
    "x",
    ["/"],
    null,
  ];
  for (const next of others) expect(safeNext(next, "/home"), String(next)).toBe("/home");
});

test.each([
  ["::ffff:203.0.113.9", "203.0.113.9"],
  ["203.0.113.9:51234", "203.0.113.9"],
  ["[2001:db8::1]:443", "2001:db8::1"],
  ["fe80::1%eth0", "fe80::1"],
  ["203.0.113.256", undefined],
  ["1.2.3.4, 5.6.7.8", undefined],
  ["face", undefined],
])("the address %s is read as %s", (text, address) => {
  expect(readAddress(text)).toBe(address);
});

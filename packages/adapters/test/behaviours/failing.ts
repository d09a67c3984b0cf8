import { expect, test } from "vitest";
import { PAGE } from "../support/browser.ts";
import type { Stage } from "./stage.ts";

const DATABASE_DOWN = JSON.stringify({ success: false, error: { code: "UNAVAILABLE", message: "" } });

export function failing(stage: Stage) {
  test.each([
    ["a reset connection", (_call, reply) => reply.destroy()],
    ["a reply that breaks off", (_call, reply) => reply.write('{"succ', () => reply.destroy())],
    ["a proxy's error page", (_call, reply) => reply.writeHead(502).end("<h1>Bad Gateway</h1>")],
    ["Tenure's own 503", (_call, reply) => reply.writeHead(503).end(DATABASE_DOWN)],
  ])("%s is a 503 that clears no cookie", async (_name, fault) => {
    const browser = await stage.signedIn();
    stage.gate.fault = fault;
    for (const route of ["GET /required", "GET /session", "POST /open?do=signOut", "POST /open?do=signIn"]) {
      expect(await browser.send(route, PAGE), route).toMatchObject({ status: 503, setCookie: [] });
    }
    stage.gate.fault = undefined;
    expect((await browser.send("GET /required")).status).toBe(200);
  });

  test("a Tenure that never answers is a 503", async () => {
    const browser = await stage.signedIn();
    stage.gate.fault = () => undefined;
    expect(await browser.send("GET /hasty")).toMatchObject({ status: 503, error: { code: "UNAVAILABLE" } });
  });

  test("after a reset a check is tried once more, and a sign-in is not", async () => {
    const browser = await stage.signedIn();
    stage.gate.fault = (_call, reply) => (stage.gate.calls.length === 1 ? reply.destroy() : "pass");
    expect((await browser.send("GET /required")).status).toBe(200);
    expect(stage.gate.calls).toHaveLength(2);

    stage.gate.calls.length = 0;
    expect((await browser.send("POST /open?do=signIn")).status).toBe(503);
    expect(stage.gate.calls).toHaveLength(1);
  });

  const changing = (change) => (call) => {
    change(call);
    return "pass";
  };
  const badEntry = { success: true, data: { results: [{ valid: false, reason: "BAD_REQUEST", message: "why" }] } };

  test.each([
    ["a wrong API key", "TENURE_API_KEYS", changing((call) => (call.headers.authorization = "Bearer wrong"))],
    ["a wrong base path", "TENURE_PUBLIC_URL", changing((call) => (call.url = `/wrong${call.url}`))],
    ["another server at the URL", "url names Tenure", (_call, reply) => reply.end("<h1>Welcome</h1>")],
    ["a check that Tenure cannot read", "why", (_call, reply) => reply.end(JSON.stringify(badEntry))],
  ])("%s is an error that says so, never a 401", async (_name, words, fault) => {
    const browser = await stage.signedIn();
    stage.gate.fault = fault;
    const { status, body } = await browser.send("GET /required");
    expect(status).toBe(500);
    if (!stage.application.isNext) expect(body).toContain(words);
  });

  test("a missing key is an error at the first use", async () => {
    const { status, body } = await stage.browser().send("GET /keyless");
    expect(status).toBe(500);
    if (!stage.application.isNext) expect(body).toContain("apiKey is missing");
  });
}

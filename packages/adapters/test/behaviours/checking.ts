import { randomUUID } from "node:crypto";
import { vouchFor } from "@tenure/server/testing";
import { until } from "@tenure/testing";
import { expect, test } from "vitest";
import { PAGE } from "../support/browser.ts";
import type { Stage } from "./stage.ts";

export function checking(stage: Stage) {
  test("a visitor with no credential of Tenure's is answered without a call", async () => {
    const browser = stage.browser();
    expect(await browser.send("GET /session")).toMatchObject({ status: 200, current: null });
    const refused = await browser.send("GET /required", { authorization: "Bearer the-applications-own" });
    expect(refused).toMatchObject({ status: 401, error: { code: "UNAUTHORIZED" } });
    expect((await browser.send("POST /open?do=signOut")).status).toBe(200);
    expect(stage.gate.calls).toEqual([]);
  });

  test("a revoke is seen by the very next request", async () => {
    const browser = await stage.signedIn();
    expect((await browser.send("GET /required")).status).toBe(200);
    await stage.admin().sessions.revoke.mutate({ sessionId: browser.session.id });
    expect((await browser.send("GET /required")).status).toBe(401);
  });

  test("a request never joins a check that was sent before it came", async () => {
    const browser = await stage.signedIn();
    stage.gate.fault = (_call, reply) => stage.gate.waiting.push(reply);
    const first = browser.send("GET /required");
    await until("the first check", () => stage.gate.waiting.length === 1);
    stage.gate.fault = undefined;
    await stage.admin().sessions.revoke.mutate({ sessionId: browser.session.id });
    expect((await browser.send("GET /required")).status).toBe(401);
    stage.gate.waiting[0].destroy();
    await first;
  });

  test("session and then required make one check", async () => {
    const browser = await stage.signedIn();
    expect((await browser.send("GET /both")).status).toBe(200);
    expect(stage.gate.checks()).toHaveLength(1);
  });

  test("Tenure's tokens decide alone, and any other Bearer does not hide the cookie", async () => {
    const browser = await stage.signedIn();
    const { tokens, id } = await vouchFor(stage.tenure, randomUUID());
    const sessionWith = async (token: string) =>
      (await browser.send("GET /session", { authorization: `Bearer ${token}` })).current?.session.id;
    const othersJwt = `e30.${Buffer.from('{"aud":"billing"}').toString("base64url")}.c2ln`;

    expect(await sessionWith(tokens.token)).toBe(id);
    expect(await sessionWith(tokens.accessToken)).toBe(id);
    expect(await sessionWith("st_forged")).toBeUndefined();
    for (const token of [othersJwt, "a.b.c", "opaque"]) expect(await sessionWith(token)).toBe(browser.session.id);
    expect(JSON.stringify(stage.gate.calls)).not.toContain(othersJwt);
  });

  test("requests that are aborted, huge or from an unknown address leave the others their answers", async () => {
    const browsers = [];
    for (let count = 0; count < 4; count++) browsers.push(await stage.signedIn());
    const [aborted, huge, unknown, plain] = browsers;
    const abort = new AbortController();
    stage.gate.fault = () => {
      abort.abort();
      return "pass";
    };
    const lost = aborted.send("GET /addressed", {}, { signal: abort.signal }).catch(() => undefined);
    const replies = await Promise.all([
      huge.send("GET /addressed?id=0", { cookie: `${huge.cookie}; other=${"x".repeat(15_000)}` }),
      unknown.send("GET /addressed?id=1", { "x-address": "unknown" }),
      plain.send("GET /addressed?id=2", { "x-address": "203.0.113.9" }),
    ]);
    await lost;
    expect(replies.map(({ id, current }) => [id, current.user.id])).toEqual(
      [huge, unknown, plain].map(({ user }, index) => [String(index), user.id]),
    );
    expect(stage.gate.checks().flatMap(({ ipAddress }) => ipAddress ?? [])).toEqual(["203.0.113.9"]);
  });

  test("a skipped device proof is reported to Tenure, whose 503 is passed on", async () => {
    const browser = await stage.signedIn();
    const data = { results: [{ valid: false, reason: "UNAVAILABLE" }] };
    stage.gate.fault = (_call, reply) => reply.end(JSON.stringify({ success: true, data }));
    const reply = await browser.send("GET /required", { ...PAGE, "secure-session-skipped": "unreachable" });
    expect(reply).toMatchObject({ status: 503, setCookie: [] });
    expect(stage.gate.checks()).toMatchObject([{ proofSkipped: true }]);
  });

  test("a signed-out navigation goes to the sign-in page with its path and query, and a fetch gets 401", async () => {
    const browser = stage.browser();
    const { status, headers } = await browser.send("GET /required/a%20b?tab=1&q=2", PAGE);
    expect([status, headers.location]).toEqual([302, "/sign-in?next=%2Frequired%2Fa%2520b%3Ftab%3D1%26q%3D2"]);
    expect((await browser.send("GET /required", { accept: "text/html" })).status).toBe(302);
    expect((await browser.send("GET /required", { accept: "text/html", "sec-fetch-dest": "empty" })).status).toBe(401);
  });

  test("after a signed-out form, the visitor comes back to the page that held it", async () => {
    const { status, headers } = await stage.browser().send("POST /required", { ...PAGE, referer: `${stage.url}/a?b` });
    expect([status, headers.location]).toEqual([303, "/sign-in?next=%2Fa%3Fb"]);
  });

  test("a sign-in page on another origin is given the full public URL", async () => {
    const { headers } = await stage.browser().send("GET /elsewhere?a=1", { ...PAGE, host: "app.example.com" });
    const next = encodeURIComponent("https://app.example.com/elsewhere?a=1");
    expect(headers.location).toBe(`https://auth.example.com/sign-in?remember=1&next=${next}`);
  });

  test("the guard lets a signed-out visitor reach the sign-in page, and nothing below it", async () => {
    expect(await stage.browser().send("GET /sign-in?next=%2F", PAGE)).toMatchObject({ status: 200, current: null });
    expect((await stage.browser().send("GET /sign-in/secret")).status).toBe(401);
  });

  test("whenEnded tells every watcher of a session why it ended, and is silent in an outage", async () => {
    const browser = await stage.signedIn();
    const polls = () => stage.gate.calls.filter(({ path }) => path.endsWith("/status"));
    await browser.send("GET /required?do=watch,watch,watchAndStop");
    stage.gate.fault = (_call, reply) => reply.destroy();
    await until("a failed poll and its retry", () => polls().length >= 2);
    expect(stage.gate.heard).toEqual([]);

    stage.gate.fault = undefined;
    await stage.admin().sessions.revoke.mutate({ sessionId: browser.session.id });
    await until("both listeners", () => stage.gate.heard.length >= 2);
    await browser.send("GET /session");
    expect(stage.gate.heard).toEqual(["admin", "admin"]);
    expect(polls()[0].body).toEqual({ sessionIds: [browser.session.id] });
  });
}

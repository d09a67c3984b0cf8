import { until } from "@tenure/testing";
import { expect, test } from "vitest";
import { DAY, type Stage } from "./stage.ts";

export function renewing(stage: Stage) {
  test("a cookie is renewed once it is a day old, stays Lax, and is offered again if the reply is lost", async () => {
    const browser = await stage.signedIn();
    expect((await browser.send("GET /required")).setCookie).toEqual([]);
    stage.tenure.clock.advance(DAY + 1);
    expect((await browser.send("GET /required", {}, { isLost: true })).setCookie).toHaveLength(1);
    expect((await browser.send("GET /required")).setCookie).toEqual([expect.stringMatching(/SameSite=Lax/i)]);
    expect((await browser.send("GET /required")).setCookie).toEqual([]);
    stage.tenure.clock.advance(6.5 * DAY);
    expect((await browser.send("GET /required")).status).toBe(200);
  });

  test("a reply that renews is never cacheable, and any other keeps the handler's word", async () => {
    const browser = await stage.dueForRenewal();
    const { headers } = await browser.send("GET /required?do=cache");
    expect(headers["cache-control"]).toBe("private, no-store");
    expect(headers).not.toHaveProperty("cdn-cache-control");
    expect((await browser.send("GET /required?do=cache")).headers["cache-control"]).toBe("public, s-maxage=600");
  });

  test.each([
    ["before and after the guard", "early=1&do=cookie", 200, ["early", "late", "tenure_session"]],
    ["on a raw reply", "raw=1", 201, ["raw", "tenure_session"]],
  ])("cookies that the application sets %s arrive with a renewal", async (_name, query, status, names) => {
    const browser = await stage.dueForRenewal();
    const reply = await browser.send(`GET /required?${query}`);
    expect(reply).toMatchObject({ status, headers: { "cache-control": "private, no-store" } });
    expect([...browser.cookies.keys()].sort()).toEqual(names);
    expect(reply.sessionCookies).toHaveLength(1);
  });

  test.each([
    ["signIn", 200],
    ["signOut", 401],
  ])("a renewal gives way to %s in the same request", async (step, statusAfter) => {
    const browser = await stage.dueForRenewal();
    expect((await browser.send(`GET /required?do=${step}`)).sessionCookies).toHaveLength(1);
    expect((await browser.send("GET /required")).status).toBe(statusAfter);
  });

  test("a slow request's renewal does not overwrite the cookie of a newer sign-in", async () => {
    const browser = await stage.dueForRenewal();
    const slow = browser.send("GET /required?do=wait");
    await until("the handler", () => stage.gate.waiting.length === 1);
    const { current } = await browser.send("POST /open?do=signIn");
    stage.gate.waiting[0].end();
    expect(await slow).toMatchObject({ status: 200, setCookie: [] });
    expect((await browser.send("GET /required")).current.session.id).toBe(current.session.id);
  });

  test("near the absolute lifetime, at most one of twenty requests sets a cookie", async () => {
    const browser = await stage.signedIn({ ttl: 600, maxLifetime: 700 });
    stage.tenure.clock.advance(400);
    let renewals = 0;
    for (let count = 0; count < 20; count++) {
      stage.tenure.clock.advance(14);
      const { status, setCookie } = await browser.send("GET /required");
      expect(status).toBe(200);
      renewals += setCookie.length;
    }
    expect(renewals).toBe(1);
  });

  test("an instance for polling does not extend the session", async () => {
    const browser = await stage.dueForRenewal();
    const { setCookie, current } = await browser.send("GET /poll");
    expect([setCookie, current.session.expiresAt]).toEqual([[], browser.session.expiresAt]);
  });
}

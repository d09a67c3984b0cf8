import { operator } from "@tenure/server/testing";
import { expect, test } from "vitest";
import { withInput } from "../support/browser.ts";
import { DAY, type Stage } from "./stage.ts";

export function signingIn(stage: Stage) {
  const { seesSocket, canStartReply, isNext } = stage.application;
  const sessionsOf = async ({ user }) => (await stage.admin().sessions.list.query({ user: user.id })).sessions;

  test("a sign-in sets a Lax cookie for a week, and a sign-out ends the session and clears it", async () => {
    const browser = await stage.signedIn();
    expect(browser.setCookie).toHaveLength(1);
    for (const part of [/^tenure_session=/, /HttpOnly/, /SameSite=Lax/i, `Max-Age=${7 * DAY}`]) {
      expect(browser.setCookie[0]).toMatch(part);
    }
    const { cookie } = browser;
    expect((await browser.send("GET /required")).current).toEqual({
      session: expect.objectContaining({ id: browser.session.id }),
      user: browser.user,
      data: {},
    });

    const signOut = await browser.send("POST /session?do=signOut");
    expect(signOut).toMatchObject({ current: null, headers: { "cache-control": "private, no-store" } });
    expect(browser.cookie).toBe("");
    expect((await browser.send("GET /required", { cookie })).error.code).toBe("SESSION_REVOKED");
  });

  test("signing in again, even twice in one request, leaves one device and sets one cookie", async () => {
    const browser = await stage.signedIn();
    const reply = await browser.send(`POST /open?do=signIn,signIn&${browser.input}`);
    expect(reply.setCookie).toHaveLength(1);
    expect(await sessionsOf(browser)).toMatchObject([{ id: reply.current.session.id }]);
    expect((await browser.send("GET /required")).current.session.id).toBe(reply.current.session.id);
  });

  test("a sign-out after a sign-in in the same request ends the new session", async () => {
    const browser = await stage.signedIn();
    expect((await browser.send(`POST /open?do=signIn,signOut&${browser.input}`)).current).toBeNull();
    expect(browser.cookie).toBe("");
    expect(await sessionsOf(browser)).toEqual([]);
  });

  test("a handler cannot make the reply of a sign-in cacheable", async () => {
    const { headers, setCookie } = await stage.browser().send("POST /open?do=cookie,signIn,cache");
    expect(headers["cache-control"]).toBe("private, no-store");
    expect(headers).not.toHaveProperty("cdn-cache-control");
    expect(setCookie.map((line) => line.split("=")[0]).sort()).toEqual(["late", "tenure_session"]);
  });

  test("a raw reply to a sign-in keeps its status and its own cookie", async () => {
    const reply = await stage.browser().send("POST /session?do=signIn&raw=1");
    expect(reply).toMatchObject({ status: 201, headers: { "cache-control": "private, no-store" } });
    expect(reply.setCookie.map((line) => line.split("=")[0]).sort()).toEqual(["raw", "tenure_session"]);
  });

  test("the device comes from the request, and no forwarding header is believed", async () => {
    const agent = "Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0";
    const headers = { "user-agent": agent, "x-forwarded-for": "203.0.113.9" };
    const { current } = await stage.browser().send("POST /open?do=signIn", headers);
    expect(current.session).toMatchObject({
      device: { browser: "Firefox" },
      ipAddress: seesSocket ? "127.0.0.1" : null,
    });
  });

  test("data is given at sign-in, merged by an update, and read back in the same request and the next", async () => {
    const browser = await stage.signedIn({ data: { theme: "dark", step: 1 } });
    expect(browser.data).toEqual({ theme: "dark", step: 1 });
    const reply = await browser.send(`POST /required?do=update&${withInput({ step: null, cart: ["tea"] })}`);
    expect(reply.current.data).toEqual({ theme: "dark", cart: ["tea"] });
    expect((await browser.send("GET /required")).current.data).toEqual({ theme: "dark", cart: ["tea"] });
    expect((await stage.browser().send("POST /open?do=update")).status).toBe(401);
  });

  test("a recent sign-in is neither an old one nor an impersonation", async () => {
    const tenure = await stage.useTenure({});
    const authenticatedAt = new Date(tenure.clock.now() - 3_600_000).toISOString();
    for (const options of [{ authenticatedAt }, { actor: { id: "staff" } }]) {
      const reply = await (await stage.signedIn(options)).send("GET /recent");
      expect(reply).toMatchObject({ status: 403, error: { code: "REAUTHENTICATION_REQUIRED" } });
    }
    expect((await (await stage.signedIn()).send("GET /recent")).status).toBe(200);
    expect((await stage.browser().send("GET /recent")).status).toBe(401);
  });

  test.each([
    ["__Host-tenure_session", { TENURE_PUBLIC_URL: "https://app.example.com" }, /; Secure/],
    [
      "my_session",
      {
        TENURE_PUBLIC_URL: "https://auth.example.com",
        TENURE_COOKIE_NAME: "my_session",
        TENURE_COOKIE_DOMAIN: "example.com",
      },
      /; Domain=example\.com/,
    ],
  ])("a cookie named %s is found, renewed and cleared with its attributes", async (name, settings, attribute) => {
    const tenure = await stage.useTenure(settings);
    const browser = stage.browser();
    for (const route of ["POST /open?do=signIn", "GET /required", "POST /open?do=signOut"]) {
      const { sessionCookies } = await browser.send(route, { host: "app.example.com" });
      expect(sessionCookies, route).toEqual([expect.stringMatching(`^${name}=`)]);
      expect(sessionCookies[0]).toMatch(attribute);
      tenure.clock.advance(DAY + 1);
    }
    expect(browser.cookie).toBe("");
  });

  test.each([
    ["not be Secure on https", {}, { host: "app.example.com", origin: "https://app.example.com" }],
    [
      "be for another domain",
      { TENURE_PUBLIC_URL: "https://auth.example.com", TENURE_COOKIE_DOMAIN: "example.com" },
      { host: "notexample.com" },
    ],
  ])("a sign-in whose cookie would %s fails, and leaves no session", async (_name, settings, headers) => {
    const tenure = await stage.useTenure(settings);
    const reply = await stage.browser().send("POST /open?do=signIn", headers);
    expect(reply).toMatchObject({ status: 500, setCookie: [] });
    if (!isNext) expect(reply.body).toContain("TENURE_PUBLIC_URL");
    expect((await operator(tenure).sessions.list.query({ user: "external:ada" })).total).toBe(0);
  });

  test("the headers that Tenure gives with a sign-in reach the browser", async () => {
    const data = {
      session: {},
      user: {},
      data: {},
      setCookie: ["a=b"],
      headers: { "Secure-Session-Registration": "x" },
    };
    stage.gate.fault = (_call, reply) => reply.end(JSON.stringify({ success: true, data }));
    const { headers } = await stage.browser().send("POST /open?do=signIn");
    expect(headers["secure-session-registration"]).toBe("x");
  });

  if (canStartReply) {
    test("a sign-in after the headers were sent throws before it changes anything", async () => {
      const browser = await stage.signedIn();
      expect((await browser.send("POST /open?do=start,signIn")).body).toContain("headers were already sent");
      expect(stage.gate.calls).toEqual([]);
    });
  }
}

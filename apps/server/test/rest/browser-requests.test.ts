import { expect, test } from "vitest";
import { vouch } from "../support/devices.ts";
import { API_KEY, testServer } from "../support/index.ts";
import { standing } from "../support/outcomes.ts";
import { rawRequest } from "../support/raw-request.ts";
import { serverForAll } from "../support/server-for-all.ts";

const server = serverForAll();
const FORM = "application/x-www-form-urlencoded";

async function postLogout(headers: Record<string, string>, body: string, on = server) {
  const { client } = await vouch(on);
  const reply = await rawRequest(on.url, "POST /api/auth/logout", { cookie: client.cookieHeader, ...headers }, body);
  return {
    status: reply.status,
    location: reply.headers.location,
    cookies: reply.headers["set-cookie"],
    standing: await standing(client),
  };
}

test.each([
  [FORM, "csrf=abc"],
  [FORM, ""],
  ["multipart/form-data; boundary=x", '--x\r\nContent-Disposition: form-data; name="a"\r\n\r\nb\r\n--x--'],
  ["text/plain", "csrf=abc"],
])("a form sent as %s with the body %j signs out, and the browser goes to the sign-in page", async (type, body) => {
  for (const hint of [{ "sec-fetch-mode": "navigate" }, { accept: "text/html,*/*;q=0.8" }]) {
    expect(await postLogout({ "content-type": type, origin: server.url, ...hint }, body)).toEqual({
      status: 303,
      location: `${server.tenure.policy.publicUrl}/sign-in`,
      cookies: expect.arrayContaining([expect.stringMatching(/^tenure_session=;/)]),
      standing: "SESSION_REVOKED signed_out",
    });
  }
});

test("a script that signs out is not redirected, even if it posts a form or accepts HTML", async () => {
  const signedOut = { status: 200, standing: "SESSION_REVOKED signed_out" };
  expect(
    await postLogout({ "content-type": FORM, "sec-fetch-mode": "cors", accept: "text/html" }, "a=b"),
  ).toMatchObject(signedOut);
  expect(await postLogout({ accept: "text/html, */*" }, "")).toMatchObject(signedOut);
});

test("another site's form signs nobody out", async () => {
  const headers = { "content-type": FORM, "sec-fetch-mode": "navigate", origin: "https://foreign.example" };
  expect(await postLogout(headers, "a=b")).toMatchObject({ status: 403, standing: "live" });
});

test("after a form's sign-out, the browser goes to the application's own sign-in page if it has one", async () => {
  const own = await testServer({ settings: { TENURE_SIGN_IN_URL: "https://app.example/login?lang=en" } });
  const { location } = await postLogout({ "content-type": FORM, "sec-fetch-mode": "navigate" }, "a=b", own);
  expect(location).toBe("https://app.example/login?lang=en");
});

test("a slash at the end of a path makes no difference", async () => {
  const { client, user } = await vouch(server);
  const calls = [
    ...["/api/auth/session", "/api/auth/sessions", "/api/v1/user", "/healthz", "/trpc/session.list"].map(
      (path) => [client, `GET ${path}`] as const,
    ),
    [client, "POST /api/auth/renew"],
    [client, "OPTIONS /api/auth/login"],
    [server.bearer(API_KEY), `GET /api/admin/users/${user.id}/sessions`],
  ] as const;
  for (const [caller, route] of calls) {
    const { status, body } = await caller.call(route);
    expect(status, route).toBeLessThan(300);
    expect(await caller.call(`${route}/`), route).toMatchObject({ status, body });
    expect(await caller.call(`${route}/?a=b`), route).toMatchObject({ status, body });
  }
});

import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { ADA, API_KEY, testServer } from "@tenure/server/testing";
import { startPostgres } from "@tenure/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { PROXIES, startRecipe } from "./support/recipes.ts";

const FORGED = {
  "X-Tenure-User-Id": "forged",
  "x-tenure-session-id": ["forged", "forged"],
  "X-TENURE-EMAIL": "forged",
  "X-Tenure-Role": "forged",
};

const PAGE = { "sec-fetch-mode": "navigate", accept: "text/html" };

describe.each(PROXIES)("behind %s", (proxy) => {
  async function setUp(settings: Record<string, string> = {}, options = {}) {
    const recipe = await startRecipe(proxy, options);
    const server = await testServer({ settings: { ...recipe.settings, ...settings } });

    /** Not `fetch`, which can neither choose its own address nor send a header twice. */
    async function send(path: string, headers = {}, { body = "", from = "127.0.0.1", method = "" } = {}) {
      const all = { host: `localhost:${recipe.port}`, "content-type": "application/json", ...headers };
      const to = { host: "127.0.0.1", port: recipe.port, localAddress: from, agent: false };
      const [response] = await once(
        request({ ...to, path, method: method || (body ? "POST" : "GET"), headers: all }).end(body),
        "response",
      );
      return { status: response.statusCode, headers: response.headers, body: await text(response) };
    }
    async function signUp(from?: string) {
      const { headers, body } = await send("/tenure/api/auth/register", {}, { body: JSON.stringify(ADA), from });
      return { cookie: headers["set-cookie"][0].split(";")[0], ...JSON.parse(body).data };
    }
    return { ...recipe, server, send, signUp };
  }

  test("a visitor is sent to sign-in, then passes as the user, and is refused at once when revoked", async () => {
    const { server, send, signUp, received, url } = await setUp();
    const path = "/reports/a%20b?q=1&r=%26";
    const location = `${url}/tenure/sign-in?remember=1&next=${encodeURIComponent(url + path)}`;
    for (const headers of [PAGE, { accept: "text/html" }]) {
      expect(await send(path, { ...headers, ...FORGED })).toMatchObject({ status: 302, headers: { location } });
    }

    const { cookie, user, session } = await signUp();
    const body = JSON.stringify("b".repeat(200_000));
    expect((await send(path, { cookie }, { body })).status).toBe(200);
    await server.tenure.users.revokeSession({ name: "command", ipAddress: null }, session.id);
    expect((await send(path, { cookie, ...PAGE })).status).toBe(302);

    const tenureHeaders = {
      "x-tenure-user-id": user.id,
      "x-tenure-session-id": session.id,
      "x-tenure-email": ADA.email,
      "x-tenure-role": "user",
    };
    const headers = expect.objectContaining({
      "x-forwarded-for": "127.0.0.1",
      "x-forwarded-proto": "http",
      "x-forwarded-host": new URL(url).host,
    });
    expect(received).toEqual([{ url: path, body, headers, tenureHeaders }]);
  });

  test("a signed-out script or preflight gets a 401, and is not redirected", async () => {
    const { send, received } = await setUp();
    const replies = [
      await send("/api", { "sec-fetch-mode": "cors" }, { body: "{}" }),
      await send("/api", { accept: "text/html" }, { body: "{}" }),
      await send("/api", { accept: "*/*" }),
      await send(
        "/api",
        { origin: "https://a.example", "access-control-request-method": "PUT" },
        { method: "OPTIONS" },
      ),
    ];
    expect(replies.map(({ status }) => status)).toEqual([401, 401, 401, 401]);
    expect(received).toEqual([]);
  });

  test("with the marked lines uncommented, a preflight passes without a user, and nothing else does", async () => {
    const { send, received } = await setUp({}, { allowPreflights: true });
    expect((await send("/api", FORGED, { method: "OPTIONS" })).status).toBe(200);
    expect((await send("/api", { "x-forwarded-method": "OPTIONS" })).status).toBe(401);
    expect(received.map(({ tenureHeaders }) => tenureHeaders)).toEqual([{}]);
  });

  test("the application's own Bearer token neither hides the cookie nor lets another origin write", async () => {
    const { send, signUp, received, url } = await setUp();
    const headers = { cookie: (await signUp()).cookie, authorization: "Bearer its-own" };
    const sibling = { ...headers, origin: "http://localhost:1" };
    const claims = { "x-forwarded-method": "GET", "x-forwarded-host": "localhost:1" };
    expect((await send("/", { ...headers, origin: url }, { body: "{}" })).status).toBe(200);
    expect((await send("/", { ...sibling, "sec-fetch-site": "same-site" }, { body: "{}" })).status).toBe(403);
    expect((await send("/", { ...sibling, ...claims }, { body: "{}" })).status).toBe(403);
    expect(received).toMatchObject([{ headers: { authorization: "Bearer its-own" } }]);
  });

  test("no X-Tenure header of the client's reaches the application, even where Tenure's is empty", async () => {
    const { server, send, received } = await setUp();
    const input = { user: { externalId: "no email" }, transport: "token" };
    const { tokens, user, session } = (await server.bearer(API_KEY).call("POST /tenure/api/admin/sessions", input)).body
      .data;
    const authorization = `Bearer ${tokens.token}`;

    expect((await send("/", { authorization, ...FORGED })).status).toBe(200);
    for (const name of ["X-Tenure-Admin", "x-tenure-", "X_Tenure_Email", "X-Tenure-User_Id", "X-Tenure_Role"]) {
      expect([200, 403]).toContain((await send("/", { authorization, [name]: "forged" })).status);
    }
    const own = { "x-tenure-user-id": user.id, "x-tenure-session-id": session.id, "x-tenure-role": "user" };
    for (const { tenureHeaders } of received) expect(tenureHeaders).toEqual(own);
  });

  test("a session is bound to the visitor's address, which a header cannot claim", async () => {
    const { send, signUp } = await setUp({ TENURE_IP_BINDING: "exact" });
    const { cookie, session } = await signUp("127.0.0.2");

    expect(session.ipAddress).toBe("127.0.0.2");
    expect((await send("/", { cookie }, { from: "127.0.0.2" })).status).toBe(200);
    expect((await send("/", { cookie, "x-forwarded-for": "127.0.0.2" }, { from: "127.0.0.3" })).status).toBe(401);
  });

  test("the application's own errors pass unchanged", async () => {
    const { send, signUp } = await setUp();
    const { cookie } = await signUp();
    for (const status of [401, 500]) expect((await send(`/status/${status}`, { cookie })).status).toBe(status);
  });

  test("an outage of the database or of Tenure is a server error, not a trip to sign-in", async () => {
    const postgres = await startPostgres();
    onTestFinished(() => postgres.remove());
    const { server, send, signUp, received } = await setUp({ DATABASE_URL: postgres.url });
    const { cookie } = await signUp();

    await postgres.stop();
    expect((await send("/", { cookie })).status).toBe(503);
    await server.close();
    expect((await send("/", { cookie, ...PAGE })).status).toBe(proxy === "traefik" ? 500 : 503);
    expect(received).toEqual([]);
  });
});

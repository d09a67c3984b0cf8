import { generateKeyPairSync } from "node:crypto";
import { expect, test } from "vitest";
import { API_KEY } from "../support/index.ts";
import { withOidc } from "./support/visitor.ts";

const CALLBACK = /\/api\/oidc\/callback/;
const refusal = (status: number, text: string) => ({ status, page: expect.stringContaining(text) });
const UNKNOWN_FLOW = refusal(400, "has expired, was already used, or was started in another browser");

test("a callback with a wrong state or issuer, or in another browser, starts no session", async () => {
  const { newVisitor } = await withOidc();
  const [visitor, other] = [newVisitor(), newVisitor()];
  const { url } = await visitor.signIn({ until: CALLBACK });
  await other.signIn({ until: CALLBACK });

  for (const address of [url, url.replace("/callback", "/finish")]) {
    expect(await other.follow(address)).toMatchObject(UNKNOWN_FLOW);
    expect(await visitor.follow(address.replace("state=", "state=x"))).toMatchObject(UNKNOWN_FLOW);
    expect(await visitor.follow(address.replace(/state=[^&]+/, ""))).toMatchObject(UNKNOWN_FLOW);
  }
  expect(await visitor.follow(url.replace("iss=", "iss=x"))).toMatchObject(refusal(400, "iss"));
  expect([await visitor.current(), await other.current()]).toEqual([null, null]);
});

test("a code from another browser's flow is refused", async () => {
  const { newVisitor } = await withOidc();
  const [visitor, other] = [newVisitor(), newVisitor()];
  const own = new URL((await visitor.signIn({ until: CALLBACK })).url);
  own.searchParams.set("code", new URL((await other.signIn({ until: CALLBACK })).url).searchParams.get("code"));
  expect(await visitor.follow(own.href)).toMatchObject(UNKNOWN_FLOW);
  expect(await visitor.current()).toBeNull();
});

test("a callback works once, also with a copy of the flow's cookie, and for ten minutes", async () => {
  const { server, home, newVisitor } = await withOidc();
  const [visitor, copy, slow] = [newVisitor(), newVisitor(), newVisitor()];
  const { url } = await visitor.signIn({ until: CALLBACK });
  for (const [name, value] of visitor.cookies) copy.cookies.set(name, value);
  expect(await visitor.follow(url)).toEqual({ url: home });
  for (const browser of [visitor, copy]) expect(await browser.follow(url)).toMatchObject(UNKNOWN_FLOW);
  expect((await visitor.trpc.session.list.query()).total).toBe(1);

  const late = await slow.signIn({ until: CALLBACK });
  server.clock.advance(600);
  expect(await slow.follow(late.url)).toMatchObject(UNKNOWN_FLOW);
});

test("an ID token with a wrong nonce, issuer, audience, expiry or signature starts no session", async () => {
  const { server, provider, newVisitor } = await withOidc();
  const visitor = newVisitor();
  const wrong = {
    nonce: { claims: { nonce: "another" } },
    iss: { claims: { iss: `${provider.url}/another` } },
    aud: { claims: { aud: "another-client" } },
    exp: { claims: { exp: Math.floor(Date.now() / 1000) - 60 } },
    sid: { claims: { sid: "\0" } },
    "public keys": { key: generateKeyPairSync("rsa", { modulusLength: 2048 }).privateKey },
  };
  for (const [fault, idToken] of Object.entries(wrong)) {
    provider.idToken = idToken;
    const { status, page } = await visitor.signIn();
    expect([status, /could not be accepted: (.*)/.exec(page)?.[1]]).toEqual([400, expect.stringContaining(fault)]);
    expect(await visitor.current()).toBeNull();
  }
  expect(server.logs.filter((line) => line.includes("OpenID Connect failed"))).toHaveLength(6);
});

test("a denied consent ends on a page that says so, and that keeps where the visitor was going", async () => {
  const { home, newVisitor } = await withOidc();
  const visitor = newVisitor();
  const end = await visitor.signIn({ query: "?remember=1&next=/reports", account: null });
  expect(end).toMatchObject(refusal(403, "cancelled or denied"));
  expect(visitor.cookies.size).toBe(0);

  const retry = /href="(.*?)"/.exec(end.page)[1].replaceAll("&amp;", "&");
  expect(await visitor.follow(retry)).toEqual({ url: `${home}reports` });
  expect((await visitor.current()).session.ttl).toBeGreaterThan(300);
});

test("someone who is not on the list is told so, with their address shown as text, and gets no account", async () => {
  const { server, provider, newVisitor } = await withOidc();
  provider.accounts = { ada: { email: "<b>ada</b>@example.org" } };
  expect(await newVisitor().signIn()).toMatchObject(refusal(403, "&lt;b&gt;ada&lt;/b&gt;@example.org is not allowed"));
  provider.accounts = { ada: { email_verified: false } };
  expect(await newVisitor().signIn()).toMatchObject(refusal(403, "has not verified"));
  expect((await server.bearer(API_KEY).trpc.admin.users.list.query({})).users).toEqual([]);
});

test("a member of an allowed group gets in, and an email that is not verified is not passed on", async () => {
  const { provider, signedIn } = await withOidc({ settings: { TENURE_OIDC_ALLOW: "group:staff" } });
  provider.accounts = { ada: { email_verified: false, groups: ["staff"] } };
  const visitor = await signedIn();
  expect(visitor.user.email).toBeNull();
  expect((await visitor.call("GET /api/auth/verify")).headers.get("x-tenure-email")).toBe("");
});

test("a wrong client secret is named as the cause", async () => {
  const { newVisitor } = await withOidc({ settings: { TENURE_OIDC_CLIENT_SECRET: "an old secret" } });
  expect(await newVisitor().signIn()).toMatchObject(refusal(400, "client ID or secret"));
});

test("while the provider is down, sign-ins get a page that says so, and sessions are still checked", async () => {
  const { server, provider, home, newVisitor } = await withOidc();
  const visitor = newVisitor();
  for (const path of [/well-known/, /^\/token/, /^\/jwks/, /^\/me/]) {
    provider.failing = path;
    expect(await visitor.signIn(), String(path)).toMatchObject(refusal(503, "cannot be reached"));
  }
  provider.failing = undefined;
  expect(await visitor.signIn()).toEqual({ url: home });

  const waiting = newVisitor();
  const { url } = await waiting.signIn({ until: CALLBACK });
  await provider.close();
  expect(await waiting.follow(url)).toMatchObject(refusal(503, "cannot be reached"));
  server.clock.advance(60);
  expect(await waiting.signIn()).toMatchObject(refusal(503, "cannot be reached"));
  expect(await visitor.current()).not.toBeNull();
});

test("an answer that breaks off is an outage of the provider, and not a refusal", async () => {
  const { provider, newVisitor } = await withOidc();
  const visitor = newVisitor();
  for (const path of [/well-known/, /^\/token/, /^\/jwks/, /^\/me/]) {
    provider.breakingOff = path;
    expect(await visitor.signIn(), String(path)).toMatchObject(refusal(503, "cannot be reached"));
  }
});

test("no code, state, token or secret reaches the log", async () => {
  const { server, provider, newVisitor, postLogout } = await withOidc();
  const visitor = newVisitor();
  const { url } = await visitor.signIn({ until: CALLBACK });
  provider.idToken = { claims: { aud: "another-client" } };
  await visitor.follow(url);
  await visitor.follow(url);
  await postLogout(await provider.logoutToken({}));

  const log = server.logs.join("");
  const query = new URL(url).searchParams;
  expect(log).toContain("/api/oidc/finish");
  for (const secret of [query.get("code"), query.get("state"), provider.issued.nonce, "eyJ", "client_secret"]) {
    expect(log).not.toContain(secret);
  }
});

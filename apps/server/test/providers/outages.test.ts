import { describe, expect, test } from "vitest";
import { testServer } from "../support/index.ts";
import { exchange } from "./support/exchange.ts";
import { KEY } from "./support/key-server.ts";
import { startSite } from "./support/site.ts";

const PROVIDERS = ["better-auth", "nextauth", "clerk", "authkit"];

/** Every provider is the same site, and one token is a credential for them all. */
async function withAllProviders() {
  const site = await startSite();
  const server = await testServer({
    settings: {
      TENURE_BETTER_AUTH_URL: site.url,
      TENURE_NEXTAUTH_URL: site.url,
      TENURE_CLERK_ISSUER: site.url,
      TENURE_AUTHKIT_CLIENT_ID: "client_1",
      TENURE_AUTHKIT_API_URL: site.url,
    },
  });
  const credential = await KEY.sign({ iss: site.url, sub: "u", sid: "s", exp: server.clock.now() / 1000 + 60 });
  const outcomes = () =>
    Promise.all(PROVIDERS.map(async (name) => (await exchange(server.client(), name, { credential })).outcome));
  return { site, server, credential, outcomes };
}

const working = () => Response.json({ keys: [KEY.jwk], session: { id: "s" }, user: { id: "u" }, sid: "s" });
const all = (outcome: string) => PROVIDERS.map(() => outcome);

const FAULTS: Record<string, (request: Request) => Response | Promise<Response>> = {
  "answers 500": ({ headers }) => new Response(headers.get("cookie"), { status: 500 }),
  "answers 429": () => Response.json(null, { status: 429 }),
  "answers with a page": ({ headers }) => new Response(`<html>${headers.get("cookie")}`),
  "answers with other JSON": () => Response.json({ status: "ok" }),
  "answers with megabytes": async () => new Response(" ".repeat(2_000_000) + (await working().text())),
  redirects: ({ url }) => (url.endsWith("/elsewhere") ? working() : Response.redirect(new URL("/elsewhere", url))),
  hangs: () => new Promise(() => {}),
  "stalls in its answer": () => new Response(new ReadableStream({ start: (body) => body.enqueue(Buffer.from("{")) })),
};

describe("a provider is unavailable", () => {
  test.each(Object.entries(FAULTS))("while it %s", async (_fault, handle) => {
    const { site, server, credential, outcomes } = await withAllProviders();
    site.handle = handle;
    expect(await outcomes()).toEqual(all("UNAVAILABLE"));
    expect(server.logs.join()).toContain(site.url);
    expect(server.logs.join()).not.toContain(credential);

    site.handle = working;
    expect(await outcomes()).toEqual(all("ok"));
  });

  test("while it is down", async () => {
    const { site, server, outcomes } = await withAllProviders();
    await site.close();
    expect(await outcomes()).toEqual(all("UNAVAILABLE"));
    expect(server.logs.join()).toContain("ECONNREFUSED");
  });
});

test("one cookie that could not be judged outweighs another that was refused", async () => {
  const { site, server } = await withAllProviders();
  site.handle = ({ headers }) => Response.json(null, { status: headers.get("cookie")?.endsWith("stale") ? 200 : 502 });
  const cookie = "better-auth.session_token=stale; better-auth.session_token=good";
  expect((await exchange(server.client({ cookie }), "better-auth")).status).toBe(503);
});

test("a request full of cookies causes a bounded number of requests", async () => {
  const { site, server } = await withAllProviders();
  site.handle = () => Response.json(null);
  const cookie = Array.from({ length: 400 }, (_, n) => `authjs.session-token.${n % 20}=${n}`).join("; ");
  expect((await exchange(server.client({ cookie }), "nextauth")).outcome).toBe("INVALID_CREDENTIALS");
  expect(site.requests).toHaveLength(16);
});

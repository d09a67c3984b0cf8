import { type DatabaseKind, freePort, TestClock, type TestDatabase } from "@tenure/testing";
import { onTestFinished } from "vitest";
import { Client, testServer } from "../../support/index.ts";
import { startProvider } from "./provider.ts";

/** The provider stamps its tokens with the real time, so this clock runs along with it. A test can still move it. */
class RunningClock extends TestClock {
  constructor() {
    super(0);
  }

  override now() {
    return Date.now() + super.now();
  }
}

interface Steps {
  /** Who signs in if the provider asks. With `null`, the visitor denies the request. */
  account?: string | null;
  /** The visitor stops before requesting an address that matches. */
  until?: RegExp;
}

/** Goes through the flow as a browser would, apart from `SameSite`, which the test in Chromium covers. */
class Visitor extends Client {
  /** The cookies that this browser has at the provider. */
  readonly atProvider: Client;

  constructor(url: string, providerUrl: string) {
    super(url);
    this.atProvider = new Client(providerUrl);
  }

  signIn({ query = "", ...steps }: Steps & { query?: string } = {}) {
    return this.follow(`${this.url}/api/oidc/start${query}`, steps);
  }

  /** Ends on a page that leads nowhere, or at the first address that is not part of the flow, which is not requested. */
  async follow(start: string, { account = "ada", until }: Steps = {}) {
    let [url, init] = [start, {}];
    for (let hops = 0; hops < 30; hops++) {
      const isAtProvider = url.startsWith(this.atProvider.url);
      if (until?.test(url) || !(isAtProvider || url.startsWith(`${this.url}/api/oidc/`))) return { url };
      const response = await (isAtProvider ? this.atProvider : this).fetch(url, { ...init, redirect: "manual" });
      const page = await response.text();
      const onward =
        response.headers.get("location") ?? /content="0;url=(.*?)"/.exec(page)?.[1].replaceAll("&amp;", "&");
      // Where the public URL is https, this stands in for the proxy at which TLS ends.
      if (onward) [url, init] = [new URL(onward, url).href.replace(/^https:\/\/localhost/, "http://localhost"), {}];
      else if (page.includes("<form")) {
        init = { method: "POST", body: new URLSearchParams(account === null ? { deny: "1" } : { account }) };
      } else return { url, status: response.status, page };
    }
    throw new Error("The flow goes round in a loop");
  }

  /** The session and its user, or `null` for a visitor who is signed out. */
  current() {
    return this.trpc.session.get.query();
  }
}

interface Options {
  database?: DatabaseKind | TestDatabase;
  settings?: Record<string, string>;
  client?: object;
  scheme?: "http" | "https";
}

/** Tenure on localhost, as the client of a real provider on 127.0.0.1. People at example.com may sign in. */
export async function withOidc({ database, settings, client, scheme = "http" }: Options = {}) {
  const port = await freePort();
  const publicUrl = `${scheme}://localhost:${port}`;
  const provider = await startProvider(publicUrl, client);
  onTestFinished(provider.close);
  const server = await testServer({
    database,
    clock: new RunningClock(),
    settings: {
      PORT: String(port),
      TENURE_PUBLIC_URL: publicUrl,
      ...provider.settings,
      TENURE_OIDC_ALLOW: "@example.com",
      ...settings,
    },
  });
  const newVisitor = () => new Visitor(`http://localhost:${port}`, provider.url);

  return {
    server,
    provider,
    home: `${publicUrl}/`,
    newVisitor,
    async signedIn(account = "ada") {
      const visitor = newVisitor();
      await visitor.signIn({ account });
      return Object.assign(visitor, await visitor.trpc.session.get.query(), { sid: provider.issued.sid });
    },
    async postLogout(token: string) {
      const body = new URLSearchParams({ logout_token: token });
      return (await server.client().fetch("/api/oidc/backchannel-logout", { method: "POST", body })).status;
    },
  };
}

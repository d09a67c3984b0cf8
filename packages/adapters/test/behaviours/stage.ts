import { randomUUID } from "node:crypto";
import { API_KEY, openTestServer, operator, type TestServer, testServer } from "@tenure/server/testing";
import { afterAll, beforeAll, beforeEach } from "vitest";
import { Browser, withInput } from "../support/browser.ts";
import { openGate } from "../support/gate.ts";

export interface Application {
  /** Starts a server with the routes of `script.ts`, which reaches Tenure at this URL. */
  start(url: string, apiKey: string): Promise<{ url: string; close(): unknown }>;
  seesSocket?: boolean;
  /** Whether a handler can send its headers and then go on. */
  canStartReply?: boolean;
  /** A Next.js application has no middleware of the usual kind, and shows a visitor no error's message. */
  isNext?: boolean;
}

export const DAY = 86_400;

export type Stage = ReturnType<typeof stageFor>;

/** One application and one Tenure for the enclosing `describe`. Each test brings its own users. */
export function stageFor(application: Application) {
  const stage = {
    application,
    tenure: undefined as unknown as TestServer,
    gate: undefined as unknown as Awaited<ReturnType<typeof openGate>>,
    url: "",
    admin: () => operator(stage.tenure),
    browser: () => new Browser(stage.url),

    /** A browser with a session of a new user. The gate then forgets the call. */
    async signedIn(options: object = {}) {
      const browser = stage.browser();
      const input = { user: { externalId: randomUUID() }, ...options };
      const reply = await browser.send(`POST /open?do=signIn&${withInput(input)}`);
      if (!reply.current) throw new Error(`The sign-in failed with ${reply.status}: ${reply.body}`);
      stage.gate.calls.length = 0;
      return Object.assign(browser, { ...reply.current, input: withInput(input), setCookie: reply.setCookie });
    },

    /** A browser whose next request is due a renewal. */
    async dueForRenewal() {
      const browser = await stage.signedIn();
      stage.tenure.clock.advance(DAY + 1);
      return browser;
    },

    /** Puts a Tenure with other settings behind the gate, for this test. */
    async useTenure(settings: Record<string, string>) {
      const server = await testServer({ settings });
      stage.gate.target = server.url;
      return server;
    },
  };

  let app: Awaited<ReturnType<Application["start"]>>;
  beforeAll(async () => {
    stage.tenure = await openTestServer();
    stage.gate = await openGate();
    app = await application.start(stage.gate.url, API_KEY);
    stage.url = app.url;
  });
  beforeEach(() => {
    Object.assign(stage.gate, { target: stage.tenure.url, fault: undefined, calls: [], waiting: [], heard: [] });
  });
  afterAll(async () => {
    await app?.close();
    stage.gate.close();
    await stage.tenure.close();
  });
  return stage;
}

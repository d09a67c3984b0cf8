import { fileURLToPath } from "node:url";
import { BUILT_COMMAND, type DatabaseKind, freePort, freshDatabase, startServer, until } from "@tenure/testing";
import { onTestFinished } from "vitest";
import { startGateway } from "./gateway.ts";

export const ADA = { email: "ada@example.com", password: "an unguessable phrase", name: "Ada Lovelace" };

export const API_KEY = "an-api-key-for-tests-that-is-long-enough";
const MOVABLE_CLOCK = fileURLToPath(new URL("movable-clock.js", import.meta.url));

interface Options {
  database?: DatabaseKind;
  /** Any name under `.test` leads the browser to loopback, and is not a secure context. */
  host?: string;
  basePath?: string;
  settings?: Record<string, string>;
}

export type Site = Awaited<ReturnType<typeof startSite>>;

/** The built server behind a gateway, with Ada's account and a clock that can be moved on. */
export async function startSite({ database = "sqlite", host = "localhost", basePath = "", settings }: Options = {}) {
  const port = await freePort();
  const gateway = await startGateway(port);
  const url = `http://${host}:${gateway.port}${basePath}`;
  const environment = {
    PORT: String(port),
    DATABASE_URL: (await freshDatabase(database)).url,
    TENURE_SECRET: "a-secret-for-tests-that-is-long-enough",
    TENURE_API_KEYS: API_KEY,
    TENURE_PUBLIC_URL: url,
    TENURE_ALLOW_HTTP: "on",
    TENURE_SIGNUP: "on",
    TENURE_TRUSTED_PROXIES: "127.0.0.1",
    ...settings,
  };
  const start = (changes = {}) =>
    startServer({ ...environment, ...changes }, { command: BUILT_COMMAND.toSpliced(1, 0, "--import", MOVABLE_CLOCK) });
  let server = await start();
  let offset = 0;
  onTestFinished(async () => void (await server.stop("SIGKILL")));

  /** A mutation, straight to the server. */
  async function call(procedure: string, input: unknown, headers: Record<string, string> = {}) {
    const response = await fetch(`${server.url}${basePath}/trpc/${procedure}`, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: JSON.stringify(input),
    });
    const { result, error } = await response.json();
    if (error) throw new Error(`${procedure}: ${error.message}`);
    return result.data;
  }

  const { user, tokens } = await call("auth.signUp", { ...ADA, transport: "token" });
  await call("auth.signOut", {}, { authorization: `Bearer ${tokens.token}` });

  return {
    url,
    gateway,
    call,
    adaId: user.id as string,
    operate: (procedure: string, input: unknown) => call(procedure, input, { authorization: `Bearer ${API_KEY}` }),
    /** Ada signs in somewhere that is not a browser. It also makes her open pages check. */
    signInElsewhere: (headers: Record<string, string> = {}) =>
      call("auth.signIn", { ...ADA, transport: "token" }, headers),
    async advance(seconds: number) {
      offset += seconds * 1000;
      server.child.stdin?.write(`${seconds}\n`);
      await until("the clock to move", () => server.output().includes(`clock moved to ${offset};`));
    },
    stop: () => server.stop(),
    async startAgain(changes: Record<string, string> = {}) {
      server = await start(changes);
      offset = 0;
    },
  };
}

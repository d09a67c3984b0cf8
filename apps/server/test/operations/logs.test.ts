import { until } from "@tenure/testing";
import { expect, test } from "vitest";
import { readable } from "../../src/cli/logger.ts";
import { serve } from "../cli/command.ts";
import { ADA, Client } from "../support/index.ts";

test("each line is JSON, and a failed reply names its line by the request's id", async () => {
  const server = await serve();
  const browser = new Client(server.url);
  await browser.call("GET /healthz");
  await browser.call("POST /api/auth/register", ADA);
  const { headers } = await browser.call("POST /api/auth/login", { ...ADA, password: "the wrong phrase" });
  await server.stop();

  const lines = server.output().trimEnd().split("\n");
  const entries = lines.map((line) => JSON.parse(line));
  for (const { time } of entries) expect(new Date(time).toISOString()).toBe(time);
  expect(entries.filter(({ msg }) => msg === "request")).toMatchObject([
    { level: "info", reqId: expect.any(String), route: "/api/auth/register", status: 200 },
    { level: "info", reqId: headers.get("x-request-id"), route: "/api/auth/login", status: 401 },
  ]);
});

test("in development the lines are plain", async () => {
  const server = await serve({ NODE_ENV: "development" });
  await new Client(server.url).call("GET /api/v1/user");
  await until("the request's line", () => server.output().includes("status=401"));
  expect(server.output()).toMatch(/^\d\d:\d\d:\d\d INFO {2}Tenure is ready at http:\S+$/m);
  expect(server.output()).toMatch(/INFO {2}request reqId="\S+" method="GET" route="\/api\/v1\/user" status=401/);
});

test("a plain line stays one line, whatever its text", () => {
  const entry = { time: new Date().toISOString(), level: "warn", msg: "a\n\u001b[2J", note: "b\n\u009b" };
  expect(readable(JSON.stringify(entry))).toMatch(/WARN {2}a\\x0a\\x1b\[2J note="b\\n\\x9b"\n$/);
});

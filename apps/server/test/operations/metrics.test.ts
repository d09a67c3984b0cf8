import { COMMAND } from "@tenure/core";
import { expect, test } from "vitest";
import { ADA, API_KEY, testServer } from "../support/index.ts";

test("metrics are for an API key alone", async () => {
  const server = await testServer();
  const browser = server.client();
  expect((await browser.call("GET /metrics")).status).toBe(401);
  await browser.trpc.auth.signUp.mutate(ADA);
  await server.tenure.users.setAdmin(COMMAND, ADA.email, true);
  expect((await browser.call("GET /metrics")).status).toBe(403);
});

test("they count requests by route and status, in Prometheus's text format", async () => {
  const server = await testServer();
  for (const id of ["sess_made_up_1", "sess_made_up_2"]) await server.client().call(`DELETE /api/auth/sessions/${id}`);
  await server.client().call("GET /trpc/made_up");

  const { body, headers } = await server.bearer(API_KEY).call("GET /metrics");
  expect(headers.get("content-type")).toMatch(/^text\/plain; version=0\.0\.4/);
  const lines = body.split("\n").filter(Boolean);
  for (const line of lines) expect(line).toMatch(/^(# (HELP|TYPE) .+|\w+(\{.*\})? \S+)$/);
  expect(lines).toContain(
    'tenure_http_request_duration_seconds_count{method="DELETE",route="/api/auth/sessions/:sessionId",status="401"} 2',
  );
  expect(lines).toContain("tenure_open_streams 0");
  expect(body).toMatch(/^process_resident_memory_bytes \d+$/m);
  expect(body).not.toContain("made_up");
});

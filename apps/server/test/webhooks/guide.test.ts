import { once } from "node:events";
import { readFileSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { freePort, scratchFolder } from "@tenure/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { vouchFor } from "../support/devices.ts";
import { operator } from "../support/operator.ts";
import { deliver, webhookServer } from "./courier.ts";

/** Starts the receiver that the guide shows, and gives the spy on what it prints. */
async function startDocumentedReceiver(port: number, secret: string) {
  const guide = readFileSync(new URL("../../../../docs/guides/webhooks.md", import.meta.url), "utf8");
  const code = guide
    .split(/^```ts\n/m)[1]
    .split("```")[0]
    .replace("4000", String(port))
    .replace('"standardwebhooks"', JSON.stringify(createRequire(import.meta.url).resolve("standardwebhooks")));
  const file = join(scratchFolder(), "receiver.ts");
  writeFileSync(file, code);

  vi.stubEnv("WEBHOOK_SECRET", secret);
  const printed = vi.spyOn(console, "log").mockImplementation(() => {});
  const { receiver } = await import(file);
  onTestFinished(() => {
    receiver.close();
    printed.mockRestore();
    vi.unstubAllEnvs();
  });
  if (!receiver.listening) await once(receiver, "listening");
  return printed;
}

test("the guide's receiver accepts events, also after a rotation, and refuses an unsigned request", async () => {
  const server = await webhookServer();
  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const { webhooks } = operator(server);
  const { id, secret } = await webhooks.create.mutate({ url });
  const printed = await startDocumentedReceiver(port, secret);

  const ada = await vouchFor(server);
  await deliver(server);
  await webhooks.rotateSecret.mutate({ id });
  await ada.trpc.auth.signOut.mutate();
  await deliver(server);
  expect((await fetch(url, { method: "POST", body: "{}" })).status).toBe(400);

  const events = printed.mock.calls.map(([event]) => event);
  expect(events.map(({ type }) => type)).toEqual(["session.created", "session.revoked"]);
  expect(events[1].data.sequence).toBeGreaterThan(events[0].data.sequence);
});

import type { LookupFunction } from "node:net";
import { isPrivateTarget, isPublicAddress } from "@tenure/core";
import { type Receiver, startReceiver } from "@tenure/testing";
import { expect, onTestFinished, test, vi } from "vitest";
import { createWebhookSender, publicOnly } from "../../src/background/webhook-sender.ts";
import { vouchFor } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { operator, subscribe } from "../support/operator.ts";
import { deliver, webhookServer } from "./courier.ts";

const REFUSED = { status: null, error: expect.stringContaining("TENURE_WEBHOOK_ALLOW_PRIVATE") };

function messageTo(url: string) {
  return { url, secrets: [`whsec_${"A".repeat(32)}`], id: "evt_1", timestamp: Date.now(), body: "{}" };
}

function resolvingTo(...addresses: string[]): LookupFunction {
  const found = addresses.map((address) => ({ address, family: address.includes(":") ? 6 : 4 }));
  return (_hostname, { all }, done) => (all ? done(null, found) : done(null, addresses[0] ?? "", found[0]?.family));
}

async function receiving(answer?: Receiver["answer"]) {
  const receiver = await startReceiver(answer);
  onTestFinished(() => receiver.close());
  return receiver;
}

// These three judge text, and open no connection.
test.each([
  ["loopback", "127.0.0.1 127.255.0.1 0.0.0.0 ::1 ::"],
  ["private", "10.0.0.1 172.16.0.1 172.31.255.255 192.168.0.1 100.64.0.1 fc00::1 fd12::1"],
  ["link-local", "169.254.0.1 fe80::1 fe80::1%eth0 fec0::1"],
  ["multicast and reserved", "224.0.0.1 240.0.0.1 255.255.255.255 198.18.0.1 ff02::1"],
  ["IPv4 inside IPv6", "::ffff:10.0.0.1 ::ffff:7f00:1 ::10.0.0.1 64:ff9b::a00:1 2002:a00:1::"],
])("%s addresses are not public", (_kind, addresses) => {
  expect(addresses.split(" ").filter(isPublicAddress)).toEqual([]);
});

test("a URL is private however its address is spelled", () => {
  const isPrivate = (host: string) => isPrivateTarget(new URL(`http://${host}/hook`));
  const spellings = "localhost LOCALHOST. app.localhost 127.1 0x7f.1 2130706433 0177.0.0.1 0 [::1] [::ffff:127.0.0.1]";
  expect(spellings.split(" ").filter((host) => !isPrivate(host))).toEqual([]);
  expect(["app.example", "localhost.example", "172.32.0.1", "[2a00::1]"].filter(isPrivate)).toEqual([]);
});

test("a name is refused if any of its addresses is private", () => {
  const isRefused = (all: boolean, ...addresses: string[]) => {
    const done = vi.fn();
    publicOnly(resolvingTo(...addresses))("app.example", { all }, done);
    return done.mock.calls[0]?.[0] !== null;
  };
  expect([isRefused(true, "172.32.0.1", "2a00::1"), isRefused(false, "172.32.0.1")]).toEqual([false, false]);
  expect([isRefused(true, "172.32.0.1", "10.0.0.1"), isRefused(false, "::1")]).toEqual([true, true]);
});

test("a name is judged by the one lookup that the connection uses", async () => {
  const receiver = await receiving();
  const message = messageTo(`http://app.example:${receiver.port}/hook`);
  const resolve = vi.fn(resolvingTo("127.0.0.1"));

  expect(await createWebhookSender(false, resolve)(message)).toEqual(REFUSED);
  expect(receiver.received).toEqual([]);
  expect(await createWebhookSender(true, resolve)(message)).toEqual({ status: 204, error: null });
  expect(resolve).toHaveBeenCalledTimes(2);
});

test("a name that is slow to resolve is looked up once for all that wait, and anew afterwards", async () => {
  const receiver = await receiving();
  const message = messageTo(`http://app.example:${receiver.port}/hook`);
  const resolve = vi.fn<LookupFunction>((...args) => setImmediate(resolvingTo("127.0.0.1"), ...args));
  const send = createWebhookSender(true, resolve);

  await Promise.all([send(message), send(message), send(message)]);
  expect(resolve).toHaveBeenCalledTimes(1);
  await send(message);
  expect(resolve).toHaveBeenCalledTimes(2);
  expect(receiver.received).toHaveLength(4);
});

test("a private target is refused by default, when it is created and whenever it would be sent to", async () => {
  const lenient = await webhookServer();
  const hook = await subscribe(lenient);
  const strict = await testServer({ database: lenient.database, clock: lenient.clock });
  const { webhooks } = operator(strict);

  await expect(webhooks.create.mutate({ url: hook.url })).rejects.toThrow(/^url: .*TENURE_WEBHOOK_ALLOW_PRIVATE/);
  expect(await webhooks.test.mutate({ id: hook.id })).toEqual({ ...REFUSED, delivered: false });
  await vouchFor(strict);
  await deliver(strict);
  expect(await hook.deliveries()).toMatchObject([{ lastError: REFUSED.error }]);
  expect(hook.received).toEqual([]);
});

test("a receiver that never answers is given up on after ten seconds", async () => {
  const receiver = await receiving();
  const arrived = new Promise((resolve) => (receiver.answer = resolve));
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const outcome = createWebhookSender(true)(messageTo(receiver.url));
  await arrived;

  await vi.advanceTimersByTimeAsync(9_999);
  expect(await Promise.race([outcome, "waiting"])).toBe("waiting");
  await vi.advanceTimersByTimeAsync(1);
  expect(await outcome).toEqual({ status: null, error: "No answer in 10 s" });
});

test("an answer with an endless body counts by its status, and is hung up on", async () => {
  const receiver = await receiving();
  const hungUp = new Promise((resolve) => {
    receiver.answer = (response) => response.writeHead(200).on("close", resolve).write("and so on");
  });
  expect(await createWebhookSender(true)(messageTo(receiver.url))).toEqual({ status: 200, error: null });
  await hungUp;
});

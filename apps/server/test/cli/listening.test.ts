import { once } from "node:events";
import { connect, createServer } from "node:net";
import { networkInterfaces } from "node:os";
import { freePort, until } from "@tenure/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { loadSettings } from "../../src/settings/settings.ts";
import { ADA, SECRET } from "../support/index.ts";
import { serve } from "./command.ts";

const HAS_IPV6 = Object.values(networkInterfaces()).some((each) => each?.some(({ address }) => address === "::1"));
if (!HAS_IPV6) console.warn("The tests of ::1 did not run, because this machine has no IPv6 loopback address.");

/** Sends raw text, and collects the answer. */
function send(host: string, port: number, text: string) {
  const socket = connect(port, host).setEncoding("utf8");
  const exchange = { socket, answer: "", closed: new Promise((resolve) => socket.on("close", resolve)) };
  socket.on("data", (data) => (exchange.answer += data)).on("error", () => {});
  socket.write(text);
  return exchange;
}

test.each(HAS_IPV6 ? ["127.0.0.1", "::1"] : ["127.0.0.1"])(
  "by default it answers on %s, with its limits, its keep-alive and its shutdown",
  async (host) => {
    const server = await serve({ TENURE_KEEP_ALIVE: "2m" });
    const get = (bytes: number) =>
      send(host, server.port, `GET /healthz HTTP/1.1\r\nHost: a\r\nCookie: a=${"a".repeat(bytes)}\r\n\r\n`);
    const [idle, oversized] = [get(30_000), get(40_000)];
    await until("the answers", () => idle.answer && oversized.answer);
    expect(idle.answer).toMatch(/^HTTP\/1.1 200.*Keep-Alive: timeout=120\r/s);
    expect(oversized.answer).toBe("HTTP/1.1 431 Request Header Fields Too Large\r\nConnection: close\r\n\r\n");

    const body = JSON.stringify(ADA);
    const headers = `Host: a\r\nContent-Type: application/json\r\nContent-Length: ${body.length}\r\nExpect: 100-continue`;
    const slow = send(host, server.port, `POST /trpc/auth.signUp HTTP/1.1\r\n${headers}\r\n\r\n`);
    await until("the request to begin", () => slow.answer.includes("100 Continue"));
    const stopped = server.stop();
    await idle.closed;
    slow.socket.write(body);
    await slow.closed;
    expect(slow.answer).toContain("HTTP/1.1 200");
    expect(await stopped).toBe(0);
  },
);

describe.runIf(HAS_IPV6)("with IPv6", () => {
  test("another program on ::1 gets a warning, and 127.0.0.1 still answers", async () => {
    const port = await freePort();
    const other = createServer().listen(port, "::1");
    onTestFinished(() => void other.close());
    await once(other, "listening");
    const server = await serve({ PORT: String(port) });
    expect(server.output()).toContain(`Another program listens on [::1]:${port}`);
    expect((await fetch(`${server.url}/healthz`)).status).toBe(200);
    expect(await server.stop()).toBe(0);
  });
});

test("a proxy that is trusted on 127.0.0.1 may also arrive by ::1", () => {
  const { policy } = loadSettings({ TENURE_SECRET: SECRET, TENURE_TRUSTED_PROXIES: "127.0.0.1" });
  expect(policy.trustedProxies).toEqual(["127.0.0.1", "::1"]);
});

import { IncomingMessage, ServerResponse } from "node:http";
import { Socket } from "node:net";
import { until } from "@tenure/testing";
import { expect, test, vi } from "vitest";
import { documentedCode } from "../support/documented-code.ts";
import { subscribe, testServer, vouchFor } from "../support/index.ts";
import { CHROME, FIREFOX } from "../support/user-agents.ts";
import { challengeOfOffer, DBSC, Device, PROOF_TTL } from "./device.ts";

test("the guide's own backend offers the binding, and tells a thief from a browser that skipped its proof", async () => {
  const server = await testServer({ settings: DBSC });
  const { signIn, currentUser } = await documentedCode("device-bound-cookies.md", "currentUser", server);
  // Node keeps the headers of `writeHead` for reading only if one was set before.
  const response = new ServerResponse(new IncomingMessage(new Socket())).setHeader("x-test", "1");
  await signIn(response, "ada");
  const [sealed] = String(response.getHeader("set-cookie")).split(";");
  const device = await Device.of(server.client());
  const { body } = await device.register(challengeOfOffer(String(response.getHeader("secure-session-registration"))));

  server.clock.advance(PROOF_TTL);
  await device.refresh(body.session_identifier);
  const cookie = `${sealed}; ${device.client.cookieHeader}`;
  expect(await currentUser({ headers: { cookie } })).toMatchObject({ externalId: "ada" });
  expect(await currentUser({ headers: { cookie: sealed } })).toBeNull();
  await expect(currentUser({ headers: { cookie: sealed, "secure-session-skipped": "x" } })).rejects.toThrow(
    "try again",
  );
});

test("the guide's backend passes on the country that its own CDN gave it", async () => {
  const server = await testServer();
  const { startSession } = await documentedCode("locations.md", "startSession", server);
  const { session } = await startSession("ada", new Request(server.url, { headers: { "cf-ipcountry": "NO" } }));
  expect(session.location).toEqual({ country: "NO", region: null, city: null });
});

test("the guide's webhook mails the user about a new device or country, and about no other sign-in", async () => {
  const server = await testServer({ settings: { TENURE_WEBHOOK_ALLOW_PRIVATE: "on" }, background: true });
  const { mailAboutSignIn } = await documentedCode("webhooks.md", "mailAboutSignIn", server);
  const receiver = await subscribe(server);
  const signIn = (userAgent: string, country: string) =>
    vouchFor(server, "ada", { user: { email: "ada@example.com" }, userAgent, location: { country } });
  await signIn(CHROME, "NO");
  await signIn(CHROME, "NO");
  await signIn(FIREFOX, "NO");
  await (await signIn(CHROME, "BR")).trpc.auth.signOut.mutate();
  await until("the five events", () => receiver.received.length === 5);

  const sendMail = vi.fn();
  for (const { body } of receiver.received) await mailAboutSignIn(JSON.parse(body), sendMail);
  expect(sendMail.mock.calls.map(([{ to, text }]) => `${to} ${text}`).sort()).toEqual([
    expect.stringMatching(/^ada@example\.com .*Chrome on Windows.*Brazil/),
    expect.stringMatching(/^ada@example\.com .*Firefox on Linux.*Norway/),
  ]);
});

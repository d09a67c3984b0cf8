import { encode } from "@auth/core/jwt";
import { TOTP } from "otpauth";
import { expect, test } from "vitest";
import { ADA, type Client, operator, SECRET } from "../support/index.ts";
import { serverForAll } from "../support/server-for-all.ts";
import { challengeOfOffer, DBSC, Device, PROOF_TTL, standing } from "./device.ts";

const server = serverForAll({ settings: { ...DBSC, TENURE_NEXTAUTH_SECRET: SECRET } });

/** Makes a call that starts a session, and takes up its offer. It gives a copy of the cookies that has run out. */
async function startAndBind(browser: Client, procedure: string, input: object) {
  const { headers, body } = await browser.call(`POST /trpc/${procedure}`, input);
  const device = await Device.of(browser);
  await device.register(challengeOfOffer(headers.get("secure-session-registration")));
  const thief = browser.copy();
  server.clock.advance(PROOF_TTL);
  await device.refresh(body.result.data.session.id);
  expect([await standing(browser), await standing(thief)], procedure).toEqual(["ok", "BINDING_MISMATCH"]);
  return thief;
}

test("the sessions that follow a password change and a new second factor are bound anew", async () => {
  const browser = server.client();
  const password = "another unguessable phrase";
  await startAndBind(browser, "auth.signUp", { ...ADA, remember: true });
  await startAndBind(browser, "auth.changePassword", { currentPassword: ADA.password, newPassword: password });
  const { secret } = await browser.trpc.auth.totp.begin.mutate({ password });
  const code = new TOTP({ secret }).generate({ timestamp: server.clock.now() });
  await startAndBind(browser, "auth.totp.confirm", { code });
});

test("an exchanged session is bound, and Tenure's own cookies cannot be exchanged for another", async () => {
  const salt = "authjs.session-token";
  const credential = await encode({ token: { sub: "ada", sid: "upstream" }, secret: SECRET, salt });
  const browser = server.client();
  const thief = await startAndBind(browser, "auth.exchange", { provider: "nextauth", credential, remember: true });

  for (const stolen of [undefined, ...thief.cookies.values()]) {
    const { status, headers } = await thief.call("POST /api/auth/exchange", {
      provider: "nextauth",
      credential: stolen,
    });
    expect([status, headers.has("secure-session-registration")]).toEqual([401, false]);
  }
  expect(await standing(browser)).toBe("ok");
});

test("an exchange takes over a bound session's data only in the browser that has its proof", async () => {
  const { sessions } = operator(server);
  const token = { sub: "grace", sid: "with-data" };
  const credential = await encode({ token, secret: SECRET, salt: "authjs.session-token" });
  const input = { provider: "nextauth", credential, remember: true };
  const checked = ({ cookieHeader: cookie }: Client) => sessions.verify.mutate({ cookie });
  const [browser, thief] = [server.client(), server.client()];

  await startAndBind(browser, "auth.exchange", input);
  await sessions.update.mutate({ sessionId: (await checked(browser)).session.id, data: { secret: 1 } });
  await startAndBind(browser, "auth.exchange", input);
  expect((await checked(browser)).data).toEqual({ secret: 1 });

  await thief.trpc.auth.exchange.mutate(input);
  expect((await checked(thief)).data).toEqual({});
});

import { type CryptoKey, exportJWK, generateKeyPair, type JWK, SignJWT } from "jose";
import { expect } from "vitest";
import { type Client, operator, type TestServer } from "../support/index.ts";

export const DBSC = { TENURE_DBSC: "on", TENURE_PUBLIC_URL: "https://app.example", TENURE_SIGNUP: "on" };
/** The default of `TENURE_DBSC_TTL`, in seconds. */
export const PROOF_TTL = 600;

export function challengeOfOffer(offer: string | null | undefined) {
  return /;challenge="([^"]+)"/.exec(offer ?? "")?.[1] ?? "no challenge was offered";
}

export function challengeOf({ headers }: { headers: Headers }) {
  return /^"([^"]+)"/.exec(headers.get("secure-session-challenge") ?? "")?.[1] ?? "no challenge was sent";
}

/** Speaks the protocol as Chromium does, with a key of its own. */
export class Device {
  private constructor(
    readonly client: Client,
    private readonly alg: string,
    private readonly privateKey: CryptoKey,
    readonly jwk: JWK,
    readonly url: string,
  ) {}

  static async of(client: Client, alg = "ES256", url = client.url) {
    const { privateKey, publicKey } = await generateKeyPair(alg);
    return new Device(client, alg, privateKey, await exportJWK(publicKey), url);
  }

  sign(challenge: string, header: object = {}) {
    return new SignJWT({ jti: challenge })
      .setProtectedHeader({ alg: this.alg, typ: "dbsc+jwt", ...header })
      .sign(this.privateKey);
  }

  post(step: "register" | "refresh", headers: Record<string, string>, { url }: { url: string } = this) {
    return this.client.call(`POST ${url}/api/dbsc/${step}`, undefined, headers);
  }

  async register(challenge: string, header: object = {}) {
    const jwt = await this.sign(challenge, { jwk: this.jwk, ...header });
    return this.post("register", { "secure-session-response": jwt });
  }

  askForChallenge(sessionId: string, node?: { url: string }) {
    return this.post("refresh", { "sec-secure-session-id": sessionId }, node);
  }

  async answer(sessionId: string, challenge: string, node?: { url: string }) {
    const headers = { "sec-secure-session-id": sessionId, "secure-session-response": await this.sign(challenge) };
    return this.post("refresh", headers, node);
  }

  async refresh(sessionId: string) {
    return this.answer(sessionId, challengeOf(await this.askForChallenge(sessionId)));
  }
}

/** A week-long session in a browser that has been offered a binding, and has not registered yet. */
export async function offered(server: TestServer, { alg = "ES256", ...input }: Record<string, unknown> = {}) {
  const started = await operator(server).sessions.create.mutate({
    user: { externalId: crypto.randomUUID() },
    remember: true,
    ...input,
  });
  const browser = server.client();
  const [, name, value] = /^([^=]+)=([^;]*)/.exec(started.setCookie[0]) ?? [];
  browser.cookies.set(name, value);
  const challenge = challengeOfOffer(started.headers["Secure-Session-Registration"]);
  return { id: started.session.id, browser, device: await Device.of(browser, String(alg)), challenge };
}

/** The same, after the browser has registered its key. */
export async function bound(server: TestServer, input?: Record<string, unknown>) {
  const owner = await offered(server, input);
  expect((await owner.device.register(owner.challenge)).status).toBe(200);
  return owner;
}

/** `"ok"`, or the code that forward auth refuses this client with. */
export async function standing(client: Client, headers?: Record<string, string>, { url }: { url: string } = client) {
  const { status, body } = await client.call(`GET ${url}/api/auth/verify`, undefined, headers);
  return status === 200 ? "ok" : body.error.code;
}

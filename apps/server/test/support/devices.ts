import { randomUUID } from "node:crypto";
import type { SignedIn, Tokens } from "@tenure/api";
import { expect } from "vitest";
import { Client } from "./client.ts";
import { type Node, operator } from "./operator.ts";
import type { TestServer } from "./test-server.ts";

export interface Options {
  transport?: "cookie" | "token" | "jwt-cookie";
  remember?: boolean;
}

/** A signed-in client. `tokens` are there with the token transport, whose client sends the session token. */
export type Device = SignedIn & { tokens: Tokens; client: Client; id: string };

export function newAccount() {
  return { email: `${randomUUID()}@example.com`, password: "an unguessable phrase" };
}

export function signUp(server: TestServer, input: object = newAccount(), client = server.client()) {
  return enter(client, "POST /api/auth/register", input);
}

export function signIn(server: TestServer, input: object, client = server.client()) {
  return enter(client, "POST /api/auth/login", input);
}

interface VouchOptions extends Options {
  /** The user of an earlier device, to give that user another. Without it, the user is new. */
  user?: { externalId: string | null };
  /** What the application says about the user, such as an email or a role. */
  profile?: object;
  [field: string]: unknown;
}

/** Signs in through the backend API, which hashes no password. */
export async function vouch(node: Node, { user, profile, ...options }: VouchOptions = {}) {
  const input = { ...options, user: { externalId: user?.externalId ?? randomUUID(), ...profile } };
  const signedIn = await operator(node).sessions.create.mutate(input);
  const client = new Client(node.url);
  for (const { name, value } of signedIn.setCookie.map(parseSetCookie)) client.cookies.set(name, value);
  return deviceOf(client, signedIn);
}

/** `vouch` for a user with a known name, as an app that holds tokens. `on` sends its token to another node. */
export async function vouchFor(
  node: Node,
  externalId = "ada",
  { user, ...options }: { user?: object; [field: string]: unknown } = {},
) {
  const device = await vouch(node, { ...options, user: { externalId }, profile: user, transport: "token" });
  const { headers, trpc } = device.client;
  return { ...device, headers, trpc, on: ({ url }: Node) => new Client(url, headers).trpc };
}

async function enter(client: Client, route: string, input: object) {
  const { body } = await client.call(route, input);
  expect(body).toMatchObject({ success: true });
  return deviceOf(client, body.data);
}

function deviceOf(client: Client, signedIn: SignedIn) {
  const holder = signedIn.tokens ? client.copy({ authorization: `Bearer ${signedIn.tokens.token}` }) : client;
  return { ...signedIn, client: holder, id: signedIn.session.id } as Device;
}

const cookie = (name: string, value?: string) => ({ cookie: `${name}=${value}` });

/** Every way to hold a session: the transport that gives it, and the one header that then carries it. */
export const CREDENTIALS = {
  "the sealed cookie": ["cookie", ({ client }) => ({ cookie: client.cookieHeader })],
  "a Bearer session token": ["token", ({ tokens }) => ({ authorization: `Bearer ${tokens.token}` })],
  "the session_token cookie": ["token", ({ tokens }) => cookie("session_token", tokens.token)],
  "a Bearer access token": ["token", ({ tokens }) => ({ authorization: `Bearer ${tokens.accessToken}` })],
  "the accessToken cookie": ["jwt-cookie", ({ client }) => cookie("accessToken", client.cookies.get("accessToken"))],
  "the refreshToken cookie": ["jwt-cookie", ({ client }) => cookie("refreshToken", client.cookies.get("refreshToken"))],
} satisfies Record<string, [Options["transport"], (device: Device) => Record<string, string>]>;

export async function refresh(server: TestServer, refreshToken: string, headers: Record<string, string> = {}) {
  const reply = await server.client(headers).call("POST /api/auth/sessions/refresh", { refreshToken });
  return { ...reply, outcome: reply.body.error?.code ?? "ok", tokens: reply.body.data?.session as Tokens };
}

export function parseSetCookie(header: string) {
  const [pair = "", ...attributes] = header.split("; ");
  const [name = "", value = ""] = pair.split("=");
  return { name, value, attributes: attributes.sort() };
}

import { randomUUID } from "node:crypto";
import type { SignedIn, Tokens } from "@tenure/api";
import { expect } from "vitest";
import type { Client } from "./client.ts";
import { API_KEY, type TestServer } from "./test-server.ts";

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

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

/** Signs in through the backend API, which hashes no password. Pass `user` for another device of the same user. */
export async function vouch(
  server: TestServer,
  { user, ...options }: Options & { user?: { externalId: string | null }; [field: string]: unknown } = {},
) {
  const input = { ...options, user: { externalId: user?.externalId ?? randomUUID() } };
  const { body } = await server.bearer(API_KEY).call("POST /api/admin/sessions", input);
  expect(body).toMatchObject({ success: true });
  const client = server.client();
  for (const { name, value } of body.data.setCookie.map(parseSetCookie)) client.cookies.set(name, value);
  return deviceOf(client, body.data);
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

/** `live`, or why not: an error code, and after it the end reason if there is one. */
export async function standing(client: Client, headers: Record<string, string> = {}): Promise<string> {
  const { body } = await client.call("GET /api/auth/sessions/current", undefined, headers);
  return body.success ? "live" : [body.error.code, body.error.endReason].join(" ").trim();
}

/** `ok`, or Tenure's code for a failed tRPC call. */
export function outcomeOf(call: Promise<unknown>): Promise<string> {
  return call.then(
    () => "ok",
    (error) => error.data?.reason ?? Promise.reject(error),
  );
}

export async function refresh(server: TestServer, refreshToken: string, headers: Record<string, string> = {}) {
  const reply = await server.client(headers).call("POST /api/auth/sessions/refresh", { refreshToken });
  return { ...reply, outcome: reply.body.error?.code ?? "ok", tokens: reply.body.data?.session as Tokens };
}

/** Read with the API key, so that looking is no activity of any of them. */
export async function liveSessions(server: TestServer, user: { id: string }) {
  return (await server.bearer(API_KEY).trpc.admin.sessions.list.query({ user: user.id })).sessions;
}

export async function eventsOf(server: TestServer, user: { id: string }) {
  return (await server.bearer(API_KEY).trpc.admin.events.list.query({ userId: user.id, limit: 100 })).events;
}

export function parseSetCookie(header: string) {
  const [pair = "", ...attributes] = header.split("; ");
  const [name = "", value = ""] = pair.split("=");
  return { name, value, attributes: attributes.sort() };
}

export function inSeconds({ clock }: TestServer, seconds: number) {
  return new Date(clock.now() + seconds * 1000).toISOString();
}

export function atOnce<Result>(count: number, call: (index: number) => Promise<Result>) {
  return Promise.all(Array.from({ length: count }, (_, index) => call(index)));
}

export function tally(values: (string | number)[]) {
  const counts: Record<string, number> = {};
  for (const value of values) counts[value] = (counts[value] ?? 0) + 1;
  return counts;
}

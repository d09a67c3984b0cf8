import { Agent, request } from "node:http";
import { text } from "node:stream/consumers";
import type { EventPage, Session, SessionEvent, SignedIn, Tokens } from "@tenure/core";

export const API_KEY = "an-api-key-for-the-fault-runs-and-nothing-else";

export interface Node {
  url: string;
}

export interface Reply<Data> {
  /** 0 when no answer came. */
  status: number;
  data?: Data;
  milliseconds: number;
}

export interface Holder {
  id: string;
  tokens: Tokens;
}

/** Well past the five seconds in which an answer is owed, so that a request that hangs is counted. */
const GIVE_UP = 20_000;
const agent = new Agent({ keepAlive: true });

/** Calls a route of the envelope style or of tRPC, and takes the data out of either. It never throws. */
async function call<Data>(node: Node, route: string, bearer: string, input?: object): Promise<Reply<Data>> {
  const [method, path] = route.split(" ");
  const headers = { authorization: `Bearer ${bearer}`, "content-type": "application/json" };
  const startedAt = performance.now();
  const answer = await new Promise<Omit<Reply<Data>, "milliseconds">>((resolve, reject) => {
    request(node.url + path, { method, headers, agent, signal: AbortSignal.timeout(GIVE_UP) }, (response) => {
      text(response)
        .then(JSON.parse)
        .then((body) => resolve({ status: response.statusCode ?? 0, data: (body.result ?? body).data }), reject);
    })
      .on("error", reject)
      .end(JSON.stringify(input));
  }).catch(() => ({ status: 0 }));
  return { ...answer, milliseconds: performance.now() - startedAt };
}

/** For a step that only prepares a run, and is no part of what it counts. */
export async function surely<Data>(step: () => Promise<Reply<Data>>): Promise<Data> {
  for (let attempt = 1; ; attempt++) {
    const { status, data } = await step();
    if (status === 200 && data !== undefined) return data;
    if (status !== 503 || attempt === 5) throw new Error(`A call that prepares the run got ${status || "no answer"}`);
  }
}

export async function signIn(node: Node, externalId: string): Promise<Reply<Holder>> {
  const input = { user: { externalId }, transport: "token" };
  const { data, ...reply } = await call<Required<SignedIn>>(node, "POST /api/admin/sessions", API_KEY, input);
  return { ...reply, data: data && { id: data.session.id, tokens: data.tokens } };
}

export function check(node: Node, token: string): Promise<Reply<{ session: Session }>> {
  return call(node, "GET /api/auth/sessions/current", token);
}

export function renew(node: Node, { tokens }: Holder): Promise<Reply<{ session: Session }>> {
  return call(node, "POST /trpc/session.renew", tokens.token);
}

export function refresh(node: Node, { tokens: { token, refreshToken } }: Holder): Promise<Reply<Tokens>> {
  return call(node, "POST /trpc/session.refresh", token, { refreshToken });
}

export function revoke(node: Node, { id, tokens }: Holder): Promise<Reply<unknown>> {
  return call(node, `DELETE /api/auth/sessions/${id}`, tokens.token);
}

export function createWebhook(node: Node, url: string): Promise<{ secret: string }> {
  return surely(() => call(node, "POST /trpc/admin.webhooks.create", API_KEY, { url }));
}

export async function allEvents(node: Node): Promise<SessionEvent[]> {
  const events: SessionEvent[] = [];
  let cursor: string | null = null;
  do {
    const input: string = encodeURIComponent(JSON.stringify({ cursor, limit: 100 }));
    const page = await surely<EventPage>(() => call(node, `GET /trpc/admin.events.list?input=${input}`, API_KEY));
    events.push(...page.events);
    cursor = page.nextCursor;
  } while (cursor);
  return events;
}

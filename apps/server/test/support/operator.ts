import { type Receiver, startReceiver } from "@tenure/testing";
import { onTestFinished } from "vitest";
import { Client } from "./client.ts";
import { API_KEY } from "./test-server.ts";

export type Node = { url: string };

/** The `admin.*` procedures, called with the API key. */
export function operator({ url }: Node) {
  return new Client(url, { authorization: `Bearer ${API_KEY}` }).trpc.admin;
}

/** Reads with the API key, so that looking does not count as activity of any session. */
export async function liveSessions(node: Node, user: { id: string }) {
  return (await operator(node).sessions.list.query({ user: user.id })).sessions;
}

/** Every event, or every event of one user, oldest first. */
export async function allEvents(node: Node, user?: { id: string }) {
  const events = [];
  let cursor: string | null = null;
  do {
    const page = await operator(node).events.list.query({ userId: user?.id, cursor, limit: 100 });
    events.push(...page.events);
    cursor = page.nextCursor;
  } while (cursor);
  return events.reverse();
}

/** A receiver that closes with the test, and an endpoint for it. */
export async function subscribe(node: Node, answer?: Receiver["answer"], input: object = {}) {
  const receiver = await startReceiver(answer);
  onTestFinished(() => receiver.close());
  const { id, secret } = await operator(node).webhooks.create.mutate({ url: receiver.url, ...input });
  const deliveries = async () => (await operator(node).webhooks.deliveries.query({ id })).deliveries;
  return Object.assign(receiver, { id, secret, deliveries });
}

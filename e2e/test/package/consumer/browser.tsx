import { createTRPCClient, httpBatchLink } from "@trpc/client";
import { type AppRouter, createTenureClient } from "tenure/client";
import { SessionManager, TenureProvider, useSessions } from "tenure/react";

const client = createTenureClient({ url: "/" });
const ownClient = createTRPCClient<AppRouter>({ links: [httpBatchLink({ url: "/trpc" })] });

export const page = (
  <TenureProvider client={client}>
    <SessionManager />
  </TenureProvider>
);

export async function rightCalls(): Promise<[string | undefined, number]> {
  const { sessions } = await client.session.list.query();
  return [sessions[0]?.device.browser, (await ownClient.session.revokeAll.mutate()).revokedCount];
}

export async function wrongCalls() {
  // @ts-expect-error: the id is missing
  await client.session.revoke.mutate({});
  // @ts-expect-error: the id is missing
  await ownClient.session.revoke.mutate({});
  // @ts-expect-error: there is no such field
  (await client.session.list.query()).sessions[0]?.token;
  // @ts-expect-error: there is no such field
  (await ownClient.session.list.query()).sessions[0]?.token;
  // @ts-expect-error: there is no such field
  useSessions().nonsense;
}

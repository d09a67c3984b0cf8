import { createTRPCClient, httpLink } from "@trpc/client";
import Fastify from "fastify";
import { type AppRouter, createTenureClient, failureOf } from "tenure/client";
import { tenure } from "tenure/fastify";

const app = Fastify();
await app.register(tenure, { settings: { TENURE_SIGNUP: "on" } });
const url = await app.listen({ host: "127.0.0.1", port: 0 });

const account = { email: "grace@example.com", password: "an unguessable phrase" };
const { tokens } = await createTenureClient({ url }).auth.signUp.mutate({ ...account, transport: "token" });
const current = await createTenureClient({ url, tokens }).session.get.query();
console.log(current?.user.email);
const ownClient = createTRPCClient<AppRouter>({ links: [httpLink({ url: `${url}/trpc` })] });
await ownClient.session.list.query().catch((error) => console.log(failureOf(error).code));
await app.close();

export async function wrongCalls() {
  // @ts-expect-error: there is no such option
  await app.register(tenure, { settings: 7 });
  // @ts-expect-error: there is no such call
  app.tenure.nonsense();
}

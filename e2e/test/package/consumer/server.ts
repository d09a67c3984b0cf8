import Fastify from "fastify";
import { createTenureClient } from "tenure/client";
import { tenure } from "tenure/fastify";

const app = Fastify();
await app.register(tenure, { settings: { TENURE_SIGNUP: "on" } });
const url = await app.listen({ host: "127.0.0.1" });

const account = { email: "grace@example.com", password: "an unguessable phrase" };
const { tokens } = await createTenureClient({ url }).auth.signUp.mutate({ ...account, transport: "token" });
const current = await createTenureClient({ url, tokens }).session.get.query();
console.log(current?.user.email);
await app.close();

export async function wrongCalls() {
  // @ts-expect-error: there is no such option
  await app.register(tenure, { settings: 7 });
  // @ts-expect-error: there is no such call
  app.tenure.nonsense();
}

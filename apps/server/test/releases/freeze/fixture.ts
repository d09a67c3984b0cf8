import { startReceiver, startServer, until } from "@tenure/testing";
import { Client } from "../../support/client.ts";
import { startProviders } from "../stand-in.ts";
import { Holdings } from "./holdings.ts";
import { addBackendUsers, addEndedSessions, addPasswordAccounts, addProviderUsers, BROWSER } from "./populate.ts";

const API_KEY = "an-api-key-for-the-frozen-release-only";
const SETTINGS = {
  TENURE_PUBLIC_URL: "http://localhost:3000",
  TENURE_API_KEYS: API_KEY,
  TENURE_DEVICE_BINDING: "on",
  TENURE_WEBHOOK_ALLOW_PRIVATE: "on",
};

/** Has the release fill the database that `storage` names. Gives what its clients hold, and what it answered them. */
export async function fillDatabase(command: string[], storage: Record<string, string>) {
  const providers = await startProviders();
  const settings = { ...SETTINGS, ...storage, ...providers.settings };
  // A short window makes one session expire, and the restart gives all the others the usual one.
  const brief = await startServer({ ...settings, TENURE_SHORT_TTL: "1s" }, { command });
  const holdings = new Holdings(brief.url, { authorization: `Bearer ${API_KEY}` });
  const events = async () => (await holdings.call("GET /trpc/admin.events.list")).events;
  await holdings.vouch("expired", { user: { externalId: "leaver" } }, BROWSER);
  await until("the session to expire", async () => (await events()).length === 2);
  await brief.stop();

  const server = await startServer({ ...settings, PORT: String(brief.port) }, { command });
  await addPasswordAccounts(holdings);
  await addBackendUsers(holdings);
  await addEndedSessions(holdings);
  const upstream = await addProviderUsers(holdings, providers);
  const webhook = await addWaitingWebhook(holdings);
  const answers = await answersOf(holdings, webhook.id);
  const frozenAt = Date.now();
  await Promise.all([server.stop(), providers.close()]);

  const { accounts, refreshTokens } = holdings;
  return { frozenAt, settings: SETTINGS, accounts, refreshTokens, upstream, webhook, answers };
}

/** An endpoint whose one delivery has failed once, and waits for its retry. */
async function addWaitingWebhook(holdings: Holdings) {
  const receiver = await startReceiver(500);
  const { id, secret } = await holdings.call("POST /trpc/admin.webhooks.create", { url: receiver.url });
  await holdings.vouch("announced by the webhook", { user: { externalId: "announced" } }, BROWSER);
  await until("the first attempt to be recorded", async () => {
    const { deliveries } = await holdings.call(query("admin.webhooks.deliveries", { id }));
    return deliveries[0]?.attempts === 1;
  });
  await receiver.close();
  return { id, secret, payload: JSON.parse(receiver.received[0].body) };
}

/** The release's answers to calls that change nothing. A later version must give the same, and may add fields. */
async function answersOf({ url, credentials, operator }: Holdings, webhookId: string) {
  const checks = credentials.map(({ name, headers }) => ({ name, route: "GET /api/auth/sessions/current", headers }));
  const remembered = checks.find(({ name }) => name.startsWith("remembered"));
  const styles = ["/api/auth/session", "/api/v1/session", "/api/v1/user", "/auth/validate-session"];
  const views = [...styles, "/.well-known/jwks.json"].map((path) => ({ ...remembered, route: `GET ${path}` }));
  const reports = [
    query("admin.users.list", { limit: 100 }),
    query("admin.events.list", { limit: 100 }),
    query("admin.overview"),
    query("admin.webhooks.list"),
    query("admin.webhooks.deliveries", { id: webhookId }),
  ].map((route) => ({ name: "the API key", route, headers: operator }));

  const answers = [];
  for (const call of [...checks, ...views, ...reports]) {
    const { status, body } = await new Client(url).call(call.route, undefined, call.headers);
    // Programs read an error's code, and its message may be reworded.
    delete body.error?.message;
    answers.push({ ...call, status, body });
  }
  return answers;
}

function query(procedure: string, input: object = {}) {
  return `GET /trpc/${procedure}?input=${encodeURIComponent(JSON.stringify(input))}`;
}

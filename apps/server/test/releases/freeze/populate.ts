import { PROVIDERS, type startProviders } from "../stand-in.ts";
import type { Holdings } from "./holdings.ts";

export const BROWSER = "Mozilla/5.0 (X11; Linux x86_64; rv:132.0) Gecko/20100101 Firefox/132.0";
const NATIVE_APPS = [
  "SampleApp/12 CFNetwork/1490.0.4 Darwin/23.2.0",
  "Dalvik/2.1.0 (Linux; U; Android 14; Pixel 8 Build/AP1A.240505.005)",
  "okhttp/4.12.0",
  "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Notes/1.4.0 Chrome/128.0.0.0 Electron/32.0.1 Safari/537.36",
  "Roku/DVP-12.5 (12.5.0.4178)",
];
const LOGIN = "POST /api/auth/login";
const EXCHANGE = "POST /api/auth/exchange";

type Providers = Awaited<ReturnType<typeof startProviders>>;

export async function addPasswordAccounts(holdings: Holdings) {
  const { user, account } = await holdings.signUp("ada@example.com", BROWSER);
  await holdings.call("POST /trpc/admin.users.setAdmin", { user: user.id, isAdmin: true });
  await holdings.start("remembered", LOGIN, { ...account, remember: true }, BROWSER);
  await holdings.start("JWT cookies", LOGIN, { ...account, transport: "jwt-cookie" }, BROWSER);
  await holdings.refresh(await holdings.start("tokens", LOGIN, { ...account, transport: "token" }, BROWSER));

  // A later version may read these emails differently. The last one then has the same form as the first account's.
  for (const email of ["gra\u200bce@example.com", "emmy@bücher.example", "ada\u200b@example.com"]) {
    await holdings.signUp(email, BROWSER);
  }
}

export async function addBackendUsers(holdings: Holdings) {
  const organizations = [
    { externalId: "7", name: "Zürich & Co", role: "owner" },
    { externalId: "3", name: "Acme", role: "member" },
  ];
  const profile = { email: "sofya@example.com", name: "Софья O'Neil", role: "editor", mfaEnabled: true, organizations };
  for (const userAgent of NATIVE_APPS) {
    const input = { user: { externalId: "42", ...profile }, transport: "token" };
    await holdings.vouch(`the app ${userAgent.slice(0, 20)}`, input, userAgent);
  }
}

export async function addEndedSessions(holdings: Holdings) {
  const user = { externalId: "leaver" };
  const signedOut = await holdings.vouch("signed out", { user }, BROWSER);
  await holdings.call("POST /api/auth/logout", {}, signedOut.headers);
  const revoked = await holdings.vouch("revoked", { user, transport: "jwt-cookie" }, BROWSER);
  await holdings.call("POST /trpc/admin.sessions.revoke", { sessionId: revoked.id });

  const stolen = await holdings.vouch("reused", { user, transport: "token" }, BROWSER);
  await holdings.refresh(await holdings.refresh(stolen));
  await holdings.refresh(stolen).catch(() => "The reuse is refused, and ends the session.");

  const gone = { externalId: "gone", email: "gone@example.com" };
  await holdings.vouch("of a deleted user", { user: gone, remember: true }, BROWSER);
  await holdings.call("DELETE /api/admin/users/external:gone");
}

/** Gives the upstream sessions, of which each provider has a live one and a barred one. */
export async function addProviderUsers(holdings: Holdings, providers: Providers) {
  const upstream = [];
  for (const provider of PROVIDERS) {
    for (const isBarred of [false, true]) {
      const session = `${provider}-${isBarred ? "barred" : "live"}`;
      const login = { user: `${provider}-user`, session, role: "member", organization: "acme" };
      const input = { ...(await providers.offer(provider, login)), remember: true };
      const held = await holdings.start(session, EXCHANGE, input, BROWSER);
      if (isBarred) await holdings.call(`DELETE /api/admin/providers/${provider}/sessions/${session}`);
      upstream.push({ provider, login, isBarred, userId: held.user.id, sessionId: held.id });
    }
  }
  return upstream;
}

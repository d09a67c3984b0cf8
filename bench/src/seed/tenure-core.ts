import { createTenure, systemClock, type Tenure } from "@tenure/core";
import { openStore } from "@tenure/db";
import { loadSettings } from "@tenure/server/settings";
import { freshDatabase } from "@tenure/testing";
import { WEEK } from "./population.ts";

export const PASSWORD = "a password for the benchmark";

export interface Issuer {
  credentials: Tenure["credentials"];
  /** Of `PASSWORD`, at the cost that Tenure chooses. */
  passwordHash: string;
}

/** Issues credentials that a server with these settings accepts. It uses a scratch database of its own. */
export async function createIssuer(settings: Record<string, string>): Promise<Issuer> {
  const { url } = await freshDatabase("sqlite");
  const { database, policy } = loadSettings({ ...settings, DATABASE_URL: url });
  const store = await openStore(database);
  try {
    const tenure = createTenure({
      store,
      clock: systemClock,
      // The access tokens must outlast any run.
      policy: { ...policy, accessTtl: WEEK / 1000 },
      providers: [],
      sendWebhook: () => Promise.reject(new Error("The issuer has no webhooks")),
    });
    const email = "first@example.com";
    await tenure.passwords.signUp({ email, password: PASSWORD, remember: true }, tenure.visitOf({}, "127.0.0.1"));
    const account = await store.users.findPassword(email);
    if (!account) throw new Error("Signing up stored no password");
    return { credentials: tenure.credentials, passwordHash: account.passwordHash };
  } finally {
    await store.close();
  }
}

import { createTenure, type Policy, systemClock, type Tenure } from "@tenure/core";
import { openStore } from "@tenure/db";
import type { TestDatabase } from "@tenure/testing";
import { WEEK } from "./population.ts";

export const PASSWORD = "a password for the benchmark";

export interface Issuer {
  credentials: Tenure["credentials"];
  /** Of `PASSWORD`, at the cost that Tenure chooses. */
  passwordHash: string;
}

/** Migrates the database, and gives what issues credentials that a server with this URL and secret accepts. */
export async function prepareTenure(database: TestDatabase, publicUrl: string, secret: string): Promise<Issuer> {
  const store = await openStore(database);
  try {
    const tenure = createTenure({
      store,
      clock: systemClock,
      policy: policyOf(publicUrl, secret),
      providers: [],
      sendWebhook: () => Promise.reject(new Error("The benchmark has no webhooks")),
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

/** For issuing only, with windows that outlast any run. The server that is measured has its own defaults. */
function policyOf(publicUrl: string, secret: string): Policy {
  const week = WEEK / 1000;
  return {
    publicUrl,
    secrets: [secret],
    apiKeys: [],
    checkKeys: [],
    cookieSameSite: "strict",
    signInUrl: null,
    appName: "Tenure",
    allowedOrigins: [],
    trustedProxies: [],
    cookieName: null,
    cookieDomain: null,
    shortTtl: week,
    sessionTtl: week,
    maxLifetime: week,
    accessTtl: week,
    accessAlgorithm: "EdDSA",
    refreshGrace: 30,
    maxSessions: 10,
    ipBinding: "off",
    deviceBinding: false,
    dbsc: false,
    dbscTtl: 600,
    locationHeaders: null,
    addressHeader: "x-forwarded-for",
    freshAge: null,
    signUp: true,
    passwordLogin: true,
    oidc: null,
    rateLimits: null,
    retention: week,
    webhookAllowPrivate: false,
  };
}

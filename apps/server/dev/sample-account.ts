import { randomBytes } from "node:crypto";
import { COMMAND, TenureError } from "@tenure/core";
import { openRuntime } from "../src/runtime.ts";
import { type Environment, loadSettings } from "../src/settings/settings.ts";

const EMAIL = "demo@example.com";
const HOUR = 3_600_000;
const ACCOUNT_AGE = 72 * HOUR;

/** The addresses are from the ranges kept for documentation. */
const DEVICES = [
  {
    hoursAgo: 70,
    ipAddress: "198.51.100.24",
    userAgent: "Mozilla/5.0 (X11; Linux x86_64; rv:140.0) Gecko/20100101 Firefox/140.0",
  },
  {
    hoursAgo: 27,
    ipAddress: "203.0.113.80",
    userAgent:
      "Mozilla/5.0 (iPad; CPU OS 18_5 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.5 Mobile/15E148 Safari/604.1",
  },
  {
    hoursAgo: 5,
    ipAddress: "192.0.2.146",
    userAgent:
      "Mozilla/5.0 (Windows NT 10.0; Win64; x64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/138.0.0.0 Safari/537.36 Edg/138.0.0.0",
  },
  {
    hoursAgo: 0.2,
    ipAddress: "2001:db8:4f2::9c",
    userAgent:
      "Mozilla/5.0 (Linux; Android 10; K) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/138.0.0.0 Mobile Safari/537.36",
  },
];

/** An admin, so that every page can be seen. A second run replaces it with the same sample, under a new password. */
export async function addSampleAccount(
  environment: Environment,
): Promise<{ email: string; password: string; devices: number }> {
  const account = { email: EMAIL, password: randomBytes(12).toString("base64url") };
  const settings = loadSettings({ ...environment, TENURE_RATE_LIMITS: "off" });
  let ago = 0;
  const { tenure, store } = await openRuntime(settings, { now: () => Date.now() - ago });
  try {
    // The sign-ins below are dated in the past, so they would be mixed up with an earlier sample's activity.
    await tenure.users.delete(COMMAND, EMAIL).catch((error: unknown) => {
      if (!(error instanceof TenureError && error.code === "NOT_FOUND")) throw error;
    });
    ago = ACCOUNT_AGE;
    await tenure.users.create(COMMAND, { ...account, name: "Demo Admin", isAdmin: true });
    for (const { hoursAgo, ...visit } of DEVICES) {
      ago = hoursAgo * HOUR;
      await tenure.passwords.signIn({ ...account, remember: true }, visit);
    }
    ago = 0;
    return { ...account, devices: (await tenure.users.listSessions(COMMAND, EMAIL)).total };
  } finally {
    await store.close();
  }
}

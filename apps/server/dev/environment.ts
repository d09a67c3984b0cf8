import { fileURLToPath } from "node:url";
import { readEnvironment } from "../src/settings/env-file.ts";
import type { Environment } from "../src/settings/settings.ts";

/** Vite's address. It passes the API's paths on to the server. */
const DEV_URL = "http://localhost:5173";

/** Moves to the checkout's root, so that `.env` and `./data` are the ones that `tenure serve` would use there. */
export function enterCheckout(): Environment {
  process.chdir(fileURLToPath(new URL("../../..", import.meta.url)));
  return { ...readEnvironment(), TENURE_PUBLIC_URL: DEV_URL, NODE_ENV: "development" };
}

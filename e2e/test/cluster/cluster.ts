import { API_KEY, SECRET } from "@tenure/server/testing";
import { startServer } from "@tenure/testing";
import { onTestFinished } from "vitest";

/** One node of a cluster, as a real process, which is killed when the test ends. */
export async function startNode(databaseUrl: string, settings: Record<string, string> = {}) {
  const node = await startServer({
    DATABASE_URL: databaseUrl,
    TENURE_SECRET: SECRET,
    TENURE_API_KEYS: API_KEY,
    TENURE_PUBLIC_URL: "http://localhost:3000",
    TENURE_WEBHOOK_ALLOW_PRIVATE: "on",
    ...settings,
  });
  onTestFinished(async () => void (await node.stop("SIGKILL")));
  return node;
}

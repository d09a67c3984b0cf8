import { randomInt } from "node:crypto";
import { createServer } from "node:net";

/** Below the range that the system hands to outgoing connections, so it stays free until its server listens. */
export async function freePort(): Promise<number> {
  while (true) {
    const port = randomInt(12_000, 32_000);
    const isFree = await new Promise<boolean>((resolve) => {
      const probe = createServer().once("error", () => resolve(false));
      probe.listen(port, "127.0.0.1", () => probe.close(() => resolve(true)));
    });
    if (isFree) return port;
  }
}

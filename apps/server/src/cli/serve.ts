import { pino } from "pino";
import { createApp } from "../app.ts";
import { openRuntime } from "../runtime.ts";
import type { Settings } from "../settings/settings.ts";

/** Leaves a margin under the ten seconds that process managers commonly allow. */
const EXIT_DEADLINE = 9_000;

export async function serve(settings: Settings): Promise<void> {
  const log = pino();
  for (const warning of settings.warnings) log.warn(warning);
  const app = await createApp(await openRuntime(settings), { log });
  await app.listen({ port: settings.port, host: settings.host });
  log.info(`Tenure is ready at ${settings.policy.publicUrl}`);

  for (const signal of ["SIGTERM", "SIGINT"]) {
    process.once(signal, async () => {
      setTimeout(() => process.exit(1), EXIT_DEADLINE).unref();
      await app.close();
      process.exit(0);
    });
  }
}

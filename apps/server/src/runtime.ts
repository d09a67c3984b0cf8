import { type Clock, createTenure, systemClock, type Tenure } from "@tenure/core";
import { type OpenStore, openStore } from "@tenure/db";
import { createWebhookSender } from "./background/webhook-sender.ts";
import { LocationFile } from "./location/file.ts";
import { createProviders } from "./providers/providers.ts";
import type { Settings } from "./settings/settings.ts";

/** Tenure's core on a migrated database. The server, the plugin and the subcommands all start from this. */
export interface Runtime {
  tenure: Tenure;
  store: OpenStore;
  locationFile: LocationFile | undefined;
}

export async function openRuntime(settings: Settings, clock: Clock = systemClock): Promise<Runtime> {
  const { policy } = settings;
  const providers = createProviders(settings.providers, policy, clock);
  const locationFile = settings.geoipFile ? await LocationFile.open(settings.geoipFile) : undefined;
  const locate = locationFile && ((ipAddress: string) => locationFile.locate(ipAddress));
  const store = await openStore(settings.database);
  const sendWebhook = createWebhookSender(policy.webhookAllowPrivate);
  return { tenure: createTenure({ store, clock, policy, providers, sendWebhook, locate }), store, locationFile };
}

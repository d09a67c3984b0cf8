import type { Clock, LoginProvider, Policy } from "@tenure/core";
import type { ProviderSettings } from "./settings.ts";

/** The providers that the settings turn on. */
export function createProviders(_settings: ProviderSettings, _policy: Policy, _clock: Clock): LoginProvider[] {
  return [];
}

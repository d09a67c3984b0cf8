import { LOCATION_HEADER_SOURCES, type Policy } from "@tenure/core";
import { z } from "zod";
import * as value from "./values.ts";

const headerSource = value.setting(`one of ${LOCATION_HEADER_SOURCES.join(", ")}`, (text) =>
  LOCATION_HEADER_SOURCES.find((source) => source === text.toLowerCase()),
);

export const locationSettings = z.object({
  TENURE_GEOIP_FILE: z.string().optional(),
  TENURE_LOCATION_HEADERS: headerSource.optional(),
});

export function locationWarnings({ locationHeaders, trustedProxies }: Policy): string[] {
  if (locationHeaders === null || trustedProxies.length > 0) return [];
  return ["TENURE_LOCATION_HEADERS has no effect until TENURE_TRUSTED_PROXIES names the proxy that sends them"];
}

import type { Policy } from "@tenure/core";
import { z } from "zod";
import { SettingError } from "./error.ts";
import * as value from "./values.ts";

/** In seconds. With a shorter proof, Chromium soon refuses to sign again, and its requests get a 503 meanwhile. */
const SHORTEST_SAFE_TTL = 300;

export const dbscSettings = z.object({
  TENURE_DBSC: value.onOff.prefault("off"),
  TENURE_DBSC_TTL: value.duration.prefault("10m"),
});

export function checkDbsc(
  values: { TENURE_DBSC: boolean; TENURE_COOKIE_DOMAIN?: string | undefined },
  isHttps: boolean,
): void {
  if (!values.TENURE_DBSC) return;
  if (!isHttps) throw new SettingError("TENURE_DBSC", "needs an https TENURE_PUBLIC_URL");
  if (values.TENURE_COOKIE_DOMAIN) {
    throw new SettingError(
      "TENURE_DBSC",
      "cannot be on while TENURE_COOKIE_DOMAIN is set, because users would be locked out of the other subdomains",
    );
  }
}

export function dbscWarnings({ dbsc, dbscTtl }: Policy): string[] {
  if (!dbsc || dbscTtl >= SHORTEST_SAFE_TTL) return [];
  return ["TENURE_DBSC_TTL is under five minutes: Chromium limits how often it signs, so some requests will get a 503"];
}

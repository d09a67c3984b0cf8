import { isUtf8 } from "node:buffer";
import type { Location } from "../model.ts";
import type { LocationHeaderSource } from "../policy.ts";

/** Finds the place of a normalized address. It never throws, because a sign-in must not fail for want of a place. */
export type Locator = (ipAddress: string) => Location | null;

const HEADERS: Record<LocationHeaderSource, Record<keyof Location, string>> = {
  cloudflare: { country: "cf-ipcountry", region: "cf-region", city: "cf-ipcity" },
  cloudfront: {
    country: "cloudfront-viewer-country",
    region: "cloudfront-viewer-country-region-name",
    city: "cloudfront-viewer-city",
  },
  vercel: { country: "x-vercel-ip-country", region: "x-vercel-ip-country-region", city: "x-vercel-ip-city" },
};

/**
 * Codes that sources give in place of a country: the ranges that ISO 3166 leaves to its users, and two continents.
 * `XK` is not among them, because it is the usual code for Kosovo.
 */
const PLACEHOLDER = /^(?:AA|Q[M-Z]|X[^K]|ZZ|EU|AP)$/;
const MAX_NAME_LENGTH = 256;

/** Brings a place from any source into one form. Without a real country it is no place at all. */
export function locationOf(place: Partial<Record<keyof Location, string | null | undefined>>): Location | null {
  const country = place.country?.trim().toUpperCase() ?? "";
  if (!/^[A-Z]{2}$/.test(country) || PLACEHOLDER.test(country)) return null;
  return { country, region: nameOf(place.region), city: nameOf(place.city) };
}

export function locationInHeaders(
  source: LocationHeaderSource,
  header: (name: string) => string | undefined,
): Location | null {
  const { country, region, city } = HEADERS[source];
  return locationOf({ country: header(country), region: decode(header(region)), city: decode(header(city)) });
}

function nameOf(text: string | null | undefined): string | null {
  // The cut may fall inside a surrogate pair.
  return (
    text
      ?.replace(/\p{Cc}/gu, "")
      .trim()
      .slice(0, MAX_NAME_LENGTH)
      .toWellFormed() || null
  );
}

/** A name such as Zürich comes percent-encoded, or as UTF-8 bytes that Node has read as Latin-1. */
function decode(value: string | undefined): string | undefined {
  if (value === undefined) return undefined;
  const bytes = Buffer.from(value, "latin1");
  const text = isUtf8(bytes) ? bytes.toString() : value;
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

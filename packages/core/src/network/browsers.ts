import UAParser from "ua-parser-js";
import type { Device, DeviceType } from "../model.ts";

/** `Sec-CH-UA`, `Sec-CH-UA-Mobile` and `Sec-CH-UA-Platform`, which ua-parser-js 1.x does not read. */
export interface ClientHints {
  brands?: string | undefined;
  mobile?: string | undefined;
  platform?: string | undefined;
}

/** Browsers whose `User-Agent` may be plain Chrome's, by the brand that they give in `Sec-CH-UA`. */
const BRANDS = new Map([
  ["Brave", "Brave"],
  ["Microsoft Edge", "Edge"],
  ["Opera", "Opera"],
  ["Opera GX", "Opera GX"],
  ["Vivaldi", "Vivaldi"],
  ["DuckDuckGo", "DuckDuckGo"],
  ["Samsung Internet", "Samsung Internet"],
  ["YaBrowser", "Yandex"],
]);

/** ua-parser-js's spellings, in lower case, that are not the ones people know. */
const NAMES = new Map([
  ["mobile safari", "Safari"],
  ["mobilesafari", "Safari"],
  ["chrome headless", "Chrome"],
  ["samsung browser", "Samsung Internet"],
  ["mac os", "macOS"],
  ["chromium os", "ChromeOS"],
  ["chrome os", "ChromeOS"],
]);

const DESKTOP_SYSTEMS = /^(Windows|macOS|Linux|ChromeOS|\w*BSD|Solaris)$/;
const PLATFORM_HINT = /^"(Android|Chrome OS|Chromium OS|iOS|Linux|macOS|Windows)"$/;
const TOOLS =
  /^(curl|Wget|HTTPie|PostmanRuntime|insomnia|python-requests|python-httpx|Go-http-client|okhttp|axios|undici|node|Deno|Bun|Dart)(?:\/|$)/;

/**
 * Reads a header as a browser's. Device binding compares these names, so a change here can lock out stored sessions.
 * Put a better name for display in `apps.ts` or `device.ts` instead.
 */
export function describeBrowser(userAgent: string, hints: ClientHints = {}): Device {
  const tool = TOOLS.exec(userAgent)?.[1];
  if (tool) return { type: "other", browser: tool, os: "Unknown" };

  const parser = new UAParser(userAgent);
  // On iOS, which has no client hints, Brave adds its bare name to Safari's `User-Agent`.
  const parsedBrowser = userAgent.endsWith(" Brave") ? "Brave" : parser.getBrowser().name;
  const browser = brandOf(hints.brands) ?? familiar(parsedBrowser);
  const named = systemOf(parser.getOS().name, userAgent);
  // Android's desktop mode says Linux in `User-Agent`, and only the hint knows better.
  const hinted = PLATFORM_HINT.exec(hints.platform ?? "")?.[1];
  const os = named === "Unknown" || (named === "Linux" && hinted === "Android") ? familiar(hinted) : named;
  return { type: typeOf(parser.getDevice().type, os, hints), browser, os };
}

function familiar(name: string | undefined): string {
  return name ? (NAMES.get(name.toLowerCase()) ?? name) : "Unknown";
}

function brandOf(brands = ""): string | undefined {
  const offered = Array.from(brands.matchAll(/"([^"]*)";\s*v=/g), ([, brand = ""]) => BRANDS.get(brand));
  return offered.find((name) => name !== undefined);
}

function systemOf(parsed: string | undefined, userAgent: string): string {
  const name = familiar(parsed);
  // Tablets ask for desktop pages by naming a desktop system, on which these browsers do not exist.
  if (name === "macOS" && /\b(CriOS|EdgiOS|FxiOS)\//.test(userAgent)) return "iOS";
  if (name === "Linux" && userAgent.includes("SamsungBrowser/")) return "Android";
  // Every distribution is "Linux": most browsers do not name theirs, and one machine should have one name.
  return name !== "Android" && name !== "ChromeOS" && /\((X11|Wayland);[^)]*Linux/.test(userAgent) ? "Linux" : name;
}

function typeOf(parsed: string | undefined, os: string, hints: ClientHints): DeviceType {
  if (parsed === "mobile" || parsed === "tablet") return parsed;
  if (parsed) return "other";
  if (hints.mobile === "?1") return "mobile";
  if (os === "Android" || os === "iOS") return "tablet";
  return DESKTOP_SYSTEMS.test(os) ? "desktop" : "unknown";
}

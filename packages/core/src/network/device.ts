import type { Device } from "../model.ts";
import { describeApp } from "./apps.ts";
import { type ClientHints, describeBrowser } from "./browsers.ts";

export type { ClientHints };

export const UNKNOWN_DEVICE: Device = { type: "unknown", browser: "Unknown", os: "Unknown" };

/** Televisions and streaming boxes. Their browsers often name Android or Linux, as a tablet or a desktop would. */
const TV_SYSTEMS: [RegExp, string][] = [
  [/\bApple ?TV|\btvOS\b/, "tvOS"],
  [/\bRoku/, "Roku OS"],
  [/; AFT[A-Z\d]+\b/, "Fire TV"],
  [/\b(Android|Google) ?TV\b|\bAndroid\b.*\b(BRAVIA|Chromecast|MiBOX|MiTV)/i, "Android TV"],
  [/\bCrKey\//, "Chromecast"],
  [/\bTizen\b.*\bTV\b|SMART-TV.*\bTizen\b/, "Tizen"],
  [/\bWeb0S\b/, "webOS"],
  [/\bVIDAA\b/i, "VIDAA"],
];

/** Names the device for the user's list of sessions. */
export function describeDevice(userAgent: string | null, hints: ClientHints = {}): Device {
  const text = userAgent ?? "";
  const asBrowser = describeBrowser(text, hints);
  const device = describeApp(text, asBrowser) ?? asBrowser;
  const os = TV_SYSTEMS.find(([pattern]) => pattern.test(text))?.[1];
  if (!os) return device;
  // The browser of Samsung's televisions ends its header with "Safari", and gives no name of its own.
  return {
    type: "other",
    browser: os === "Tizen" && device.browser === "Safari" ? "Samsung Internet" : device.browser,
    os,
  };
}

/**
 * The comparison for device binding. It leaves out client hints, because they do not come with every request.
 *
 * It also leaves out the names of apps and televisions. An app's name changes with its language and with the HTTP library
 * that makes a request, and learning a better name must never lock out a session that is already stored.
 */
export function isSameDevice(known: string | null, offered: string | null): boolean {
  if (known === offered) return true;
  const [before, after] = [describeBrowser(known ?? ""), describeBrowser(offered ?? "")];
  return before.browser === after.browser && before.os === after.os;
}

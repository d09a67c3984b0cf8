// Names what is not a browser: HTTP libraries, native apps, and desktop shells such as Electron.
import UAParser from "ua-parser-js";
import type { Device, DeviceType } from "../model.ts";

/** These libraries begin the header with their own name, unless the app that uses them sets another. */
const LIBRARIES =
  /^(Apache-HttpClient|Java-http-client|Java|ktor[- ]client|Python-urllib3?|Ruby|Faraday|rest-client|GuzzleHttp|Symfony HttpClient|node-fetch|got|RestSharp|ReactorNetty|reqwest|libcurl|libwww-perl|hackney|UnityPlayer|tauri-plugin-http|bruno-runtime)(?=[/ ]|$)/i;
/** These come later in the header, after the name of a runtime or of a browser. */
const LATE_LIBRARIES = /\b(aiohttp|PowerShell|WindowsPowerShell)\//;

/** `Name/1.2` at the start. Only letters, digits and a little punctuation may become a name. */
const APP = /^(\p{L}[\p{L}\p{M}\p{N} ._+-]{0,63})\/\S/u;
/** Electron and Qt put the app's name, if it has one, between these two parts of Chrome's header. */
const APP_IN_SHELL = /like Gecko\) (\p{L}[\p{L}\p{M}\p{N} ._+-]{0,63})\/\S+ (?:\S+ )?Chrome\//u;
const SHELLS = /\b(Electron|QtWebEngine|Tauri)\//;

const SYSTEMS: [RegExp, string][] = [
  [/\bwatchOS\b/, "watchOS"],
  [/\bvisionOS\b/, "visionOS"],
  [/\b(iOS|iPadOS|iPhone|iPad|iPod)/, "iOS"],
  [/\bAndroid\b/i, "Android"],
  // Only on a Mac does Apple's networking library add the processor.
  [/\b(macOS|Mac OS X|Macintosh)\b|\bDarwin\/\S+ \((x86_64|arm64)\)/, "macOS"],
  [/\bWindows\b/, "Windows"],
  [/\bLinux\b/, "Linux"],
];

/** Gives `undefined` where `asBrowser`, the same header read as a browser's, is already the best description. */
export function describeApp(userAgent: string, asBrowser: Device): Device | undefined {
  const shell = SHELLS.exec(userAgent)?.[1];
  if (shell) return { ...asBrowser, browser: APP_IN_SHELL.exec(userAgent)?.[1] ?? shell };

  const library = (LIBRARIES.exec(userAgent) ?? LATE_LIBRARIES.exec(userAgent))?.[1];
  if (library) return { type: "other", browser: library, os: systemOf(userAgent) };

  const name = APP.exec(decoded(userAgent))?.[1]?.trim();
  if (name === "Mozilla" || name === "Opera" || (!name && !userAgent.includes(" CFNetwork/"))) return undefined;
  const os = systemOf(userAgent);
  const type = asBrowser.type === "other" ? "other" : typeOf(userAgent, os);
  // Dalvik is Android's own HTTP library, and does not say which app is using it.
  return { type, browser: name === "Dalvik" ? "App" : (name ?? "Unknown"), os };
}

/** Apple's networking library percent-encodes the app's name. */
function decoded(userAgent: string): string {
  try {
    return decodeURIComponent(userAgent);
  } catch {
    return userAgent;
  }
}

/** "Darwin" alone stays unknown, because iPhones, iPads, Macs and Apple TVs all send it. */
function systemOf(userAgent: string): string {
  return SYSTEMS.find(([pattern]) => pattern.test(userAgent))?.[1] ?? "Unknown";
}

/** A browser on a phone says "Mobile", so one that does not is on a tablet. Apps follow no such rule. */
function typeOf(userAgent: string, os: string): DeviceType {
  if (/\biPad/.test(userAgent)) return "tablet";
  if (/\b(iPhone|iPod)/.test(userAgent)) return "mobile";
  if (os === "Windows" || os === "macOS") return "desktop";
  if (os === "watchOS" || os === "visionOS") return "other";
  if (os !== "Android") return "unknown";
  const { type, vendor } = new UAParser(userAgent).getDevice();
  const isKnownModel = vendor !== undefined && vendor !== "Generic";
  return isKnownModel && (type === "mobile" || type === "tablet") ? type : "unknown";
}

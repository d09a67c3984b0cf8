import type { Session, SignOutReason } from "./types.ts";

const SIGN_OUT_MESSAGES: Record<SignOutReason, string> = {
  expired: "Your session expired.",
  signed_out: "You have signed out.",
  revoked: "You were signed out from another device.",
  revoked_all: "You were signed out from another device.",
  replaced: "A newer sign-in replaced this session.",
  evicted: "You were signed out because your account was signed in on too many devices.",
  refresh_reuse: "You were signed out because a copy of this session was used elsewhere.",
  password_changed: "You were signed out because your password was changed, or a second factor was turned on.",
  admin: "An administrator signed you out.",
  provider: "Your sign-in provider ended this session.",
  user_deleted: "This account was deleted.",
  binding_mismatch: "Your network or browser changed since you signed in.",
};

const UNITS: [name: string, seconds: number][] = [
  ["year", 365 * 86_400],
  ["day", 86_400],
  ["hour", 3_600],
  ["minute", 60],
];

export function signOutMessage(reason: SignOutReason): string {
  return SIGN_OUT_MESSAGES[reason];
}

/** "Chrome on macOS", or as much of that as is known. */
export function deviceName({ browser, os }: Session["device"]): string {
  if (browser === "Unknown") return os === "Unknown" ? "Unknown device" : `${os} device`;
  return os === "Unknown" ? browser : `${browser} on ${os}`;
}

/** "Basel, Basel-City, Switzerland", with the country's name in the reader's language. `null` if it is unknown. */
export function placeName(location: Session["location"]): string | null {
  if (!location) return null;
  const { city, region, country } = location;
  // Some sources give a region's code, and a number would mean nothing to the reader.
  const namedRegion = region !== city && !/^\d+$/.test(region ?? "") && region;
  return [city, namedRegion, countryName(country)].filter(Boolean).join(", ");
}

function countryName(code: string): string {
  try {
    return new Intl.DisplayNames(globalThis.navigator?.languages, { type: "region" }).of(code) ?? code;
  } catch {
    // React Native has no `Intl.DisplayNames`.
    return code;
  }
}

/** "3 hours ago", "in 7 days". Within a minute either way, "just now" or "in under a minute". */
export function relativeTime(time: string, now: number, tense: "past" | "future" = "past"): string {
  // The tense is given, because a few seconds between two clocks must not put a sign-in in the future.
  const sign = tense === "past" ? -1 : 1;
  const seconds = (sign * (Date.parse(time) - now)) / 1000;
  const unit = seconds >= 60 && UNITS.find(([, size]) => seconds >= size * 0.98);
  if (!unit) return tense === "past" ? "just now" : "in under a minute";
  // React Native has no `Intl.RelativeTimeFormat`.
  const count = Math.round(seconds / unit[1]);
  const span = `${count} ${unit[0]}${count === 1 ? "" : "s"}`;
  return tense === "past" ? `${span} ago` : `in ${span}`;
}

/** "4:07" */
export function countdown(seconds: number): string {
  return `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

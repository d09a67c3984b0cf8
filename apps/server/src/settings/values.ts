// The kinds of value that a setting can have. No message repeats a value, which may be a secret.
import { DEFAULT_RATE_LIMITS, type LimitName, type Policy } from "@tenure/core";
import { z } from "zod";

type Setting<Value> = z.ZodType<Value, string>;

/** Defines a setting that `read` parses. If that fails, the error says what was `expected`. */
export function setting<Value>(expected: string, read: (text: string) => Value | undefined): Setting<Value> {
  return z.string().transform((text, context) => {
    const value = read(text);
    if (value !== undefined) return value;
    context.addIssue(`must be ${expected}`);
    return z.NEVER;
  });
}

function split(text: string): string[] {
  return text
    .split(",")
    .map((item) => item.trim())
    .filter(Boolean);
}

export function list<Item>(expected: string, read: (text: string) => Item | undefined): Setting<Item[]> {
  return setting(`a comma-separated list of ${expected}`, (text) => {
    const items = split(text).map(read);
    return items.every((item) => item !== undefined) ? items : undefined;
  });
}

export function wholeNumber(min: number, max: number): Setting<number> {
  return setting(`a whole number from ${min} to ${max}`, (text) =>
    /^\d+$/.test(text) && Number(text) >= min && Number(text) <= max ? Number(text) : undefined,
  );
}

const UNITS: Record<string, number> = { "": 1, s: 1, m: 60, h: 3_600, d: 86_400 };
const SWITCHES = new Map(Object.entries({ on: true, true: true, 1: true, off: false, false: false, 0: false }));
/** Fifty years, which still fits the database's integers. */
const MAX_SECONDS = 18_250 * 86_400;
const A_DURATION = "a duration from 1s to 18250d, such as 90 (seconds), 15m, 12h or 7d";

function readSeconds(text: string): number | undefined {
  const [, amount, unit = ""] = /^(\d+)([smhd]?)$/i.exec(text) ?? [];
  const seconds = Number(amount) * (UNITS[unit.toLowerCase()] ?? 0);
  return seconds >= 1 && seconds <= MAX_SECONDS ? seconds : undefined;
}

function readSwitch(text: string): boolean | undefined {
  return SWITCHES.get(text.toLowerCase());
}

export const duration: Setting<number> = setting(A_DURATION, readSeconds);

export const durationOrOff: Setting<number | null> = setting(`off, or ${A_DURATION}`, (text) =>
  readSwitch(text) === false ? null : readSeconds(text),
);

/** Text that the pages show. */
export const label: Setting<string> = setting("a name of at most 100 characters", (text) =>
  text.length <= 100 ? text : undefined,
);

export const onOff: Setting<boolean> = setting("on or off", readSwitch);

export const ipBinding: Setting<Policy["ipBinding"]> = setting("off, exact or subnet", (text) =>
  readSwitch(text) === false ? "off" : (["exact", "subnet"] as const).find((mode) => mode === text.toLowerCase()),
);

export const secrets: Setting<string[]> = list("values of 32 or more characters each", (text) =>
  text.length >= 32 ? text : undefined,
);

function readHttpUrl(text: string): URL | undefined {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  return url && !url.username && !url.password && !url.search && !url.hash ? url : undefined;
}

/** Without a trailing slash. */
export const httpUrl: Setting<string> = setting(
  "an http or https URL with no query, such as https://example.com",
  (text) => {
    const url = readHttpUrl(text);
    return url && /^[\w.~/-]*$/.test(url.pathname) ? url.origin + url.pathname.replace(/\/+$/, "") : undefined;
  },
);

/** The address of a page, which may have a query. */
export const pageUrl: Setting<string> = setting("an http or https URL, such as https://example.com/login", (text) => {
  const url = /^https?:\/\//i.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  return url && !url.username && !url.password ? url.href : undefined;
});

/** No page has an origin with one of these schemes, or else every such page shares the origin `null`. */
const NOT_AN_APP = /^(https?|wss?|ftp|file|data|blob|about|javascript):/i;

/** An app's web view or a browser extension has a scheme of its own, for which `URL.origin` is "null". */
function readAppOrigin(text: string): string | undefined {
  const [, origin] = /^([a-z][a-z\d+.-]*:\/\/[\w.-]+(?::\d+)?)\/?$/i.exec(text) ?? [];
  return NOT_AN_APP.test(text) ? undefined : origin?.toLowerCase();
}

export const origins: Setting<string[]> = list(
  "origins, such as https://app.example.com or capacitor://localhost",
  (text) => {
    const url = readHttpUrl(text);
    return url?.pathname === "/" && !url.hostname.includes("*") ? url.origin : readAppOrigin(text);
  },
);

function isLimitName(name: string): name is LimitName {
  return Object.hasOwn(DEFAULT_RATE_LIMITS, name);
}

export const rateLimits: Setting<Policy["rateLimits"]> = setting(
  `off, or overrides such as list=120,refresh=20 (of ${Object.keys(DEFAULT_RATE_LIMITS).join(", ")})`,
  (text) => {
    const isOn = readSwitch(text);
    if (isOn !== undefined) return isOn ? DEFAULT_RATE_LIMITS : null;
    const limits: Record<LimitName, number> = { ...DEFAULT_RATE_LIMITS };
    for (const override of split(text)) {
      const [, name = "", calls] = /^(\w+)\s*=\s*([1-9]\d{0,8})$/.exec(override) ?? [];
      if (!isLimitName(name)) return undefined;
      limits[name] = Number(calls);
    }
    return limits;
  },
);

// The users and sessions that Tenure and Better Auth both store. Each follows from its number alone.
import { createHash } from "node:crypto";
import type { Device } from "@tenure/core";

export const STORED = 100_000;
export const IN_USE = 10_000;
export const SESSIONS_PER_USER = 4;

export const HOUR = 3_600_000;
export const WEEK: number = 7 * 24 * HOUR;
const STARTED_AT = Date.now();

export interface Person {
  /** 32 hex digits, in no order. */
  key: string;
  email: string;
  name: string;
  createdAt: number;
}

export interface Login {
  key: string;
  secret: string;
  person: number;
  createdAt: number;
  ipAddress: string;
  userAgent: string;
  device: Device;
}

type Browser = Pick<Login, "userAgent" | "device">;

const WEBKIT = "AppleWebKit/537.36 (KHTML, like Gecko)";
const BROWSERS: [Browser, ...Browser[]] = [
  {
    userAgent: `Mozilla/5.0 (Windows NT 10.0; Win64; x64) ${WEBKIT} Chrome/141.0.0.0 Safari/537.36`,
    device: { type: "desktop", browser: "Chrome", os: "Windows" },
  },
  {
    userAgent:
      "Mozilla/5.0 (iPhone; CPU iPhone OS 18_6 like Mac OS X) AppleWebKit/605.1.15 (KHTML, like Gecko) Version/18.6 Mobile/15E148 Safari/604.1",
    device: { type: "mobile", browser: "Safari", os: "iOS" },
  },
  {
    userAgent: `Mozilla/5.0 (Linux; Android 10; K) ${WEBKIT} Chrome/141.0.0.0 Mobile Safari/537.36`,
    device: { type: "mobile", browser: "Chrome", os: "Android" },
  },
  {
    userAgent: `Mozilla/5.0 (Macintosh; Intel Mac OS X 10_15_7) ${WEBKIT} Chrome/141.0.0.0 Safari/537.36`,
    device: { type: "desktop", browser: "Chrome", os: "macOS" },
  },
  {
    userAgent: "Mozilla/5.0 (X11; Linux x86_64; rv:143.0) Gecko/20100101 Firefox/143.0",
    device: { type: "desktop", browser: "Firefox", os: "Linux" },
  },
];

export function keyOf(kind: string, number: number): string {
  return digestOf(kind, number).slice(0, 32);
}

export function personAt(number: number): Person {
  return {
    key: keyOf("person", number),
    email: `person.${number}@example.com`,
    name: `Person ${number}`,
    createdAt: STARTED_AT - WEEK - number * 1000,
  };
}

/** Between one and twenty hours old: Better Auth rewrites a session that is older than a day when it reads it. */
export function loginAt(number: number): Login {
  const digest = digestOf("login", number);
  const dice = Number.parseInt(digest.slice(0, 8), 16);
  return {
    key: digest.slice(0, 32),
    secret: digest.slice(32),
    person: Math.floor(number / SESSIONS_PER_USER),
    createdAt: STARTED_AT - HOUR - (dice % (19 * HOUR)),
    ipAddress: `10.${dice >>> 24}.${(dice >>> 16) & 255}.${(dice >>> 8) & 255}`,
    ...(BROWSERS[dice % BROWSERS.length] ?? BROWSERS[0]),
  };
}

/** Evenly spread over the table, so each is of another user and few share a page. */
export function loginsInUse(stored: number): Login[] {
  return Array.from({ length: IN_USE }, (_, n) => loginAt(n * (stored / IN_USE)));
}

/** Hands out sessions that are not in use, each once, for whatever rotates or ends them. */
export function spareLogins(stored: number): (count: number) => Login[] {
  let taken = 0;
  return (count) => {
    if (taken + count > stored - IN_USE) throw new Error("Out of spare sessions: use fewer --seconds or --rounds");
    return Array.from({ length: count }, () => {
      const n = taken++;
      return loginAt((n % IN_USE) * (stored / IN_USE) + 1 + Math.floor(n / IN_USE));
    });
  };
}

function digestOf(kind: string, number: number): string {
  return createHash("sha256").update(`${kind} ${number}`).digest("hex");
}

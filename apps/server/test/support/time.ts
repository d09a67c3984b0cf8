import type { TestServer } from "./test-server.ts";

export const MINUTE = 60;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

export function inSeconds({ clock }: TestServer, seconds: number) {
  return new Date(clock.now() + seconds * 1000).toISOString();
}

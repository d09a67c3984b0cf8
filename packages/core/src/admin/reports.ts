import type { Context } from "../context.ts";
import type { EventType, PageRequest } from "../model.ts";
import type { OverviewRecord } from "../store.ts";
import { type EventPage, eventPageView, iso } from "../views.ts";

const DAY = 86_400_000;
const DAYS_SHOWN = 14;

export interface Tally {
  name: string;
  count: number;
}

export interface Overview {
  users: number;
  liveSessions: number;
  /** By UTC day (`2026-12-21`), oldest first; the last is today. */
  signIns: { day: string; count: number }[];
  /** Of live sessions, largest first. */
  devices: { types: Tally[]; browsers: Tally[]; systems: Tally[] };
}

/** What an administrator reads across all users. */
export class Reports {
  constructor(private readonly context: Context) {}

  async events(input: PageRequest & { userId?: string; type?: EventType }): Promise<EventPage> {
    return eventPageView(await this.context.store.events.list({ userId: input.userId, type: input.type }, input));
  }

  async overview(): Promise<Overview> {
    const now = this.context.clock.now();
    const today = now - (now % DAY);
    const days = Array.from({ length: DAYS_SHOWN }, (_, index) => today - (DAYS_SHOWN - 1 - index) * DAY);
    const { users, signIns, devices } = await this.context.store.overview({ now, days });
    return {
      users,
      liveSessions: devices.reduce((sum, { count }) => sum + count, 0),
      signIns: days.map((day, index) => ({ day: iso(day).slice(0, 10), count: signIns[index] ?? 0 })),
      devices: { types: tally(devices, "type"), browsers: tally(devices, "browser"), systems: tally(devices, "os") },
    };
  }
}

function tally(devices: OverviewRecord["devices"], by: "type" | "browser" | "os"): Tally[] {
  const counts = new Map<string, number>();
  for (const device of devices) counts.set(device[by], (counts.get(device[by]) ?? 0) + device.count);
  return Array.from(counts, ([name, count]) => ({ name, count })).sort((a, b) => b.count - a.count);
}

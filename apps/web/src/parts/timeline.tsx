import type { UseInfiniteQueryResult } from "@tanstack/react-query";
import { useServerTime } from "@tenure/client/react";
import type { ReactElement, ReactNode } from "react";
import { Loaded, More } from "./states.tsx";

interface Entry {
  id: string;
  timestamp: string;
}

interface TimelineProps<Item> {
  query: UseInfiniteQueryResult<Item[]>;
  empty: ReactNode;
  /** What an entry's row shows before its time. */
  children: (item: Item) => ReactNode;
}

const DAY = new Intl.DateTimeFormat("en", { dateStyle: "full" });
const TIME = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });

/** Entries under the day that they happened on, newest first. */
export function Timeline<Item extends Entry>({ query, empty, children }: TimelineProps<Item>): ReactElement {
  const now = useServerTime(60_000);
  return (
    <Loaded query={query}>
      {(items) => (
        <>
          {items.length === 0 && empty}
          {[...byDay(items, now)].map(([day, ofDay]) => (
            <div key={day}>
              <h3 className="day">{day}</h3>
              <ul>
                {ofDay.map((item) => (
                  <li key={item.id} className="row">
                    {children(item)}
                    <time className="muted" dateTime={item.timestamp} title={item.timestamp}>
                      {TIME.format(new Date(item.timestamp))}
                    </time>
                  </li>
                ))}
              </ul>
            </div>
          ))}
          <More query={query} />
        </>
      )}
    </Loaded>
  );
}

function byDay<Item extends Entry>(items: Item[], now: number): Map<string, Item[]> {
  const yesterday = new Date(now);
  yesterday.setDate(yesterday.getDate() - 1);
  const near = { [DAY.format(now)]: "Today", [DAY.format(yesterday)]: "Yesterday" };
  const days = new Map<string, Item[]>();
  for (const item of items) {
    const date = DAY.format(new Date(item.timestamp));
    const day = near[date] ?? date;
    days.set(day, [...(days.get(day) ?? []), item]);
  }
  return days;
}

// Both charts are lists with every number in their text, so a screen reader needs no other form of them.
import type { Outputs } from "@tenure/client";
import type { ReactElement } from "react";
import { Card } from "../parts/page.tsx";
import { Empty } from "../parts/states.tsx";

type Overview = Outputs["admin"]["overview"];
type Tally = Overview["devices"]["types"][number];

const ROWS = 5;
const DAY = new Intl.DateTimeFormat("en", { month: "short", day: "numeric", timeZone: "UTC" });
const COMPACT = new Intl.NumberFormat("en", { notation: "compact" });

const TYPE_NAMES = new Map([
  ["desktop", "Desktop"],
  ["mobile", "Phone"],
  ["tablet", "Tablet"],
  ["other", "Other"],
  ["unknown", "Unknown"],
]);

export function DayChart({ days }: { days: Overview["signIns"] }): ReactElement {
  const most = Math.max(1, ...days.map(({ count }) => count));
  return (
    <ol className="card-body days">
      {days.map(({ day, count }) => (
        <li key={day} title={`${DAY.format(new Date(day))}: ${count.toLocaleString()}`}>
          <time dateTime={day}>{DAY.format(new Date(day))}</time>{" "}
          <span className="bar" style={{ height: `${(count / most) * 100}%` }}>
            <span>{COMPACT.format(count)}</span>
          </span>
        </li>
      ))}
    </ol>
  );
}

export function ShareChart({ title, tallies }: { title: string; tallies: Tally[] }): ReactElement {
  const total = sum(tallies);
  const rest = { name: "All others", count: sum(tallies.slice(ROWS - 1)) };
  const rows = tallies.length > ROWS ? [...tallies.slice(0, ROWS - 1), rest] : tallies;
  return (
    <Card title={title}>
      {total === 0 ? (
        <Empty icon="chart" title="No live sessions" />
      ) : (
        <ul className="card-body shares">
          {rows.map(({ name, count }) => (
            <li key={name}>
              <span>{TYPE_NAMES.get(name) ?? name}</span> <span className="muted">{count.toLocaleString()}</span>
              <span className="track">
                <span style={{ width: `${(count / total) * 100}%` }} />
              </span>
            </li>
          ))}
        </ul>
      )}
    </Card>
  );
}

function sum(tallies: Tally[]): number {
  return tallies.reduce((total, { count }) => total + count, 0);
}

import { relativeTime } from "@tenure/client";
import { useServerTime } from "@tenure/client/react";
import type { ReactElement } from "react";

export function Ago({ time, tense }: { time: string; tense?: "past" | "future" }): ReactElement {
  const now = useServerTime(30_000);
  return (
    <time dateTime={time} title={new Date(time).toLocaleString()}>
      {relativeTime(time, now, tense)}
    </time>
  );
}

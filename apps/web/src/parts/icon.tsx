import type { ReactElement } from "react";

const RING = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18z";

const OUTLINES = {
  devices:
    "M11 16H4V6.5A1.5 1.5 0 0 1 5.5 5h13A1.5 1.5 0 0 1 20 6.5M2 19.5h9M16 10h4a1.5 1.5 0 0 1 1.5 1.5V18a1.5 1.5 0 0 1-1.5 1.5h-4a1.5 1.5 0 0 1-1.5-1.5v-6.5A1.5 1.5 0 0 1 16 10z",
  clock: `${RING}M12 7.5V12l3 2`,
  person: "M12 4a4 4 0 1 0 0 8 4 4 0 0 0 0-8zM4.5 20c1-3 3.8-4.5 7.5-4.5s6.5 1.5 7.5 4.5",
  chart: "M5 20v-7M12 20V4M19 20V9",
  people:
    "M9 5a3.5 3.5 0 1 0 0 7 3.5 3.5 0 0 0 0-7zM2.5 19.5c.8-2.7 3.2-4 6.5-4s5.7 1.3 6.5 4M16 5.3a3.5 3.5 0 0 1 0 6.4M18.5 16c1.5.7 2.5 1.8 3 3.5",
  list: "M9 6.5h11M9 12h11M9 17.5h11M4.5 6.5v.1M4.5 12v.1M4.5 17.5v.1",
  bolt: "M13 3 5 13.5h6.5L11 21l8-10.5h-6.5z",
  enter: "M14 4h4a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2h-4M4 12h10M10.5 8l4 4-4 4",
  leave: "M10 4H6a2 2 0 0 0-2 2v12a2 2 0 0 0 2 2h4M10 12h10M16 8l4 4-4 4",
  rotate: "M19.5 12a7.5 7.5 0 1 1-2.5-5.6L19.5 9M19.5 4.5V9H15",
  search: "M11 4.5a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13zM16 16l4 4",
  back: "m14 6-6 6 6 6",
  forward: "m10 6 6 6-6 6",
  check: `${RING}M8.5 12.5l2.5 2.5 4.5-5.5`,
  info: `${RING}M12 11v5M12 8v.1`,
  alert: `${RING}M12 8v5M12 16v.1`,
};

export type IconName = keyof typeof OUTLINES;

export function Icon({ name }: { name: IconName }): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={OUTLINES[name]} />
    </svg>
  );
}

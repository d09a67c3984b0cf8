import type { ReactElement } from "react";
import type { Session } from "../types.ts";
import { useStyles } from "./styles.ts";

const OUTLINES: Record<Session["device"]["type"], string> = {
  desktop: "M5 16V7a1.5 1.5 0 0 1 1.5-1.5h11A1.5 1.5 0 0 1 19 7v9zM2.5 19h19",
  mobile: "M9 3h6a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2H9a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM11 6h2",
  tablet: "M6.5 3h11a2 2 0 0 1 2 2v14a2 2 0 0 1-2 2h-11a2 2 0 0 1-2-2V5a2 2 0 0 1 2-2zM10.5 18h3",
  other: "M5 5h14a2 2 0 0 1 2 2v10a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V7a2 2 0 0 1 2-2zM7.5 9.5 10 12l-2.5 2.5M13 14.5h3.5",
  unknown: "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM9.7 9.7a2.4 2.4 0 1 1 3.5 2.2c-.8.4-1.2.9-1.2 1.6M12 16.5v.1",
};

/** Decoration: the device's name always stands beside it. */
export function DeviceIcon({ type }: { type: Session["device"]["type"] }): ReactElement {
  useStyles();
  return (
    <span className="tenure tenure-icon">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <path d={OUTLINES[type]} />
      </svg>
    </span>
  );
}

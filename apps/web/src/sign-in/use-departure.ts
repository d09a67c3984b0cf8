import { useEffect, useRef, useState } from "react";
import { isBouncing, noteTrip } from "./bounces.ts";

/** Leaves this app for `destination`. If `place` keeps sending the visitor back, it stays and returns true. */
export function useDeparture(destination: URL, place: string = destination.href): boolean {
  const [isStuck] = useState(() => isBouncing(place));
  const hasLeft = useRef(false);

  useEffect(() => {
    if (isStuck || hasLeft.current) return;
    hasLeft.current = true;
    noteTrip(place);
    location.replace(destination);
  }, [isStuck, destination, place]);

  return isStuck;
}

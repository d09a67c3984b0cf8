import { useEffect, useReducer } from "react";
import { useTenure } from "./provider.tsx";

/** The server's time in milliseconds. The component renders again every `interval`, unless that is `null`. */
export function useServerTime(interval: number | null): number {
  const watcher = useTenure();
  const [, tick] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    if (interval === null) return;
    const timer = setInterval(tick, interval);
    return () => clearInterval(timer);
  }, [interval]);
  return watcher.now();
}

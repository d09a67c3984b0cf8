import { countdown } from "@tenure/client";
import { useSession, useSessionExpiry } from "@tenure/client/react";
import type { ReactElement } from "react";

export function TimeLeft({ onExtend, isBusy }: { onExtend: () => void; isBusy: boolean }): ReactElement | null {
  const { session } = useSession();
  const { secondsLeft, canRenew } = useSessionExpiry();
  if (!session || secondsLeft === null) return null;

  return (
    <div className="time-left">
      <svg viewBox="0 0 24 24" aria-hidden="true">
        <circle cx="12" cy="12" r="10" />
        <circle cx="12" cy="12" r="10" pathLength={1} strokeDasharray={`${secondsLeft / session.ttl} 1`} />
      </svg>
      <p>
        <span className="muted">{canRenew ? "Session" : "Cannot be extended"}</span>{" "}
        <strong role="timer">{inWords(secondsLeft)} left</strong>
      </p>
      {canRenew && (
        <button type="button" className="button small" aria-disabled={isBusy} onClick={() => isBusy || onExtend()}>
          Extend
        </button>
      )}
    </div>
  );
}

function inWords(seconds: number): string {
  if (seconds < 3_600) return countdown(seconds);
  const hours = Math.round(seconds / 3_600);
  return hours < 48 ? `${hours} h` : `${Math.round(hours / 24)} days`;
}

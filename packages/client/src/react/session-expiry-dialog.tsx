import { type ReactElement, useState } from "react";
import type { AutoRenew } from "../watcher/schedule.ts";
import { countdown } from "../wording.ts";
import type { Envelope } from "./envelope.ts";
import { Modal } from "./modal.tsx";
import { useSession } from "./use-session.ts";
import { useSessionExpiry } from "./use-session-expiry.ts";

export interface SessionExpiryDialogProps {
  /** The default is `"when-active"`, which silently renews an active user's session, and asks only an idle user. */
  autoRenew?: AutoRenew;
}

/** Shows a countdown when the session is about to expire and will not be renewed automatically. */
export function SessionExpiryDialog({ autoRenew = "when-active" }: SessionExpiryDialogProps): ReactElement | null {
  const { session } = useSession();
  const { secondsLeft, isExpiring, willRenew, canRenew } = useSessionExpiry({ autoRenew });
  const [dismissed, setDismissed] = useState<string | null>(null);

  if (!session || !secondsLeft || !isExpiring || willRenew || dismissed === session.expiresAt) return null;
  return <Countdown secondsLeft={secondsLeft} canRenew={canRenew} onDismiss={() => setDismissed(session.expiresAt)} />;
}

function Countdown(props: { secondsLeft: number; canRenew: boolean; onDismiss: () => void }): ReactElement {
  const { secondsLeft, canRenew, onDismiss } = props;
  const { renew, signOut } = useSession();
  const [error, setError] = useState<string | null>(null);

  async function attempt(action: () => Promise<Envelope<void>>): Promise<void> {
    const result = await action();
    setError(result.success ? null : result.error.message);
  }

  const stay = canRenew ? () => attempt(renew) : onDismiss;
  const actions = (
    <>
      <button type="button" className="tenure-button tenure-primary" onClick={stay}>
        {canRenew ? "Stay signed in" : "Keep working"}
      </button>
      <button type="button" className="tenure-button" onClick={() => attempt(signOut)}>
        Sign out
      </button>
    </>
  );

  return (
    <Modal
      title={canRenew ? "Are you still there?" : "Your session is ending"}
      actions={actions}
      error={error}
      onEscape={stay}
      isPassive
    >
      {canRenew
        ? "To keep your account safe, you will be signed out in"
        : "It has reached its time limit and cannot be extended. Save your work: you will be signed out in"}{" "}
      <span className="tenure-countdown" role="timer">
        {countdown(secondsLeft)}
      </span>
    </Modal>
  );
}

import { type ReactElement, useState } from "react";
import { useStyles } from "./styles.ts";
import { useSession } from "./use-session.ts";

export interface ImpersonationBannerProps {
  /** Replaces what the button does, which is to sign out. Use it to return staff to their own session. */
  onStop?: () => void;
}

/** Tells a member of staff whom they are acting as. In an ordinary session it shows nothing. */
export function ImpersonationBanner({ onStop }: ImpersonationBannerProps): ReactElement | null {
  useStyles();
  const { session, user, signOut } = useSession();
  const [hasFailed, setFailed] = useState(false);
  if (!session?.actor) return null;

  async function stop(): Promise<void> {
    setFailed(!(await signOut()).success);
  }

  return (
    <section className="tenure tenure-impersonation" aria-label="Impersonation">
      <p role="status">
        You are acting as <strong>{user.name || user.email || user.externalId || user.id}</strong>.{" "}
        {hasFailed ? "Stopping failed, so please try again." : "They can see this session in their device list."}
      </p>
      <button type="button" className="tenure-button" onClick={() => (onStop ?? stop)()}>
        Stop impersonating
      </button>
    </section>
  );
}

import { type ReactElement, type ReactNode, useEffect, useId, useRef, useState } from "react";
import { type Failure, failureOf } from "../failure.ts";
import { NewSessions } from "../new-sessions.ts";
import type { Session } from "../types.ts";
import { deviceName, placeName, relativeTime } from "../wording.ts";
import { DeviceIcon } from "./device-icon.tsx";
import { Problem } from "./problem.tsx";
import { useTenure } from "./provider.tsx";
import { useStyles } from "./styles.ts";
import { useServerTime } from "./use-server-time.ts";
import { useSession } from "./use-session.ts";

export interface NewDeviceNoticeProps {
  /** Offered as "Change password" to a password account, after a stranger has been signed out. */
  onChangePassword?: () => void;
  /** Offered as "Sign in again" when the server wants a recent sign-in before it ends another session. */
  onReauthenticate?: () => void;
}

/** Asks the user about each sign-in on a new device or in a new country. It shows nothing while there is none. */
export function NewDeviceNotice(props: NewDeviceNoticeProps): ReactElement | null {
  const { session } = useSession();
  // A member of staff who acts as the user cannot answer for them.
  return session && !session.actor ? <Notices key={session.id} current={session} {...props} /> : null;
}

function Notices({ current, onChangePassword, onReauthenticate }: NewDeviceNoticeProps & { current: Session }) {
  useStyles();
  const watcher = useTenure();
  const newSessions = useRef<NewSessions>(null);
  const [[newest], setUnanswered] = useState<Session[]>([]);
  const [stranger, setStranger] = useState<Session | null>(null);

  const { userId, createdAt } = current;
  useEffect(() => {
    const started = new NewSessions(watcher, { userId, createdAt }, setUnanswered);
    newSessions.current = started;
    return () => started.stop();
  }, [watcher, userId, createdAt]);

  if (stranger) {
    const hasPassword = current.provider === "password";
    return <Outcome {...{ stranger, hasPassword, onChangePassword }} onClose={() => setStranger(null)} />;
  }
  if (!newest) return null;
  return (
    <Question
      key={newest.id}
      session={newest}
      onReauthenticate={onReauthenticate}
      onAnswer={(wasUser) => {
        newSessions.current?.markAnswered(newest.id);
        if (!wasUser) setStranger(newest);
      }}
    />
  );
}

interface QuestionProps extends Pick<NewDeviceNoticeProps, "onReauthenticate"> {
  session: Session;
  /** With `false`, it is called only after the session has ended. */
  onAnswer: (wasUser: boolean) => void;
}

function Question({ session, onAnswer, onReauthenticate }: QuestionProps): ReactElement {
  const { client } = useTenure();
  const now = useServerTime(10_000);
  const [isBusy, setBusy] = useState(false);
  const [failure, setFailure] = useState<Failure | null>(null);
  const facts = [deviceName(session.device), placeName(session.location), session.ipAddress];

  async function signOut(): Promise<void> {
    setBusy(true);
    const failed = await client.session.revoke.mutate({ sessionId: session.id }).then(() => null, failureOf);
    setBusy(false);
    if (failed && failed.code !== "SESSION_NOT_FOUND") setFailure(failed);
    else onAnswer(false);
  }

  return (
    <Frame
      session={session}
      title={session.newDevice ? "Sign-in on a new device" : "Sign-in from a new country"}
      text={[...facts, relativeTime(session.createdAt, now)].filter(Boolean).join(" · ")}
    >
      <div className="tenure-notice-actions">
        <button type="button" className="tenure-button" onClick={() => onAnswer(true)}>
          It was me
        </button>
        <button
          type="button"
          className="tenure-button tenure-destructive"
          aria-disabled={isBusy}
          onClick={isBusy ? undefined : signOut}
        >
          This wasn't me
        </button>
      </div>
      {failure && (
        <Problem
          message={failure.message}
          label="Sign in again"
          onAct={failure.code === "REAUTHENTICATION_REQUIRED" ? onReauthenticate : undefined}
        />
      )}
    </Frame>
  );
}

interface OutcomeProps extends Pick<NewDeviceNoticeProps, "onChangePassword"> {
  stranger: Session;
  hasPassword: boolean;
  onClose: () => void;
}

function Outcome({ stranger, hasPassword, onChangePassword, onClose }: OutcomeProps): ReactElement {
  const actions = useRef<HTMLDivElement>(null);
  // The button that had the focus is gone.
  useEffect(() => actions.current?.querySelector("button")?.focus(), []);

  function changePassword(): void {
    onClose();
    onChangePassword?.();
  }

  return (
    <Frame
      session={stranger}
      title={`${deviceName(stranger.device)} was signed out`}
      text={
        hasPassword
          ? "Whoever signed in knows your password. Change your password to keep them out."
          : "Whoever signed in may be able to do it again. Secure the account that you sign in with."
      }
    >
      <div ref={actions} className="tenure-notice-actions">
        {hasPassword && onChangePassword && (
          <button type="button" className="tenure-button tenure-primary" onClick={changePassword}>
            Change password
          </button>
        )}
        <button type="button" className="tenure-button" onClick={onClose}>
          Close
        </button>
      </div>
    </Frame>
  );
}

function Frame(props: { session: Session; title: string; text: string; children: ReactNode }): ReactElement {
  const titleId = useId();
  return (
    <section className="tenure tenure-notice" aria-labelledby={titleId}>
      <div className="tenure-notice-message" role="alert">
        <DeviceIcon type={props.session.device.type} />
        <div>
          <p id={titleId} className="tenure-name">
            {props.title}
          </p>
          <p className="tenure-muted">{props.text}</p>
        </div>
      </div>
      {props.children}
    </section>
  );
}

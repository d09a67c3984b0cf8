import type { ReactElement } from "react";
import { useAppName } from "../options.tsx";
import { CopyButton } from "../parts/copy-field.tsx";
import { Notice } from "../parts/notice.tsx";

interface RecoveryCodesProps {
  email: string;
  codes: string[];
  onDone: () => void;
}

export function RecoveryCodes({ email, codes, onDone }: RecoveryCodesProps): ReactElement {
  const appName = useAppName();
  const file = [`Recovery codes for ${email} at ${appName} (${location.host}). Each works once.`, "", ...codes, ""];
  return (
    <>
      <Notice tone="success">Two-step sign-in is on.</Notice>
      <p>
        <strong>Save these recovery codes now: they are not shown again.</strong> If you lose your phone, each of them
        signs you in once, together with your password.
      </p>
      <ul className="recovery-codes mono" aria-label="Recovery codes" tabIndex={-1} ref={takeFocus}>
        {codes.map((code) => (
          <li key={code}>{code}</li>
        ))}
      </ul>
      <div className="actions">
        <CopyButton className="button" text={codes.join("\n")} />
        <a
          className="button"
          href={`data:text/plain;charset=utf-8,${encodeURIComponent(file.join("\n"))}`}
          download="recovery-codes.txt"
        >
          Download
        </a>
        <button type="button" className="button primary" onClick={onDone}>
          I have saved them
        </button>
      </div>
    </>
  );
}

/** The form that had the focus has just gone. */
function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}

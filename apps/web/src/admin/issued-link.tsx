import type { ReactElement } from "react";
import { Ago } from "../parts/ago.tsx";
import { CopyField } from "../parts/copy-field.tsx";
import { Notice } from "../parts/notice.tsx";

interface IssuedLinkProps {
  /** Whom the admin is to send it to. */
  recipient: string;
  link: { url: string; expiresAt: string };
}

export function IssuedLink({ recipient, link }: IssuedLinkProps): ReactElement {
  return (
    <div className="card-body form">
      <Notice tone="success">
        Send this link to {recipient} yourself. It works once, expires <Ago time={link.expiresAt} tense="future" />, and
        is not shown again.
      </Notice>
      <CopyField label="Link" name="link" value={link.url} hint="Whoever has it can set the password." autoFocus />
    </div>
  );
}

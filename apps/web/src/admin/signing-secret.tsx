import type { ReactElement } from "react";
import { CopyField } from "../parts/copy-field.tsx";
import { Notice } from "../parts/notice.tsx";

/** `news` says what has just happened. */
export function SigningSecret({ secret, news }: { secret: string; news: string }): ReactElement {
  return (
    <div className="card-body form">
      <Notice tone="success">{news} Copy the signing secret now: it is not shown again.</Notice>
      <CopyField label="Signing secret" name="secret" value={secret} autoFocus />
    </div>
  );
}

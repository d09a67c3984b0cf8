import { ConfirmDialog } from "@tenure/client/react";
import { type ReactElement, useState } from "react";
import { Field } from "../parts/field.tsx";

export interface Question {
  title: string;
  body: string;
  confirmLabel: string;
  /** Words in lower case that the admin must type first, where a stray click would do great harm. */
  phrase?: string;
}

interface QuestionDialogProps {
  question: Question;
  onConfirm: () => void;
  onCancel: () => void;
}

export function QuestionDialog({ question, onConfirm, onCancel }: QuestionDialogProps): ReactElement {
  const { title, body, confirmLabel, phrase } = question;
  const [typed, setTyped] = useState("");
  const isReady = phrase === undefined || typed.trim().toLowerCase() === phrase;
  return (
    <ConfirmDialog
      title={title}
      confirmLabel={confirmLabel}
      confirmDisabled={!isReady}
      onConfirm={onConfirm}
      onCancel={onCancel}
    >
      <div className="form">
        <p>{body}</p>
        {phrase && (
          <Field
            label={`Type “${phrase}” to confirm`}
            name="phrase"
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
            autoComplete="off"
            autoCapitalize="none"
            spellCheck={false}
          />
        )}
      </div>
    </ConfirmDialog>
  );
}

import type { ReactElement } from "react";

interface ProblemProps {
  message: string;
  label: string;
  /** Without it there is no button. */
  onAct?: (() => void) | undefined;
}

/** What went wrong, with a button that may put it right. */
export function Problem({ message, label, onAct }: ProblemProps): ReactElement {
  return (
    <div className="tenure-problem" role="alert">
      <span>{message}.</span>
      {onAct && (
        <button type="button" className="tenure-button" onClick={() => onAct()}>
          {label}
        </button>
      )}
    </div>
  );
}

import { type ReactElement, type ReactNode, useId, useLayoutEffect, useRef } from "react";
import { useStyles } from "./styles.ts";

interface ModalProps {
  title: string;
  children: ReactNode;
  /** The first button takes the focus. */
  actions: ReactNode;
  error: string | null;
  onEscape: () => void;
  /** Input inside it does not count as activity. */
  isPassive?: boolean;
}

/** Open for as long as it is mounted. The native element keeps the focus inside, and gives it back. */
export function Modal({ title, children, actions, error, onEscape, isPassive }: ModalProps): ReactElement {
  useStyles();
  const ref = useRef<HTMLDialogElement>(null);
  const id = useId();

  useLayoutEffect(() => {
    const dialog = ref.current;
    dialog?.showModal();
    return () => dialog?.close();
  }, []);

  return (
    <dialog
      ref={ref}
      className="tenure tenure-dialog"
      role="alertdialog"
      aria-labelledby={`${id}-title`}
      aria-describedby={`${id}-body`}
      data-tenure-passive={isPassive}
      onCancel={(event) => {
        event.preventDefault();
        onEscape();
      }}
    >
      <h2 id={`${id}-title`} className="tenure-title">
        {title}
      </h2>
      <div id={`${id}-body`} className="tenure-muted">
        {children}
      </div>
      {error && (
        <p className="tenure-problem" role="alert">
          {error}
        </p>
      )}
      <div className="tenure-actions">{actions}</div>
    </dialog>
  );
}

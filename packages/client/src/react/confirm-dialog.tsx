import type { ReactElement, ReactNode } from "react";
import { Modal } from "./modal.tsx";

export interface ConfirmDialogProps {
  title: string;
  children: ReactNode;
  confirmLabel: string;
  /** For a dialog that asks for something, such as typed words, before it can be confirmed. */
  confirmDisabled?: boolean;
  onConfirm: () => void;
  onCancel: () => void;
}

/** Asks before something that cannot be undone. It is open for as long as it is mounted. */
export function ConfirmDialog({
  title,
  children,
  confirmLabel,
  confirmDisabled,
  onConfirm,
  onCancel,
}: ConfirmDialogProps): ReactElement {
  const actions = (
    <>
      <button type="button" className="tenure-button" onClick={onCancel}>
        Cancel
      </button>
      <button type="button" className="tenure-button tenure-destructive" disabled={confirmDisabled} onClick={onConfirm}>
        {confirmLabel}
      </button>
    </>
  );
  return (
    <Modal title={title} actions={actions} error={null} onEscape={onCancel}>
      {children}
    </Modal>
  );
}

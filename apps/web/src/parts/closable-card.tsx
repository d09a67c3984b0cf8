import type { ReactElement, ReactNode } from "react";
import { Card } from "./page.tsx";

interface ClosableCardProps {
  title: string;
  /** Whether there is nothing left to cancel. */
  isDone: boolean;
  onClose: () => void;
  children: ReactNode;
}

/** A card that is on the page for one task, such as making a secret and showing it. */
export function ClosableCard({ title, isDone, onClose, children }: ClosableCardProps): ReactElement {
  const close = (
    <button type="button" className="button" onClick={onClose}>
      {isDone ? "Done" : "Cancel"}
    </button>
  );
  return (
    <Card title={title} aside={close}>
      {children}
    </Card>
  );
}

import type { ReactElement, ReactNode } from "react";
import { Brand } from "../parts/brand.tsx";
import { useTitle } from "../parts/page.tsx";

interface EntryCardProps {
  title: string;
  lead?: string;
  children: ReactNode;
  footer?: ReactNode;
}

export function EntryCard({ title, lead, children, footer }: EntryCardProps): ReactElement {
  useTitle(title);
  return (
    <main className="entry">
      <Brand />
      <div className="card entry-card">
        <div>
          <h1>{title}</h1>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {children}
      </div>
      <p className="muted">{footer}</p>
    </main>
  );
}

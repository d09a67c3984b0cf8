import { type ReactElement, type ReactNode, useEffect } from "react";
import { Link } from "wouter";
import { useAppName } from "../options.tsx";
import { Icon } from "./icon.tsx";

interface PageProps {
  title: string;
  lead?: ReactNode;
  back?: { href: string; label: string };
  actions?: ReactNode;
  children: ReactNode;
}

export function useTitle(title: string): void {
  const appName = useAppName();
  useEffect(() => {
    document.title = appName ? `${title} · ${appName}` : title;
  }, [title, appName]);
}

export function Page({ title, lead, back, actions, children }: PageProps): ReactElement {
  useTitle(title);
  return (
    <>
      <div className="page-head">
        <div>
          {back && (
            <Link className="back" href={back.href}>
              <Icon name="back" />
              {back.label}
            </Link>
          )}
          <h1>{title}</h1>
          {lead && <p className="muted">{lead}</p>}
        </div>
        {actions && <div className="actions">{actions}</div>}
      </div>
      {children}
    </>
  );
}

export function Card({
  title,
  aside,
  children,
}: {
  title: string;
  aside?: ReactNode;
  children: ReactNode;
}): ReactElement {
  return (
    <section className="card">
      <div className="card-head">
        <h2>{title}</h2>
        {aside}
      </div>
      {children}
    </section>
  );
}

import type { ReactElement, ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { Page } from "../../parts/page.tsx";

const LOGS = [
  { href: "/admin/logs", label: "Session events" },
  { href: "/admin/logs/audit", label: "Audit log" },
];

export function LogPage({ title, lead, children }: { title: string; lead: string; children: ReactNode }): ReactElement {
  const [path] = useLocation();
  const tabs = (
    <div className="tabs">
      {LOGS.map(({ href, label }) => (
        <Link key={href} href={href} aria-current={href === path ? "page" : undefined}>
          {label}
        </Link>
      ))}
    </div>
  );
  return (
    <Page title={title} lead={lead} actions={tabs}>
      <section className="card">
        <h2 className="unseen">Entries</h2>
        {children}
      </section>
    </Page>
  );
}

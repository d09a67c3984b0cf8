import type { ReactElement } from "react";
import { Link, useLocation } from "wouter";
import { Icon, type IconName } from "../parts/icon.tsx";

interface Destination {
  href: string;
  label: string;
  icon: IconName;
}

const OWN: Destination[] = [
  { href: "/", label: "Devices", icon: "devices" },
  { href: "/activity", label: "Activity", icon: "clock" },
  { href: "/account", label: "Account", icon: "person" },
];

const ADMIN: Destination[] = [
  { href: "/admin", label: "Overview", icon: "chart" },
  { href: "/admin/users", label: "Users", icon: "people" },
  { href: "/admin/logs", label: "Logs", icon: "list" },
  { href: "/admin/webhooks", label: "Webhooks", icon: "bolt" },
];

export function Navigation({ isAdmin }: { isAdmin: boolean }): ReactElement {
  const [path] = useLocation();
  const current = [...OWN, ...ADMIN].findLast(({ href }) => path === href || path.startsWith(`${href}/`));

  const link = ({ href, label, icon }: Destination): ReactElement => (
    <Link key={href} href={href} aria-current={href === current?.href ? "page" : undefined}>
      <Icon name={icon} />
      {label}
    </Link>
  );

  return (
    <nav aria-label="Main">
      {OWN.map(link)}
      {isAdmin && <span className="nav-group">Admin</span>}
      {isAdmin && ADMIN.map(link)}
    </nav>
  );
}

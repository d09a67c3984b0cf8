import type { Session, User } from "@tenure/client";
import type { ReactElement, ReactNode } from "react";
import { useAppName } from "../options.tsx";
import { Card } from "./page.tsx";

export const PROVIDER_NAMES: Record<Session["provider"], string> = {
  password: "Password",
  api: "The application’s own login",
  oidc: "OpenID Connect",
  "better-auth": "Better Auth",
  nextauth: "Auth.js",
  clerk: "Clerk",
  authkit: "AuthKit",
};

export function nameOf(user: User): string {
  return user.name || user.email || user.externalId || user.id;
}

export function Avatar({ user }: { user: User }): ReactElement {
  const words = nameOf(user).trim().split(/\s+/).slice(0, 2);
  return (
    <span className="avatar" aria-hidden="true">
      {words.map(([initial]) => initial?.toUpperCase()).join("")}
    </span>
  );
}

interface ProfileProps {
  user: User;
  provider: Session["provider"];
  more?: Record<string, ReactNode>;
}

/** The profile, and the organizations if there are any. */
export function Profile({ user, provider, more }: ProfileProps): ReactElement {
  const appName = useAppName();
  const facts: Record<string, ReactNode> = {
    Name: user.name,
    Email: user.email,
    Role: (
      <>
        {user.role} {user.isAdmin && <span className="badge success">{appName} admin</span>}
      </>
    ),
    "Signs in with": PROVIDER_NAMES[provider] + (user.mfaEnabled ? ", and a second factor" : ""),
    ...more,
    "User ID": <code>{user.id}</code>,
    "External ID": user.externalId && <code>{user.externalId}</code>,
  };
  return (
    <>
      <Card title="Profile">
        <dl className="facts">
          {Object.entries(facts)
            .filter(([, value]) => value)
            .map(([label, value]) => (
              <div key={label}>
                <dt>{label}</dt>
                <dd>{value}</dd>
              </div>
            ))}
        </dl>
      </Card>
      {user.organizations.length > 0 && (
        <Card title="Organizations">
          <ul>
            {user.organizations.map(({ id, name, role }) => (
              <li key={id} className="row">
                <strong className="grow">{name}</strong>
                <span className="badge">{role}</span>
              </li>
            ))}
          </ul>
        </Card>
      )}
    </>
  );
}

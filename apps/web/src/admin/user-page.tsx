import { useQuery } from "@tanstack/react-query";
import { deviceName, type Outputs, type Session } from "@tenure/client";
import { SessionRow, useSession } from "@tenure/client/react";
import type { ReactElement } from "react";
import { useLocation } from "wouter";
import { Ago } from "../parts/ago.tsx";
import { EventList } from "../parts/event-list.tsx";
import { Card, Page } from "../parts/page.tsx";
import { nameOf, Profile } from "../parts/person.tsx";
import { Empty, Loaded } from "../parts/states.tsx";
import { usePages } from "../parts/use-pages.ts";
import { tenure } from "../tenure.ts";
import { useAction } from "./use-action.tsx";

type Account = Outputs["admin"]["users"]["get"];

const BACK = { href: "/admin/users", label: "Users" };

export function UserPage({ id }: { id: string }): ReactElement {
  const account = useQuery({ queryKey: ["user", id], queryFn: () => tenure.admin.users.get.query({ user: id }) });
  if (account.data) return <User account={account.data} />;
  return (
    <Page title="User" back={BACK}>
      <div className="card">
        <Loaded query={account}>{() => null}</Loaded>
      </div>
    </Page>
  );
}

function User({ account }: { account: Account }): ReactElement {
  const { id: user, isAdmin } = account;
  const name = nameOf(account);
  const isSelf = useSession().user?.id === user;
  const [, navigate] = useLocation();
  const { run, feedback } = useAction();
  const events = usePages({
    key: ["events", user],
    read: (cursor) => tenure.admin.events.list.query({ userId: user, cursor, limit: 10 }),
    itemsOf: (page) => page.events,
  });

  function toggleAdmin(): void {
    const action = async (): Promise<string> => {
      await tenure.admin.users.setAdmin.mutate({ user, isAdmin: !isAdmin });
      return `${name} is ${isAdmin ? "no longer" : "now"} an admin.`;
    };
    const body = "Admins see every user, end any session and manage webhooks.";
    run(action, isAdmin ? undefined : { title: `Make ${name} an admin?`, body, confirmLabel: "Make admin" });
  }

  function erase(): void {
    const action = async (): Promise<string> => {
      await tenure.admin.users.delete.mutate({ user });
      navigate(BACK.href, { replace: true });
      return `${name} was deleted.`;
    };
    const body = "Their sessions end at once and their details are erased. This cannot be undone.";
    run(action, { title: `Delete ${name}?`, body, confirmLabel: "Delete user" });
  }

  // Not on oneself, where one click would leave a server without its last admin.
  const actions = !isSelf && (
    <>
      <button type="button" className="button" onClick={toggleAdmin}>
        {isAdmin ? "Remove admin" : "Make admin"}
      </button>
      <button type="button" className="button caution" onClick={erase}>
        Delete
      </button>
    </>
  );

  return (
    <Page title={name} back={BACK} actions={actions}>
      {feedback}
      <Sessions user={user} name={name} />
      <Profile user={account} provider={account.provider} more={{ Joined: <Ago time={account.createdAt} /> }} />
      <Card title="History">
        <EventList query={events} />
      </Card>
    </Page>
  );
}

function Sessions({ user, name }: { user: string; name: string }): ReactElement {
  const { run, isBusy, feedback } = useAction();
  const list = useQuery({
    queryKey: ["sessions", user],
    queryFn: () => tenure.admin.sessions.list.query({ user }),
    refetchInterval: 15_000,
  });

  function signOut({ id, device }: Session): void {
    run(async () => {
      await tenure.admin.sessions.revoke.mutate({ sessionId: id });
      return `${deviceName(device)} was signed out.`;
    });
  }

  function signOutAll(): void {
    const action = async (): Promise<string> => {
      await tenure.admin.sessions.revokeAll.mutate({ user });
      return `${name} was signed out everywhere.`;
    };
    const body = "Every device loses access at once. They can sign in again.";
    run(action, { title: `Sign ${name} out everywhere?`, body, confirmLabel: "Sign out everywhere" });
  }

  const aside = Boolean(list.data?.total) && (
    <button type="button" className="button caution" onClick={signOutAll}>
      Sign out everywhere
    </button>
  );

  return (
    <>
      {feedback}
      <Card title="Sessions" aside={aside}>
        <Loaded query={list}>
          {({ sessions }) =>
            sessions.length === 0 ? (
              <Empty icon="devices" title="Not signed in anywhere" />
            ) : (
              <ul>
                {sessions.map((session) => (
                  <SessionRow key={session.id} session={session} isBusy={isBusy} onSignOut={() => signOut(session)} />
                ))}
              </ul>
            )
          }
        </Loaded>
      </Card>
    </>
  );
}

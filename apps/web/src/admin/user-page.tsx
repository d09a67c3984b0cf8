import { useQuery } from "@tanstack/react-query";
import type { Outputs } from "@tenure/client";
import { useSession } from "@tenure/client/react";
import { type ReactElement, useState } from "react";
import { useLocation } from "wouter";
import { useOptions } from "../options.tsx";
import { Ago } from "../parts/ago.tsx";
import { ClosableCard } from "../parts/closable-card.tsx";
import { EventList } from "../parts/event-list.tsx";
import { Notice } from "../parts/notice.tsx";
import { Card, Page } from "../parts/page.tsx";
import { nameOf, Profile } from "../parts/person.tsx";
import { Loaded } from "../parts/states.tsx";
import { usePages } from "../parts/use-pages.ts";
import { tenure } from "../tenure.ts";
import { IssuedLink } from "./issued-link.tsx";
import { useAction } from "./use-action.tsx";
import { UserSessions } from "./user-sessions.tsx";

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
  const { id: user, isAdmin, disabledAt } = account;
  const name = nameOf(account);
  const isSelf = useSession().user?.id === user;
  const [, navigate] = useLocation();
  const { run, feedback } = useAction();
  const [link, setLink] = useState<Outputs["admin"]["users"]["createResetLink"] | null>(null);
  // A link for an admin comes only from an API key or the command.
  const canReset = useOptions().data?.passwordLogin && account.provider === "password" && !isAdmin && !disabledAt;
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

  function toggleDisabled(): void {
    const action = async (): Promise<string> => {
      await tenure.admin.users.setDisabled.mutate({ user, disabled: !disabledAt });
      setLink(null);
      return disabledAt ? `${name} can sign in again.` : `${name} was disabled and signed out.`;
    };
    const body = "Their sessions end at once, and they cannot sign in until an admin enables them again.";
    run(action, disabledAt ? undefined : { title: `Disable ${name}?`, body, confirmLabel: "Disable user" });
  }

  function createLink(): void {
    run(async () => {
      setLink(await tenure.admin.users.createResetLink.mutate({ user }));
      return null;
    });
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

  // Admins get no actions on their own account, because one click could remove the last admin.
  const actions = !isSelf && (
    <>
      {canReset && (
        <button type="button" className="button" onClick={createLink}>
          Create reset link
        </button>
      )}
      <button type="button" className="button" onClick={toggleAdmin}>
        {isAdmin ? "Remove admin" : "Make admin"}
      </button>
      <button type="button" className={disabledAt ? "button" : "button caution"} onClick={toggleDisabled}>
        {disabledAt ? "Enable" : "Disable"}
      </button>
      <button type="button" className="button caution" onClick={erase}>
        Delete
      </button>
    </>
  );

  return (
    <Page title={name} back={BACK} actions={actions}>
      {feedback}
      {disabledAt && (
        <Notice tone="warning">
          This user was disabled <Ago time={disabledAt} />, and cannot sign in.
        </Notice>
      )}
      {link && (
        <ClosableCard title="Reset link" isDone onClose={() => setLink(null)}>
          <IssuedLink key={link.url} recipient={name} link={link} />
        </ClosableCard>
      )}
      <UserSessions user={user} name={name} />
      <Profile user={account} provider={account.provider} more={{ Joined: <Ago time={account.createdAt} /> }} />
      <Card title="History">
        <EventList query={events} />
      </Card>
    </Page>
  );
}

import type { Outputs } from "@tenure/client";
import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import { Icon, type IconName } from "../../parts/icon.tsx";
import { Empty } from "../../parts/states.tsx";
import { Timeline } from "../../parts/timeline.tsx";
import { usePages } from "../../parts/use-pages.ts";
import { tenure } from "../../tenure.ts";
import { ChoiceFilter, Filters, TextFilter, useFilter } from "./filters.tsx";
import { LogPage } from "./log-page.tsx";
import { idOf, UserLink } from "./user-link.tsx";

type Entry = Outputs["admin"]["audit"]["list"]["entries"][number];

/** An action that is not listed here is shown by its own name. */
const ACTIONS = new Map([
  ["signIn.failed", "Failed sign-in"],
  ["users.create", "User created"],
  ["users.update", "User changed"],
  ["users.setAdmin", "Admin rights changed"],
  ["users.setDisabled", "User disabled or enabled"],
  ["users.createResetLink", "Reset link created"],
  ["users.resetPassword", "Password reset"],
  ["users.resetTotp", "Second factor removed"],
  ["users.delete", "User deleted"],
  ["sessions.create", "Impersonation by the backend"],
  ["auth.exchange", "Impersonation through a provider"],
  ["sessions.revoke", "Session ended"],
  ["sessions.revokeAll", "User signed out everywhere"],
  ["sessions.revokeEveryone", "Everyone signed out"],
  ["webhooks.create", "Webhook added"],
  ["webhooks.enable", "Webhook enabled"],
  ["webhooks.rotateSecret", "Webhook secret rotated"],
  ["webhooks.retry", "Delivery sent again"],
  ["webhooks.delete", "Webhook deleted"],
]);

const ICONS: Record<string, IconName> = { signIn: "alert", users: "person", webhooks: "bolt" };

export function AuditPage(): ReactElement {
  const action = useFilter("action");
  const actor = useFilter("actor");
  const target = useFilter("target");
  const entries = usePages({
    key: ["audit", action, actor, target],
    read: async (cursor) =>
      tenure.admin.audit.list.query({ action, actor: await idOf(actor), target: await idOf(target), cursor }),
    itemsOf: (page) => page.entries,
  });

  return (
    <LogPage title="Audit log" lead="What admins, API keys and the command changed, and failed sign-ins.">
      <Filters>
        <ChoiceFilter label="Action" name="action" choices={[...ACTIONS]} />
        <TextFilter label="Done by" name="actor" placeholder="Email, ID, key:… or command" />
        <TextFilter label="Done to" name="target" placeholder="Email or ID" />
      </Filters>
      <Timeline query={entries} empty={<Empty icon="search" title="No entries match" />}>
        {(entry) => <Summary entry={entry} />}
      </Timeline>
    </LogPage>
  );
}

function Summary({ entry: { action, actor, target, detail, ipAddress } }: { entry: Entry }): ReactElement {
  const [subject = ""] = action.split(".");
  return (
    <>
      <span className={subject === "signIn" ? "tile warning" : "tile"}>
        <Icon name={ICONS[subject] ?? "devices"} />
      </span>
      <div className="grow">
        <p className="row-title">
          <strong title={action}>{ACTIONS.get(action) ?? action}</strong>{" "}
          {detail && <span className="badge">{detail}</span>}
        </p>
        <p className="muted dotted">
          {target && <span>{named(target)}</span>}
          {actor && <span>by {named(actor)}</span>}
          {ipAddress && <span>{ipAddress}</span>}
        </p>
      </div>
    </>
  );
}

function named(id: string): ReactNode {
  if (id.startsWith("usr_")) return <UserLink id={id} />;
  if (id.startsWith("whe_")) return <Link href={`/admin/webhooks/${id}`}>{id}</Link>;
  return id === "command" ? "the command" : <code>{id}</code>;
}

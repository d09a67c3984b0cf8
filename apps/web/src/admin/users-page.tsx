import { type ReactElement, useEffect, useState } from "react";
import { Link } from "wouter";
import { useOptions } from "../options.tsx";
import { Ago } from "../parts/ago.tsx";
import { Icon } from "../parts/icon.tsx";
import { Page } from "../parts/page.tsx";
import { Avatar, nameOf, PROVIDER_NAMES } from "../parts/person.tsx";
import { Empty, Loaded, More } from "../parts/states.tsx";
import { usePages } from "../parts/use-pages.ts";
import { tenure } from "../tenure.ts";
import { InviteUser } from "./invite-user.tsx";

const TYPING_PAUSE = 200;

export function UsersPage(): ReactElement {
  const [typed, setTyped] = useState("");
  const [query, setQuery] = useState("");
  useEffect(() => {
    const timer = setTimeout(() => setQuery(typed), TYPING_PAUSE);
    return () => clearTimeout(timer);
  }, [typed]);

  const found = usePages({
    key: ["users", query],
    read: (cursor) => tenure.admin.users.list.query({ query, cursor }),
    itemsOf: ({ users }) => users,
  });

  const [isInviting, setInviting] = useState(false);
  const invite = useOptions().data?.passwordLogin && !isInviting && (
    <button type="button" className="button primary" onClick={() => setInviting(true)}>
      Invite user
    </button>
  );

  return (
    <Page title="Users" lead="Find someone to see where they are signed in, or to sign them out." actions={invite}>
      {isInviting && <InviteUser onClose={() => setInviting(false)} />}
      <div className="card">
        <search className="search">
          <Icon name="search" />
          <input
            type="search"
            aria-label="Search users"
            placeholder="Search users"
            maxLength={320}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
        </search>
        <Loaded query={found}>
          {(users) => (
            <>
              {users.length === 0 && <Empty icon="search" title="Nobody matches that search" />}
              <ul>
                {users.map((user) => (
                  <li key={user.id}>
                    <Link className="row" href={`/admin/users/${user.id}`}>
                      <Avatar user={user} />
                      <div className="grow clipped">
                        <p className="row-title">
                          <strong>{nameOf(user)}</strong> {user.isAdmin && <span className="badge success">Admin</span>}{" "}
                          {user.disabledAt && <span className="badge danger">Disabled</span>}
                        </p>
                        <p className="muted">{(user.name && user.email) || PROVIDER_NAMES[user.provider]}</p>
                      </div>
                      <span className="muted wide-only">
                        {user.lastSignInAt ? (
                          <>
                            Signed in <Ago time={user.lastSignInAt} />
                          </>
                        ) : (
                          "Never signed in"
                        )}
                      </span>
                      <Icon name="forward" />
                    </Link>
                  </li>
                ))}
              </ul>
              <More query={found} />
            </>
          )}
        </Loaded>
      </div>
    </Page>
  );
}

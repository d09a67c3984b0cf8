import { useQuery } from "@tanstack/react-query";
import { deviceName, type Session } from "@tenure/client";
import { SessionRow } from "@tenure/client/react";
import type { ReactElement } from "react";
import { Card } from "../parts/page.tsx";
import { Empty, Loaded } from "../parts/states.tsx";
import { tenure } from "../tenure.ts";
import { useAction } from "./use-action.tsx";

export function UserSessions({ user, name }: { user: string; name: string }): ReactElement {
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

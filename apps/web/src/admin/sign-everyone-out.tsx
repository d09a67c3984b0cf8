import type { ReactElement } from "react";
import { Card } from "../parts/page.tsx";
import { tenure } from "../tenure.ts";
import { useAction } from "./use-action.tsx";

export function SignEveryoneOut(): ReactElement {
  const { run, feedback } = useAction();

  function ask(): void {
    const action = async (): Promise<string> => {
      await tenure.admin.sessions.revokeEveryone.mutate();
      return "Everyone else was signed out.";
    };
    run(action, {
      title: "Sign everyone out?",
      body: "Every session of every user ends at once, except the one that you are using. This cannot be undone.",
      phrase: "sign everyone out",
      confirmLabel: "End all sessions",
    });
  }

  const button = (
    <button type="button" className="button caution" onClick={ask}>
      Sign everyone out
    </button>
  );

  return (
    <>
      {feedback}
      <Card title="Emergency" aside={button}>
        <p className="card-body muted">
          If sessions may have been stolen, end them all. Users keep their accounts and can sign in again.
        </p>
      </Card>
    </>
  );
}

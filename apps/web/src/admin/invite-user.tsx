import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { ClosableCard } from "../parts/closable-card.tsx";
import { Field } from "../parts/field.tsx";
import { Form, textOf } from "../parts/form.tsx";
import { nameOf } from "../parts/person.tsx";
import { tenure } from "../tenure.ts";
import { IssuedLink } from "./issued-link.tsx";

export function InviteUser({ onClose }: { onClose: () => void }): ReactElement {
  const queries = useQueryClient();
  const invite = useMutation({
    mutationFn: (form: FormData) =>
      tenure.admin.users.create.mutate({ email: textOf(form, "email"), name: textOf(form, "name") }),
    onSuccess: () => void queries.invalidateQueries({ queryKey: ["users"] }),
  });

  return (
    <ClosableCard title="Invitation" isDone={invite.isSuccess} onClose={onClose}>
      {invite.data ? (
        <IssuedLink recipient={nameOf(invite.data.user)} link={invite.data} />
      ) : (
        <div className="card-body split">
          <p className="muted">This makes an account, and a link with which its owner chooses a password.</p>
          <Form mutation={invite} fields={["email", "name"]} submitLabel="Create invitation">
            <Field
              label="Email"
              name="email"
              inputMode="email"
              autoComplete="off"
              autoCapitalize="none"
              spellCheck={false}
              autoFocus
              required
            />
            <Field label="Name" note="Optional" name="name" autoComplete="off" />
          </Form>
        </div>
      )}
    </ClosableCard>
  );
}

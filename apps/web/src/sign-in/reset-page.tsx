import { useMutation, useQuery } from "@tanstack/react-query";
import { failureOf } from "@tenure/client";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { useLocationProperty } from "wouter/use-browser-location";
import { PasswordField } from "../parts/field.tsx";
import { Form, textOf } from "../parts/form.tsx";
import { Failed, Loading } from "../parts/states.tsx";
import { tenure } from "../tenure.ts";
import { EntryCard } from "./entry-card.tsx";

/** The page that a reset link or an invitation opens. Browsers send the fragment to no server, so no log has it. */
export function ResetPage(): ReactElement {
  const hash = useLocationProperty(() => location.hash);
  const token = new URLSearchParams(hash.slice(1)).get("token");
  return token ? <Reset key={token} token={token} /> : <DeadLink />;
}

function Reset({ token }: { token: string }): ReactElement {
  // Looking does not use the link up, so a mail scanner that opens it does no harm.
  const link = useQuery({
    queryKey: ["reset-link", token],
    queryFn: () => tenure.auth.checkResetLink.mutate({ token }),
    enabled: ({ state }) => state.data === undefined,
    gcTime: 0,
  });
  const reset = useMutation({
    mutationFn: (form: FormData) =>
      tenure.auth.resetPassword.mutate({ token, newPassword: textOf(form, "newPassword") }),
  });

  if (reset.isSuccess) {
    return (
      <EntryCard title="Your password is set" lead="Any device that was signed in to this account is signed out.">
        <div className="form">
          <Link className="button primary" href="/sign-in" replace>
            Sign in
          </Link>
        </div>
      </EntryCard>
    );
  }
  if (failureOf(link.error ?? reset.error).code === "INVALID_CREDENTIALS") return <DeadLink />;
  if (!link.data) {
    return (
      <EntryCard title="Choose a password">
        {link.isError ? <Failed error={link.error} onRetry={link.refetch} /> : <Loading />}
      </EntryCard>
    );
  }

  const { email, isInvitation } = link.data;
  return (
    <EntryCard title={isInvitation ? "Choose a password" : "Choose a new password"} lead={`for ${email}`}>
      <Form mutation={reset} fields={["newPassword"]} submitLabel="Set password">
        <input name="username" autoComplete="username" value={email} readOnly hidden />
        <PasswordField label="New password" name="newPassword" isNew autoFocus />
      </Form>
    </EntryCard>
  );
}

function DeadLink(): ReactElement {
  return (
    <EntryCard title="This link does not work" footer={<Link href="/sign-in">Go to the sign-in page</Link>}>
      <p className="muted">
        It has been used, has expired, was replaced by a newer one, or was not copied whole. Ask the person who sent it
        for a new link.
      </p>
    </EntryCard>
  );
}

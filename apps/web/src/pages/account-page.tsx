import { useMutation } from "@tanstack/react-query";
import { useSession } from "@tenure/client/react";
import { type ReactElement, useState } from "react";
import { useOptions } from "../options.tsx";
import { PasswordField } from "../parts/field.tsx";
import { Form, textOf } from "../parts/form.tsx";
import { Notice } from "../parts/notice.tsx";
import { Card, Page } from "../parts/page.tsx";
import { Profile } from "../parts/person.tsx";
import { SecondFactorCard } from "../second-factor/second-factor-card.tsx";
import { tenure } from "../tenure.ts";

export function AccountPage(): ReactElement | null {
  const { session, user } = useSession();
  const passwordLogin = useOptions().data?.passwordLogin;
  if (!session) return null;
  return (
    <Page title="Account" lead="Who you are here, and how you sign in.">
      <Profile user={user} provider={session.provider} />
      {session.provider === "password" && passwordLogin && (
        <>
          <ChangePassword email={user.email ?? ""} />
          <SecondFactorCard user={user} />
        </>
      )}
    </Page>
  );
}

function ChangePassword({ email }: { email: string }): ReactElement {
  // A new form after each change: it empties the fields, and tells a password manager that the change went through.
  const [changes, setChanges] = useState(0);
  const change = useMutation({
    mutationFn: (form: FormData) =>
      tenure.auth.changePassword.mutate({
        currentPassword: textOf(form, "currentPassword"),
        newPassword: textOf(form, "newPassword"),
      }),
    onSuccess: () => setChanges((count) => count + 1),
  });

  return (
    <Card title="Change password">
      <div className="card-body split">
        <p className="muted">Changing your password signs out every other device. You stay signed in here.</p>
        <div className="form">
          {change.data && <Notice tone="success">Password changed. {othersEnded(change.data.revokedCount)}</Notice>}
          <Form
            key={changes}
            mutation={change}
            fields={["currentPassword", "newPassword"]}
            submitLabel="Change password"
          >
            <input name="username" autoComplete="username" value={email} readOnly hidden />
            <PasswordField label="Current password" name="currentPassword" isNew={false} />
            <PasswordField label="New password" name="newPassword" isNew />
          </Form>
        </div>
      </div>
    </Card>
  );
}

function othersEnded(count: number): string {
  if (count === 0) return "";
  return count === 1 ? "1 other device was signed out." : `${count} other devices were signed out.`;
}

import { useMutation } from "@tanstack/react-query";
import { useSession } from "@tenure/client/react";
import type { ReactElement } from "react";
import { Field, PasswordField } from "../parts/field.tsx";
import { Form, textOf } from "../parts/form.tsx";
import { Notice } from "../parts/notice.tsx";
import { tenure } from "../tenure.ts";

export type Mode = "sign-in" | "sign-up";

interface EntryFormProps {
  mode: Mode;
  remember: boolean;
  email?: string | null;
}

export function EntryForm({ mode, remember, email }: EntryFormProps): ReactElement {
  const { check } = useSession();
  const isNew = mode === "sign-up";

  const entry = useMutation({
    async mutationFn(form: FormData) {
      const input = {
        email: textOf(form, "email"),
        password: textOf(form, "password"),
        remember: form.has("remember"),
      };
      if (isNew) await tenure.auth.signUp.mutate({ ...input, name: textOf(form, "name") });
      else await tenure.auth.signIn.mutate(input);
      return check();
    },
  });
  const isCookieLost = entry.data?.status === "signed-out" && entry.data.error === null;

  return (
    <Form mutation={entry} fields={["name", "email", "password"]} submitLabel={isNew ? "Create account" : "Sign in"}>
      {isCookieLost && (
        <Notice tone="danger">Your browser did not keep the session. Allow cookies for this site and try again.</Notice>
      )}
      {isNew && <Field label="Name" note="Optional" name="name" autoComplete="name" autoFocus />}
      <Field
        label="Email"
        name="email"
        // Not type="email", which refuses addresses in other scripts and rewrites their domains.
        inputMode="email"
        autoComplete="username"
        autoCapitalize="none"
        spellCheck={false}
        defaultValue={email ?? undefined}
        autoFocus={!isNew && !email}
        required
      />
      <PasswordField label="Password" name="password" isNew={isNew} autoFocus={Boolean(email)} />
      <label className="check">
        <input type="checkbox" name="remember" defaultChecked={remember} />
        Keep me signed in
      </label>
    </Form>
  );
}

import { useMutation } from "@tanstack/react-query";
import { failureOf } from "@tenure/client";
import { useSession } from "@tenure/client/react";
import { type ReactElement, useState } from "react";
import { Field, PasswordField } from "../parts/field.tsx";
import { Form, textOf } from "../parts/form.tsx";
import { Notice } from "../parts/notice.tsx";
import { tenure } from "../tenure.ts";
import { CodeStep } from "./code-step.tsx";

export type Mode = "sign-in" | "sign-up";

interface EntryFormProps {
  mode: Mode;
  remember: boolean;
  email?: string | null;
}

interface Entry {
  email: string;
  password: string;
  remember: boolean;
}

export function EntryForm({ mode, remember, email }: EntryFormProps): ReactElement {
  const { check } = useSession();
  const isNew = mode === "sign-up";

  // The server keeps nothing between the two steps, so the password is sent again with the code.
  const [needsCode, setNeedsCode] = useState<Entry | null>(null);
  const [isCookieLost, setCookieLost] = useState(false);

  async function enter(call: Promise<unknown>): Promise<void> {
    setCookieLost(false);
    await call;
    const { status, error } = await check();
    setCookieLost(status === "signed-out" && error === null);
  }

  const entry = useMutation({
    async mutationFn(form: FormData) {
      const input = {
        email: textOf(form, "email"),
        password: textOf(form, "password"),
        remember: form.has("remember"),
      };
      if (isNew) return enter(tenure.auth.signUp.mutate({ ...input, name: textOf(form, "name") }));
      await enter(tenure.auth.signIn.mutate(input)).catch((error) => {
        if (failureOf(error).code !== "CODE_REQUIRED") throw error;
        setNeedsCode(input);
      });
    },
  });

  const cookieNotice = isCookieLost && (
    <Notice tone="danger">Your browser did not keep the session. Allow cookies for this site and try again.</Notice>
  );

  if (needsCode) {
    return (
      <>
        {cookieNotice}
        <CodeStep
          email={needsCode.email}
          signIn={(code) => enter(tenure.auth.signIn.mutate({ ...needsCode, code }))}
          onBack={() => setNeedsCode(null)}
        />
      </>
    );
  }

  return (
    <Form mutation={entry} fields={["name", "email", "password"]} submitLabel={isNew ? "Create account" : "Sign in"}>
      {cookieNotice}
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

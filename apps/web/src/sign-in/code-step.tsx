import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Form, textOf } from "../parts/form.tsx";
import { CodeOrRecoveryField } from "../second-factor/code-field.tsx";

interface CodeStepProps {
  email: string;
  signIn: (code: string) => Promise<unknown>;
  onBack: () => void;
}

/** The second step of signing in, for an account that has a second factor. */
export function CodeStep({ email, signIn, onBack }: CodeStepProps): ReactElement {
  const entry = useMutation({ mutationFn: (form: FormData) => signIn(textOf(form, "code")) });
  return (
    <>
      <Form mutation={entry} fields={["code"]} submitLabel="Verify">
        <p>
          One more step for <strong>{email}</strong>.
        </p>
        {/* This tells a password manager whose code to offer. */}
        <input name="username" autoComplete="username" value={email} readOnly hidden />
        <CodeOrRecoveryField autoFocus />
      </Form>
      <button type="button" className="link" onClick={onBack}>
        Start over
      </button>
    </>
  );
}

import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { CopyField } from "../parts/copy-field.tsx";
import { PasswordField } from "../parts/field.tsx";
import { Form, textOf } from "../parts/form.tsx";
import { tenure } from "../tenure.ts";
import { CodeField } from "./code-field.tsx";
import { QrCode } from "./qr-code.tsx";

interface EnrolmentProps {
  email: string;
  onEnrolled: (recoveryCodes: string[]) => void;
}

/** Asks for the password, shows the new secret, and then asks for a code to prove that the app has it. */
export function Enrolment({ email, onEnrolled }: EnrolmentProps): ReactElement {
  const begin = useMutation({
    mutationFn: (form: FormData) => tenure.auth.totp.begin.mutate({ password: textOf(form, "password") }),
  });
  const confirm = useMutation({
    mutationFn: (form: FormData) => tenure.auth.totp.confirm.mutate({ code: textOf(form, "code") }),
    onSuccess: ({ recoveryCodes }) => onEnrolled(recoveryCodes),
  });

  if (!begin.data) {
    return (
      <Form key="begin" mutation={begin} fields={["password"]} submitLabel="Continue">
        <input name="username" autoComplete="username" value={email} readOnly hidden />
        <PasswordField label="Your password" name="password" isNew={false} autoFocus />
      </Form>
    );
  }
  return (
    <Form key="confirm" mutation={confirm} fields={["code"]} submitLabel="Turn on">
      <p>Scan this with an authenticator app or your password manager, and then enter the code that it shows.</p>
      <QrCode text={begin.data.uri} label="QR code for your authenticator app" />
      <CopyField label="Setup key" name="secret" value={begin.data.secret} hint="Enter this if you cannot scan." />
      <CodeField autoFocus />
    </Form>
  );
}

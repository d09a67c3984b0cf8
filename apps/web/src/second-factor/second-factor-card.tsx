import { useMutation } from "@tanstack/react-query";
import type { User } from "@tenure/client";
import { useSession } from "@tenure/client/react";
import { type ReactElement, useState } from "react";
import { PasswordField } from "../parts/field.tsx";
import { Form, textOf } from "../parts/form.tsx";
import { Notice } from "../parts/notice.tsx";
import { Card } from "../parts/page.tsx";
import { tenure } from "../tenure.ts";
import { CodeOrRecoveryField } from "./code-field.tsx";
import { Enrolment } from "./enrolment.tsx";
import { RecoveryCodes } from "./recovery-codes.tsx";

type Step = { name: "resting" | "enrolling" | "disabling" | "disabled" } | { name: "enrolled"; codes: string[] };

const RESTING: Step = { name: "resting" };

export function SecondFactorCard({ user }: { user: User }): ReactElement {
  const [step, setStep] = useState(RESTING);
  const email = user.email ?? "";
  const isOn = user.mfaEnabled;
  const isAsking = step.name === "enrolling" || step.name === "disabling";

  // It stays one button through every step, so that it keeps the focus after "Cancel".
  const action = step.name !== "enrolled" && (
    <button
      type="button"
      className="button"
      onClick={() => setStep(isAsking ? RESTING : { name: isOn ? "disabling" : "enrolling" })}
    >
      {isAsking ? "Cancel" : isOn ? "Turn off" : "Set up"}
    </button>
  );

  return (
    <Card title="Two-step sign-in" aside={action}>
      <div className="card-body split">
        <p className="muted">
          Signing in takes a code from an authenticator app as well as your password. Turning this on signs out every
          other device.
        </p>
        <div className="form">
          {step.name === "resting" && (
            <p>
              <span className={isOn ? "badge success" : "badge"}>{isOn ? "On" : "Off"}</span>
            </p>
          )}
          {step.name === "enrolling" && (
            <Enrolment email={email} onEnrolled={(codes) => setStep({ name: "enrolled", codes })} />
          )}
          {step.name === "enrolled" && (
            <RecoveryCodes email={email} codes={step.codes} onDone={() => setStep(RESTING)} />
          )}
          {step.name === "disabling" && <Disable email={email} onDisabled={() => setStep({ name: "disabled" })} />}
          {step.name === "disabled" && <Notice tone="success">Two-step sign-in is off.</Notice>}
        </div>
      </div>
    </Card>
  );
}

function Disable({ email, onDisabled }: { email: string; onDisabled: () => void }): ReactElement {
  const { check } = useSession();
  const disable = useMutation({
    async mutationFn(form: FormData) {
      await tenure.auth.totp.disable.mutate({ password: textOf(form, "password"), code: textOf(form, "code") });
      await check();
    },
    onSuccess: onDisabled,
  });
  return (
    <Form mutation={disable} fields={["password", "code"]} submitLabel="Turn off">
      <input name="username" autoComplete="username" value={email} readOnly hidden />
      <PasswordField label="Your password" name="password" isNew={false} autoFocus />
      <CodeOrRecoveryField />
    </Form>
  );
}

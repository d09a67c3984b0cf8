import { type ReactElement, useState } from "react";
import { Field } from "../parts/field.tsx";

/** Password managers fill in a field that is marked as `one-time-code`. */
export function CodeField({ autoFocus }: { autoFocus?: boolean }): ReactElement {
  return (
    <Field
      label="Code"
      name="code"
      hint="The six digits that your authenticator app shows."
      autoComplete="one-time-code"
      inputMode="numeric"
      autoFocus={autoFocus}
      required
    />
  );
}

/** The server takes either kind of code. The choice is there because a recovery code needs a keyboard with letters. */
export function CodeOrRecoveryField({ autoFocus }: { autoFocus?: boolean }): ReactElement {
  const [choice, setChoice] = useState<"app" | "recovery">();
  const isRecovery = choice === "recovery";
  return (
    <>
      {isRecovery ? (
        <Field
          label="Recovery code"
          name="code"
          hint="One of the codes that you saved. Each works once."
          autoComplete="off"
          autoCapitalize="none"
          spellCheck={false}
          autoFocus
          required
        />
      ) : (
        <CodeField autoFocus={autoFocus || choice === "app"} />
      )}
      <p>
        <button type="button" className="link" onClick={() => setChoice(isRecovery ? "app" : "recovery")}>
          {isRecovery ? "Use your authenticator app" : "Use a recovery code"}
        </button>
      </p>
    </>
  );
}

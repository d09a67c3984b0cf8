import { type ComponentProps, type ReactElement, type ReactNode, useState } from "react";
import { useFieldError } from "./form.tsx";

interface FieldProps extends ComponentProps<"input"> {
  label: string;
  name: string;
  /** A word beside the label. */
  note?: string;
  hint?: string;
  /** A button inside the input's box. */
  accessory?: ReactNode;
}

export function Field({ label, name, note, hint, accessory, ...input }: FieldProps): ReactElement {
  const error = useFieldError(name);
  // A fixed id, which password managers remember a field by.
  const helpId = `${name}-help`;
  return (
    <div className="field">
      <div className="field-label">
        <label htmlFor={name}>{label}</label>
        {note && <span className="muted">{note}</span>}
      </div>
      <div className="field-box">
        <input id={name} name={name} aria-invalid={error !== null} aria-describedby={helpId} {...input} />
        {accessory}
      </div>
      <p id={helpId} className={error ? "field-error" : "muted"} aria-live="polite">
        {error ? `${/^(is|must|has|names) /.test(error) ? label : `${label}:`} ${error}.` : hint}
      </p>
    </div>
  );
}

export function PasswordField({ isNew, ...field }: FieldProps & { isNew: boolean }): ReactElement {
  const [isShown, setShown] = useState(false);
  const verb = isShown ? "Hide" : "Show";
  return (
    <Field
      type={isShown ? "text" : "password"}
      autoComplete={isNew ? "new-password" : "current-password"}
      autoCapitalize="none"
      spellCheck={false}
      hint={isNew ? "At least 8 characters." : undefined}
      required
      accessory={
        <button type="button" aria-controls={field.name} onClick={() => setShown(!isShown)}>
          {verb}
        </button>
      }
      {...field}
    />
  );
}

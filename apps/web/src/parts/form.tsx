import { failureOf } from "@tenure/client";
import { createContext, type ReactElement, type ReactNode, useContext, useEffect, useRef } from "react";
import { ErrorNotice } from "./notice.tsx";

interface FormProps {
  mutation: { mutate(form: FormData): void; isPending: boolean; error: unknown };
  /** The inputs that an error may name. */
  fields: string[];
  submitLabel: string;
  children: ReactNode;
}

interface FieldError {
  field: string;
  text: string;
}

const FieldErrorContext = createContext<FieldError | null>(null);

/** Its inputs are uncontrolled, so that whatever a password manager puts in them is what is sent. */
export function Form({ mutation, fields, submitLabel, children }: FormProps): ReactElement {
  const ref = useRef<HTMLFormElement>(null);
  const { error, isPending } = mutation;
  const fieldError = error ? fieldErrorOf(error, fields) : null;
  const wrongField = fieldError?.field;

  useEffect(() => {
    const input = wrongField && ref.current?.elements.namedItem(wrongField);
    if (input instanceof HTMLInputElement) input.focus();
  }, [wrongField]);

  return (
    <form
      ref={ref}
      className="form"
      method="post"
      onSubmit={(event) => {
        event.preventDefault();
        if (!isPending) mutation.mutate(new FormData(event.currentTarget));
      }}
    >
      {!fieldError && <ErrorNotice error={error} />}
      <FieldErrorContext value={fieldError}>{children}</FieldErrorContext>
      <button type="submit" className="button primary" aria-disabled={isPending}>
        {submitLabel}
      </button>
    </form>
  );
}

export function useFieldError(name: string): string | null {
  const error = useContext(FieldErrorContext);
  return error?.field === name ? error.text : null;
}

export function textOf(form: FormData, name: string): string {
  return String(form.get(name) ?? "");
}

/** The server names the field first: "password: is too common". */
function fieldErrorOf(error: unknown, fields: string[]): FieldError | null {
  const { code, message } = failureOf(error);
  if (code === "EMAIL_TAKEN") return { field: "email", text: "is already in use" };
  const [, field = "", text = ""] = /^(\w+): (.+)$/.exec(message) ?? [];
  return fields.includes(field) ? { field, text } : null;
}

import { useMutation } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Field } from "./field.tsx";

export function CopyButton({ text, className }: { text: string; className?: string }): ReactElement | null {
  const copy = useMutation({ mutationFn: (wanted: string) => navigator.clipboard.writeText(wanted) });
  // A page on plain http has no clipboard.
  if (!isSecureContext) return null;
  const outcome = copy.variables === text && ((copy.isSuccess && "Copied") || (copy.isError && "Not copied"));
  return (
    <button type="button" className={className} onClick={() => copy.mutate(text)}>
      {outcome || "Copy"}
    </button>
  );
}

interface CopyFieldProps {
  label: string;
  name: string;
  value: string;
  hint?: string;
  autoFocus?: boolean;
}

/** A value that the user is to take somewhere else, such as a secret or a link. */
export function CopyField(field: CopyFieldProps): ReactElement {
  return (
    <Field
      className="mono"
      accessory={<CopyButton text={field.value} />}
      onFocus={(event) => event.target.select()}
      autoComplete="off"
      readOnly
      {...field}
    />
  );
}

import { type ReactElement, type ReactNode, useEffect, useRef } from "react";
import { useSearchParams } from "wouter";
import { Field } from "../../parts/field.tsx";

/** Filters are kept in the page's address, so that a filtered log can be linked to, and "Back" returns to it. */
export function useFilter(name: string): string | undefined {
  const [query] = useSearchParams();
  return query.get(name) || undefined;
}

export function Filters({ children }: { children: ReactNode }): ReactElement {
  const [query, setQuery] = useSearchParams();
  const form = useRef<HTMLFormElement>(null);

  // The address also changes without the form, through "Back" for instance.
  useEffect(() => {
    for (const field of form.current?.querySelectorAll<HTMLInputElement | HTMLSelectElement>("[name]") ?? []) {
      field.value = query.get(field.name) ?? "";
    }
  }, [query]);

  return (
    <search>
      <form
        ref={form}
        className="filters"
        onSubmit={(event) => {
          event.preventDefault();
          const entries = [...new FormData(event.currentTarget)].map(([name, value]) => [name, String(value).trim()]);
          setQuery(new URLSearchParams(entries.filter(([, value]) => value)));
        }}
      >
        {children}
        <button type="submit" className="button">
          Filter
        </button>
      </form>
    </search>
  );
}

export function TextFilter(field: { label: string; name: string; placeholder: string }): ReactElement {
  return <Field type="search" maxLength={256} autoComplete="off" autoCapitalize="none" spellCheck={false} {...field} />;
}

interface ChoiceFilterProps {
  label: string;
  name: string;
  /** Each value, and what to call it. */
  choices: [string, string][];
}

export function ChoiceFilter({ label, name, choices }: ChoiceFilterProps): ReactElement {
  return (
    <div className="field">
      <div className="field-label">
        <label htmlFor={name}>{label}</label>
      </div>
      <select id={name} name={name} onChange={(event) => event.target.form?.requestSubmit()}>
        <option value="">All</option>
        {choices.map(([value, text]) => (
          <option key={value} value={value}>
            {text}
          </option>
        ))}
      </select>
    </div>
  );
}

import { useMutation, useQueryClient } from "@tanstack/react-query";
import { type ReactElement, useState } from "react";
import { ClosableCard } from "../parts/closable-card.tsx";
import { EVENT_TYPES } from "../parts/event-list.tsx";
import { Field } from "../parts/field.tsx";
import { Form, textOf } from "../parts/form.tsx";
import { tenure } from "../tenure.ts";
import { SigningSecret } from "./signing-secret.tsx";

export function NewWebhook({ onClose }: { onClose: () => void }): ReactElement {
  const queries = useQueryClient();
  const [events, setEvents] = useState(EVENT_TYPES);
  const create = useMutation({
    mutationFn: (form: FormData) => tenure.admin.webhooks.create.mutate({ url: textOf(form, "url"), events }),
    onSuccess: () => queries.invalidateQueries({ queryKey: ["webhooks"] }),
  });

  return (
    <ClosableCard title="New endpoint" isDone={create.isSuccess} onClose={onClose}>
      {create.data ? (
        <SigningSecret news="Endpoint added." secret={create.data.secret} />
      ) : (
        <div className="card-body split">
          <p className="muted">
            Each event is posted as JSON, signed as Standard Webhooks describes, and retried if it fails.
          </p>
          <Form mutation={create} fields={["url"]} submitLabel="Add endpoint">
            <Field label="URL" name="url" type="url" placeholder="https://example.com/webhooks" autoFocus required />
            <fieldset>
              <legend>Events</legend>
              {EVENT_TYPES.map((type) => (
                <label key={type} className="check">
                  <input
                    type="checkbox"
                    checked={events.includes(type)}
                    required={events.length === 0}
                    onChange={({ target }) =>
                      setEvents(target.checked ? [...events, type] : events.filter((other) => other !== type))
                    }
                  />
                  <code>{type}</code>
                </label>
              ))}
            </fieldset>
          </Form>
        </div>
      )}
    </ClosableCard>
  );
}

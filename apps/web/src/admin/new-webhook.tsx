import { useMutation, useQueryClient } from "@tanstack/react-query";
import type { Outputs } from "@tenure/client";
import { type ReactElement, useState } from "react";
import { Field } from "../parts/field.tsx";
import { Form, textOf } from "../parts/form.tsx";
import { Notice } from "../parts/notice.tsx";
import { Card } from "../parts/page.tsx";
import { tenure } from "../tenure.ts";

type EventType = Outputs["session"]["history"]["events"][number]["type"];

const EVENT_TYPES: EventType[] = ["session.created", "session.refreshed", "session.revoked", "session.expired"];

export function NewWebhook({ onClose }: { onClose: () => void }): ReactElement {
  const queries = useQueryClient();
  const [events, setEvents] = useState(EVENT_TYPES);
  const create = useMutation({
    mutationFn: (form: FormData) => tenure.admin.webhooks.create.mutate({ url: textOf(form, "url"), events }),
    onSuccess: () => queries.invalidateQueries({ queryKey: ["webhooks"] }),
  });

  const close = (
    <button type="button" className="button" onClick={onClose}>
      {create.data ? "Done" : "Cancel"}
    </button>
  );

  return (
    <Card title="New endpoint" aside={close}>
      {create.data ? (
        <Secret secret={create.data.secret} />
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
    </Card>
  );
}

function Secret({ secret }: { secret: string }): ReactElement {
  const copy = useMutation({ mutationFn: () => navigator.clipboard.writeText(secret) });
  // A page on plain http has no clipboard.
  const button = isSecureContext && (
    <button type="button" onClick={() => copy.mutate()}>
      {copy.isSuccess ? "Copied" : "Copy"}
    </button>
  );
  return (
    <div className="card-body form">
      <Notice tone="success">Endpoint added. Copy its signing secret now: it is not shown again.</Notice>
      <Field
        label="Signing secret"
        name="secret"
        className="mono"
        value={secret}
        accessory={button}
        onFocus={(event) => event.target.select()}
        autoFocus
        readOnly
      />
    </div>
  );
}

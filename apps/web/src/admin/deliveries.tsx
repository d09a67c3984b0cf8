import type { Outputs } from "@tenure/client";
import type { ReactElement } from "react";
import { Ago } from "../parts/ago.tsx";
import { Card } from "../parts/page.tsx";
import { Empty, Loaded, More } from "../parts/states.tsx";
import { usePages } from "../parts/use-pages.ts";
import { tenure } from "../tenure.ts";
import { useAction } from "./use-action.tsx";

type Delivery = Outputs["admin"]["webhooks"]["deliveries"]["deliveries"][number];

const STATES: Record<Delivery["state"], { label: string; tone: string }> = {
  delivered: { label: "Delivered", tone: "success" },
  pending: { label: "Pending", tone: "warning" },
  failed: { label: "Failed", tone: "danger" },
};

export function Deliveries({ id }: { id: string }): ReactElement {
  const { run, feedback } = useAction();
  const list = usePages({
    key: ["deliveries", id],
    read: (cursor) => tenure.admin.webhooks.deliveries.query({ id, cursor, limit: 25 }),
    itemsOf: ({ deliveries }) => deliveries,
    refetchInterval: 5_000,
  });

  function retry(deliveryId: string): void {
    run(async () => {
      await tenure.admin.webhooks.retry.mutate({ deliveryId });
      return "The delivery is queued again.";
    });
  }

  return (
    <>
      {feedback}
      <Card title="Deliveries">
        <Loaded query={list}>
          {(deliveries) => (
            <>
              {deliveries.length === 0 && (
                <Empty icon="bolt" title="Nothing sent yet">
                  The next event will appear here.
                </Empty>
              )}
              <ul>
                {deliveries.map((delivery) => (
                  <Row key={delivery.id} delivery={delivery} onRetry={() => retry(delivery.id)} />
                ))}
              </ul>
              <More query={list} />
            </>
          )}
        </Loaded>
      </Card>
    </>
  );
}

function Row({ delivery, onRetry }: { delivery: Delivery; onRetry: () => void }): ReactElement {
  const { eventType, eventId, state, attempts, lastStatus, lastError, createdAt, nextAttemptAt } = delivery;
  const outcome = lastError ?? (lastStatus && `HTTP ${lastStatus}`);
  return (
    <li className="row">
      <div className="grow">
        <p className="row-title">
          <strong>{eventType}</strong> <span className={`badge ${STATES[state].tone}`}>{STATES[state].label}</span>
        </p>
        <p className="muted">
          <Ago time={createdAt} />
          {outcome && ` · ${outcome}`}
          {attempts > 1 && ` · ${attempts} attempts`}
          {state === "pending" && nextAttemptAt && (
            <>
              {" "}
              · next try <Ago time={nextAttemptAt} tense="future" />
            </>
          )}
        </p>
      </div>
      <code className="muted wide-only">{eventId}</code>
      <button type="button" className="button small" aria-label={`Resend ${eventType} ${eventId}`} onClick={onRetry}>
        Resend
      </button>
    </li>
  );
}

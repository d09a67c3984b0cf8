import { useMutation, useQuery } from "@tanstack/react-query";
import type { Outputs } from "@tenure/client";
import { type ReactElement, useState } from "react";
import { useLocation } from "wouter";
import { Ago } from "../parts/ago.tsx";
import { ClosableCard } from "../parts/closable-card.tsx";
import { ErrorNotice, Notice } from "../parts/notice.tsx";
import { Page } from "../parts/page.tsx";
import { Empty, Loaded } from "../parts/states.tsx";
import { tenure } from "../tenure.ts";
import { Deliveries } from "./deliveries.tsx";
import { SigningSecret } from "./signing-secret.tsx";
import { useAction } from "./use-action.tsx";

type Endpoint = Outputs["admin"]["webhooks"]["list"]["endpoints"][number];

const BACK = { href: "/admin/webhooks", label: "Webhooks" };

export function WebhookPage({ id }: { id: string }): ReactElement {
  const endpoint = useQuery({ queryKey: ["webhook", id], queryFn: () => findEndpoint(id), refetchInterval: 15_000 });
  if (endpoint.data) return <Webhook endpoint={endpoint.data} />;
  return (
    <Page title="Webhook" back={BACK}>
      <div className="card">
        <Loaded query={endpoint}>{() => <Empty icon="search" title="There is no such endpoint" />}</Loaded>
      </div>
    </Page>
  );
}

async function findEndpoint(id: string, cursor?: string): Promise<Endpoint | null> {
  const { endpoints, nextCursor } = await tenure.admin.webhooks.list.query({ cursor, limit: 100 });
  return endpoints.find((endpoint) => endpoint.id === id) ?? (nextCursor ? findEndpoint(id, nextCursor) : null);
}

function Webhook({ endpoint: { id, url, events, createdAt, disabledAt } }: { endpoint: Endpoint }): ReactElement {
  const [, navigate] = useLocation();
  const { run, feedback } = useAction();
  const test = useMutation({ mutationFn: () => tenure.admin.webhooks.test.mutate({ id }) });

  const [secret, setSecret] = useState<string | null>(null);

  function rotate(): void {
    const action = async (): Promise<null> => {
      setSecret((await tenure.admin.webhooks.rotateSecret.mutate({ id })).secret);
      return null;
    };
    const body = "You get a new secret. The present one also signs for 24 hours, so that you have time to switch.";
    run(action, { title: "Rotate the signing secret?", body, confirmLabel: "Rotate" });
  }

  function enable(): void {
    run(async () => {
      await tenure.admin.webhooks.enable.mutate({ id });
      return "The endpoint is active again.";
    });
  }

  function erase(): void {
    const action = async (): Promise<string> => {
      await tenure.admin.webhooks.delete.mutate({ id });
      navigate(BACK.href, { replace: true });
      return "The endpoint was deleted.";
    };
    const body = "Nothing more is sent to it, and its waiting deliveries are dropped.";
    run(action, { title: "Delete this endpoint?", body, confirmLabel: "Delete endpoint" });
  }

  const actions = (
    <>
      <button
        type="button"
        className="button"
        aria-disabled={test.isPending}
        onClick={() => test.isPending || test.mutate()}
      >
        Send a test
      </button>
      <button type="button" className="button" onClick={rotate}>
        Rotate secret
      </button>
      <button type="button" className="button caution" onClick={erase}>
        Delete
      </button>
    </>
  );

  return (
    <Page title={new URL(url).host} back={BACK} actions={actions}>
      {feedback}
      {secret && (
        <ClosableCard title="New secret" isDone onClose={() => setSecret(null)}>
          <SigningSecret news="The old secret stops signing in 24 hours." secret={secret} />
        </ClosableCard>
      )}
      <ErrorNotice error={test.error} />
      {test.data && (
        <Notice tone={test.data.delivered ? "success" : "danger"}>
          The test {test.data.delivered ? "was delivered" : "failed"}: {test.data.error ?? `HTTP ${test.data.status}`}
        </Notice>
      )}
      {disabledAt && (
        <Notice tone="warning">
          Disabled <Ago time={disabledAt} />, when it answered 410 Gone.{" "}
          <button type="button" className="link" onClick={enable}>
            Enable it again
          </button>
        </Notice>
      )}
      <dl className="card facts">
        <div>
          <dt>URL</dt>
          <dd>{url}</dd>
        </div>
        <div>
          <dt>Events</dt>
          <dd>{events.join(", ")}</dd>
        </div>
        <div>
          <dt>Added</dt>
          <dd>
            <Ago time={createdAt} />
          </dd>
        </div>
      </dl>
      <Deliveries id={id} />
    </Page>
  );
}

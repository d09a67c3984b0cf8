import { type ReactElement, useState } from "react";
import { Link } from "wouter";
import { Icon } from "../parts/icon.tsx";
import { Card, Page } from "../parts/page.tsx";
import { Empty, Loaded, More } from "../parts/states.tsx";
import { usePages } from "../parts/use-pages.ts";
import { tenure } from "../tenure.ts";
import { NewWebhook } from "./new-webhook.tsx";

export function WebhooksPage(): ReactElement {
  const [isAdding, setAdding] = useState(false);
  const list = usePages({
    key: ["webhooks"],
    read: (cursor) => tenure.admin.webhooks.list.query({ cursor }),
    itemsOf: ({ endpoints }) => endpoints,
  });

  const add = !isAdding && (
    <button type="button" className="button primary" onClick={() => setAdding(true)}>
      Add endpoint
    </button>
  );

  return (
    <Page title="Webhooks" lead="Tell your own services when a session starts or ends." actions={add}>
      {isAdding && <NewWebhook onClose={() => setAdding(false)} />}
      <Card title="Endpoints">
        <Loaded query={list}>
          {(endpoints) => (
            <>
              {endpoints.length === 0 && (
                <Empty icon="bolt" title="No endpoints yet">
                  Add one to receive a signed request for every event.
                </Empty>
              )}
              <ul>
                {endpoints.map(({ id, url, events, disabledAt }) => (
                  <li key={id}>
                    <Link className="row" href={`/admin/webhooks/${id}`}>
                      <div className="grow">
                        <p className="row-title">
                          <strong>{url}</strong>{" "}
                          <span className={`badge ${disabledAt ? "danger" : "success"}`}>
                            {disabledAt ? "Disabled" : "Active"}
                          </span>
                        </p>
                        <p className="muted">{events.join(", ")}</p>
                      </div>
                      <Icon name="forward" />
                    </Link>
                  </li>
                ))}
              </ul>
              <More query={list} />
            </>
          )}
        </Loaded>
      </Card>
    </Page>
  );
}

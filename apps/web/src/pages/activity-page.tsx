import type { ReactElement } from "react";
import { EventList } from "../parts/event-list.tsx";
import { Card, Page } from "../parts/page.tsx";
import { usePages } from "../parts/use-pages.ts";
import { tenure } from "../tenure.ts";

export function ActivityPage(): ReactElement {
  const history = usePages({
    key: ["history"],
    read: (cursor) => tenure.session.history.query({ cursor }),
    itemsOf: ({ events }) => events,
  });
  return (
    <Page title="Activity" lead="Every sign-in and sign-out on your account. If one wasn’t you, change your password.">
      <Card title="History">
        <EventList query={history} />
      </Card>
    </Page>
  );
}

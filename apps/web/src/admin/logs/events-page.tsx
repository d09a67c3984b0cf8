import type { ReactElement } from "react";
import { EVENT_TYPES, EventList, titleOfEvent } from "../../parts/event-list.tsx";
import { Empty } from "../../parts/states.tsx";
import { usePages } from "../../parts/use-pages.ts";
import { tenure } from "../../tenure.ts";
import { ChoiceFilter, Filters, TextFilter, useFilter } from "./filters.tsx";
import { LogPage } from "./log-page.tsx";
import { idOf, UserLink } from "./user-link.tsx";

export function EventsPage(): ReactElement {
  const user = useFilter("user");
  const chosen = useFilter("type");
  const type = EVENT_TYPES.find((known) => known === chosen);
  const events = usePages({
    key: ["all events", type, user],
    read: async (cursor) => tenure.admin.events.list.query({ type, userId: await idOf(user), cursor }),
    itemsOf: (page) => page.events,
  });

  return (
    <LogPage title="Session events" lead="Every sign-in and sign-out, across all users.">
      <Filters>
        <ChoiceFilter label="Event" name="type" choices={EVENT_TYPES.map((known) => [known, titleOfEvent(known)])} />
        <TextFilter label="User" name="user" placeholder="Email or user ID" />
      </Filters>
      <EventList
        query={events}
        showUser={(id) => <UserLink id={id} />}
        empty={<Empty icon="search" title="No events match" />}
      />
    </LogPage>
  );
}

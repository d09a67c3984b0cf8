import { useQuery } from "@tanstack/react-query";
import type { ReactElement } from "react";
import { Card, Page } from "../parts/page.tsx";
import { Loaded } from "../parts/states.tsx";
import { tenure } from "../tenure.ts";
import { DayChart, ShareChart } from "./charts.tsx";
import { SignEveryoneOut } from "./sign-everyone-out.tsx";

export function OverviewPage(): ReactElement {
  const overview = useQuery({
    queryKey: ["overview"],
    queryFn: () => tenure.admin.overview.query(),
    refetchInterval: 15_000,
  });

  return (
    <Page title="Overview" lead="Sessions and sign-ins across all users.">
      <Loaded query={overview}>
        {({ liveSessions, users, signIns, devices }) => (
          <>
            <dl className="card figures">
              <Figure label="Live sessions" count={liveSessions} />
              <Figure label="Users" count={users} />
              <Figure label="Sign-ins today" count={signIns.at(-1)?.count ?? 0} />
            </dl>
            <Card title="Sign-ins" aside={<span className="muted">Last {signIns.length} days, UTC</span>}>
              <DayChart days={signIns} />
            </Card>
            <div className="columns">
              <ShareChart title="Devices" tallies={devices.types} />
              <ShareChart title="Browsers" tallies={devices.browsers} />
              <ShareChart title="Systems" tallies={devices.systems} />
            </div>
          </>
        )}
      </Loaded>
      <SignEveryoneOut />
    </Page>
  );
}

function Figure({ label, count }: { label: string; count: number }): ReactElement {
  return (
    <div>
      <dt>{label}</dt>
      <dd>{count.toLocaleString()}</dd>
    </div>
  );
}

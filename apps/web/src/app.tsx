import { RequireSession, SessionExpiryDialog, useSession } from "@tenure/client/react";
import type { ReactElement } from "react";
import { Route, Switch } from "wouter";
import { AdminOnly } from "./admin/admin-only.tsx";
import { AuditPage } from "./admin/logs/audit-page.tsx";
import { EventsPage } from "./admin/logs/events-page.tsx";
import { OverviewPage } from "./admin/overview-page.tsx";
import { UserPage } from "./admin/user-page.tsx";
import { UsersPage } from "./admin/users-page.tsx";
import { WebhookPage } from "./admin/webhook-page.tsx";
import { WebhooksPage } from "./admin/webhooks-page.tsx";
import { OptionsProvider } from "./options.tsx";
import { AccountPage } from "./pages/account-page.tsx";
import { ActivityPage } from "./pages/activity-page.tsx";
import { DevicesPage } from "./pages/devices-page.tsx";
import { NotFoundPage } from "./pages/not-found-page.tsx";
import { Queries } from "./queries.tsx";
import { Shell } from "./shell/shell.tsx";
import { EntryPage } from "./sign-in/entry-page.tsx";
import { ResetPage } from "./sign-in/reset-page.tsx";
import { SignedOut, useForgottenTrips } from "./sign-in/signed-out.tsx";

export function App(): ReactElement {
  return (
    <Queries>
      <OptionsProvider>
        <Switch>
          <Route path="/sign-in">
            <EntryPage mode="sign-in" />
          </Route>
          <Route path="/sign-up">
            <EntryPage mode="sign-up" />
          </Route>
          <Route path="/reset-password" component={ResetPage} />
          <Route>
            <Gate />
          </Route>
        </Switch>
      </OptionsProvider>
      <SessionExpiryDialog />
    </Queries>
  );
}

function Gate(): ReactElement {
  const { status, user } = useSession();
  useForgottenTrips(user !== null);
  // Until the shell is there, its waiting and unreachable states are the page.
  if (status === "loading") {
    return (
      <main className="entry">
        <h1 className="unseen">Your account</h1>
        <RequireSession />
      </main>
    );
  }
  return (
    <RequireSession fallback={(reason) => <SignedOut reason={reason} />}>
      {/* Keyed, so that nothing read or typed by one user is there for the next. */}
      <Queries key={user?.id}>
        <Shell>
          <SignedInPages />
        </Shell>
      </Queries>
    </RequireSession>
  );
}

function SignedInPages(): ReactElement {
  return (
    <Switch>
      <Route path="/" component={DevicesPage} />
      <Route path="/activity" component={ActivityPage} />
      <Route path="/account" component={AccountPage} />
      <Route path="/admin/*?">
        <AdminOnly>
          <Switch>
            <Route path="/admin" component={OverviewPage} />
            <Route path="/admin/users" component={UsersPage} />
            <Route path="/admin/users/:id">{({ id }) => <UserPage key={id} id={id} />}</Route>
            <Route path="/admin/logs" component={EventsPage} />
            <Route path="/admin/logs/audit" component={AuditPage} />
            <Route path="/admin/webhooks" component={WebhooksPage} />
            <Route path="/admin/webhooks/:id">{({ id }) => <WebhookPage key={id} id={id} />}</Route>
            <Route component={NotFoundPage} />
          </Switch>
        </AdminOnly>
      </Route>
      <Route component={NotFoundPage} />
    </Switch>
  );
}

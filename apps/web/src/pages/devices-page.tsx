import { SessionManager } from "@tenure/client/react";
import type { ReactElement } from "react";
import { useLocation } from "wouter";
import { Page } from "../parts/page.tsx";
import { signInPath } from "../sign-in/sign-in-path.ts";

export function DevicesPage(): ReactElement {
  const [, navigate] = useLocation();
  return (
    <Page title="Devices" lead="Everywhere you are signed in. Sign out anything that you don’t recognise.">
      <SessionManager onReauthenticate={() => navigate(signInPath({ again: true }))} />
    </Page>
  );
}

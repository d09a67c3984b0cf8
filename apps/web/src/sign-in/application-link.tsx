import type { ReactElement } from "react";
import { useOptions } from "../options.tsx";
import { applicationSignInUrl } from "./request.ts";

/** Leads to the application's own sign-in page, if it has one, for visitors who have no password here. */
export function ApplicationLink({ destination }: { destination: URL }): ReactElement | null {
  const { data } = useOptions();
  if (!data?.signInUrl) return null;
  const url = applicationSignInUrl(data.signInUrl, destination);
  return (
    <a className="button wraps" href={url.href}>
      Sign in at {url.host}
    </a>
  );
}

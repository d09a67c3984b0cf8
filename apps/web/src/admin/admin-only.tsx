import { useSession } from "@tenure/client/react";
import type { ReactNode } from "react";
import { Page } from "../parts/page.tsx";
import { Empty } from "../parts/states.tsx";

/** Hides the admin pages from other users. This is only for convenience, because the server enforces access. */
export function AdminOnly({ children }: { children: ReactNode }): ReactNode {
  const { user } = useSession();
  if (user?.isAdmin) return children;
  return (
    <Page title="Admin">
      <div className="card">
        <Empty icon="people" title="This page is for admins">
          An admin of this server can give you access.
        </Empty>
      </div>
    </Page>
  );
}

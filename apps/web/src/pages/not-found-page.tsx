import type { ReactElement } from "react";
import { Link } from "wouter";
import { Page } from "../parts/page.tsx";
import { Empty } from "../parts/states.tsx";

export function NotFoundPage(): ReactElement {
  return (
    <Page title="Page not found">
      <div className="card">
        <Empty icon="search" title="There is nothing at this address">
          <Link href="/">Go to your devices</Link>
        </Empty>
      </div>
    </Page>
  );
}

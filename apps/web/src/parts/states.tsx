import type { UseInfiniteQueryResult, UseQueryResult } from "@tanstack/react-query";
import { failureOf } from "@tenure/client";
import type { ReactElement, ReactNode } from "react";
import { Icon, type IconName } from "./icon.tsx";
import { ErrorNotice } from "./notice.tsx";

export function Loading(): ReactElement {
  return (
    <div className="state" role="status">
      <span className="spinner" />
      <span className="unseen">Loading</span>
    </div>
  );
}

export function Empty({
  icon,
  title,
  children,
}: {
  icon: IconName;
  title: string;
  children?: ReactNode;
}): ReactElement {
  return (
    <div className="state">
      <span className="tile">
        <Icon name={icon} />
      </span>
      <strong>{title}</strong>
      {children && <p className="muted">{children}</p>}
    </div>
  );
}

export function Failed({ error, onRetry }: { error: unknown; onRetry: () => void }): ReactElement {
  const { code, message } = failureOf(error);
  return (
    <div className="state" role="alert">
      <span className="tile danger">
        <Icon name="alert" />
      </span>
      <strong>{message}</strong>
      {code !== "NOT_FOUND" && (
        <button type="button" className="button" onClick={() => onRetry()}>
          Try again
        </button>
      )}
    </div>
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data> | UseInfiniteQueryResult<Data>;
  children: (data: Data) => ReactNode;
}

/** Keeps showing the last data when a later read fails. The shell tells the user that the server cannot be reached. */
export function Loaded<Data>({ query, children }: LoadedProps<Data>): ReactNode {
  if (query.data !== undefined) return children(query.data);
  return query.isError ? <Failed error={query.error} onRetry={query.refetch} /> : <Loading />;
}

export function More({ query }: { query: UseInfiniteQueryResult<unknown> }): ReactElement | null {
  if (!query.hasNextPage) return null;
  return (
    <div className="card-foot">
      {query.isFetchNextPageError && <ErrorNotice error={query.error} />}
      <button
        type="button"
        className="button"
        aria-disabled={query.isFetchingNextPage}
        onClick={() => query.isFetchingNextPage || query.fetchNextPage()}
      >
        Show more
      </button>
    </div>
  );
}

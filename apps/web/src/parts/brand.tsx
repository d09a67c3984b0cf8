import type { ReactElement } from "react";
import { useAppName } from "../options.tsx";

export function Brand(): ReactElement {
  const appName = useAppName();
  return (
    <span className="brand">
      <svg viewBox="0 0 32 32" aria-hidden="true">
        <rect width="32" height="32" rx="9" />
        <path d="M16 8a8 8 0 1 1-8 8" />
        <circle cx="16" cy="16" r="2.5" />
      </svg>
      <span title={appName}>{appName}</span>
    </span>
  );
}

import { failureOf } from "@tenure/client";
import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import { signInPath } from "../sign-in/sign-in-path.ts";
import { Icon } from "./icon.tsx";

type Tone = "info" | "success" | "warning" | "danger";

export function Notice({ tone, children }: { tone: Tone; children: ReactNode }): ReactElement {
  return (
    <div className={`notice ${tone}`} role={tone === "danger" ? "alert" : "status"}>
      <Icon name={tone === "success" ? "check" : tone === "info" ? "info" : "alert"} />
      <div>{children}</div>
    </div>
  );
}

/** What a call threw, if it did. */
export function ErrorNotice({ error }: { error: unknown }): ReactElement | null {
  if (!error) return null;
  const { code, message, retryAfter } = failureOf(error);
  if (code === "REAUTHENTICATION_REQUIRED") {
    return (
      <Notice tone="danger">
        This needs a recent sign-in. <Link href={signInPath({ again: true })}>Sign in again</Link>
      </Notice>
    );
  }
  return (
    <Notice tone="danger">
      {retryAfter ? `Too many attempts. Try again in ${waitInWords(retryAfter)}.` : `${message}.`}
    </Notice>
  );
}

/** Rounded up, so that whoever waits this long is let in. */
function waitInWords(seconds: number): string {
  if (seconds < 120) return `${seconds} s`;
  return seconds < 7_200 ? `${Math.ceil(seconds / 60)} minutes` : `${Math.ceil(seconds / 3_600)} hours`;
}

import { TenureError } from "@tenure/core";

export interface ErrorDescription {
  type: string;
  message: string;
  stack?: string;
  cause?: ErrorDescription;
}

/** Picks what is logged of an error, because its other properties may hold a request, a row or a URL. */
export function describeError(error: unknown, withStack = true): ErrorDescription {
  if (!(error instanceof Error)) return { type: typeof error, message: "Something that is not an error was thrown" };
  if (error instanceof TenureError) {
    // An outage fails every request in the same way, and a stack says nothing about it.
    const cause = error.cause === undefined ? undefined : describeError(error.cause, error.code === "INTERNAL");
    return { type: error.code, message: error.message, cause };
  }
  return { type: error.name, message: error.message, stack: withStack ? error.stack : undefined };
}

import { TenureError } from "@tenure/core";

/** superjson and its like send `{json: input}`. No procedure has a field of that name. */
export function isWrapped(input: unknown): boolean {
  return typeof input === "object" && input !== null && Object.hasOwn(input, "json");
}

/** Where every field is optional, a wrapped input would pass as an empty one, and the call would do something else. */
export function refuseWrapped(input: unknown): void {
  if (!isWrapped(input)) return;
  throw new TenureError(
    "BAD_REQUEST",
    "input: is wrapped in {json: ...}, but Tenure's router has no transformer. Remove `transformer` from the client's link.",
  );
}

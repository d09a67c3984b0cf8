import { TenureError } from "@tenure/core";
import type { z } from "zod";

/** Names the field, and never repeats its value, which may be a password. */
export function describeIssue(issue: z.core.$ZodIssue | undefined, whole: string): string {
  return `${issue?.path.join(".") || whole}: ${issue?.message ?? "is not valid"}`;
}

export function badRequest({ issues: [issue] }: z.ZodError): TenureError {
  return new TenureError("BAD_REQUEST", describeIssue(issue, "body"));
}

export function parseInput<Shape extends z.ZodType>(shape: Shape, value: unknown): z.output<Shape> {
  const result = shape.safeParse(value);
  if (!result.success) throw badRequest(result.error);
  return result.data;
}

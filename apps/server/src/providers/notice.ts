import { parseInput } from "@tenure/api";
import { TenureError, type UpstreamNotice } from "@tenure/core";
import { z } from "zod";
import { fieldsOf, providerId } from "./login.ts";

const subject = z.object({ data: z.object({ id: providerId }) });

/** Reads a webhook whose signature was accepted. `typeField` is where this provider names the event. */
export function noticeOf(body: string, typeField: string, endsSession: readonly unknown[]): UpstreamNotice | null {
  const event = parseEvent(body);
  const type = event[typeField];
  if (endsSession.includes(type)) return { type: "session-ended", sessionId: parseInput(subject, event).data.id };
  if (type === "user.deleted") return { type: "user-deleted", externalId: parseInput(subject, event).data.id };
  return null;
}

function parseEvent(body: string): Record<string, unknown> {
  try {
    return fieldsOf(JSON.parse(body));
  } catch {
    throw new TenureError("BAD_REQUEST", "body: is not valid JSON");
  }
}

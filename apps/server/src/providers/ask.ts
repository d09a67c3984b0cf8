import type { z } from "zod";
import { unavailable } from "./failures.ts";

/** An outage must be reported within five seconds. This leaves time to wait for a key set as well. */
export const PROVIDER_TIMEOUT = 3_500;
const MAX_ANSWER = 1024 * 1024;

interface Answer<Body> {
  body: Body;
  setCookie: string[];
}

export interface Question {
  cookie?: string;
  /** Questions that follow one another share a deadline, so that their waits do not add up. */
  deadline?: AbortSignal;
  /** Statuses that mean "there is none". They are read as the body `null`. */
  nullOn?: readonly number[];
}

export function newDeadline(): AbortSignal {
  return AbortSignal.timeout(PROVIDER_TIMEOUT);
}

/** Gets JSON from a provider. Anything but a prompt 200 of the right shape is `UNAVAILABLE`. */
export async function ask<Body>(url: string, shape: z.ZodType<Body>, question: Question = {}): Promise<Answer<Body>> {
  const { body, setCookie } = await get(url, question);
  try {
    return { body: shape.parse(JSON.parse(body)), setCookie };
  } catch {
    throw unavailable(url, "did not answer with the JSON that was expected");
  }
}

async function get(url: string, question: Question): Promise<Answer<string>> {
  const { cookie, deadline: signal = newDeadline(), nullOn } = question;
  const lost = (error: unknown): never => {
    throw unavailable(url, signal.aborted ? "did not answer in time" : `failed: ${codeOf(error)}`);
  };
  // A redirect would take the credential to wherever it points.
  const headers = { accept: "application/json", ...(cookie && { cookie }) };
  const response = await fetch(url, { headers, signal, redirect: "manual" }).catch(lost);
  if (response.status !== 200) {
    await response.body?.cancel().catch(lost);
    if (nullOn?.includes(response.status)) return { body: "null", setCookie: [] };
    throw unavailable(url, `answered ${response.status}`);
  }
  const body = await readBounded(response).catch(lost);
  if (body === undefined) throw unavailable(url, "answered with more than 1 MiB");
  return { body, setCookie: response.headers.getSetCookie() };
}

async function readBounded({ body }: Response): Promise<string | undefined> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of body ?? []) {
    size += chunk.length;
    if (size > MAX_ANSWER) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks).toString();
}

/** Gives only the error's code, because its message may quote a header. */
export function codeOf(error: unknown): string {
  const cause = error instanceof Error ? error.cause : undefined;
  return cause instanceof Error && "code" in cause ? String(cause.code) : "no connection";
}

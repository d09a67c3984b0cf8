import type { UpstreamLogin, UpstreamOffer } from "@tenure/core";
import { mostTelling, refused } from "./failures.ts";

/** Something that may be the provider's credential. */
export interface Candidate {
  value: string;
  /** The cookie that it came in. One from the body may belong under any of the provider's names. */
  names: readonly string[];
}

/** Bounds the work that one request can cause, here and at the provider. */
const MAX_CANDIDATES = 16;
/** What common servers take in one header. */
const MAX_COOKIE_HEADER = 8_000;
/** RFC 6265's `cookie-octet`: nothing that could end the value or the header. */
const COOKIE_VALUE = /^[\x21\x23-\x2b\x2d-\x3a\x3c-\x5b\x5d-\x7e]+$/;

/**
 * Uses the credential in the body if there is one. Otherwise lists every cookie value, so a stale one cannot hide a
 * good one.
 */
export function candidatesOf({ credential, cookies }: UpstreamOffer, names: readonly string[]): Candidate[] {
  if (credential !== undefined) return [{ value: credential, names }];
  return names
    .flatMap((name) => {
      const values = new Set([...(cookies.get(name) ?? []), ...joinChunks(cookies, name)]);
      return Array.from(values, (value) => ({ value, names: [name] }));
    })
    .slice(0, MAX_CANDIDATES);
}

/** Lists every way to join the chunks `name.0`, `name.1` and so on, longest first. A chunk may be stale or sent twice. */
function joinChunks(cookies: UpstreamOffer["cookies"], name: string): string[] {
  const joined: string[] = [];
  let heads = [""];
  for (let index = 0; index < MAX_CANDIDATES; index++) {
    const chunks = cookies.get(`${name}.${index}`);
    if (!chunks) break;
    heads = heads.flatMap((head) => chunks.map((chunk) => head + chunk)).slice(0, MAX_CANDIDATES);
    joined.unshift(...heads);
  }
  return joined;
}

/** The first candidate that is accepted wins. All are tried at once, so that their waits do not add up. */
export async function firstAccepted(
  candidates: Candidate[],
  verify: (candidate: Candidate) => Promise<UpstreamLogin>,
): Promise<UpstreamLogin> {
  const outcomes = await Promise.allSettled(candidates.map(verify));
  const accepted = outcomes.find((outcome) => outcome.status === "fulfilled");
  if (accepted) return accepted.value;
  throw mostTelling(outcomes.filter((outcome) => outcome.status === "rejected").map(({ reason }) => reason));
}

/** A `Cookie` header that holds the candidate and nothing else. */
export function cookieHeaderOf({ value, names }: Candidate): string {
  const header = names.map((name) => `${name}=${value}`).join("; ");
  if (!COOKIE_VALUE.test(value) || header.length > MAX_COOKIE_HEADER) throw refused();
  return header;
}

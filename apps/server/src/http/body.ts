import { isUtf8 } from "node:buffer";
import { TenureError } from "@tenure/core";
import type { FastifyInstance, FastifyRequest } from "fastify";

export const BODY_LIMIT: number = 64 * 1024;
/** A batch of checks carries a whole Cookie header for each. */
export const BATCH_BODY_LIMIT: number = 1024 * 1024;

export function tooLarge(limit: number): TenureError {
  const size = limit < 1024 * 1024 ? `${limit / 1024} KiB` : `${limit / 1024 / 1024} MiB`;
  return new TenureError("BAD_REQUEST", `body: is larger than ${size}`, { status: 413 });
}

/** Keeps bodies as text in this scope, because an empty body is allowed and need not be JSON. */
export function keepBodiesAsText(scope: FastifyInstance): void {
  scope.removeAllContentTypeParsers();
  scope.addContentTypeParser<Buffer>("*", { parseAs: "buffer" }, (_request, body, done) => {
    // Decoding replaces every invalid byte with the same character, which would make different passwords equal.
    if (isUtf8(body)) done(null, body.toString());
    else done(new TenureError("BAD_REQUEST", "body: is not valid UTF-8"));
  });
}

/** Fastify refuses a content type that it cannot parse, even where no body follows. */
export function forgetTypeOfEmptyBody({ headers }: FastifyRequest): void {
  if (headers["transfer-encoding"] === undefined && Number(headers["content-length"] ?? 0) === 0) {
    delete headers["content-type"];
  }
}

export function textBody({ body }: FastifyRequest): string {
  return typeof body === "string" ? body : "";
}

/** The three encodings that an HTML form can choose from. */
export function isForm({ headers }: FastifyRequest): boolean {
  return /^(application\/x-www-form-urlencoded|multipart\/form-data|text\/plain)\s*(;|$)/i.test(
    headers["content-type"] ?? "",
  );
}

export function jsonBody(request: FastifyRequest): unknown {
  const text = textBody(request);
  if (text === "") return {};
  if (!/^application\/json\s*(;|$)/i.test(request.headers["content-type"] ?? "")) {
    throw new TenureError("BAD_REQUEST", "Content-Type: must be application/json", { status: 415 });
  }
  try {
    return JSON.parse(text);
  } catch {
    // The parser's own message quotes the body, which may hold a password.
    throw new TenureError("BAD_REQUEST", "body: is not valid JSON");
  }
}

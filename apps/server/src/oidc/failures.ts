// What a visitor is told when the provider does not give a sign-in. Each `cause` is logged for the operator, so it
// quotes nothing that the provider sent apart from an OAuth error code.
import { TenureError } from "@tenure/core";
import { ClientError, ResponseBodyError, WWWAuthenticateChallengeError } from "openid-client";
import { codeOf } from "../providers/ask.ts";

/** An answer that breaks off, or stalls after its headers, is reported as one that cannot be parsed. */
const NOT_AN_ANSWER = [
  "OAUTH_PARSE_ERROR",
  "OAUTH_TIMEOUT",
  "OAUTH_ABORT",
  "OAUTH_RESPONSE_IS_NOT_CONFORM",
  "OAUTH_RESPONSE_IS_NOT_JSON",
];

export function unknownFlow(): TenureError {
  return new TenureError(
    "BAD_REQUEST",
    "This sign-in has expired, was already used, or was started in another browser. Check that cookies are allowed, and start again.",
  );
}

/** For the `error` with which a provider sends the visitor back. */
export function refusedByProvider(code: string): TenureError {
  if (code === "access_denied") {
    return new TenureError("FORBIDDEN", "The sign-in was cancelled or denied at the provider. You can try again.");
  }
  const problem = `the provider answered ${plain(code)}`;
  return code === "temporarily_unavailable" || code === "server_error" ? providerDown(problem) : unusable(problem);
}

export function unusable(problem: string): TenureError {
  const message = `The provider’s answer could not be accepted: ${problem}. If this happens again, tell an administrator.`;
  return new TenureError("BAD_REQUEST", message, { cause: new Error(problem) });
}

export function providerDown(problem: string): TenureError {
  const message = "The sign-in provider cannot be reached. Please try again in a moment.";
  return new TenureError("UNAVAILABLE", message, { cause: new Error(problem) });
}

/** For whatever openid-client throws. */
export function failureOf(error: unknown): TenureError {
  if (error instanceof ResponseBodyError || error instanceof WWWAuthenticateChallengeError) {
    const code = error instanceof ResponseBodyError ? error.error : error.cause[0]?.parameters.error;
    if (error.status >= 500 || error.status === 429) return providerDown(`the provider answered ${error.status}`);
    if (code === "invalid_grant") return unknownFlow();
    if (code === "invalid_client") return unusable("the provider refused this server’s client ID or secret");
    return unusable(`the provider answered ${plain(code ?? String(error.status))}`);
  }
  const isAnswer = error instanceof ClientError && error.code !== undefined && !NOT_AN_ANSWER.includes(error.code);
  return isAnswer ? unusable(problemOf(error)) : providerDown(problemOf(error));
}

/** The messages of openid-client, and of the library beneath it, are fixed texts that name the claim at fault. */
export function problemOf(error: unknown): string {
  if (!(error instanceof ClientError)) return `the request failed: ${codeOf(error)}`;
  const { message, cause } = error;
  if (cause instanceof Response) return `${message} (${cause.status})`;
  return cause instanceof Error && cause.name === "OperationProcessingError" ? cause.message : message;
}

function plain(code: string): string {
  return /^\w{1,40}$/.test(code) ? code : "an error";
}

import { TenureError } from "@tenure/core";

const REFUSED = "The provider's credential is missing, expired or not valid";

/** Pass `reason` when the credential is genuine, but the application's setup must change before it can be used. */
export function refused(reason: string = REFUSED): TenureError {
  return new TenureError("INVALID_CREDENTIALS", reason);
}

/** `problem` is logged, so it must quote nothing that the provider sent. */
export function unavailable(url: string, problem: string): TenureError {
  return new TenureError("UNAVAILABLE", "The login provider cannot be reached, please try again", {
    cause: new Error(`${url} ${problem}`),
  });
}

/** Picks the failure to report. An outage wins over a refusal, because the unchecked credential may be a good one. */
export function mostTelling(failures: unknown[]): unknown {
  const isRefusal = (failure: unknown): failure is TenureError =>
    failure instanceof TenureError && failure.code === "INVALID_CREDENTIALS";
  return (
    failures.find((failure) => !isRefusal(failure)) ??
    failures.filter(isRefusal).find(({ message }) => message !== REFUSED) ??
    refused()
  );
}

export function badSignature(): TenureError {
  return new TenureError("UNAUTHORIZED", "The webhook's signature is wrong, or its timestamp is too old");
}

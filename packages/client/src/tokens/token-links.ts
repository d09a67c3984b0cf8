import type { AppRouter } from "@tenure/api";
import { TRPCClientError, type TRPCLink } from "@trpc/client";
import { observable, type Unsubscribable } from "@trpc/server/observable";
import { failureOf } from "../failure.ts";
import type { TokenKeeper } from "./token-keeper.ts";

/** A session token is `UNAUTHORIZED` once a refresh has replaced it, even if the answer to that refresh was lost. */
const FIXED_BY_REFRESH = new Set(["TOKEN_EXPIRED", "UNAUTHORIZED"]);

/** Holds back a mutation's answer until any tokens in it are saved. */
export function saveLink(keeper: TokenKeeper): TRPCLink<AppRouter> {
  return () =>
    ({ op, next }) => {
      if (op.type !== "mutation") return next(op);
      return observable((observer) =>
        next(op).subscribe({
          next: (reply) =>
            keeper.noteAnswer(op, reply.result.data).then(
              () => {
                observer.next(reply);
                observer.complete();
              },
              (error) => observer.error(TRPCClientError.from(error)),
            ),
          error: (error) => observer.error(error),
        }),
      );
    };
}

/** Sends a refused call once more, after a refresh. It had no effect, so that is safe even for a mutation. */
export function resendLink(keeper: TokenKeeper): TRPCLink<AppRouter> {
  return () =>
    ({ op, next }) =>
      observable((observer) => {
        let again: Unsubscribable | undefined;
        const first = next(op).subscribe({
          next(reply) {
            const isRefused = op.path === "session.get" && reply.result.data === null;
            if (isRefused && keeper.noteRefused(op)) again = next(op).subscribe(observer);
            else observer.next(reply);
          },
          error(error) {
            const isRefused = FIXED_BY_REFRESH.has(failureOf(error).code);
            if (isRefused && keeper.noteRefused(op)) again = next(op).subscribe(observer);
            else observer.error(error);
          },
          complete: () => again ?? observer.complete(),
        });
        return () => {
          first.unsubscribe();
          again?.unsubscribe();
        };
      });
}

import { lookup } from "node:dns";
import { request as httpRequest } from "node:http";
import { request as httpsRequest } from "node:https";
import type { LookupFunction } from "node:net";
import {
  isPrivateTarget,
  isPublicAddress,
  PRIVATE_TARGET,
  WEBHOOK_TIMEOUT,
  type WebhookOutcome,
  type WebhookSender,
} from "@tenure/core";
import { Webhook } from "standardwebhooks";

const REFUSED = `The target ${PRIVATE_TARGET}`;

/** Checks the addresses that the socket will really use, so DNS cannot give a public one first and a private one later. */
export function publicOnly(resolve: LookupFunction): LookupFunction {
  return (hostname, options, done) =>
    resolve(hostname, options, (error, found, family) => {
      if (error) return done(error, found);
      const addresses = typeof found === "string" ? [found] : found.map(({ address }) => address);
      done(addresses.every(isPublicAddress) ? null : new Error(REFUSED), found, family);
    });
}

/** Shares one lookup for each name. Node runs only two at a time, so a dead name could otherwise block all others. */
function shared(resolve: LookupFunction): LookupFunction {
  const waiting = new Map<string, Parameters<LookupFunction>[2][]>();
  return (hostname, options, done) => {
    const queue = waiting.get(hostname) ?? [];
    waiting.set(hostname, queue);
    if (queue.push(done) > 1) return;
    resolve(hostname, options, (...result) => {
      waiting.delete(hostname);
      for (const each of queue) each(...result);
    });
  };
}

export function createWebhookSender(allowPrivate: boolean, resolve: LookupFunction = lookup): WebhookSender {
  const guardedLookup = shared(allowPrivate ? resolve : publicOnly(resolve));
  return ({ url, secrets, id, timestamp, body }, signal) =>
    new Promise<WebhookOutcome>((settle) => {
      const target = new URL(url);
      // A literal address is never looked up.
      if (!allowPrivate && isPrivateTarget(target)) return settle({ status: null, error: REFUSED });

      const request = (target.protocol === "https:" ? httpsRequest : httpRequest)(target, {
        method: "POST",
        // A pooled socket may have been opened by other code, without our check of its address.
        agent: false,
        lookup: guardedLookup,
        signal,
        headers: {
          "content-type": "application/json",
          "user-agent": "Tenure",
          "webhook-id": id,
          "webhook-timestamp": Math.floor(timestamp / 1000),
          "webhook-signature": secrets
            .map((secret) => new Webhook(secret).sign(id, new Date(timestamp), body))
            .join(" "),
        },
      });
      const timer = setTimeout(
        () => request.destroy(new Error(`No answer in ${WEBHOOK_TIMEOUT / 1000} s`)),
        WEBHOOK_TIMEOUT,
      );
      request.on("response", (response) => {
        settle({ status: response.statusCode ?? 0, error: null, retryAfter: response.headers["retry-after"] });
        response.destroy();
      });
      request.on("error", (error: NodeJS.ErrnoException) =>
        settle({ status: null, error: error.code ?? error.message }),
      );
      request.on("close", () => {
        clearTimeout(timer);
        settle({ status: null, error: "The connection closed with no answer" });
      });
      request.end(body);
    });
}

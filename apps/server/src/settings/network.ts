import { z } from "zod";
import { duration, setting } from "./values.ts";

/** A day is far more than any load balancer needs, and Node's timers overflow after 24 days. */
const MAX_KEEP_ALIVE = 86_400;

export const networkSettings = z.object({
  TENURE_ADDRESS_HEADER: setting("the name of one header, such as x-real-ip", (text) =>
    /^[\w-]{1,100}$/.test(text) ? text.toLowerCase() : undefined,
  ).prefault("x-forwarded-for"),
  TENURE_KEEP_ALIVE: duration.refine((seconds) => seconds <= MAX_KEEP_ALIVE, "must be at most 1d").prefault("72s"),
});

/** A local proxy that is pointed at `localhost` may arrive by either loopback address, so trusting one trusts both. */
export function withBothLoopbacks(proxies: string[], host: string): string[] {
  const trustsIpv4 = proxies.some((proxy) => /^127\.0\.0\.(1$|[01]\/)/.test(proxy));
  return host === "localhost" && trustsIpv4 ? [...new Set([...proxies, "::1"])] : proxies;
}

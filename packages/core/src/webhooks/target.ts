import { isLoopbackHost, isPublicAddress, normalizeAddress } from "../network/address.ts";

export const PRIVATE_TARGET = "is a private or loopback address; TENURE_WEBHOOK_ALLOW_PRIVATE allows those";

/**
 * Whether a URL shows by itself that it leads somewhere private. A name can be judged only by the address that it
 * resolves to at the moment of connecting, which is the sender's job.
 */
export function isPrivateTarget({ hostname }: URL): boolean {
  if (isLoopbackHost(hostname.replace(/\.$/, ""))) return true;
  return normalizeAddress(hostname) !== undefined && !isPublicAddress(hostname);
}

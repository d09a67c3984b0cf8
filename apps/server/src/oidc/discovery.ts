import type { Clock, OidcPolicy } from "@tenure/core";
import * as client from "openid-client";
import { PROVIDER_TIMEOUT } from "../providers/ask.ts";
import { KeySet } from "../providers/key-set.ts";
import { problemOf, providerDown } from "./failures.ts";

/** It is short, so that visitors get a page that explains an outage and are not sent to a provider that is down. */
const MAX_AGE = 60_000;

export interface Discovered {
  configuration: client.Configuration;
  keys: KeySet;
}

/** Reads the provider's description of itself when it is first needed, so that Tenure starts while the provider is down. */
export class Discovery {
  private held: (Discovered & { until: number }) | undefined;
  private loading: Promise<Discovered> | undefined;

  constructor(
    private readonly policy: OidcPolicy,
    private readonly clock: Clock,
  ) {}

  /** For starting a sign-in. */
  async recent(): Promise<Discovered> {
    if (this.held && this.clock.now() < this.held.until) return this.held;
    this.loading ??= this.load().finally(() => {
      this.loading = undefined;
    });
    return this.loading;
  }

  /** For finishing a sign-in or a logout, which should not fail over one more request. */
  async lastKnown(): Promise<Discovered> {
    return this.held ?? this.recent();
  }

  private async load(): Promise<Discovered> {
    const { issuer, clientId, clientSecret } = this.policy;
    // The settings allow http on loopback only.
    const isHttp = issuer.startsWith("http:");
    const options = { timeout: PROVIDER_TIMEOUT / 1000, execute: isHttp ? [client.allowInsecureRequests] : [] };
    const configuration = await client
      .discovery(new URL(issuer), clientId, undefined, withSecret(clientSecret), options)
      .catch((error: unknown) => {
        throw providerDown(`discovery at ${issuer} failed: ${problemOf(error)}`);
      });

    const { jwks_uri: keysUrl = "" } = configuration.serverMetadata();
    if (!keysUrl.startsWith("https:") && !(isHttp && keysUrl.startsWith("http:"))) {
      throw providerDown(`discovery at ${issuer} gave no https jwks_uri`);
    }
    const keys = this.held?.keys.url === keysUrl ? this.held.keys : new KeySet(keysUrl, this.clock);
    this.held = { configuration, keys, until: this.clock.now() + MAX_AGE };
    return this.held;
  }
}

/** The secret goes in the body where the provider takes it there, because providers disagree on how Basic is encoded. */
function withSecret(secret: string): client.ClientAuth {
  return (server, ...request) => {
    const takesPost = server.token_endpoint_auth_methods_supported?.includes("client_secret_post");
    return (takesPost ? client.ClientSecretPost(secret) : client.ClientSecretBasic(secret))(server, ...request);
  };
}

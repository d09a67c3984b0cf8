import { serialize } from "cookie";
import { readCookies } from "../credentials/cookies.ts";
import { deriveKeys, type Keys } from "../credentials/keys.ts";
import { seal, unseal } from "../credentials/seal.ts";
import type { Visit } from "../network/visit.ts";
import type { Clock, Policy } from "../policy.ts";

/** In seconds. */
const LIFETIME = 600;
/** Abandoned flows must not fill the `Cookie` header, of which nginx takes 8 KB in all. */
const MAX_BYTES_OF_ALL = 5_000;

/** What the visitor asked for when they started to sign in. */
export interface FlowRequest {
  /** An absolute URL that has been checked. */
  next: string;
  remember: boolean;
  /** The provider is asked for a new sign-in, even if the visitor has a session there. */
  again: boolean;
}

/** A sign-in that is under way at the provider. */
export interface Flow extends FlowRequest {
  state: string;
  nonce: string;
  codeVerifier: string;
}

interface Held {
  flow: Flow;
  startedAt: number;
  bytes: number;
}

/**
 * Keeps each flow in a sealed cookie of its own. So several tabs can sign in at once, any node can finish what another
 * began, and a visitor who is not signed in causes no write.
 */
export class Flows {
  private readonly keys: Keys;
  private readonly secure: boolean;
  private readonly prefix: string;

  constructor(
    policy: Policy,
    private readonly clock: Clock,
  ) {
    this.keys = deriveKeys(policy.secrets, "oidc-flow");
    this.secure = policy.publicUrl.startsWith("https:");
    // With `__Host-`, a sibling subdomain cannot plant a flow of its own and so choose whom the visitor signs in as.
    this.prefix = `${this.secure ? "__Host-" : ""}tenure_oidc_`;
  }

  /** Gives `Set-Cookie` values that store this flow, and that drop the oldest ones if there is no room for them. */
  keep(flow: Flow, visit: Visit): string[] {
    const value = seal(JSON.stringify({ flow, startedAt: this.clock.now() }), this.keys);
    const setCookie = [this.cookie(flow, value, LIFETIME)];
    let bytes = this.nameOf(flow).length + value.length;
    for (const held of this.heldBy(visit).sort((a, b) => b.startedAt - a.startedAt)) {
      bytes += held.bytes;
      if (bytes > MAX_BYTES_OF_ALL) setCookie.push(this.forget(held.flow));
    }
    return setCookie;
  }

  /** Finds the flow only in the browser that started it, and only while it is in date. */
  find(state: string | null, visit: Visit): Flow | undefined {
    const startedAfter = this.clock.now() - LIFETIME * 1000;
    return this.heldBy(visit).find(({ flow, startedAt }) => flow.state === state && startedAt > startedAfter)?.flow;
  }

  /** Gives the `Set-Cookie` value that drops this flow. */
  forget(flow: Flow): string {
    return this.cookie(flow, "", 0);
  }

  private heldBy(visit: Visit): Held[] {
    return [...readCookies(visit.cookie)].flatMap(([name, [value = ""]]) => {
      const json = name.startsWith(this.prefix) ? unseal(value, this.keys) : undefined;
      // Only `keep` seals with these keys, so what opens has its shape.
      return json === undefined ? [] : [{ ...JSON.parse(json), bytes: name.length + value.length }];
    });
  }

  private nameOf({ state }: Flow): string {
    return this.prefix + state.slice(0, 12);
  }

  /** It is `Lax`, because the provider sends the visitor back from another site. */
  private cookie(flow: Flow, value: string, maxAge: number): string {
    const { secure } = this;
    return serialize(this.nameOf(flow), value, { maxAge, secure, httpOnly: true, sameSite: "lax", path: "/" });
  }
}

import { type Incoming, isSignInUrl } from "@tenure/core/application";
import { misconfigured } from "./errors.ts";
import { type Admin, adminClient } from "./remote/admin.ts";
import { Remote } from "./remote/remote.ts";
import { credentialsOf } from "./request/credentials.ts";
import type { TenureOptions } from "./types.ts";
import { type Known, type Reply, type Rules, Visit } from "./visit.ts";

/** What one call of `tenure()` holds. It reads its options at the first use, because builds run without secrets. */
export class Adapter<Req extends object, Data> {
  readonly admin: Admin = adminClient(() => this.setUp().remote.connection);
  /** Instances for the same Tenure share what they know of a request, even across two copies of this package. */
  private readonly knownKey: symbol;
  private parts: { remote: Remote<Data>; rules: Rules } | undefined;

  constructor(private readonly options: TenureOptions<Req>) {
    this.knownKey = Symbol.for(`tenure ${options.url}`);
  }

  /** `holder` is an object that stays the same for the whole of the request. */
  visit(request: Req, incoming: Incoming, reply?: Reply, holder: object = request): Visit<Data> {
    const { remote, rules } = this.setUp();
    // A property costs the garbage collector far less than an entry in a WeakMap.
    let known: Known<Data> | undefined = Reflect.get(holder, this.knownKey);
    if (!known) {
      known = { credentials: credentialsOf(incoming), result: undefined, cookies: undefined, hasSignedIn: false };
      Reflect.set(holder, this.knownKey, known);
    }
    const { clientAddress } = this.options;
    const address = clientAddress ? () => clientAddress(request) : () => incoming.address();
    return new Visit(remote, rules, incoming, address, known, reply);
  }

  private setUp(): { remote: Remote<Data>; rules: Rules } {
    this.parts ??= { remote: new Remote(this.options), rules: rulesOf(this.options) };
    return this.parts;
  }
}

function rulesOf({ signInUrl, allowedOrigins = [], renew = true }: TenureOptions<never>): Rules {
  if (signInUrl && !isSignInUrl(signInUrl)) {
    throw misconfigured("tenure(): signInUrl must be a path that starts with one slash, or an http or https URL");
  }
  return { signInUrl: signInUrl || undefined, allowedOrigins: allowedOrigins.map(originOf), renew };
}

/** Writes an origin as a browser does. `URL.origin` would not do, because it is `null` for an app's own scheme. */
function originOf(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url?.host || url.host.includes("*") || url.pathname.length > 1) {
    throw misconfigured(`tenure(): allowedOrigins takes origins such as https://app.example.com, but it has "${text}"`);
  }
  return `${url.protocol}//${url.host}`;
}

import type { EndReason } from "@tenure/api";
import { forbidCaching, returnPathOf, signInLocation } from "@tenure/core/application";
import { cookies, headers } from "next/headers.js";
import { type NextRequest, NextResponse } from "next/server.js";
import { Adapter } from "./adapter.ts";
import { isRefusal, type SessionError } from "./errors.ts";
import type { Admin } from "./remote/admin.ts";
import { passOfferOn } from "./reply/next-offer.ts";
import { NextReply } from "./reply/next-reply.ts";
import { isRead } from "./request/cross-site.ts";
import { NextIncoming } from "./request/next-incoming.ts";
import type { Current, DataChanges, SessionData, SignedIn, SignInOptions, TenureOptions } from "./types.ts";
import { LATER, type Visit } from "./visit.ts";

export * from "./common.ts";

type Handler<Context> = (request: NextRequest, context: Context) => Response | Promise<Response>;

export interface NextAuth<Data = SessionData> {
  /** For `proxy.ts`, or `middleware.ts`. It sends signed-out visitors to `signInUrl`, and renews the cookie. */
  guard(request: NextRequest): Promise<NextResponse>;
  /** For the proxy too, on pages that anyone may see. It renews the cookie and lets every request through. */
  renew(request: NextRequest): Promise<NextResponse>;
  /** Wraps a route handler, so that a refusal gets its status, and a reply that sets the cookie is never cached. */
  route<Context>(handler: Handler<Context>): (request: NextRequest, context: Context) => Promise<Response>;
  /** The signed-in visitor, or `null`. */
  session(): Promise<Current<Data> | null>;
  /** The signed-in visitor. Anyone else is sent to `signInUrl`, and from there to `next`. */
  required(next?: string): Promise<Current<Data>>;
  /** Like `required`, but it throws a 403 unless the user signed in within this many seconds. */
  recent(seconds: number, next?: string): Promise<Current<Data>>;
  /** For server actions and route handlers. It starts a session and sets its cookie. */
  signIn(options: SignInOptions<Data>): Promise<SignedIn<Data>>;
  /** For server actions and route handlers. It ends the session and clears its cookie. */
  signOut(): Promise<void>;
  /** Merges these keys into the session's data, and resolves to the whole of it. */
  update(data: DataChanges<Data>): Promise<Partial<Data>>;
  /** For a route handler that streams. It resolves to a function that stops watching. */
  whenEnded(listener: (reason: EndReason) => void): Promise<() => void>;
  admin: Admin;
}

/** The requests of wrapped route handlers, by the object that `headers()` gives for each. */
const routeRequests = new WeakMap<Headers, NextRequest>();

/** Connects a Next.js application that uses the App Router to a running Tenure server. */
export function tenure<Data = SessionData>(options: TenureOptions<{ headers: Headers }>): NextAuth<Data> {
  const { signInUrl } = options;
  const adapter = new Adapter<{ headers: Headers }, Data>(options);

  /** A server component cannot set a cookie, and an action that sets one renders its page again. Neither renews. */
  async function reading(): Promise<Visit<Data>> {
    const sent = await headers();
    const request = routeRequests.get(sent);
    // Next.js shows a route handler the headers that the proxy put on the reply. One renewal is enough.
    const reply = request && !sent.has("set-cookie") ? LATER : undefined;
    return adapter.visit({ headers: sent }, new NextIncoming(sent, request), reply, sent);
  }

  async function writing(): Promise<Visit<Data>> {
    const sent = await headers();
    const incoming = new NextIncoming(sent, routeRequests.get(sent));
    return adapter.visit({ headers: sent }, incoming, new NextReply(await cookies(), routeRequests.has(sent)), sent);
  }

  async function orSignIn(admission: Promise<Current<Data>>, next: string | undefined): Promise<Current<Data>> {
    try {
      return await admission;
    } catch (error) {
      const sent = await headers();
      if (!isRefusal(error) || error.status !== 401 || !signInUrl || routeRequests.has(sent)) throw error;
      const incoming = new NextIncoming(sent);
      // Next.js finds the right form of this module only by its bare name, which Node alone cannot load.
      const { redirect } = await import("next/navigation");
      return redirect(
        signInLocation(incoming, signInUrl, next ?? (isRead(incoming) ? undefined : returnPathOf(incoming))),
      );
    }
  }

  async function proxy(request: NextRequest, admit: (visit: Visit<Data>) => Promise<unknown>): Promise<NextResponse> {
    const response = NextResponse.next();
    const incoming = new NextIncoming(request.headers, request);
    // A cookie that the proxy sets cannot be taken back, so a request that may sign in or out is not renewed.
    const reply = isRead(incoming) ? new NextReply(response.cookies) : undefined;
    try {
      await admit(adapter.visit(request, incoming, reply));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return refusalOf(error, request, incoming);
    }
    if (reply) passOfferOn(request, response);
    if (response.headers.has("set-cookie")) forbidCaching(response.headers);
    return response;
  }

  function refusalOf(error: SessionError, request: NextRequest, incoming: NextIncoming): NextResponse {
    const { status, headers, body } = error.answer();
    if (error.status === 401 && signInUrl && request.headers.has("next-action")) {
      // The browser would repeat the action at the target of an ordinary redirect. This is how Next.js redirects one.
      const location = signInLocation(incoming, incoming.withBasePath(signInUrl), returnPathOf(incoming));
      return new NextResponse(body, { status, headers: { ...headers, "x-action-redirect": `${location};push` } });
    }
    // Next.js wants a full URL here. It turns one on the request's own origin back into a path.
    if (headers.location) headers.location = new URL(headers.location, request.url).href;
    return new NextResponse(body || null, { status, headers });
  }

  return {
    guard: (request) => proxy(request, (visit) => visit.guard()),
    renew: (request) =>
      proxy(request, (visit) =>
        visit.session().catch((error) => {
          // A public page stays up in an outage.
          if (!isRefusal(error)) throw error;
        }),
      ),
    route: (handler) => async (request, context) => {
      routeRequests.set(await headers(), request);
      const visit = await reading();
      try {
        return visit.finish(await handler(request, context));
      } catch (error) {
        if (!isRefusal(error)) throw error;
        return visit.finish(error.toResponse());
      }
    },
    session: async () => (await reading()).session(),
    required: async (next) => orSignIn((await reading()).required(), next),
    recent: async (seconds, next) => orSignIn((await reading()).recent(seconds), next),
    signIn: async (signInOptions) => (await writing()).signIn(signInOptions),
    signOut: async () => (await writing()).signOut(),
    update: async (changes) => (await reading()).update(changes),
    whenEnded: async (listener) => (await reading()).whenEnded(listener),
    admin: adapter.admin,
  };
}

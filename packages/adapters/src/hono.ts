import type { EndReason } from "@tenure/api";
import { FetchIncoming } from "@tenure/core/application";
import type { Context, MiddlewareHandler } from "hono";
import { Adapter } from "./adapter.ts";
import { isRefusal } from "./errors.ts";
import type { Admin } from "./remote/admin.ts";
import { finishContext, HonoReply } from "./reply/hono-reply.ts";
import type { Current, DataChanges, SessionData, SignedIn, SignInOptions, TenureOptions } from "./types.ts";
import { LATER, type Reply, type Visit } from "./visit.ts";

export * from "./common.ts";

declare module "hono" {
  interface ContextVariableMap {
    /** The signed-in visitor, or `null`. In a route that names `auth.required`, its type is never `null`. */
    tenure: Current<unknown> | null;
  }
}

type Middleware<Value> = MiddlewareHandler<{ Variables: { tenure: Value } }>;

export interface HonoAuth<Data = SessionData> {
  /** Sets `c.get("tenure")` to the signed-in visitor, or to `null`. */
  session: Middleware<Current<Data> | null>;
  /** The same, but a visitor who is signed out gets a 401, or is sent to `signInUrl`. */
  required: Middleware<Current<Data>>;
  /** Like `required`, but it answers 403 unless the user signed in within this many seconds. */
  recent(seconds: number): Middleware<Current<Data>>;
  /** Starts a session for a user whom the application has authenticated, and sets its cookie. */
  signIn(c: Context, options: SignInOptions<Data>): Promise<SignedIn<Data>>;
  /** Ends the session and clears its cookie. */
  signOut(c: Context): Promise<void>;
  /** Merges these keys into the session's data, and resolves to the whole of it. */
  update(c: Context, data: DataChanges<Data>): Promise<Partial<Data>>;
  /** Checks a request anew, such as that of an open WebSocket. It never renews. */
  check(c: Context): Promise<Current<Data> | null>;
  /** Calls the listener within two seconds of the session's end. It returns a function that stops watching. */
  whenEnded(c: Context, listener: (reason: EndReason) => void): () => void;
  admin: Admin;
}

class HonoIncoming extends FetchIncoming {
  constructor(private readonly c: Context) {
    super(c.req.raw);
  }

  /** Node, Deno and Bun each tell the socket's address in their own way. */
  override address(): string | undefined {
    const { env, req } = this.c;
    return env?.incoming?.socket?.remoteAddress ?? env?.remoteAddr?.hostname ?? env?.requestIP?.(req.raw)?.address;
  }
}

/** Hono's default error handler answers with an error's `getResponse`, and logs any other error as a 500. */
function rethrow(error: unknown): never {
  throw isRefusal(error) ? Object.assign(error, { getResponse: () => error.toResponse() }) : error;
}

/** Connects a Hono application to a running Tenure server. */
export function tenure<Data = SessionData>(options: TenureOptions<Context>): HonoAuth<Data> {
  const adapter = new Adapter<Context, Data>(options);
  const visitOf = (c: Context, reply?: Reply): Visit<Data> => adapter.visit(c, new HonoIncoming(c), reply);

  function middleware(admit: (visit: Visit<Data>) => Promise<Current<Data> | null>): MiddlewareHandler {
    return async (c, next) => {
      const visit = visitOf(c, LATER);
      try {
        c.set("tenure", await admit(visit));
      } catch (error) {
        // Answered here, because an application's error handler may turn any error into a 500.
        if (!isRefusal(error)) throw error;
        const response = error.toResponse();
        return visit.finish(c.newResponse(response.body, response));
      }
      await next();
      return finishContext(c, (response) => visit.finish(response));
    };
  }

  return {
    session: middleware((visit) => visit.session()),
    required: middleware((visit) => visit.guard()),
    recent: (seconds) => middleware((visit) => visit.recent(seconds)),
    async signIn(c, signInOptions) {
      const visit = visitOf(c, new HonoReply(c));
      const signedIn = await visit.signIn(signInOptions).catch(rethrow);
      c.set("tenure", await visit.session());
      return signedIn;
    },
    async signOut(c) {
      await visitOf(c, new HonoReply(c)).signOut().catch(rethrow);
      c.set("tenure", null);
    },
    async update(c, changes) {
      const visit = visitOf(c);
      const data = await visit.update(changes).catch(rethrow);
      c.set("tenure", await visit.session());
      return data;
    },
    check: async (c) => visitOf(c).check().catch(rethrow),
    whenEnded: (c, listener) => visitOf(c).whenEnded(listener),
    admin: adapter.admin,
  };
}

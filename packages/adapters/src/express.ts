import type { IncomingMessage, ServerResponse } from "node:http";
import type { EndReason } from "@tenure/api";
import { NodeIncoming, NodeReply, type NodeRequest } from "@tenure/core/application";
import type { NextFunction, Request, Response } from "express";
import { Adapter } from "./adapter.ts";
import { isRefusal } from "./errors.ts";
import type { Admin } from "./remote/admin.ts";
import type { Current, DataChanges, SessionData, SignedIn, SignInOptions, TenureOptions } from "./types.ts";
import type { Visit } from "./visit.ts";

export * from "./common.ts";

declare global {
  namespace Express {
    interface Request {
      /** The signed-in visitor, or `null`. In a route that names `auth.required`, its type is never `null`. */
      tenure: this extends { res?: { locals: { tenure: infer Value } } } ? Value : Current | null;
    }
  }
}

type DefaultBody = Parameters<Response["json"]>[0];

/** The handlers of a route share one type of `res.locals`, which is how they learn the type of `req.tenure`. */
type Middleware<Value> = (
  req: IncomingMessage,
  res: Response<DefaultBody, Response["locals"] & { tenure: Value }>,
  next: NextFunction,
) => void;

export interface ExpressAuth<Data = SessionData> {
  /** Sets `req.tenure` to the signed-in visitor, or to `null`. */
  session: Middleware<Current<Data> | null>;
  /** The same, but a visitor who is signed out gets a 401, or is sent to `signInUrl`. */
  required: Middleware<Current<Data>>;
  /** Like `required`, but it answers 403 unless the user signed in within this many seconds. */
  recent(seconds: number): Middleware<Current<Data>>;
  /** Starts a session for a user whom the application has authenticated, and sets its cookie. */
  signIn(req: IncomingMessage, res: ServerResponse, options: SignInOptions<Data>): Promise<SignedIn<Data>>;
  /** Ends the session and clears its cookie. */
  signOut(req: IncomingMessage, res: ServerResponse): Promise<void>;
  /** Merges these keys into the session's data, and resolves to the whole of it. */
  update(req: IncomingMessage, data: DataChanges<Data>): Promise<Partial<Data>>;
  /** Checks a request that has no reply, such as a WebSocket upgrade. It never renews. */
  check(req: IncomingMessage): Promise<Current<Data> | null>;
  /** Calls the listener within two seconds of the session's end. It returns a function that stops watching. */
  whenEnded(req: IncomingMessage, listener: (reason: EndReason) => void): () => void;
  admin: Admin;
}

type Req<Data> = NodeRequest & { tenure?: Current<Data> | null; res?: { locals: Record<string, unknown> } };

interface ExpressOptions extends Omit<TenureOptions<never>, "clientAddress"> {
  /** Gives the visitor's IP address in place of `req.ip`. A WebSocket upgrade comes as Node's own request. */
  clientAddress?(req: Request | IncomingMessage): string | null | undefined;
}

/** Connects an Express 4 or 5 application to a running Tenure server. */
export function tenure<Data = SessionData>(options: ExpressOptions): ExpressAuth<Data> {
  const adapter = new Adapter<IncomingMessage, Data>(options);
  const visitOf = (req: IncomingMessage, res?: ServerResponse): Visit<Data> =>
    adapter.visit(req, new NodeIncoming(req), res && new NodeReply(res));

  function publish(req: Req<Data>, current: Current<Data> | null): void {
    req.tenure = current;
    if (req.res) req.res.locals.tenure = current;
  }

  function middleware(admit: (visit: Visit<Data>) => Promise<Current<Data> | null>) {
    return (req: IncomingMessage, res: ServerResponse, next: NextFunction): void => {
      admit(visitOf(req, res)).then(
        (current) => {
          publish(req, current);
          next();
        },
        (error) => {
          // Answered here, because an application's error handler may turn any error into a 500.
          if (!isRefusal(error) || res.headersSent) return next(error);
          const { status, headers, body } = error.answer();
          res.writeHead(status, headers).end(body);
        },
      );
    };
  }

  return {
    session: middleware((visit) => visit.session()),
    required: middleware((visit) => visit.guard()),
    recent: (seconds) => middleware((visit) => visit.recent(seconds)),
    async signIn(req, res, signInOptions) {
      const visit = visitOf(req, res);
      const signedIn = await visit.signIn(signInOptions);
      publish(req, await visit.session());
      return signedIn;
    },
    async signOut(req, res) {
      await visitOf(req, res).signOut();
      publish(req, null);
    },
    async update(req, changes) {
      const visit = visitOf(req);
      const data = await visit.update(changes);
      publish(req, await visit.session());
      return data;
    },
    check: async (req) => visitOf(req).check(),
    whenEnded: (req, listener) => visitOf(req).whenEnded(listener),
    admin: adapter.admin,
  };
}

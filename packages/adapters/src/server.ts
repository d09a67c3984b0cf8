import type { IncomingMessage, ServerResponse } from "node:http";
import { FetchIncoming, NodeIncoming, NodeReply } from "@tenure/core/application";
import { Adapter } from "./adapter.ts";
import type { Admin } from "./remote/admin.ts";
import type { SessionData, TenureOptions } from "./types.ts";
import { LATER, type Visit } from "./visit.ts";

export * from "./common.ts";
export type { Visit };

export interface ServerAuth<Data = SessionData> {
  /** The session of a standard `Request`. Pass the response through the visit's `finish`, which adds the cookies. */
  visit(request: Request): Visit<Data>;
  /** The session of Node's request. With the response, the visit sets its cookies by itself. */
  visit(request: IncomingMessage, response?: ServerResponse): Visit<Data>;
  admin: Admin;
}

/** Connects any framework to a running Tenure server. */
export function tenure<Data = SessionData>(options: TenureOptions<Request | IncomingMessage>): ServerAuth<Data> {
  const adapter = new Adapter<Request | IncomingMessage, Data>(options);
  return {
    visit: (request: Request | IncomingMessage, response?: ServerResponse) =>
      "socket" in request
        ? adapter.visit(request, new NodeIncoming(request), response && new NodeReply(response))
        : adapter.visit(request, new FetchIncoming(request), LATER),
    admin: adapter.admin,
  };
}

import type { ServerResponse } from "node:http";
import { NodeReply, type ReplyCookies } from "@tenure/core/application";
import type { Context } from "hono";
import type { Reply } from "../visit.ts";

const BUILDERS = ["newResponse", "body", "text", "json", "html", "redirect"] as const;

/** Puts the cookies on the context's finished response. */
export function finishContext(c: Context, finish: (response: Response) => Response): void {
  const response = finish(c.res);
  if (response === c.res) return;
  // Otherwise Hono would copy the old response's headers over the new one's.
  c.res = undefined;
  c.res = response;
}

/** The reply of a handler that signs in or out. It may have no middleware of Tenure's around it to add the cookies. */
export class HonoReply implements Reply {
  private readonly outgoing: ServerResponse | undefined;

  constructor(private readonly c: Context) {
    this.outgoing = c.env?.outgoing;
  }

  hasStarted(): boolean {
    const { c, outgoing } = this;
    return outgoing ? outgoing.headersSent : c.finalized && c.res.body?.locked === true;
  }

  take(cookies: ReplyCookies): void {
    const { c, outgoing } = this;
    if (outgoing) new NodeReply(outgoing).take(cookies);
    else if (c.finalized) finishContext(c, (response) => cookies.addTo(response));
    else for (const name of BUILDERS) addToBuilder(c, name, cookies);
  }
}

/** Hono has no hook after a lone handler, and with `c.header` the handler could still make the reply cacheable. */
function addToBuilder(c: Context, name: (typeof BUILDERS)[number], cookies: ReplyCookies): void {
  const build = c[name];
  function value(...args: unknown[]): Response | Promise<Response> {
    const built: Response | Promise<Response> = Reflect.apply(build, c, args);
    return built instanceof Promise ? built.then((response) => cookies.addTo(response)) : cookies.addTo(built);
  }
  Object.defineProperty(c, name, { value, configurable: true, writable: true });
}

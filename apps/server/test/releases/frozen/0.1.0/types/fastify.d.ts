import { _ as Tokens, b as Profile, d as ErrorCode, g as SignedIn, l as SignInOptions, m as Session, u as Current, x as User, y as EndReason } from "./index-B_ykyoJb.js";
import { FastifyPluginAsync, FastifyReply, FastifyRequest } from "fastify";

//#region apps/server/src/plugin/types.d.ts
interface TenureOptions {
  /** By their names in the environment, which fills in the rest. An empty value unsets one. */
  settings?: Readonly<Partial<Record<`TENURE_${string}` | "DATABASE_URL", string | undefined>>>;
}
interface StartOptions extends SignInOptions {
  /** Whom the application vouches for. Fields left out are kept. */
  user: Profile;
}
/** `app.tenure`. Every check reads the database. An outage is thrown as a 503, and is never "signed out". */
interface TenureCalls {
  /** Starts a session for the device that sent this request, and puts its cookies on the reply. */
  startSession(request: FastifyRequest, reply: FastifyReply, options: StartOptions): Promise<SignedIn>;
  /** Throws a `SessionError` unless the request has a live session. It also serves as an `onRequest` hook. */
  requireSession(request: FastifyRequest): Promise<Current>;
  /** The same for a tRPC middleware: it throws a `TRPCError`. */
  requireTrpcSession(request: FastifyRequest): Promise<Current>;
  /** `null` where `requireSession` would throw a 401. */
  checkSession(request: FastifyRequest): Promise<Current | null>;
}
//#endregion
//#region apps/server/src/plugin/session-error.d.ts
/** What `app.tenure` throws. Its message is safe to show, and Fastify's own error handler answers with its status. */
declare class SessionError extends Error {
  readonly code: ErrorCode;
  readonly statusCode: number;
  readonly endReason?: EndReason | undefined;
  readonly name = "SessionError";
  constructor(message: string, code: ErrorCode, statusCode: number, endReason?: EndReason | undefined);
}
//#endregion
//#region apps/server/src/plugin.d.ts
declare module "fastify" {
  interface FastifyInstance {
    tenure: TenureCalls;
  }
}
/** The whole of Tenure inside an application's own server. It adds `app.tenure`. */
declare const tenure: FastifyPluginAsync<TenureOptions>;
//#endregion
export { type Current, type Session, SessionError, type SignedIn, type StartOptions, type TenureCalls, type TenureOptions, type Tokens, type User, tenure };
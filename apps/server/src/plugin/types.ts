import type { Current, Profile, SignedIn, SignInOptions } from "@tenure/core";
import type { FastifyReply, FastifyRequest } from "fastify";

export interface TenureOptions {
  /** By their names in the environment, which fills in the rest. An empty value unsets one. */
  settings?: Readonly<Partial<Record<`TENURE_${string}` | "DATABASE_URL", string | undefined>>>;
}

export interface StartOptions extends SignInOptions {
  /** Whom the application vouches for. Fields left out are kept. */
  user: Profile;
}

/** `app.tenure`. Every check reads the database. An outage is thrown as a 503, and is never "signed out". */
export interface TenureCalls {
  /** Starts a session for the device that sent this request, and puts its cookies on the reply. */
  startSession(request: FastifyRequest, reply: FastifyReply, options: StartOptions): Promise<SignedIn>;
  /** Throws a `SessionError` unless the request has a live session. It also serves as an `onRequest` hook. */
  requireSession(request: FastifyRequest): Promise<Current>;
  /** The same for a tRPC middleware: it throws a `TRPCError`. */
  requireTrpcSession(request: FastifyRequest): Promise<Current>;
  /** `null` where `requireSession` would throw a 401. */
  checkSession(request: FastifyRequest): Promise<Current | null>;
}

import type { Current, Profile, SameSite, SessionData, SignedIn, SignInOptions } from "@tenure/core";
import type { FastifyReply, FastifyRequest, TenureSessionData } from "fastify";

declare module "fastify" {
  /** Add your own keys to this interface, to give the session's data a type. */
  interface TenureSessionData {}

  interface FastifyInstance {
    tenure: TenureCalls;
  }

  interface FastifyRequest {
    /** The signed-in visitor, or `null`. The hooks `session`, `required` and `recent` set it. */
    tenure: Visitor | null;
  }

  interface FastifyContextConfig {
    /** Give a route that polls `renew: false`, so that an idle tab does not keep its session alive. */
    tenure?: { renew?: boolean };
  }
}

/** Every key is optional, because a session starts with none. */
export type Data = keyof TenureSessionData extends never ? SessionData : Partial<TenureSessionData>;

/** Each key replaces the stored one, and `null` removes it. */
export type DataChanges = { [Key in keyof Data]?: Data[Key] | null };

export interface Visitor extends Current {
  /** What the application keeps with the session. Tenure never shows it to a browser. */
  data: Data;
}

export interface TenureOptions {
  /** Settings, named as in the environment. Those left out are read from the environment. An empty value unsets one. */
  settings?: Readonly<Partial<Record<`TENURE_${string}` | "DATABASE_URL", string | undefined>>>;
  /** Whether requests to the application's own routes extend the session. The default is `false`. */
  renew?: boolean | undefined;
  /** For the cookies of sessions that the application starts. The default is `TENURE_COOKIE_SAMESITE`. */
  sameSite?: SameSite | undefined;
  /** Where `required` sends a signed-out visitor who opens a page. Without it, the answer is 401. */
  signInUrl?: string | undefined;
}

export interface StartOptions extends SignInOptions {
  /** The user whom your application has signed in. Fields that you leave out keep their stored value. */
  user: Profile;
  sameSite?: SameSite | undefined;
  data?: DataChanges | undefined;
  /** How many seconds the session lasts without a renewal. It overrides `remember`. */
  ttl?: number | undefined;
  /** How many seconds the session lasts at most, however often it is renewed. */
  maxLifetime?: number | undefined;
  /** How many live sessions the user may have, with this one. */
  maxSessions?: number | undefined;
  /** When the user last proved who they are, if that was before now, in ISO 8601. */
  authenticatedAt?: string | undefined;
  /** A member of staff who acts as this user. */
  actor?: { id: string; name?: string | null | undefined } | null | undefined;
}

/** For `onRequest` or `preHandler`. It answers a refusal by itself. */
export type Guard = (request: FastifyRequest, reply: FastifyReply) => Promise<void>;

/** `app.tenure`. Every check reads the database. An outage is a 503, and is never "signed out". */
export interface TenureCalls {
  /** Sets `request.tenure` to the signed-in visitor, or to `null`. */
  session: Guard;
  /** The same, but a visitor who is signed out gets a 401, or is sent to `signInUrl`. */
  required: Guard;
  /** Like `required`, but it answers 403 unless the user signed in within this many seconds. */
  recent(seconds: number): Guard;
  /** Starts a session for a user whom the application has authenticated. `remember` is `true` by default. */
  signIn(request: FastifyRequest, reply: FastifyReply, options: StartOptions): Promise<SignedIn & Visitor>;
  /** Ends the session and clears its cookie. */
  signOut(request: FastifyRequest, reply: FastifyReply): Promise<void>;
  /** Merges these keys into the session's data, and resolves to the whole of it. */
  update(request: FastifyRequest, data: DataChanges): Promise<Data>;
  /** Reads the session anew at each call, and never renews. A socket can call it long after its handshake. */
  check(request: FastifyRequest): Promise<Visitor | null>;

  /** Like `signIn`, but `remember` is `false` by default, and the result leaves out the data. */
  startSession(request: FastifyRequest, reply: FastifyReply, options: StartOptions): Promise<SignedIn>;
  /**
   * Throws a `SessionError` unless the request has a live session. It also serves as an `onRequest` hook.
   * With the option `renew`, it renews when it is given the reply.
   */
  requireSession(request: FastifyRequest, reply?: FastifyReply): Promise<Current>;
  /** The same for a tRPC middleware: it throws a `TRPCError`. */
  requireTrpcSession(request: FastifyRequest, reply?: FastifyReply): Promise<Current>;
  /** `null` where `requireSession` would throw a 401. */
  checkSession(request: FastifyRequest, reply?: FastifyReply): Promise<Current | null>;
}

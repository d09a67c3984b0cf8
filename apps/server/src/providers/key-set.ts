import { setTimeout as sleep } from "node:timers/promises";
import { type Clock, TenureError } from "@tenure/core";
import {
  createLocalJWKSet,
  errors,
  type JWTPayload,
  type JWTVerifyGetKey,
  type JWTVerifyOptions,
  jwtVerify,
} from "jose";
import { z } from "zod";
import { ask } from "./ask.ts";
import { refused, unavailable } from "./failures.ts";

/** How long a key that the provider has withdrawn may still be trusted. */
const MAX_AGE = 5 * 60_000;
/** The least time between two requests for the keys, however many tokens name an unknown key. */
const PAUSE = 1_000;
/** Seconds by which the provider's clock may differ from ours. */
const CLOCK_TOLERANCE = 5;

const keySet = z.object({ keys: z.array(z.looseObject({ kty: z.string() })).min(1) });

/**
 * A provider's published keys. jose's remote set refuses a new key while it cools down. This one makes the token
 * wait for the next request instead, so a rotation fails nobody's sign-in.
 */
export class KeySet {
  private held: { find: JWTVerifyGetKey; until: number } | undefined;
  private loading: Promise<JWTVerifyGetKey> | undefined;
  private nextTurn = 0;

  constructor(
    readonly url: string,
    private readonly clock: Clock,
  ) {}

  /** The claims of a token that one of the keys signed, and that is in date. `checks` replace the usual ones. */
  async verify(token: string, checks: JWTVerifyOptions = {}): Promise<JWTPayload> {
    try {
      const { payload } = await jwtVerify(token, this.find, {
        algorithms: ["RS256"],
        requiredClaims: ["exp"],
        currentDate: new Date(this.clock.now()),
        clockTolerance: CLOCK_TOLERANCE,
        ...checks,
      });
      return payload;
    } catch (error) {
      if (error instanceof TenureError) throw error;
      if (error instanceof errors.JOSEError) throw refused();
      throw unavailable(this.url, "holds a key that cannot be used");
    }
  }

  private readonly find: JWTVerifyGetKey = async (header, token) => {
    try {
      if (this.held && this.clock.now() < this.held.until) return await this.held.find(header, token);
    } catch (error) {
      if (!(error instanceof errors.JWKSNoMatchingKey)) throw error;
    }
    this.loading ??= this.load();
    return (await this.loading)(header, token);
  };

  private async load(): Promise<JWTVerifyGetKey> {
    try {
      await sleep(Math.max(0, this.nextTurn - performance.now()));
      this.nextTurn = performance.now() + PAUSE;
      const { body } = await ask(this.url, keySet);
      this.held = { find: createLocalJWKSet(body), until: this.clock.now() + MAX_AGE };
      return this.held.find;
    } finally {
      this.loading = undefined;
    }
  }
}

import type { ErrorCode } from "@tenure/api";
import { misconfigured } from "../errors.ts";
import type { Current } from "../types.ts";
import type { Connection } from "./connection.ts";
import { canShareIo } from "./transport.ts";

export interface Check {
  cookie: string | undefined;
  token: string | undefined;
  ipAddress: string | undefined;
  userAgent: string;
  renew: true | undefined;
  proofSkipped: true | undefined;
}

export type CheckResult<Data> =
  ({ valid: true; setCookie?: string[] } & Current<Data>) | { valid: false; reason: ErrorCode; message?: string };

interface Batch<Data> {
  /** Each check as JSON. */
  entries: string[];
  length: number;
  waiting: { resolve(result: CheckResult<Data>): void; reject(error: unknown): void }[];
}

const MAX_CHECKS = 100;
/**
 * A batch of this size does not wait for the event loop to read the other sockets. Tenure then works on it while the
 * application reads the rest, where one large batch would make each side wait for the other.
 */
const ENOUGH_TO_SEND = 24;
/** Tenure takes 1 MiB, and a character of a string is at most three bytes of UTF-8. */
const MAX_LENGTH = 340_000;

/** Sends the checks of one turn of the event loop as one request. */
export class Checks<Data> {
  private readonly canBatch = canShareIo();
  /** Only this batch can be joined. One that was sent could have been answered before a revoke. */
  private unsent: Batch<Data> | undefined;

  constructor(private readonly connection: Connection) {}

  ask(check: Check): Promise<CheckResult<Data>> {
    return new Promise((resolve, reject) => {
      const entry = JSON.stringify(check);
      if (this.unsent && this.unsent.length + entry.length > MAX_LENGTH) this.flush();
      if (!this.unsent) {
        this.unsent = { entries: [], length: 0, waiting: [] };
        if (this.canBatch) globalThis.setImmediate(() => this.flush());
      }
      const batch = this.unsent;
      batch.entries.push(entry);
      batch.length += entry.length;
      batch.waiting.push({ resolve, reject });
      if (!this.canBatch || batch.entries.length === MAX_CHECKS) this.flush();
      else if (batch.entries.length === ENOUGH_TO_SEND) globalThis.process.nextTick(() => this.flush());
    });
  }

  private flush(): void {
    const batch = this.unsent;
    this.unsent = undefined;
    if (batch) void this.send(batch);
  }

  private async send({ entries, waiting }: Batch<Data>): Promise<void> {
    try {
      const { data } = await this.connection.call<{ results?: CheckResult<Data>[] }>({
        method: "POST",
        path: "/api/admin/sessions/check",
        body: `{"checks":[${entries.join(",")}]}`,
        isRepeatable: true,
      });
      if (data.results?.length !== waiting.length) {
        throw misconfigured("The server at url did not answer the checks. Check that url names Tenure.");
      }
      for (const [index, result] of data.results.entries()) waiting[index]?.resolve(result);
    } catch (error) {
      for (const { reject } of waiting) reject(error);
    }
  }
}

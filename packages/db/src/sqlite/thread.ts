import { Worker } from "node:worker_threads";
import type { PrismaBetterSqlite3 } from "@prisma/adapter-better-sqlite3";
import { unavailable } from "../failures.ts";
import type { Sql } from "../sql/dialect.ts";
import { Pacer } from "./pacer.ts";

export type Adapter = Awaited<ReturnType<PrismaBetterSqlite3["connect"]>>;
type Query = Parameters<Adapter["queryRaw"]>[0];

export interface ThreadOptions {
  file: string;
  /** How many milliseconds a statement waits for another process's lock. */
  busyTimeout: number;
}

export type Request =
  | { kind: "query" | "execute"; query: Query }
  | { kind: "handWritten"; sql: string; parameters: string[] }
  | { kind: "close" };

interface Reply<Result> {
  result: Result;
  failure?: { message: string };
}

/** A connection to SQLite on a thread of its own. The thread starts when it is first needed, and again if it dies. */
export class SqliteThread {
  private worker: Worker | undefined;
  private readonly waiting: { receive(reply: Reply<unknown>): void; fail(error: unknown): void }[] = [];
  private readonly pacer = new Pacer();
  private isClosed = false;

  constructor(private readonly options: ThreadOptions) {}

  readonly sql: Sql = (sql, ...parameters) => this.send({ kind: "handWritten", sql, parameters });

  /** Prisma's own adapter runs on the thread, and this passes each call on to it. */
  prismaAdapter(): Pick<PrismaBetterSqlite3, "provider" | "adapterName" | "connect"> {
    const execute = (sql: string): Promise<number> => queries.executeRaw({ sql, args: [], argTypes: [] });
    const queries: Pick<Adapter, "provider" | "adapterName" | "queryRaw" | "executeRaw"> = {
      provider: "sqlite",
      adapterName: "@prisma/adapter-better-sqlite3",
      queryRaw: (query) => this.send({ kind: "query", query }),
      executeRaw: (query) => this.send({ kind: "execute", query }),
    };
    const adapter: Adapter = {
      ...queries,
      executeScript: async (script) => void (await execute(script)),
      dispose: async () => {},
      async startTransaction() {
        // The write lock comes first, so that no other process can change what the transaction reads.
        await execute("BEGIN IMMEDIATE");
        return {
          ...queries,
          // Prisma sends COMMIT or ROLLBACK itself, and calls these afterwards. If COMMIT failed, it calls `rollback`.
          options: { usePhantomQuery: false },
          commit: async () => {},
          rollback: async () => void (await execute("ROLLBACK").catch(() => {})),
        };
      },
    };
    return { provider: "sqlite", adapterName: "@prisma/adapter-better-sqlite3", connect: async () => adapter };
  }

  async close(): Promise<void> {
    const closed = this.worker && this.send({ kind: "close" });
    this.isClosed = true;
    await closed;
    await this.worker?.terminate();
  }

  private send<Result>(request: Request): Promise<Result> {
    if (this.isClosed) return Promise.reject(unavailable(new Error("The database is closed")));
    return new Promise((resolve, fail) => {
      this.worker ??= this.start();
      this.worker.postMessage(request);
      // An idle thread must not keep the process alive.
      this.worker.ref();
      this.waiting.push({
        receive({ result, failure }: Reply<Result>) {
          if (failure) fail(Object.assign(new Error(failure.message), failure));
          else resolve(result);
        },
        fail,
      });
    });
  }

  private start(): Worker {
    const worker = new Worker(new URL("./sqlite-thread.js", import.meta.url), {
      workerData: this.options,
      execArgv: [],
      // The thread keeps next to nothing, and V8's usual space for new objects would only cost memory.
      resourceLimits: { maxYoungGenerationSizeMb: 2 },
    });
    let cause: unknown = new Error("SQLite's thread stopped");
    worker.on("message", (reply) => {
      const request = this.waiting.shift();
      this.pacer.run(() => request?.receive(reply));
      if (this.waiting.length === 0 && !this.isClosed) worker.unref();
    });
    worker.on("error", (error) => {
      cause = error;
    });
    worker.on("exit", () => {
      this.worker = undefined;
      for (const { fail } of this.waiting.splice(0)) fail(unavailable(cause));
    });
    return worker;
  }
}

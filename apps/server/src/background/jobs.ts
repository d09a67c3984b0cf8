import { setMaxListeners } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import type { FastifyBaseLogger } from "fastify";
import { describeError } from "../log.ts";
import type { Runtime } from "../runtime.ts";

interface Job {
  name: string;
  /** Milliseconds between runs. */
  pause: number;
  /** Resolves to `true` when more is waiting. */
  run(): Promise<unknown>;
}

/** The pause between two batches of a backlog. It leaves most of the time to requests. */
const BACKLOG_PAUSE = 50;

/** Starts the work that needs no request, and gives the function that stops it. */
export function startBackground({ tenure, locationFile }: Runtime, log: FastifyBaseLogger): () => Promise<void> {
  const reportLane = (error: unknown): void => log.warn({ error: describeError(error) }, "Delivering webhooks failed");
  const jobs: Job[] = [
    // The first use of a refreshed token must be stored within a second.
    { name: "Writing activity", pause: 400, run: () => tenure.activity.flush() },
    { name: "Following sessions", pause: 150, run: () => tenure.watcher.poll() },
    { name: "Delivering webhooks", pause: 500, run: () => tenure.courier.dispatch(reportLane) },
    { name: "Recording expiries", pause: 2_000, run: () => tenure.sweeper.expire() },
    { name: "Recording that everyone was revoked", pause: 1_000, run: () => tenure.sweeper.finishRevokingEveryone() },
    { name: "Erasing deleted users", pause: 2_000, run: () => tenure.sweeper.finishErasing() },
    // A node that only holds streams would otherwise go on following an old primary after a failover.
    { name: "Checking the database", pause: 500, run: () => tenure.sweeper.checkDatabase() },
    { name: "Deleting old rows", pause: 5_000, run: () => tenure.sweeper.purge() },
    // In a rolling rotation, a node that is yet to be replaced still seals with the old secret.
    { name: "Resealing webhook secrets", pause: 5_000, run: () => tenure.endpoints.resealSecrets() },
    { name: "Resealing TOTP secrets", pause: 5_000, run: () => tenure.secondFactors.secrets.reseal() },
  ];
  if (locationFile) jobs.push({ name: "Reading the location file", pause: 1_000, run: () => locationFile.reload() });
  const stopping = new AbortController();
  // Each job listens while it pauses, and Node takes more than ten listeners for a leak.
  setMaxListeners(jobs.length, stopping.signal);
  const loops = jobs.map((job) => repeat(job, stopping.signal, log));

  return async () => {
    stopping.abort();
    await Promise.all([...loops, tenure.courier.stop()]);
  };
}

/** Logs when a job starts failing and when it recovers, not each failure of an outage. */
async function repeat({ name, pause, run }: Job, signal: AbortSignal, log: FastifyBaseLogger): Promise<void> {
  let isFailing = false;
  while (!signal.aborted) {
    let hasMore = false;
    try {
      hasMore = (await run()) === true;
      if (isFailing) log.info(`${name} works again`);
      isFailing = false;
    } catch (error) {
      if (!isFailing) log.warn({ error: describeError(error) }, `${name} failed, and will be tried again`);
      isFailing = true;
    }
    await sleep(hasMore ? BACKLOG_PAUSE : pause, undefined, { signal, ref: false }).catch(() => {});
  }
}

// Takes a released database to today's schema, and times each step.
import { setTimeout as sleep } from "node:timers/promises";
import { cookieChecks } from "../load/checks.ts";
import { WARM_UP } from "../load/load.ts";
import { runWrk, runWrkDuring } from "../load/wrk.ts";
import { progress } from "../progress.ts";
import type { UpgradeResult } from "../report/results.ts";
import { commandOf, migrate, type Seeded, type TenureServer } from "./tenure.ts";
import { onMeasuredCore } from "./turn.ts";

export type UpgradedServer = TenureServer & { upgrade: UpgradeResult };

type Migration = Pick<UpgradeResult, "migrationTime" | "longestCheck" | "faults">;

export async function upgrade(
  seeded: Seeded,
  stored: number,
  commands: { released: string[]; today: string[] },
): Promise<UpgradedServer> {
  progress("Migrating the released database");
  // Only Postgres can have another node that goes on serving.
  const migration =
    seeded.database.kind === "postgres"
      ? await migrateBeside(await seeded.serve(commands.released), seeded)
      : { migrationTime: await timeMigration(seeded), faults: [] };
  const server = await seeded.serve(commands.today);
  return { ...server, upgrade: { stored, startTime: server.startTime, ...migration } };
}

async function timeMigration({ database }: Seeded): Promise<number> {
  const startedAt = performance.now();
  await migrate(database, commandOf(undefined));
  return performance.now() - startedAt;
}

async function migrateBeside(released: TenureServer, seeded: Seeded): Promise<Migration> {
  const checks = await cookieChecks(released);
  let migrationTime = 0;
  const { longest, faults } = await onMeasuredCore(released, async () => {
    await runWrk(released, checks, WARM_UP);
    return runWrkDuring(released, checks, async () => {
      migrationTime = await timeMigration(seeded);
      // The released node must also go on answering once the schema has changed under it.
      await sleep(1000);
    });
  });
  await released.stop();
  return { migrationTime, longestCheck: longest, faults };
}

import { applicationUnderLoad } from "./load/applications.ts";
import { catalogOf } from "./load/catalog.ts";
import { measureRounds, type NamedLoad } from "./load/rounds.ts";
import { measureStale, tenureUnderLoad } from "./load/stale.ts";
import { measureStalls } from "./load/stalls.ts";
import { measureStreams } from "./load/streams.ts";
import type { Options } from "./options.ts";
import { COMPARISONS } from "./parts.ts";
import { progress } from "./progress.ts";
import { DATABASE_NAMES } from "./report/format.ts";
import type { DatabaseResults } from "./report/results.ts";
import { createFleet } from "./servers/fleet.ts";
import { onMeasuredCore } from "./servers/turn.ts";

/** Runs the chosen parts on one kind of database, adding to `results` as it goes. */
export async function measure(results: DatabaseResults, options: Options): Promise<void> {
  const { database } = results;
  const { parts, seconds } = options;
  progress(`== ${DATABASE_NAMES[database]} ==`);
  const fleet = await createFleet(database, options);
  const catalog = catalogOf(fleet);

  if (parts.includes("large")) results.upgrade = (await fleet.upgraded()).upgrade;
  for (const comparison of COMPARISONS) {
    const loads: NamedLoad[] = [];
    for (const name of comparison) if (parts.includes(name)) loads.push({ name, ...(await catalog[name]()) });
    Object.assign(results.samples, await measureRounds(loads, options));
  }
  if (parts.includes("streams")) {
    const server = await fleet.tenure();
    // The streams are not of the sessions in use, so this turn has no activity of theirs to wait for.
    results.streams = await onMeasuredCore({ ...server, endTurn: undefined }, () => measureStreams(server));
  }
  if (parts.includes("stale")) {
    const tenure = await fleet.tenure();
    results.stale = await measureStale(tenure, await tenureUnderLoad(tenure), seconds);
  }
  if (parts.includes("express-stale")) {
    results.applicationStale = await measureStale(await fleet.tenure(), await applicationUnderLoad(fleet), seconds);
  }
  // This comes last, because it ends every session of its server.
  if (parts.includes("stalls")) results.stalls = await measureStalls(await fleet.tenureWithMillion(), seconds);
  results.versions = fleet.versions();
  await fleet.stop();
}

import { catalogOf } from "./load/catalog.ts";
import { measureRounds, type NamedLoad } from "./load/rounds.ts";
import { measureStale } from "./load/stale.ts";
import { measureStreams } from "./load/streams.ts";
import { COMPARED, type Options, SIGN_INS } from "./options.ts";
import { progress } from "./progress.ts";
import { DATABASE_NAMES } from "./report/format.ts";
import type { DatabaseResults } from "./report/results.ts";
import { createFleet } from "./servers/fleet.ts";
import { onMeasuredCore } from "./servers/turn.ts";

/** Runs the chosen parts on one kind of database, adding to `results` as it goes. */
export async function measure(results: DatabaseResults, options: Options, folder: string): Promise<void> {
  const { database } = results;
  progress(`== ${DATABASE_NAMES[database]} ==`);
  const fleet = await createFleet(database, options.profile ? folder : undefined);
  const catalog = catalogOf(fleet, options);

  // Sign-ins come after the comparison, so that the password hasher's memory is not counted as a check's.
  for (const group of [COMPARED, SIGN_INS]) {
    const loads: NamedLoad[] = [];
    for (const name of group) if (options.parts.includes(name)) loads.push({ name, ...(await catalog[name]()) });
    Object.assign(results.samples, await measureRounds(loads, options));
  }
  if (options.parts.includes("streams")) {
    const server = await fleet.tenure();
    results.streams = await onMeasuredCore(server, () => measureStreams(server));
  }
  if (options.parts.includes("stale")) {
    const server = await fleet.tenure();
    progress("Revoking sessions under load");
    results.stale = await onMeasuredCore(server, () => measureStale(server, options.seconds));
  }
  results.version = fleet.databaseVersion();
  await fleet.stop();
}

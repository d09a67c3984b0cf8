import type { Options } from "../options.ts";
import type { LoadName } from "../parts.ts";
import { progress } from "../progress.ts";
import { micros, millis, percent, whole } from "../report/format.ts";
import type { Sample, Samples } from "../report/results.ts";
import { onMeasuredCore } from "../servers/turn.ts";
import type { Load } from "./load.ts";
import { NO_REPLY } from "./wrk-output.ts";

export type NamedLoad = Load & { name: LoadName };

/** Seconds of traffic that is not counted, for a server that has been waiting. */
const LEAD_IN = 0.5;

/** Warms every load, then measures each once a round. Every other round goes backwards, so that drift favours none. */
export async function measureRounds(loads: NamedLoad[], { rounds, seconds, quick }: Options): Promise<Samples> {
  const unmeasured = async (load: NamedLoad, length: number): Promise<void> => {
    // A cold server may answer nothing in so short a time.
    const faults = (await load.run(length)).faults.filter((fault) => fault !== NO_REPLY);
    if (faults.length > 0) throw new Error(`${load.name}: ${faults.join("; ")}`);
  };
  // Backwards, so that a server's load of one connection comes after its long warm-up.
  await inTurns(loads.toReversed(), async (load) => {
    const warmUp = quick ? Math.min(load.warmUp, 1) : load.warmUp;
    progress(`Warming ${load.name} for ${warmUp} s`);
    await unmeasured(load, warmUp);
  });

  const samples: Samples = {};
  for (let round = 1; round <= rounds; round++) {
    await inTurns(round % 2 === 1 ? loads : loads.toReversed(), async (load, isFirstOfTurn) => {
      if (isFirstOfTurn) await unmeasured(load, LEAD_IN);
      const sample = await load.run(seconds);
      samples[load.name] = [...(samples[load.name] ?? []), sample];
      progress(`Round ${round}/${rounds}  ${load.name.padEnd(25)} ${describe(sample)}`);
    });
  }
  return samples;
}

/** Loads that follow each other on one server share its turn on the measured core. */
async function inTurns(
  loads: NamedLoad[],
  work: (load: NamedLoad, isFirstOfTurn: boolean) => Promise<void>,
): Promise<void> {
  for (const server of new Set(loads.map((load) => load.server))) {
    const turn = loads.filter((load) => load.server === server);
    await onMeasuredCore(server, async () => {
      for (const load of turn) await work(load, load === turn[0]);
    });
  }
}

function describe({ rate, cpuMicros, busy, p99, faults }: Sample): string {
  const figures = `${whole(rate).padStart(7)}/s  ${micros(cpuMicros)} of CPU each, ${percent(busy)} busy, p99 ${millis(p99)}`;
  return [figures, ...faults].join("  FAULT: ");
}

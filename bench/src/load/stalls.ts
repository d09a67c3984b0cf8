// The longest check while an admin does something whose cost grows with the data.
import { setTimeout as sleep } from "node:timers/promises";
import { startReceiver } from "@tenure/testing";
import { progress } from "../progress.ts";
import { whole } from "../report/format.ts";
import type { StallResult } from "../report/results.ts";
import { PAST_SESSIONS, seedHistory } from "../seed/history.ts";
import { API_KEY, type TenureServer } from "../servers/tenure.ts";
import { onMeasuredCore } from "../servers/turn.ts";
import { send } from "./call.ts";
import { cookieChecks, SIGNED_IN } from "./checks.ts";
import { WARM_UP } from "./load.ts";
import { runWrk, runWrkDuring, type Traffic } from "./wrk.ts";

interface Action {
  label: string;
  call?: () => Promise<unknown>;
  /** A table and a condition that match a row for as long as the call's work goes on in the background. */
  unfinished?: string;
}

const SIGNED_OUT = '"hasSession":false';
/** Background work is followed for at most this many times the length of a measurement. */
const PATIENCE = 4;
/** Milliseconds of checks before and after each action, so that a check that it holds up is still counted. */
const MARGIN = 300;

export async function measureStalls(server: TenureServer, seconds: number): Promise<StallResult[]> {
  const admin = (name: string, input?: object) => (): Promise<string> => callAdmin(server, name, input);
  progress(`Storing a user with ${whole(PAST_SESSIONS)} past sessions, and a webhook with as many deliveries`);
  const receiver = await startReceiver();
  const created = await callAdmin(server, "webhooks.create", { url: receiver.url, events: ["session.created"] });
  const id = /"id":"([\w-]+)"/.exec(created)?.[1] ?? "";
  const user = await seedHistory(server.sql, id);

  const checks = await cookieChecks(server);
  const actions: Action[] = [
    { label: "Nothing, for comparison" },
    { label: "Opening the overview", call: admin("overview") },
    {
      label: `Deleting a webhook with ${whole(PAST_SESSIONS)} deliveries`,
      call: admin("webhooks.delete", { id }),
      unfinished: `"WebhookEndpoint" WHERE "id" = '${id}'`,
    },
    {
      label: `Deleting a user with ${whole(PAST_SESSIONS)} past sessions`,
      call: admin("users.delete", { user }),
      unfinished: `"User" WHERE "id" = '${user}' AND "erasedAt" IS NULL`,
    },
  ];
  const everyone: Action = {
    label: "Revoking everyone",
    call: admin("sessions.revokeEveryone", {}),
    unfinished: `"Cutoff" WHERE "sweptTo" IS NOT NULL`,
  };

  const results: StallResult[] = [];
  await onMeasuredCore(server, async () => {
    await runWrk(server, checks, WARM_UP);
    for (const action of actions) results.push(await during(server, checks, action, seconds));
    results.push(
      await during(server, { ...checks, expected: { markers: [SIGNED_IN, SIGNED_OUT] } }, everyone, seconds),
    );
    const { faults } = await runWrk(server, { ...checks, expected: { markers: [SIGNED_OUT] } }, 0.5);
    if (faults.length > 0) throw new Error(`After everyone was revoked: ${faults.join("; ")}`);
  });
  await receiver.close();
  return results;
}

async function during(server: TenureServer, checks: Traffic, action: Action, seconds: number): Promise<StallResult> {
  const { label, call, unfinished } = action;
  progress(`Checks during: ${label}`);
  const times: Pick<StallResult, "answerTime" | "finishTime"> = {};
  const result = await runWrkDuring(server, checks, async () => {
    await sleep(MARGIN);
    const sentAt = performance.now();
    const elapsed = (): number => performance.now() - sentAt;
    await (call ? call() : sleep(seconds * 1000));
    if (call) times.answerTime = elapsed();
    while (unfinished && times.finishTime === undefined && elapsed() < PATIENCE * seconds * 1000) {
      if ((await server.sql.count(unfinished)) === 0) times.finishTime = elapsed();
      else await sleep(250);
    }
    await sleep(MARGIN);
  });
  const rate = result.counts.reduce((sum, count) => sum + count, 0) / result.seconds;
  const isUnfinished = unfinished !== undefined && times.finishTime === undefined;
  return {
    label,
    ...times,
    isUnfinished,
    seconds: result.seconds,
    rate,
    longest: result.longest,
    faults: result.faults,
  };
}

/** A procedure with an input is a mutation here, and one without is a query. */
async function callAdmin(server: TenureServer, name: string, json: object | undefined): Promise<string> {
  const call = { path: `/trpc/admin.${name}`, headers: { authorization: `Bearer ${API_KEY}` } };
  const { status, body } = await send(server, json ? { ...call, method: "POST", json } : call);
  if (status !== 200) throw new Error(`admin.${name} was answered with ${status} ${body}`);
  return body;
}

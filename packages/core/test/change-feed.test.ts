import { expect, test } from "vitest";
import { ChangeFeed } from "../src/sessions/change-feed.ts";

/** A log whose entries can be committed in any order, as on Postgres. The event with number 7 belongs to user "7". */
async function following() {
  const log = { seqs: [1, 2], renewals: [], epoch: 0, now: 1_000_000, asked: [], isDown: false };
  const events = {
    lastSeq: async () => Math.max(...log.seqs),
    async usersIn(ranges) {
      if (log.isDown) throw new Error("down");
      log.asked.push(...ranges.map(({ first, last }) => `${first}-${last}`));
      const found = log.seqs.filter((seq) => ranges.some(({ first, last }) => first <= seq && seq <= last));
      return found.map((seq) => ({ seq, userId: String(seq) }));
    },
  };
  const sessions = {
    epoch: async () => log.epoch,
    extendedSince: async (time) => log.renewals.filter(({ extendedAt }) => extendedAt > time),
  };
  const feed = new ChangeFeed({ store: { events, sessions }, clock: { now: () => log.now } });
  expect(await feed.next()).toBe("everyone");
  log.asked = [];
  return { log, feed };
}

test("each event is read once", async () => {
  const { log, feed } = await following();
  log.seqs.push(3, 4);
  expect([await feed.next(), await feed.next()]).toEqual([["3", "4"], []]);
  expect(log.asked).toEqual(["3-4"]);
});

test("an event that commits after a later one is found, and a number that never comes is given up", async () => {
  const { log, feed } = await following();
  log.seqs.push(6);
  expect(await feed.next()).toEqual(["6"]);
  log.seqs.push(4);
  log.now += 4_000;
  expect(await feed.next()).toEqual(["4"]);
  log.now += 6_000;
  expect([await feed.next(), await feed.next()]).toEqual([[], []]);
  expect(log.asked).toEqual(["3-6", "3-5", "3-3", "5-5"]);
});

test("a renewal is reported once, even if it commits a moment after the poll that followed its stamp", async () => {
  const { log, feed } = await following();
  log.renewals.push({ id: "sess_1", userId: "ada", extendedAt: log.now - 300 });
  log.now += 150;
  expect([await feed.next(), await feed.next()]).toEqual([["ada"], []]);
});

test("what happens during an outage is reported after it", async () => {
  const { log, feed } = await following();
  log.seqs.push(3);
  log.renewals.push({ id: "sess_1", userId: "ada", extendedAt: log.now + 1_000 });
  log.now += 60_000;
  log.isDown = true;
  await expect(feed.next()).rejects.toThrow("down");
  log.isDown = false;
  expect(await feed.next()).toEqual(["3", "ada"]);
});

test.each([
  ["everyone is revoked", { epoch: 1 }],
  ["the log goes backwards", { seqs: [1] }],
  ["too much has changed", { seqs: [1, 2, 1_000_000] }],
])("when %s, every user is read once, and following goes on", async (_, change) => {
  const { log, feed } = await following();
  Object.assign(log, change);
  expect(await feed.next()).toBe("everyone");
  const seq = Math.max(...log.seqs) + 1;
  log.seqs.push(seq);
  expect(await feed.next()).toEqual([String(seq)]);
});

import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { BatchedReader } from "../src/store/batched-reader.ts";

function heldReader() {
  const queries: { ids: string[]; answer(endReason: string | null): void; fail(error: Error): void }[] = [];
  const reader = new BatchedReader(
    (ids) =>
      new Promise((resolve, fail) => {
        queries.push({ ids, fail, answer: (endReason) => resolve(ids.map((id) => ({ session: { id, endReason } }))) });
      }),
  );
  return { reader, queries };
}

test("checks that arrive together share one query", async () => {
  const { reader, queries } = heldReader();
  const found = Promise.all(["a", "b", "a"].map((id) => reader.find(id)));
  await nextTurn();

  expect(queries.map(({ ids }) => ids)).toEqual([["a", "b"]]);
  queries[0].answer(null);
  expect((await found).map((row) => row?.session.id)).toEqual(["a", "b", "a"]);
});

test("a check never joins a query that is already in flight", async () => {
  const { reader, queries } = heldReader();
  const beforeRevoke = reader.find("a");
  await nextTurn();
  const afterRevoke = reader.find("a");
  await nextTurn();

  queries[0].answer(null);
  queries[1].answer("revoked");
  expect((await beforeRevoke)?.session.endReason).toBeNull();
  expect((await afterRevoke)?.session.endReason).toBe("revoked");
});

test("a failed query fails its checks, rather than finding nothing, and spoils no later one", async () => {
  const { reader, queries } = heldReader();
  const failed = reader.find("a");
  await nextTurn();
  queries[0].fail(new Error("down"));
  await expect(failed).rejects.toThrow("down");

  const later = reader.find("a");
  await nextTurn();
  queries[1].answer(null);
  expect(await later).toBeDefined();
});

test("while two queries are in flight, checks gather for the next, which a hung query does not hold up", async () => {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  const { reader, queries } = heldReader();
  for (const id of ["a", "b", "c", "d"]) {
    reader.find(id);
    await nextTurn();
  }
  expect(queries).toHaveLength(2);

  await vi.runAllTimersAsync();
  expect(queries.map(({ ids }) => ids)).toEqual([["a"], ["b"], ["c", "d"]]);
});

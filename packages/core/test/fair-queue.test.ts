import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { FairQueue } from "../src/accounts/fair-queue.ts";

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A queue with one place, which is taken. */
async function busyQueue(maxWaiting = 100) {
  const queue = new FairQueue({ places: 1, maxWaiting, maxWait: 10_000 });
  const places = [await queue.enter("first")];
  const served: string[] = [];
  const refused: string[] = [];
  async function ask(...callers: string[]) {
    for (const caller of callers) {
      queue.enter(caller).then(
        (leave) => places.push(leave) && served.push(caller),
        (error) => refused.push(`${caller} ${error.status} ${error.retryAfter}`),
      );
    }
    await vi.advanceTimersByTimeAsync(0);
  }
  async function finish(count: number) {
    for (let turn = 0; turn < count; turn++) {
      expect(places).toHaveLength(1);
      places.pop()?.();
      await vi.advanceTimersByTimeAsync(0);
    }
  }
  return { served, refused, ask, finish };
}

test("callers take turns, however many tasks each has waiting", async () => {
  const { served, ask, finish } = await busyQueue();
  await ask("a", "a", "a", "a", "b", "b", "c");
  await finish(7);
  expect(served.join("")).toBe("abcabaa");
});

test("a newcomer goes before a flood from many addresses", async () => {
  const { served, ask, finish } = await busyQueue();
  await ask(..."abcdefabcdefabcdef");
  await finish(7);
  await ask("honest");
  await finish(1);
  expect(served.at(-1)).toBe("honest");
});

test("a caller who sends one task after another does not keep the others waiting", async () => {
  const { served, ask, finish } = await busyQueue();
  await ask("a", "a", "a", "b");
  for (let round = 0; round < 3; round++) {
    await finish(2);
    await ask("b");
  }
  expect(served.join("")).toBe("ababab");
});

test("a full queue refuses the flood at once with a 503, and makes room for someone else", async () => {
  const { served, refused, ask, finish } = await busyQueue(3);
  await ask("flood", "flood", "flood", "flood");
  expect(refused).toEqual(["flood 503 2"]);
  await ask("honest");
  expect(refused).toEqual(["flood 503 2", "flood 503 2"]);
  await finish(3);
  expect(served).toEqual(["flood", "honest", "flood"]);
});

test("a task that has waited too long is refused, and the queue goes on working", async () => {
  const { served, refused, ask, finish } = await busyQueue(2);
  await ask("a", "b");
  await vi.advanceTimersByTimeAsync(10_000);
  expect(refused).toEqual(["a 503 2", "b 503 2"]);
  await finish(1);
  await ask("c", "a", "b");
  await finish(2);
  expect(served).toEqual(["c", "a", "b"]);
});

import { setImmediate as nextTurn } from "node:timers/promises";
import { expect, onTestFinished, test, vi } from "vitest";
import { Pacer } from "../src/sqlite/pacer.ts";

/** Each reply takes a millisecond of a clock that nothing else moves. */
function paced() {
  let now = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const pacer = new Pacer();
  const handled = [];
  const arrive = (name) =>
    pacer.run(() => {
      handled.push(name);
      now++;
    });
  return { handled, arrive };
}

test("a reply is handled at once while the turn has time left, and each turn has new time", async () => {
  const { handled, arrive } = paced();
  for (let turn = 1; turn <= 5; turn++) {
    for (const name of ["a", "b", "c"]) arrive(name);
    expect(handled).toHaveLength(3 * turn);
    await nextTurn();
  }
});

test("a flood of replies is spread over turns of the event loop, in order and with none lost", async () => {
  const { handled, arrive } = paced();
  const flood = Array.from({ length: 20 }, (_, n) => n);
  for (const n of flood) arrive(n);
  for (const count of [4, 8, 12, 16, 20]) {
    expect(handled).toEqual(flood.slice(0, count));
    await nextTurn();
  }
});

test("newer replies do not keep a waiting one waiting for ever", async () => {
  const { handled, arrive } = paced();
  for (let n = 0; n < 10; n++) arrive(`old ${n}`);
  for (let turn = 0; turn < 2; turn++) {
    await nextTurn();
    for (let n = 0; n < 10; n++) arrive("new");
  }
  expect(handled).toContain("old 9");
});

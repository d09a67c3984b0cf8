import { expect, onTestFinished, test, vi } from "vitest";
import { inTurn } from "../src/accounts/hashing-turns.ts";

vi.mock("node:os", () => ({ availableParallelism: () => 1 }));

test.each([
  { loop: "busy", active: 40, idle: 0, pause: 80 },
  { loop: "idle", active: 4, idle: 36, pause: 0 },
])("on one core whose event loop is $loop, the next hash waits $pause ms", async ({ active, idle, pause }) => {
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"], now: 0 });
  onTestFinished(() => void vi.useRealTimers());
  vi.spyOn(performance, "eventLoopUtilization").mockReturnValue({ active, idle, utilization: active / 40 });
  const starts = Promise.all(["192.0.2.1", "192.0.2.2"].map((address) => inTurn(address, async () => Date.now())));
  await vi.advanceTimersByTimeAsync(1_000);
  expect(await starts).toEqual([0, pause]);
});

import { expect, test, vi } from "vitest";
import type { SessionRecord } from "../src/model.ts";
import type { Visit } from "../src/network/visit.ts";
import { ActivityLog } from "../src/sessions/activity.ts";
import type { Activity, SessionStore } from "../src/store.ts";

test("what waits to be written stays bounded while checks go on during writes that fail", async () => {
  const recordActivity = vi.fn(async (_: Activity) => Promise.reject(new Error("The disk is full")));
  const log = new ActivityLog({ recordActivity } as unknown as SessionStore);
  const note = (from: number, count: number) => {
    for (let index = from; index < from + count; index++) {
      const session = { id: `sess_${index}`, lastActiveAt: 0, generation: 1, usedGeneration: 0 } as SessionRecord;
      log.noteSeen(session, { ipAddress: null } as Visit, 60_000);
      log.noteUsed(session, 1);
    }
  };

  note(0, 100_000);
  const failing = log.flush();
  note(100_000, 10);
  await expect(failing).rejects.toThrow("The disk is full");
  await expect(log.flush()).rejects.toThrow("The disk is full");

  const [{ seen, used }] = recordActivity.mock.calls[1];
  expect([seen.sessions.length, used.length]).toEqual([100_000, 100_000]);
});

// Random renews, refreshes and revokes, all at once on two stores, held to what a simple model allows.
import { TenureError } from "@tenure/core";
import { DATABASES, freshDatabase } from "@tenure/testing";
import fc from "fast-check";
import { expect, test } from "vitest";
import type { OpenStore } from "../src/index.ts";
import { MINUTE, NOW, start, testStore } from "./support/fixtures.ts";

const SESSIONS = 3;
const LIMIT = 6;

const write = fc.record({
  kind: fc.constantFrom("renew", "renew", "renew", "refresh", "refresh", "refresh", "refresh", "revoke"),
  session: fc.nat(SESSIONS - 1),
  node: fc.nat(1),
  /** The node's clock, which may be ahead or behind. */
  skew: fc.integer({ min: -500, max: 500 }),
});
const rounds = fc.array(fc.array(write, { minLength: 2, maxLength: 14 }), { minLength: 2, maxLength: 5 });

interface Model {
  id: string;
  userId: string;
  generation: number;
  isEnded: boolean;
  renews: number;
}

function send({ sessions }: OpenStore, kind: string, { id, generation }: Model, now: number) {
  const extension = { id, now, expiresAt: now + 5 * MINUTE };
  if (kind === "refresh") return sessions.rotate({ ...extension, generation });
  if (kind === "revoke") return sessions.revoke({ kind: "sessions", ids: [id] }, "revoked", now).then(Boolean);
  const admit = ({ count }: { count: number }) => {
    if (count > LIMIT) throw new TenureError("RATE_LIMITED");
  };
  return sessions.extend(extension, { key: id, now, resetAt: now + MINUTE, admit }).catch((error) => error.code);
}

/** Checks one session's outcomes in one round, and moves its model on. */
function judge(model: Model, outcomes: { kind: string; outcome: unknown }[]) {
  const count = (kind: string, wanted?: unknown) =>
    outcomes.filter((each) => each.kind === kind && (wanted === undefined || each.outcome === wanted)).length;
  const [renews, isRevoked] = [count("renew"), count("revoke") > 0];

  expect(renews - count("renew", "RATE_LIMITED"), "the limit is exact").toBe(
    Math.min(renews, Math.max(0, LIMIT - model.renews)),
  );
  if (model.isEnded) {
    expect(
      outcomes.filter(({ outcome }) => outcome === true),
      "ended stays ended",
    ).toEqual([]);
  } else if (isRevoked) {
    expect(count("revoke", true), "one revoke ends it").toBe(1);
    expect(count("refresh", true), "a rotation has one successor at most").toBeLessThanOrEqual(1);
  } else {
    expect(count("refresh", true), "a rotation has one successor").toBe(Math.min(1, count("refresh")));
    expect(count("renew", false), "no renew of a live session fails").toBe(0);
  }
  model.renews += renews;
  model.generation += count("refresh", true);
  model.isEnded ||= isRevoked;
}

test.each(DATABASES)(
  "concurrent writes on %s do only what the model allows, with one event for each change",
  async (kind) => {
    const database = await freshDatabase(kind);
    const nodes = [await testStore(database), await testStore(database)];

    const property = fc.asyncProperty(rounds, async (plan) => {
      const models: Model[] = [];
      while (models.length < SESSIONS) {
        const { id, userId } = (await start(nodes[0])).session;
        models.push({ id, userId, generation: 0, isEnded: false, renews: 0 });
      }
      for (const writes of plan) {
        const outcomes = await Promise.all(
          writes.map(async (each) => ({
            ...each,
            outcome: await send(nodes[each.node], each.kind, models[each.session], NOW + each.skew),
          })),
        );
        for (const [index, model] of models.entries()) {
          judge(
            model,
            outcomes.filter(({ session }) => session === index),
          );
          const stored = (await nodes[1].sessions.find(model.id))?.session;
          expect(stored).toMatchObject({ generation: model.generation, endReason: model.isEnded ? "revoked" : null });
        }
      }
      for (const { userId, generation, isEnded } of models) {
        const events = (await nodes[0].events.list({ userId }, { limit: 100 })).items.reverse();
        const expected = ["created", ...Array(generation).fill("refreshed"), ...(isEnded ? ["revoked"] : [])];
        expect(events.map(({ type }) => type)).toEqual(expected.map((type) => `session.${type}`));
        const times = events.map(({ createdAt }) => createdAt);
        expect(times).toEqual(times.toSorted((a, b) => a - b));
      }
    });
    await fc.assert(property, { seed: 20_261_223, numRuns: 25 });
  },
);

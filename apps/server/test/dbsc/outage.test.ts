import { TenureError } from "@tenure/core";
import { HAS_POSTGRES } from "@tenure/testing";
import { expect, test, vi } from "vitest";
import { gatedPostgres } from "../outages/gate.ts";
import { testServer } from "../support/index.ts";
import { bound, challengeOf, DBSC, offered, PROOF_TTL, standing } from "./device.ts";

test.runIf(HAS_POSTGRES)("an outage during a refresh is a 503, which keeps the browser's binding", async () => {
  const gate = await gatedPostgres();
  const server = await testServer({ database: gate.database, settings: DBSC });
  const { id, browser, device } = await bound(server);
  server.clock.advance(PROOF_TTL);
  const challenge = challengeOf(await device.askForChallenge(id));

  gate.down();
  expect((await device.answer(id, challenge)).status).toBe(503);
  expect((await device.askForChallenge(id)).status).toBe(503);
  await gate.back();
  await expect.poll(async () => (await device.refresh(id)).status, { timeout: 20_000 }).toBe(200);
  expect(await standing(browser)).toBe("ok");
});

test.each([true, false])("a key whose write timed out locks nobody out (it was stored: %s)", async (isStored) => {
  const server = await testServer({ settings: DBSC });
  const { id, browser, device, challenge } = await offered(server);
  const { bind } = server.store.sessions;
  vi.spyOn(server.store.sessions, "bind").mockImplementation(async (binding) => {
    if (isStored) await bind(binding);
    throw new TenureError("UNAVAILABLE");
  });

  const { status, body } = await device.register(challenge);
  expect([status, body.session_identifier, browser.lastSetCookie]).toEqual([200, id, []]);
  server.clock.advance(PROOF_TTL);
  expect((await device.refresh(id)).body).toMatchObject(isStored ? { session_identifier: id } : { continue: false });
  expect(await standing(browser)).toBe("ok");
});

import { DATABASES } from "@tenure/testing";
import { expect, test } from "vitest";
import { addSampleAccount } from "../../dev/sample-account.ts";
import { SECRET, testServer } from "../support/index.ts";

test.each(DATABASES)("the sample admin has several devices, and may be added twice (%s)", async (database) => {
  const server = await testServer({ database });
  const environment = { DATABASE_URL: server.database.url, TENURE_SECRET: SECRET };
  const first = await addSampleAccount(environment);
  const { email, password } = await addSampleAccount(environment);
  expect(password).not.toBe(first.password);

  const browser = server.client();
  expect((await browser.trpc.auth.signIn.mutate({ email, password })).user.isAdmin).toBe(true);
  const { sessions } = await browser.trpc.session.list.query();
  expect(sessions.slice(1).map(({ device }) => device.type)).toEqual(["mobile", "desktop", "tablet", "desktop"]);
  const { events } = await browser.trpc.session.history.query();
  expect(events.map(({ type }) => type)).toEqual(Array(5).fill("session.created"));
});

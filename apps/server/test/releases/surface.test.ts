import { fileURLToPath } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { testServer } from "../support/index.ts";
import { frozenReleases } from "./frozen.ts";
import { startProviders } from "./stand-in.ts";
import { surfaceOf } from "./surface.ts";

const CHECKOUT = fileURLToPath(new URL("../../../..", import.meta.url));

// The exports and their types exist only after a build, so e2e/test/releases checks those.
test.each(frozenReleases())("no route, procedure, setting or command of $version is lost", async ({ surface }) => {
  const providers = await startProviders();
  onTestFinished(providers.close);
  const server = await testServer({ settings: providers.settings });

  for (const [kind, lines] of Object.entries(await surfaceOf(CHECKOUT, server.url))) {
    const lost = surface[kind].filter((line: string) => !lines.includes(line));
    expect.soft(lost, kind).toEqual([]);
  }
});

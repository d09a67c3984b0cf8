import { describe } from "vitest";
import { checking } from "./checking.ts";
import { crossSite } from "./cross-site.ts";
import { failing } from "./failing.ts";
import { renewing } from "./renewing.ts";
import { signingIn } from "./signing-in.ts";
import { type Application, stageFor } from "./stage.ts";

/** The behaviour that every adapter has. The end-to-end tests run it against a built Next.js application. */
export function behavesAsAnAdapter(application: Application) {
  const stage = stageFor(application);
  describe("signing in and out", () => signingIn(stage));
  describe("checking", () => checking(stage));
  describe("renewing", () => renewing(stage));
  describe("requests from other sites", () => crossSite(stage));
  describe("outages and mistakes", () => failing(stage));
}

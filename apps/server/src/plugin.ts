import { SAME_SITES } from "@tenure/core";
import { isSignInUrl } from "@tenure/core/application";
import type { FastifyInstance, FastifyPluginAsync } from "fastify";
import { basePathOf, mountTenure } from "./mount.ts";
import { callsOf } from "./plugin/calls.ts";
import type { TenureOptions } from "./plugin/types.ts";
import { openRuntime } from "./runtime.ts";
import { loadSettings } from "./settings/settings.ts";
import { overriding } from "./settings/value-files.ts";

export type { Current, Session, SignedIn, Tokens, User } from "@tenure/core";
export { safeNext } from "@tenure/core/application";
export { SessionError } from "./plugin/session-error.ts";
export type { StartOptions, TenureCalls, TenureOptions, Visitor } from "./plugin/types.ts";

async function register(app: FastifyInstance, options: TenureOptions): Promise<void> {
  if (app.prefix || "prefix" in options) {
    throw new TypeError("Tenure takes no prefix: it is served under the path of TENURE_PUBLIC_URL");
  }
  if (options.signInUrl !== undefined && !isSignInUrl(options.signInUrl)) {
    throw new TypeError("Tenure's signInUrl must be a path that starts with one slash, or an http or https URL");
  }
  if (options.sameSite !== undefined && !SAME_SITES.includes(options.sameSite)) {
    throw new TypeError('Tenure\'s sameSite must be "strict" or "lax"');
  }
  const environment = overriding(process.env, options.settings);
  // Whoever signs up passes the host's guards, and Tenure cannot tell whether the host listens on loopback alone.
  const settings = loadSettings({ ...environment, TENURE_SIGNUP: environment.TENURE_SIGNUP?.trim() || "off" });
  for (const warning of settings.warnings) app.log.warn(warning);

  const runtime = await openRuntime(settings);
  for (const warning of runtime.store.warnings) app.log.warn(warning);
  app.decorate("tenure", callsOf(runtime.tenure, options));
  // The web app answers every path under its base, so it is left out at the root, which belongs to the host.
  await mountTenure(app, runtime, { webApp: basePathOf(settings.policy) !== "", background: true });
}

/** The whole of Tenure inside an application's own server. It adds `app.tenure`. */
export const tenure: FastifyPluginAsync<TenureOptions> = Object.assign(register, {
  // So that the host sees `app.tenure`. Routes and parsers are still kept in scopes of their own.
  [Symbol.for("skip-override")]: true,
  [Symbol.for("plugin-meta")]: { name: "tenure", fastify: "5.x" },
});

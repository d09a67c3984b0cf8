import type { BrowserContext, Page } from "playwright-core";
import { AGENTS, button, open, see, seeDevices, seeHeading, submitSignIn } from "./browser.ts";
import { listen } from "./gateway.ts";
import { ADA, type Site } from "./site.ts";

export const TOUR_SETTINGS = { TENURE_WEBHOOK_ALLOW_PRIVATE: "on" };

const from = (userAgent: string, address: string) => ({ "user-agent": userAgent, "x-forwarded-for": address });

/** Some days of use, so that no page is empty. Resolves to a user who came through the backend API. */
async function furnish(site: Site) {
  await site.operate("admin.users.setAdmin", { user: site.adaId, isAdmin: true });
  const organizations = [{ externalId: "1", name: "Analytical Engines", role: "owner" }];
  const grace = { externalId: "42", name: "Grace Hopper", email: "grace@example.com", organizations };
  const long = { externalId: "43", name: "<b>Long</b>".repeat(12), email: `${"long".repeat(20)}@example.com` };
  await site.operate("admin.sessions.create", { user: long, transport: "token" });

  let graceId = "";
  for (const [index, userAgent] of Object.values(AGENTS).slice(1).toReversed().entries()) {
    await site.advance(97_000);
    await site.signInElsewhere(from(userAgent, ["198.51.100.24", "2001:db8:85a3::7334", "203.0.113.80"][index] ?? ""));
    for (let count = 0; count <= index; count++) {
      graceId = (await site.operate("admin.sessions.create", { user: grace, userAgent, transport: "token" })).user.id;
    }
  }
  await site.advance(11_000);
  return graceId;
}

/** Goes through every page and every state of the app, and stops at each. */
export async function tour(context: BrowserContext, site: Site, stop: (name: string, page: Page) => Promise<void>) {
  const graceId = await furnish(site);
  const page = await open(context, `${site.url}/sign-up`);
  const at = async (name: string, text: string | RegExp, path?: string) => {
    if (path) await page.goto(site.url + path);
    await see(page, text);
    await stop(name, page);
  };

  await page.getByLabel("Email").fill(ADA.email);
  await page.getByLabel("Password").fill("password123");
  await button(page, "Create account").click();
  await at("sign-up", "Password is too common");
  await at("sign-in", "Keep me signed in", "/sign-in");
  await submitSignIn(page, { password: "not the password" });
  await at("sign-in-refused", "Wrong email or password");
  await submitSignIn(page);
  await seeDevices(page, 4);
  await stop("devices", page);
  await button(page, "Sign out all others").click();
  await at("confirmation", "Sign out all other devices?");
  await at("confirm-identity", "Your session lasts only minutes", "/sign-in?remember=1");
  await at("activity", "New device", "/activity");
  await at("account", "Current password", "/account");
  await at("not-found", "There is nothing at this address", "/nowhere");
  await at("overview", "Live sessions", "/admin");
  // Found only if the markup in a name stays text.
  await at("users", "<b>Long</b>", "/admin/users");
  await page.goto(`${site.url}/admin/users/${graceId}`);
  await see(page, "Last active");
  await at("user", "New device");
  await at("user-unknown", "User not found", "/admin/users/usr_nobody");

  await at("webhooks-empty", "No endpoints yet", "/admin/webhooks");
  let answers = 0;
  const receiver = await listen((_, reply) => reply.writeHead(answers++ === 0 ? 200 : 500).end());
  await button(page, "Add endpoint").click();
  await page.getByLabel("URL").fill(`http://127.0.0.1:${receiver}/webhooks/tenure`);
  await at("webhook-new", "New endpoint");
  await button(page, "Add endpoint").click();
  await at("webhook-secret", "it is not shown again");
  await page.getByRole("link", { name: /webhooks\/tenure/ }).click();
  const { tokens } = await site.signInElsewhere();
  await site.call("auth.signOut", {}, { authorization: `Bearer ${tokens.token}` });
  await see(page, "Delivered");
  await at("webhook", "HTTP 500");

  await page.goto(site.url);
  await seeDevices(page);
  site.gateway.fail("*", "drop");
  site.gateway.cutStreams();
  await at("offline", "You are still signed in");
  await page.getByRole("link", { name: "Activity" }).click();
  await at("failed", "Try again");
  await at("unreachable", "You have not been signed out", "/");
  site.gateway.mend();
  await page.reload();
  await seeDevices(page);

  await site.advance(245);
  await site.signInElsewhere();
  await at("expiring", "Are you still there?");
  await site.advance(60);
  await seeHeading(page, "Sign in");
  await at("expired", "Your session expired");
}

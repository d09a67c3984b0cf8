import { TOTP } from "otpauth";
import type { BrowserContext, Page } from "playwright-core";
import { AGENTS, button, see, signIn, submitSignIn } from "./browser.ts";
import { ADA, type Site } from "./site.ts";

/** Goes through the second factor, the links, the logs and the admin's controls, and stops at each state. */
export async function controlsTour(
  context: BrowserContext,
  site: Site,
  stop: (name: string, page: Page) => Promise<void>,
) {
  await site.operate("admin.users.setAdmin", { user: site.adaId, isAdmin: true });
  const webhook = await site.operate("admin.webhooks.create", { url: `${site.url}/hook`, events: ["session.expired"] });
  const impersonation = await site.operate("admin.sessions.create", {
    user: { externalId: "42", name: "Grace Hopper" },
    actor: { id: "staff-7", name: "Support desk" },
    userAgent: AGENTS.windows,
  });
  const page = await signIn(context, site, { remember: true });
  const at = async (name: string, text: string) => {
    await see(page, text);
    await stop(name, page);
  };
  const press = async (name: string, path?: string) => {
    if (path) await page.goto(site.url + path);
    await button(page, name).click();
  };

  await press("Set up", "/account");
  await page.getByLabel("Your password").fill(ADA.password);
  await press("Continue");
  await page.getByRole("img", { name: /QR code/ }).waitFor();
  await at("enrolment", "Setup key");
  const secret = await page.getByLabel("Setup key").inputValue();
  await page.getByLabel("Code", { exact: true }).fill(new TOTP({ secret }).generate());
  await press("Turn on");
  await at("recovery-codes", "Save these recovery codes");

  await press("Invite user", "/admin/users");
  await page.getByLabel("Email").fill("charles@example.com");
  await at("invite", "Create invitation");
  await press("Create invitation");
  await page.getByRole("link", { name: /charles@example.com/ }).click();
  await press("Create reset link");
  await at("reset-link", "Send this link to");
  await page.goto(await page.getByLabel("Link").inputValue());
  await at("choose-password", "for charles@example.com");
  await page.goto(`${site.url}/reset-password`);
  await at("dead-link", "This link does not work");

  await press("Rotate secret", `/admin/webhooks/${webhook.id}`);
  await press("Rotate");
  await at("rotated-secret", "The old secret stops signing");
  await press("Sign everyone out", "/admin");
  await at("sign-everyone-out", "to confirm");
  await page.goto(`${site.url}/admin/logs`);
  await at("events", "Grace Hopper");
  await page.getByRole("link", { name: "Audit log" }).click();
  await at("audit", "charles@example.com");
  await page.getByRole("link", { name: "charles@example.com" }).first().click();
  await press("Disable");
  await press("Disable user");
  await at("user-disabled", "and cannot sign in");

  await press("Sign out");
  await submitSignIn(page);
  await page.getByLabel("Code", { exact: true }).fill("12345");
  await press("Verify");
  await at("code-step", "Code is wrong");

  const [, name = "", value = ""] = /^([^=]+)=([^;]+)/.exec(impersonation.setCookie[0]) ?? [];
  await context.addCookies([{ name, value, url: site.url }]);
  await page.goto(site.url);
  await at("impersonation", "Impersonation by Support desk");
}

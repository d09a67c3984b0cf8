import { expect, test } from "vitest";
import { loadSettings } from "../../src/settings/settings.ts";
import { SECRET } from "../support/index.ts";
import { DBSC } from "./device.ts";

const load = (settings: Record<string, string>) =>
  loadSettings({ TENURE_SECRET: SECRET, TENURE_TRUSTED_PROXIES: "127.0.0.1", ...DBSC, ...settings });

test("binding is refused without https, and with a cookie domain", () => {
  expect(() => load({ TENURE_PUBLIC_URL: "http://localhost:3000" })).toThrow(/^TENURE_DBSC needs an https/);
  expect(() => load({ TENURE_COOKIE_DOMAIN: "app.example" })).toThrow(/^TENURE_DBSC .*TENURE_COOKIE_DOMAIN/);
});

test("a proof lifetime under five minutes gets a warning", () => {
  expect(load({ TENURE_DBSC_TTL: "299" }).warnings).toEqual([expect.stringMatching(/^TENURE_DBSC_TTL is under five/)]);
  expect(load({ TENURE_DBSC_TTL: "5m" }).warnings).toEqual([]);
});

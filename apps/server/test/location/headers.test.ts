import { describe, expect, test } from "vitest";
import { loadSettings } from "../../src/settings/settings.ts";
import { ADA, API_KEY, SECRET, testServer, vouchFor } from "../support/index.ts";
import { serverForAll } from "../support/server-for-all.ts";

const PROXIED = { TENURE_TRUSTED_PROXIES: "127.0.0.1" };
const CLOUDFLARE = { ...PROXIED, TENURE_LOCATION_HEADERS: "cloudflare" };

const asBytes = (text: string) => Buffer.from(text).toString("latin1");
const ALL_HEADERS = {
  "cf-ipcountry": "CH",
  "cf-region": "Zurich",
  "cf-ipcity": asBytes("Zürich"),
  "cloudfront-viewer-country": "BR",
  "cloudfront-viewer-country-region-name": "S%C3%A3o Paulo",
  "cloudfront-viewer-city": "Santos",
  "x-vercel-ip-country": "US",
  "x-vercel-ip-country-region": "CA",
  "x-vercel-ip-city": "San%20Jose",
};

test.each([
  [CLOUDFLARE, { country: "CH", region: "Zurich", city: "Zürich" }],
  [
    { ...PROXIED, TENURE_LOCATION_HEADERS: "cloudfront" },
    { country: "BR", region: "São Paulo", city: "Santos" },
  ],
  [
    { ...PROXIED, TENURE_LOCATION_HEADERS: "vercel" },
    { country: "US", region: "CA", city: "San Jose" },
  ],
  [{ ...CLOUDFLARE, TENURE_TRUSTED_PROXIES: "10.0.0.0/8" }, null],
  [PROXIED, null],
])("with %j, a sign-in's headers place it in %j", async (settings, location) => {
  const server = await testServer({ settings });
  expect((await server.client(ALL_HEADERS).trpc.auth.signUp.mutate(ADA)).session.location).toEqual(location);
});

describe("behind Cloudflare", () => {
  const server = serverForAll({ settings: CLOUDFLARE });
  const placeOf = (headers: Record<string, string>) => server.tenure.visitOf(headers, "::ffff:127.0.0.1").location;

  test.each(["XX", "T1", "ZZ", "EU", "A1", "", "CHE", "CH, DE"])("the country %j is no place", (country) => {
    expect(placeOf({ "cf-ipcountry": country, "cf-ipcity": "Zurich" })).toBeNull();
  });

  test.each([
    ["100% City", "100% City"],
    ["a%00b%0D%0Ac", "abc"],
    ["Malm\xf6", "Malmö"],
    ["x".repeat(5_000), "x".repeat(256)],
    [" ", null],
  ])("a city's name is kept short and fit to store (%#)", (sent, city) => {
    expect(placeOf({ "cf-ipcountry": "xk", "cf-ipcity": sent })).toEqual({ country: "XK", region: null, city });
  });

  test("a backend's own headers do not place its user, and a placeholder that it passes on is no place", async () => {
    const backend = server.client({ ...ALL_HEADERS, authorization: `Bearer ${API_KEY}` });
    const { session } = await backend.trpc.admin.sessions.create.mutate({ user: { externalId: "ada" } });
    expect(session.location).toBeNull();
    for (const country of ["XX", "T1"]) {
      expect((await vouchFor(server, "ada", { location: { country } })).session.location).toBeNull();
    }
  });
});

test("location headers with no trusted proxy get a warning, and an unknown service is refused", () => {
  const load = (TENURE_LOCATION_HEADERS: string) => loadSettings({ TENURE_SECRET: SECRET, TENURE_LOCATION_HEADERS });
  expect(load("vercel").warnings).toEqual([expect.stringMatching(/^TENURE_LOCATION_HEADERS has no effect until/)]);
  expect(() => load("fastly")).toThrow("TENURE_LOCATION_HEADERS must be one of cloudflare, cloudfront, vercel");
});

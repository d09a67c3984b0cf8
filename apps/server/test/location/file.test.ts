import { rmSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { DATABASES, scratchFolder, until } from "@tenure/testing";
import { describe, expect, test } from "vitest";
import { LocationFile } from "../../src/location/file.ts";
import { ADA, allEvents, dump, operator, testServer, vouchFor } from "../support/index.ts";
import { cityRecord, mmdb, replaceFile } from "./mmdb.ts";

const WORLD = mmdb({
  "203.0.113": cityRecord("CH", "Zurich", "Zürich"),
  "198.51.100": cityRecord("NO"),
  "2001:0db8": { country_code: "JP", region: "Tokyo", city: "Shibuya" },
  "192.0.2": cityRecord("ZZ", "Nowhere"),
  "100.64": { autonomous_system_number: 64_496 },
});
const ZURICH = { country: "CH", region: "Zurich", city: "Zürich" };

const fileWith = (bytes: Buffer) => replaceFile(join(scratchFolder(), "places.mmdb"), bytes);

test.each([
  ["203.0.113.7", ZURICH],
  ["198.51.100.1", { country: "NO", region: null, city: null }],
  ["2001:db8::1", { country: "JP", region: "Tokyo", city: "Shibuya" }],
  ["192.0.2.1", null],
  ["100.64.0.1", null],
  ["127.0.0.1", null],
])("%s is in %j", async (address, location) => {
  expect((await LocationFile.open(fileWith(WORLD))).locate(address)).toEqual(location);
});

test("a file of IPv4 addresses knows no IPv6 address, not even one that starts with the same bits", async () => {
  const file = await LocationFile.open(fileWith(mmdb({ "32.1": cityRecord("US") }, 4)));
  expect([file.locate("32.1.13.184")?.country, file.locate("2001:db8::1")]).toEqual(["US", null]);
});

describe.each(DATABASES)("on %s", (database) => {
  test("a sign-in is placed by its address, in the list and in events, until the user is deleted", async () => {
    const settings = { TENURE_GEOIP_FILE: fileWith(WORLD), TENURE_TRUSTED_PROXIES: "127.0.0.1" };
    const server = await testServer({ database, settings });
    const browser = server.client({ "x-forwarded-for": "::ffff:203.0.113.7" });
    const { user } = await browser.trpc.auth.signUp.mutate(ADA);

    server.clock.advance(61);
    await browser.copy({ "x-forwarded-for": "198.51.100.1" }).trpc.session.get.query();
    await server.tenure.activity.flush();
    const { sessions } = await browser.trpc.session.list.query();
    expect(sessions).toMatchObject([{ location: ZURICH, ipAddress: "203.0.113.7", lastIpAddress: "198.51.100.1" }]);
    expect(await allEvents(server)).toMatchObject([{ data: { session: { location: ZURICH } } }]);

    await operator(server).users.delete.mutate({ user: user.id });
    const { Session, Event } = await dump(server.database);
    expect(JSON.stringify([Session, Event])).not.toMatch(/Zürich|Zurich|"CH"|198\.51\.100/);
  });
});

test("a backend's session is placed by the address that it reports, unless it gives the place", async () => {
  const server = await testServer({ settings: { TENURE_GEOIP_FILE: fileWith(WORLD) } });
  const placeOf = async (input: Record<string, unknown>) => (await vouchFor(server, "ada", input)).session.location;
  expect(await placeOf({ ipAddress: "::ffff:203.0.113.7" })).toEqual(ZURICH);
  expect(await placeOf({ ipAddress: "203.0.113.7", location: { country: "SE" } })).toMatchObject({ country: "SE" });
  expect(await placeOf({})).toBeNull();
});

test.each([
  ["empty", Buffer.alloc(0)],
  ["a web page", Buffer.from("<h1>Invalid licence key</h1>")],
  ["an archive", gzipSync(WORLD)],
  ["cut short", WORLD.subarray(0, WORLD.length - 90)],
  ["missing its start", WORLD.subarray(60)],
])("a file that is %s stops the start", async (_, bytes) => {
  const start = testServer({ settings: { TENURE_GEOIP_FILE: fileWith(bytes) } });
  await expect(start).rejects.toThrow(/^TENURE_GEOIP_FILE names .*places\.mmdb, which is damaged/);
});

test("a missing file, or a folder, stops the start", async () => {
  const start = (TENURE_GEOIP_FILE: string) => testServer({ settings: { TENURE_GEOIP_FILE } });
  await expect(start(join(scratchFolder(), "none.mmdb"))).rejects.toThrow(/none\.mmdb, which does not exist$/);
  await expect(start(scratchFolder())).rejects.toThrow(/which cannot be read \(EISDIR\)$/);
});

test("a running server picks up a file that was replaced", async () => {
  const path = fileWith(WORLD);
  const server = await testServer({ settings: { TENURE_GEOIP_FILE: path }, background: true });
  replaceFile(path, mmdb({ "203.0.113": cityRecord("FR") }));
  const country = async () => (await vouchFor(server, "ada", { ipAddress: "203.0.113.7" })).session.location?.country;
  await until("the new file to be used", async () => (await country()) === "FR");
  expect(server.logs.join()).not.toContain("location file");
});

test("the last good file stays in use while its replacement is damaged or missing", async () => {
  const path = fileWith(WORLD);
  const file = await LocationFile.open(path);
  replaceFile(path, WORLD.subarray(0, 100));
  await expect(file.reload()).rejects.toThrow("is damaged");
  await expect(file.reload()).rejects.toThrow("is damaged");
  rmSync(path);
  await expect(file.reload()).rejects.toThrow("does not exist");
  expect(file.locate("203.0.113.7")).toEqual(ZURICH);

  replaceFile(path, mmdb({ "203.0.113": cityRecord("FR") }));
  await file.reload();
  expect(file.locate("203.0.113.7")?.country).toBe("FR");
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { DEVICE_TYPES } from "../src/model.ts";
import { type ClientHints, describeDevice } from "../src/network/device.ts";

const WINDOWS = "Windows NT 10.0; Win64; x64";
const MAC = "Macintosh; Intel Mac OS X 10_15_7";
const LINUX = "X11; Linux x86_64";
const ANDROID = "Linux; Android 10; K";
const IPHONE = "iPhone; CPU iPhone OS 18_5 like Mac OS X";
const IPAD = "iPad; CPU OS 17_7 like Mac OS X";

const blink = (system: string, products: string) =>
  `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) ${products}`;
const webkit = (system: string, products: string) =>
  `Mozilla/5.0 (${system}) AppleWebKit/605.1.15 (KHTML, like Gecko) ${products}`;
const chrome = (system: string, v: number, more = "") => blink(system, `Chrome/${v}.0.0.0 Safari/537.36${more}`);
const phoneChrome = (system: string, v: number, more = "") =>
  blink(system, `Chrome/${v}.0.0.0 Mobile Safari/537.36${more}`);
const firefox = (system: string, v: number) => `Mozilla/5.0 (${system}; rv:${v}.0) Gecko/20100101 Firefox/${v}.0`;
const onIos = (system: string, product: string) => webkit(system, `${product} Mobile/15E148 Safari/604.1`);
const samsung = (system: string, v: number, mobile = "") =>
  blink(system, `SamsungBrowser/${v - 100}.0 Chrome/${v}.0.0.0 ${mobile}Safari/537.36`);
const hints = (brand: string, v: number, platform: string, mobile = "?0") => ({
  brands: `"Not)A;Brand";v="8", "Chromium";v="${v}", "${brand}";v="${v}"`,
  platform: `"${platform}"`,
  mobile,
});

/** Model-labelled: type, browser and system, for the headers that each browser sends. */
const cases = (v: number): [expected: string, userAgent: string, hints?: ClientHints][] => [
  ["desktop Chrome macOS", chrome(MAC, v)],
  ["desktop Chrome macOS", chrome(MAC, v), hints("Google Chrome", v, "macOS")],
  ["desktop Chrome Windows", chrome(WINDOWS, v)],
  ["desktop Chrome Windows", chrome("Windows NT 6.1; WOW64", v)],
  ["desktop Chrome Linux", chrome(LINUX, v)],
  ["desktop Chrome Linux", chrome("X11; Linux aarch64", v)],
  ["desktop Chrome Linux", chrome("X11; Fedora; Linux x86_64", v)],
  ["desktop Chrome Linux", blink(LINUX, `HeadlessChrome/${v}.0.0.0 Safari/537.36`)],
  ["desktop Chrome ChromeOS", chrome("X11; CrOS x86_64 14541.0.0", v)],
  ["desktop Chrome ChromeOS", chrome("X11; CrOS aarch64 15236.80.0", v), hints("Google Chrome", v, "Chrome OS")],
  ["desktop Chrome ChromeOS", chrome("X11; CrOS armv7l 13597.84.0", v)],
  ["mobile Chrome Android", phoneChrome(ANDROID, v)],
  ["mobile Chrome Android", phoneChrome("Linux; Android 14; Pixel 8", v)],
  ["mobile Chrome Android", phoneChrome("Linux; Android 15; SM-S928B", v)],
  ["tablet Chrome Android", chrome(ANDROID, v)],
  ["tablet Chrome Android", chrome("Linux; Android 14; SM-X710", v)],
  ["tablet Chrome Android", chrome("Linux; Android 14; Pixel Tablet", v)],
  ["tablet Chrome Android", chrome(LINUX, v), hints("Google Chrome", v, "Android")],
  ["mobile Chrome iOS", onIos(IPHONE, `CriOS/${v}.0.7499.38`)],
  ["tablet Chrome iOS", onIos(IPAD, `CriOS/${v}.0.7499.38`)],
  ["tablet Chrome iOS", webkit(MAC, `CriOS/${v} Version/11.1.1 Safari/605.1.15`)],

  ["desktop Safari macOS", webkit(MAC, `Version/${Math.floor(v / 7)}.4 Safari/605.1.15`)],
  ["mobile Safari iOS", onIos(IPHONE, `Version/${Math.floor(v / 7)}.0`)],
  ["tablet Safari iOS", onIos(IPAD, `Version/${Math.floor(v / 7)}.6`)],

  ["desktop Edge Windows", chrome(WINDOWS, v, ` Edg/${v}.0.0.0`)],
  [
    "desktop Edge Windows",
    chrome("Windows NT 10.0; ARM64", v, ` Edg/${v}.0.0.0`),
    hints("Microsoft Edge", v, "Windows"),
  ],
  ["desktop Edge macOS", chrome(MAC, v, ` Edg/${v}.0.0.0`)],
  ["desktop Edge Linux", chrome(LINUX, v, ` Edg/${v}.0.0.0`)],
  ["mobile Edge Android", phoneChrome(ANDROID, v, ` EdgA/${v}.0.0.0`)],
  ["tablet Edge Android", chrome(ANDROID, v, ` EdgA/${v}.0.0.0`)],
  ["mobile Edge iOS", onIos(IPHONE, `EdgiOS/${v}.0.3650.80 Version/18.0`)],
  ["tablet Edge iOS", onIos(IPAD, `Version/17.0 EdgiOS/${v}.0.3650.80`)],
  ["tablet Edge iOS", webkit(MAC, `EdgiOS/${v} Version/16.0 Safari/605.1.15`)],

  ["desktop Firefox Windows", firefox(WINDOWS, v)],
  ["desktop Firefox macOS", firefox("Macintosh; Intel Mac OS X 10.15", v)],
  ["desktop Firefox Linux", firefox(LINUX, v)],
  ["desktop Firefox Linux", firefox("X11; Ubuntu; Linux x86_64", v)],
  ["desktop Firefox Linux", firefox("X11; Ubuntu; Linux aarch64", v)],
  ["desktop Firefox Linux", firefox("X11; Fedora; Linux x86_64", v)],
  ["desktop Firefox Linux", firefox("X11; Arch Linux; Linux x86_64", v)],
  ["desktop Firefox Linux", firefox("X11; Linux armv7l", v)],
  ["desktop Firefox Linux", firefox("Wayland; Debian; Linux x86_64", v)],
  ["desktop Firefox FreeBSD", firefox("X11; FreeBSD amd64", v)],
  ["mobile Firefox Android", firefox("Android 15; Mobile", v)],
  ["tablet Firefox Android", firefox("Android 15; Tablet", v)],
  ["mobile Firefox iOS", onIos(IPHONE, `FxiOS/${v}.0`)],
  ["tablet Firefox iOS", onIos(IPAD, `FxiOS/${v}.0`)],
  ["tablet Firefox iOS", webkit(MAC, `FxiOS/${v}.0 Safari/605.1.15`)],

  ["desktop Brave Windows", chrome(WINDOWS, v), hints("Brave", v, "Windows")],
  ["desktop Brave macOS", chrome(MAC, v), hints("Brave", v, "macOS")],
  ["desktop Brave Linux", chrome(LINUX, v), hints("Brave", v, "Linux")],
  ["mobile Brave Android", phoneChrome(ANDROID, v), hints("Brave", v, "Android", "?1")],
  ["tablet Brave Android", chrome(ANDROID, v), hints("Brave", v, "Android")],
  ["mobile Brave iOS", `${onIos(IPHONE, "Version/18.5")} Brave`],

  ["mobile Samsung Internet Android", samsung(ANDROID, v, "Mobile ")],
  ["mobile Samsung Internet Android", samsung("Linux; Android 13; SAMSUNG SM-S918B", v, "Mobile ")],
  ["tablet Samsung Internet Android", samsung(ANDROID, v)],
  ["tablet Samsung Internet Android", samsung(LINUX, v), hints("Samsung Internet", v, "Android")],
  ["tablet Samsung Internet Android", samsung(LINUX, v)],
  ["desktop Samsung Internet Windows", samsung(WINDOWS, v)],
  ["desktop Opera Windows", chrome(WINDOWS, v, ` OPR/${v}.0.0.0`)],

  ["other curl Unknown", `curl/8.${v}.0`],
  ["other python-requests Unknown", `python-requests/2.${v}.0`],
  ["unknown Unknown Unknown", "something nobody has heard of"],
  ["unknown Unknown Unknown", ""],
];

test.each([109, 128, 143, 190])("browsers and systems have the names that people know, at version %i", (version) => {
  const wrong = cases(version).flatMap(([expected, userAgent, hints]) => {
    const { type, browser, os } = describeDevice(userAgent, hints);
    const named = `${type} ${browser} ${os}`;
    return named === expected ? [] : `${named}, not ${expected}: ${userAgent}`;
  });
  expect(wrong).toEqual([]);
});

test("with no header at all the device is unknown", () => {
  expect(describeDevice(null)).toEqual({ type: "unknown", browser: "Unknown", os: "Unknown" });
});

test("any text names some device, and a hint's own text never becomes a name", () => {
  const text = fc.string({ unit: "binary-ascii", maxLength: 200 });
  const property = fc.property(text, text, (userAgent, hint) => {
    const device = describeDevice(userAgent, { brands: `"<${hint}>";v="1"`, platform: `"<${hint}>"`, mobile: hint });
    expect(DEVICE_TYPES).toContain(device.type);
    expect([device.browser, device.os]).toEqual([expect.stringMatching(/^[^<]+$/), expect.stringMatching(/^[^<]+$/)]);
  });
  fc.assert(property, { seed: 1 });
});

import { expect, test } from "vitest";
import { describeDevice, isSameDevice } from "../src/network/device.ts";

const blink = (system: string, products: string) =>
  `Mozilla/5.0 (${system}) AppleWebKit/537.36 (KHTML, like Gecko) ${products} Safari/537.36`;
const WINDOWS = "Windows NT 10.0; Win64; x64";
const APPLE = "CFNetwork/1490.0.4 Darwin/23.2.0";

/** Model-labelled: the type, browser and system for each header. */
test.each([
  ["unknown, SampleApp, Unknown", `SampleApp/12 ${APPLE}`],
  ["unknown, Café Übersee, Unknown", `Caf%C3%A9%20%C3%9Cbersee/12 ${APPLE}`],
  ["desktop, Sample App, macOS", `Sample%20App/12 ${APPLE} (x86_64)`],
  ["unknown, Sample, iOS", "Sample/1.0 (com.example.sample; build:1; iOS 17.2.0) Alamofire/5.8.1"],
  ["mobile, Sample, iOS", "Sample/1.0 (iPhone; iOS 17.2; Scale/3.00)"],
  ["tablet, Sample, iOS", "Sample/1.0 (iPad; iOS 17.2; Scale/2.00)"],
  ["mobile, Sample, Android", "Sample/2.1 (Android 14; Pixel 8) okhttp/4.12.0"],
  ["unknown, Sample, Android", "Sample/2.1 (Android 14)"],
  ["mobile, App, Android", "Dalvik/2.1.0 (Linux; U; Android 14; Pixel 8 Build/UD1A.230803.041)"],
  ["unknown, App, Android", "Dalvik/2.1.0 (Linux; U; Android 13; XQ9000 Build/TP1A)"],
  ["unknown, com.example.app, Android", "com.example.app/12 (Linux; U; Android 14; en_US; Q; Build/U; Cronet/120.0)"],
  ["desktop, Sample, Windows", "Sample/3.0 (Windows NT 10.0; Win64)"],
  ["other, okhttp, Unknown", "okhttp/4.12.0"],
  ["other, Dart, Unknown", "Dart/3.4 (dart:io)"],
  ["other, Ktor client, Unknown", "Ktor client"],
  ["other, Java-http-client, Unknown", "Java-http-client/21"],
  ["other, Apache-HttpClient, Unknown", "Apache-HttpClient/4.5.14 (Java/17.0.2)"],
  ["other, aiohttp, Unknown", "Python/3.11 aiohttp/3.9.1"],
  ["other, Faraday, Unknown", "Faraday v2.9.0"],
  ["other, PowerShell, Windows", "Mozilla/5.0 (Windows NT 10.0; Microsoft Windows 10.0.22631; en-US) PowerShell/7.4.1"],
  ["desktop, Sample, Windows", blink(WINDOWS, "Sample/4.36.140 Chrome/120.0.6099.291 Electron/28.2.3")],
  ["desktop, Electron, Windows", blink(WINDOWS, "Chrome/120.0.6099.291 Electron/28.2.3")],
  ["desktop, Sample, Linux", blink("X11; Linux x86_64", "Sample/2.0 QtWebEngine/6.5.0 Chrome/108.0.5359.220")],
  ["other, Samsung Internet, Tizen", blink("SMART-TV; LINUX; Tizen 6.0", "76.0.3809.146/6.0 TV")],
  ["other, Chrome, webOS", blink("Web0S; Linux/SmartTV", "Chrome/87.0.4280.88")],
  ["other, Chrome, Android TV", blink("Linux; Android 12; BRAVIA 4K VH2", "Chrome/120.0.0.0")],
  ["other, Chrome, Chromecast", `${blink("X11; Linux aarch64", "Chrome/120.0.0.0")} CrKey/1.56.500000`],
  ["other, App, Fire TV", "Dalvik/2.1.0 (Linux; U; Android 9; AFTMM Build/PS7233)"],
  ["other, Roku, Roku OS", "Roku/DVP-12.5 (12.5.0.4178-46)"],
  ["other, Sample, tvOS", "Sample/1.0 (Apple TV; tvOS 17.2; Scale/1.00)"],
  ["other, Unknown, tvOS", "AppleTV11,1/11.1"],
  ["unknown, Unknown, Unknown", `%3Cb%3E%00/1 ${APPLE}`],
  ["unknown, Unknown, Unknown", `100%/1 ${APPLE}`],
])("%s is the name for %s", (expected, userAgent) => {
  const { type, browser, os } = describeDevice(userAgent);
  expect(`${type}, ${browser}, ${os}`).toBe(expected);
});

test.each([
  [`SampleApp/12 ${APPLE}`, "SampleApp/13 CFNetwork/1568.100.1 Darwin/24.0.0"],
  [`SampleApp/12 ${APPLE}`, `SampleWidget/12 ${APPLE}`],
  [`SampleApp/12 ${APPLE}`, "Sample/1.0 (iPhone; iOS 17.2; Scale/3.00)"],
  [blink(WINDOWS, "Sample/4.0 Chrome/120.0.0.0 Electron/28.2.3"), blink(WINDOWS, "Chrome/122.0.0.0 Electron/29.0.0")],
  ["Java/17.0.2", "Java-http-client/21"],
])("a session that is bound to %s still answers to %s", (known, offered) => {
  expect(isSameDevice(known, offered)).toBe(true);
});

test("a session that is bound to an app does not answer to a browser or a tool", () => {
  const others = [blink(WINDOWS, "Chrome/143.0.0.0"), "curl/8.5.0", null];
  expect(others.filter((offered) => isSameDevice(`SampleApp/12 ${APPLE}`, offered))).toEqual([]);
});

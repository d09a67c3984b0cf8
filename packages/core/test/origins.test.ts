import { expect, test } from "vitest";
import { isCrossOriginAction } from "../src/network/origins.ts";

const ALLOWED = new Set(["https://admin.example.com"]);
const SIBLING = "https://blog.example.com";
const isRefused = (method: string, headers: Record<string, string>, host = "app.example.com") =>
  isCrossOriginAction({ method, host, headers }, ALLOWED);

test.each<Record<string, string>>([
  {},
  { "sec-fetch-site": "same-origin" },
  { "sec-fetch-site": "same-origin", origin: "null" },
  { "sec-fetch-site": "same-site", origin: "https://admin.example.com" },
  { origin: "https://app.example.com" },
])("an application accepts a write with %o", (headers) => {
  expect(isRefused("POST", headers)).toBe(false);
});

test.each<Record<string, string>>([
  { "sec-fetch-site": "same-site", origin: SIBLING },
  { "sec-fetch-site": "cross-site" },
  { "sec-fetch-site": "none" },
  { "sec-fetch-site": "cross-site", origin: "http://app.example.com" },
  { origin: SIBLING },
  { origin: "https://app.example.com:8443" },
  { origin: "null" },
  { origin: "" },
])("with %o it refuses a write and a WebSocket handshake, but not a read", (headers) => {
  for (const method of ["POST", "PUT", "PATCH", "DELETE", "MKCOL"]) expect(isRefused(method, headers)).toBe(true);
  expect(isRefused("GET", { ...headers, upgrade: "WebSocket" })).toBe(true);
  expect(isRefused("GET", { ...headers, "sec-websocket-key": "a key" })).toBe(true);
  for (const method of ["GET", "HEAD", "OPTIONS"]) expect(isRefused(method, headers)).toBe(false);
});

test("the request's own host is recognised in any letter case, and with its default port", () => {
  expect(isRefused("POST", { origin: "https://app.example.com" }, "App.Example.com:443")).toBe(false);
  expect(isRefused("POST", { origin: "https://app.example.com" }, "not a host")).toBe(true);
});

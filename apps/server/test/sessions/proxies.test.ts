import { describe, expect, test } from "vitest";
import { newAccount, signUp } from "../support/devices.ts";
import { testServer } from "../support/index.ts";
import { serverForAll } from "../support/server-for-all.ts";

const server = serverForAll({ settings: { TENURE_TRUSTED_PROXIES: "127.0.0.1, 10.0.0.0/8, fd00::/8" } });

test.each([
  ["one hop", "203.0.113.7", "203.0.113.7"],
  ["a forged first entry", "198.51.100.1, 203.0.113.7", "203.0.113.7"],
  ["a forged entry that looks like a proxy", "10.0.0.9, 203.0.113.7", "203.0.113.7"],
  ["a chain of trusted proxies", "198.51.100.1, 203.0.113.7, fd00::1, 10.1.2.3", "203.0.113.7"],
  ["a port", "203.0.113.7:51234", "203.0.113.7"],
  ["IPv4 mapped into IPv6", "::ffff:203.0.113.7", "203.0.113.7"],
  ["IPv6 with a port", "[2001:DB8:0::7]:443", "2001:db8::7"],
  ["a last entry that is no address", "203.0.113.7, <script>", "127.0.0.1"],
  ["nothing", "", "127.0.0.1"],
])("X-Forwarded-For with %s gives the last untrusted hop", async (_, forwardedFor, address) => {
  const { session } = await signUp(server, newAccount(), server.client({ "x-forwarded-for": forwardedFor }));
  expect(session.ipAddress).toBe(address);
});

test.each(["", "10.0.0.0/8"])("what an untrusted peer forwards is ignored, with %j trusted", async (trusted) => {
  const server = await testServer({ settings: { TENURE_TRUSTED_PROXIES: trusted } });
  const claims = {
    "x-forwarded-for": "203.0.113.7, 10.0.0.1",
    "x-real-ip": "203.0.113.7",
    forwarded: "for=203.0.113.7",
  };
  expect((await signUp(server, newAccount(), server.client(claims))).session.ipAddress).toBe("127.0.0.1");
});

describe.each([
  {
    header: "X-Real-IP",
    cases: [
      ["203.0.113.7", "203.0.113.7"],
      ["", "127.0.0.1"],
    ],
  },
  {
    header: "cloudfront-viewer-address",
    cases: [
      ["203.0.113.7:443", "203.0.113.7"],
      ["2001:db8::7:443", "2001:db8::7"],
    ],
  },
  {
    header: "forwarded",
    cases: [
      ["for=203.0.113.7", "203.0.113.7"],
      ['proto=https; For="[2001:db8::7]:4711";by=10.0.0.1', "2001:db8::7"],
      ['for="203.0.113.7:_hidden"', "203.0.113.7"],
      ["for=198.51.100.1, for=203.0.113.7, for=10.0.0.1", "203.0.113.7"],
      ['for="198.51.100.1, for=203.0.113.7', "203.0.113.7"],
      ['for=203.0.113.7;host="a\\",for=198.51.100.1;b"', "203.0.113.7"],
      ["for=198.51.100.1, for=unknown", "127.0.0.1"],
      ["for=198.51.100.1, proto=https", "127.0.0.1"],
    ],
  },
])("with TENURE_ADDRESS_HEADER=$header", ({ header, cases }) => {
  const settings = { TENURE_TRUSTED_PROXIES: "127.0.0.1, 10.0.0.0/8", TENURE_ADDRESS_HEADER: header };
  const server = serverForAll({ settings });

  test.each(cases)("%j gives %s, whatever X-Forwarded-For says", async (value, address) => {
    const client = server.client({ [header]: value, "x-forwarded-for": "198.51.100.9" });
    expect((await signUp(server, newAccount(), client)).session.ipAddress).toBe(address);
  });

  test("an untrusted peer cannot use it", () => {
    const headers = { [header.toLowerCase()]: cases[0][0] };
    expect(server.tenure.visitOf(headers, "192.0.2.1").ipAddress).toBe("192.0.2.1");
  });
});

import { isIP } from "node:net";
import fc from "fast-check";
import { expect, test } from "vitest";
import { addressKey, clientAddress, normalizeAddress, parseRange } from "../src/network/address.ts";

fc.configureGlobal({ seed: 1, numRuns: 300 });

const rangesOf = (...texts: string[]) => texts.map(parseRange).filter((range) => range !== undefined);
const TRUSTED = rangesOf("10.0.0.0/8", "fd00::/8");

const byte = fc.nat(255);
const group = fc.integer({ min: 1, max: 0xffff }).map((number) => number.toString(16));
const ipv4 = (first: fc.Arbitrary<number>) => fc.tuple(first, byte, byte, byte).map((bytes) => bytes.join("."));
const ipv6 = (first: string) =>
  fc.array(group, { minLength: 7, maxLength: 7 }).map((rest) => [first, ...rest].join(":"));

/** An address, and one of the ways in which a proxy may write it. */
const spelled = (address: fc.Arbitrary<string>) =>
  address.chain((plain) => {
    const spellings = plain.includes(":")
      ? [plain.toUpperCase(), `[${plain}]`, `[${plain}]:443`, `${plain}%eth0`]
      : [`${plain}:51234`, `::ffff:${plain}`, `[::ffff:${plain}]:80`];
    return fc.record({ plain: fc.constant(plain), text: fc.constantFrom(plain, ` ${plain}\t`, ...spellings) });
  });

const proxy = spelled(fc.oneof(ipv4(fc.constant(10)), ipv6("fd12")));
const stranger = spelled(fc.oneof(ipv4(fc.integer({ min: 11, max: 223 })), ipv6("2001")));
const anyHop = fc.oneof(
  fc.oneof(proxy, stranger).map(({ text }) => text),
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(..."01f:.[]%,x ") }),
  fc.ipV4Extended(),
  fc.ipV6(),
);
const anyHeader = fc.array(anyHop).map((hops) => hops.join(","));

test("the client is the last untrusted hop, whatever it wrote before its own address", () => {
  fc.assert(
    fc.property(anyHeader, stranger, fc.array(proxy), proxy, (forged, client, proxies, peer) => {
      const header = [forged, client.text, ...proxies.map(({ text }) => text)].join(",");
      expect(clientAddress(peer.text, header, TRUSTED)).toBe(client.plain);
    }),
  );
});

test("an untrusted peer is the client, whatever it forwards", () => {
  fc.assert(
    fc.property(stranger, anyHeader, (peer, header) => clientAddress(peer.text, header, TRUSTED) === peer.plain),
  );
  fc.assert(fc.property(proxy, anyHeader, (peer, header) => clientAddress(peer.text, header, []) === peer.plain));
});

test("any header gives an address, in its one normal spelling", () => {
  fc.assert(
    fc.property(proxy, anyHeader, (peer, header) => {
      const address = clientAddress(peer.text, header, TRUSTED) ?? "";
      expect(isIP(address)).not.toBe(0);
      expect(normalizeAddress(address)).toBe(address);
    }),
  );
});

test("a hop that is no address ends the walk, so what stands before it is not believed", () => {
  for (const hop of ["unknown", "", "1", "0x7f.1", "010.0.0.1", "203.0.113.256"]) {
    expect(clientAddress("10.0.0.1", `198.51.100.1, ${hop}, 10.0.0.2`, TRUSTED), hop).toBe("10.0.0.2");
  }
  expect(clientAddress(undefined, "198.51.100.1", TRUSTED)).toBeNull();
});

test("a trusted range may be written as mapped IPv4, and must fit its kind of address", () => {
  expect(clientAddress("10.1.2.3", "203.0.113.7", rangesOf("::ffff:10.0.0.0/104"))).toBe("203.0.113.7");
  expect(clientAddress("11.1.2.3", "203.0.113.7", rangesOf("::ffff:10.0.0.0/104"))).toBe("11.1.2.3");
  expect(rangesOf("10.0.0.0/33", "::/129", "10.0.0.0/", "10/8", "proxy.example", "::ffff:10.0.0.0/8")).toEqual([]);
});

test("limits count an IPv4 address by itself, and IPv6 by its /64", () => {
  fc.assert(
    fc.property(ipv6("2001"), fc.nat(7), (address, at) => {
      const groups = address.split(":");
      const neighbour = groups.with(at, groups[at] === "1" ? "2" : "1").join(":");
      expect(addressKey(neighbour) === addressKey(address)).toBe(at >= 4);
    }),
  );
  expect(addressKey("203.0.113.7")).not.toBe(addressKey("203.0.113.8"));
});

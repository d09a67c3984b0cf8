// Writes a tiny file in MaxMind DB format, as https://maxmind.github.io/MaxMind-DB/ describes it.
import { renameSync, writeFileSync } from "node:fs";

type Value = string | number | Value[] | { [key: string]: Value };
/** Each side is another node, the offset of a record, or nothing. */
type TreeNode = (TreeNode | number | undefined)[];

const METADATA_MARKER = Buffer.from("\xab\xcd\xefMaxMind.com", "latin1");

/** A record in MaxMind's own layout. */
export function cityRecord(country: string, region?: string, city?: string): Value {
  return {
    country: { iso_code: country },
    ...(region && { subdivisions: [{ names: { en: region } }] }),
    ...(city && { city: { names: { en: city } } }),
  };
}

/** A network is written as its leading bytes: `"203.0.113"` is a /24, and `"2001:0db8"` a /32. */
export function mmdb(networks: Record<string, Value>, ipVersion: 4 | 6 = 6) {
  const root: TreeNode = [];
  const nodes = [root];
  let records = Buffer.alloc(0);
  for (const [network, record] of Object.entries(networks)) {
    const bits = bitsOf(network, ipVersion);
    let node = root;
    for (const bit of bits.slice(0, -1)) {
      node[bit] ??= nodes[nodes.push([]) - 1];
      node = node[bit] as TreeNode;
    }
    node[bits[bits.length - 1]] = records.length;
    records = Buffer.concat([records, encode(record)]);
  }

  const tree = Buffer.alloc(nodes.length * 6);
  for (const [index, [left, right]] of nodes.entries()) {
    for (const [side, to] of [left, right].entries()) {
      const pointer = typeof to === "number" ? nodes.length + 16 + to : to ? nodes.indexOf(to) : nodes.length;
      tree.writeUIntBE(pointer, index * 6 + side * 3, 3);
    }
  }
  const metadata = { node_count: nodes.length, record_size: 24, ip_version: ipVersion, database_type: "Test" };
  return Buffer.concat([tree, Buffer.alloc(16), records, METADATA_MARKER, encode(metadata)]);
}

/** Replaces the file in one step, as an updater does. */
export function replaceFile(path: string, bytes: Buffer) {
  writeFileSync(`${path}.new`, bytes);
  renameSync(`${path}.new`, path);
  return path;
}

function bitsOf(network: string, ipVersion: number) {
  const bytes = network.includes(":")
    ? [...Buffer.from(network.replaceAll(":", ""), "hex")]
    : [...Buffer.alloc(ipVersion === 6 ? 12 : 0), ...network.split(".").map(Number)];
  return bytes.flatMap((byte) => Array.from(byte.toString(2).padStart(8, "0"), Number));
}

/** Strings, lists and maps may have at most 28 bytes or entries, which is what one control byte can say. */
function encode(value: Value): Buffer {
  if (typeof value === "number") return Buffer.of((5 << 5) | 2, value >> 8, value & 255);
  if (typeof value === "string") return Buffer.of((2 << 5) | Buffer.byteLength(value), ...Buffer.from(value));
  if (Array.isArray(value)) return Buffer.concat([Buffer.of(value.length, 11 - 7), ...value.map(encode)]);
  const entries = Object.entries(value);
  return Buffer.concat([Buffer.of((7 << 5) | entries.length), ...entries.flat().map(encode)]);
}

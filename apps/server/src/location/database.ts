import { type Location, locationOf } from "@tenure/core";
import { Reader, type Response } from "mmdb-lib";
import { z } from "zod";

/** The format puts this many zero bytes between its search tree and its records. */
const SEPARATOR = Buffer.alloc(16);

const named = z.object({ names: z.object({ en: z.string().optional() }).optional() });

/** MaxMind's own layout of a record. */
const nested = z
  .object({
    country: z.object({ iso_code: z.string() }),
    subdivisions: z.array(named).optional(),
    city: named.optional(),
  })
  .transform(({ country, subdivisions, city }) => ({
    country: country.iso_code,
    region: subdivisions?.[0]?.names?.en,
    city: city?.names?.en,
  }));

/** The flat layout that some other publishers use. */
const flat = z
  .object({ country_code: z.string(), region: z.string().optional(), city: z.string().optional() })
  .transform(({ country_code: country, region, city }) => ({ country, region, city }));

const place = z.union([nested, flat]);

/** The contents of one file in MaxMind DB format. */
export class LocationDatabase {
  private readonly reader: Reader<Response>;

  /** Throws if the bytes are not a whole database. */
  constructor(bytes: Buffer) {
    this.reader = new Reader(bytes);
    const { searchTreeSize } = this.reader.metadata;
    if (!bytes.subarray(searchTreeSize, searchTreeSize + SEPARATOR.length).equals(SEPARATOR)) {
      throw new Error("The search tree does not end where the metadata says");
    }
    // The format has no checksum. Reading records from all over the file finds most damage before a sign-in does.
    for (let first = 0; first < 256; first++) this.reader.get(`${first}.0.113.1`);
  }

  locate(ipAddress: string): Location | null {
    // A file of IPv4 addresses would answer for the first 32 bits of an IPv6 address.
    if (this.reader.metadata.ipVersion === 4 && ipAddress.includes(":")) return null;
    try {
      return locationOf(place.parse(this.reader.get(ipAddress)));
    } catch {
      // The address has no record, or one that names no country or cannot be read.
      return null;
    }
  }
}

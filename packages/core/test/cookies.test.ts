import fc from "fast-check";
import { expect, test } from "vitest";
import { readCookies } from "../src/credentials/cookies.ts";

fc.configureGlobal({ seed: 1, numRuns: 300 });

const value = fc.stringMatching(/^[\w.-]{1,40}$/);
const foreign = fc.oneof(
  fc.string({ unit: "binary" }),
  fc.string({ unit: fc.constantFrom(...'a=;%" ,{}\\\t') }),
  fc.constantFrom("__proto__=x", "constructor=x", "own", "xown=1", "own2=1", "OWN=1", "a=own=1"),
);

test("every value of a name is found, in order, whatever other applications put around it", () => {
  const pair = fc.record({
    before: foreign,
    value,
    isQuoted: fc.boolean(),
    separator: fc.constantFrom(";", "; ", " ;\t"),
  });
  fc.assert(
    fc.property(fc.array(pair, { minLength: 1 }), foreign, (pairs, last) => {
      const sent = pairs.map(({ before, value, isQuoted, separator }) =>
        [before, `own=${isQuoted ? `"${value}"` : value}`, ""].join(separator),
      );
      expect(readCookies(sent.join("") + last).get("own")).toEqual(pairs.map(({ value }) => value));
    }),
  );
});

test("any header can be read, and gives only text that is in it", () => {
  fc.assert(
    fc.property(fc.array(foreign), (parts) => {
      const header = parts.join(";");
      for (const [name, values] of readCookies(header)) {
        expect([name, ...values].filter((text) => !header.includes(text) || text.includes(";"))).toEqual([]);
      }
    }),
  );
});

test("a value keeps its own equals signs, and an empty one is no cookie", () => {
  expect([...readCookies('a=b==; empty=; quoted=""; flag')]).toEqual([["a", ["b=="]]]);
  expect(readCookies(undefined).size).toBe(0);
});

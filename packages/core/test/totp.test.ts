import { expect, test } from "vitest";
import { hashRecoveryCode, looksLikeRecoveryCode, newRecoveryCodes } from "../src/second-factor/recovery-codes.ts";
import { judgeCode, NO_WRONG_CODES } from "../src/second-factor/rules.ts";
import { enrolmentUri, normalizeCode, stepOfCode } from "../src/second-factor/totp.ts";

/** "12345678901234567890" in Base32, which is the SHA-1 key of RFC 6238, appendix B. */
const SECRET = "GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ";

test.for([
  [59, 0x1, "94287082"],
  [1111111109, 0x23523ec, "07081804"],
  [1111111111, 0x23523ed, "14050471"],
  [1234567890, 0x273ef07, "89005924"],
  [2000000000, 0x3f940aa, "69279037"],
  [20000000000, 0x27bc86aa, "65353130"],
] as const)("at %i s, step %i has the last six digits of RFC 6238's %s", ([seconds, step, eightDigits]) => {
  expect(stepOfCode(eightDigits.slice(2), SECRET, seconds * 1000)).toBe(step);
});

test("a code is good for one step either way, and no further", () => {
  const isGoodAfter = (seconds: number) => stepOfCode("005924", SECRET, (1234567890 + seconds) * 1000) !== undefined;
  expect([-31, -30, 0, 59, 60].map(isGoodAfter)).toEqual([false, true, true, true, false]);
});

test.for(["005 924", " 005924\n", "005-924", "００５９２４", "005\u00a0924"])("%j is read as the code", (typed) => {
  expect(normalizeCode(typed)).toBe("005924");
});

test.for(["", "5924", "0059240", "89005924", "00592é", "+05924"])("%j is not the code", (typed) => {
  expect(stepOfCode(normalizeCode(typed), SECRET, 1234567890_000)).toBeUndefined();
});

test("the name of the application cannot add to the QR code's label or parameters", () => {
  const uri = new URL(enrolmentUri(SECRET, "R&D: secret=A", "ada+1@example.com"));
  expect(decodeURIComponent(uri.pathname)).toBe("/R&D  secret=A:ada+1@example.com");
  expect(Object.fromEntries(uri.searchParams)).toEqual({
    issuer: "R&D  secret=A",
    secret: SECRET,
    algorithm: "SHA1",
    digits: "6",
    period: "30",
  });
});

test("there are ten different recovery codes, each with 120 bits", () => {
  const { codes, hashes } = newRecoveryCodes();
  expect(new Set(codes).size).toBe(10);
  for (const code of codes) expect(code).toMatch(/^[a-z2-7]{4}(-[a-z2-7]{4}){5}$/);
  expect(codes.map(normalizeCode).filter(looksLikeRecoveryCode).map(hashRecoveryCode)).toEqual(hashes);
});

test("the wait starts at the fifth wrong code, doubles, and stops growing at a day", () => {
  const minutesAfter = (wrongCodes: number) => {
    const state = {
      ...NO_WRONG_CODES,
      lastStep: 0,
      recoveryHashes: [],
      wrongCodes,
      lastWrongAt: 0,
      passwordStamp: "a",
    };
    return (judgeCode(state, { code: "000000", secret: SECRET, passwordStamp: "a", now: 0 }).wait ?? 0) / 60_000;
  };
  expect([4, 5, 6, 7, 15, 16, 5000].map(minutesAfter)).toEqual([0, 1, 2, 4, 1024, 1440, 1440]);
});

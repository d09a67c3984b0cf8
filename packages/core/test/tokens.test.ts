import fc from "fast-check";
import { compactVerify } from "jose";
import { describe, expect, test, vi } from "vitest";
import { AccessTokens } from "../src/credentials/access-token.ts";
import { deriveKeys } from "../src/credentials/keys.ts";
import { isGenuine, mintToken, type OpaqueKind, parseToken } from "../src/credentials/opaque-token.ts";
import { seal, unseal } from "../src/credentials/seal.ts";
import type { SessionWithUser } from "../src/model.ts";
import { ACCESS_ALGORITHMS } from "../src/policy.ts";

vi.mock("jose", { spy: true });
fc.configureGlobal({ seed: 1, numRuns: 300 });

const SECRET = "a-secret-for-tests-that-is-long-enough";
const OTHER_SECRET = "another-secret-that-is-just-as-long";
const anyText = fc.string({ unit: "binary" });

/** Puts a few characters in the place of a few others, or of none: a change, a cut or an insertion. */
const edit = fc
  .tuple(fc.nat(), fc.nat(3), fc.string({ unit: fc.constantFrom(..."AQgw09-_+/=. \n\0é"), maxLength: 2 }), fc.boolean())
  .map(([position, removed, inserted, nearEnd]) => (text: string) => {
    const at = nearEnd ? text.length - (position % 3) : position % text.length;
    const edited = text.slice(0, at) + inserted + text.slice(at + removed);
    fc.pre(edited !== text);
    return edited;
  });

describe("an opaque token", () => {
  const keys = deriveKeys([SECRET], "token");
  const kind = fc.constantFrom<OpaqueKind>("session", "refresh");
  const generation = fc.nat(2 ** 31 - 1);
  const session = fc.record({
    id: fc.uint8Array({ minLength: 16, maxLength: 16 }).map((bytes) => `sess_${Buffer.from(bytes).toString("hex")}`),
    salt: fc.base64String({ minLength: 20 }),
  });

  /** As a check does it: the token names a row, and must be genuine for that row. */
  function isAccepted(kind: OpaqueKind, text: string, row: { id: string; salt: string }, withKeys = keys) {
    const token = parseToken(kind, text);
    return token?.sessionId === row.id && isGenuine(token, row, withKeys);
  }

  test("reads back as what it was made from, and is safe in a header, a cookie or a URL", () => {
    fc.assert(
      fc.property(kind, session, generation, (kind, row, generation) => {
        const text = mintToken(kind, row, generation, keys);
        expect(text).toMatch(/^[\w-]+$/);
        expect(parseToken(kind, text)).toMatchObject({ sessionId: row.id, generation });
        expect(isAccepted(kind, text, row)).toBe(true);
      }),
    );
  });

  test("is refused after any edit", () => {
    fc.assert(
      fc.property(kind, session, generation, edit, (kind, row, generation, edited) => {
        expect(isAccepted(kind, edited(mintToken(kind, row, generation, keys)), row)).toBe(false);
      }),
    );
  });

  test("is refused as the other kind, and cannot be made without both the secret and the row's salt", () => {
    const otherKeys = deriveKeys([OTHER_SECRET], "token");
    fc.assert(
      fc.property(session, generation, (row, generation) => {
        const text = mintToken("session", row, generation, keys);
        expect(isAccepted("refresh", text, row)).toBe(false);
        expect(isAccepted("refresh", `rt_${text.slice(3)}`, row)).toBe(false);
        expect(isAccepted("session", text, { ...row, salt: `${row.salt}x` })).toBe(false);
        expect(isAccepted("session", text, row, otherKeys)).toBe(false);
      }),
    );
  });

  test("is not read out of any other text", () => {
    fc.assert(fc.property(anyText, (text) => parseToken("refresh", `rt_${text}`) === undefined));
  });
});

describe("a seal", () => {
  const keys = deriveKeys([SECRET], "cookie");

  test("opens to its text, and is different each time", () => {
    fc.assert(fc.property(anyText, (text) => unseal(seal(text, keys), keys) === text));
    expect(seal("text", keys)).not.toBe(seal("text", keys));
  });

  test("does not open after any edit, and no other text opens", () => {
    fc.assert(fc.property(anyText, edit, (text, edited) => unseal(edited(seal(text, keys)), keys) === undefined));
    fc.assert(fc.property(anyText, (text) => unseal(text, keys) === undefined));
  });

  test("opens under any listed secret, but not with a key for another purpose", () => {
    const sealed = seal("text", keys);
    expect(unseal(sealed, deriveKeys([OTHER_SECRET, SECRET], "cookie"))).toBe("text");
    expect(unseal(sealed, deriveKeys([OTHER_SECRET], "cookie"))).toBeUndefined();
    expect(unseal(sealed, deriveKeys([SECRET], "token"))).toBeUndefined();
  });
});

describe.each(ACCESS_ALGORITHMS)("an access token signed with %s", (accessAlgorithm) => {
  const accessTokens = new AccessTokens({
    secrets: [SECRET],
    publicUrl: "https://id.example",
    accessTtl: 900,
    accessAlgorithm,
  });
  const NOW = 1_900_000_000_250;
  const sign = (expiresAt: number) =>
    accessTokens.sign(
      { session: { id: "sess_1", expiresAt }, user: { id: "usr_1", role: "user" } } as SessionWithUser,
      4,
      NOW,
    );

  test("lasts as long as it may, and never past its session", async () => {
    await fc.assert(
      fc.asyncProperty(fc.integer({ min: 1, max: 2_000_000 }), async (left) => {
        const { token, expiresAt } = await sign(NOW + left);
        const early = NOW + Math.min(left, 900_000) - expiresAt;
        expect(early >= 0 && early < 1000).toBe(true);
        expect(await accessTokens.read(token)).toMatchObject({ sessionId: "sess_1", generation: 4, expiresAt });
      }),
    );
  });

  test("has its signature verified once, however often it is read", async () => {
    const { token } = await accessTokens.sign({ session: { id: "sess_2", expiresAt: NOW }, user: {} }, 0, NOW);
    vi.mocked(compactVerify).mockClear();
    const reads = [await accessTokens.read(token), await accessTokens.read(token)];
    expect(reads).toMatchObject([{ sessionId: "sess_2" }, { sessionId: "sess_2" }]);
    expect(compactVerify).toHaveBeenCalledOnce();
  });

  test("is refused after any edit, and is not read out of any other text", async () => {
    const { token } = await sign(NOW + 1_000_000);
    // The genuine token is remembered from here on, which must not help an edited one.
    expect(await accessTokens.read(token)).toBeDefined();
    await fc.assert(fc.asyncProperty(edit, async (edited) => (await accessTokens.read(edited(token))) === undefined));
    const parts = fc.array(fc.oneof(anyText, fc.base64String()), { maxLength: 4 });
    await fc.assert(fc.asyncProperty(parts, async (parts) => (await accessTokens.read(parts.join("."))) === undefined));
  });
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { emailKey, emailToStore, isEmail } from "../src/text.ts";

test.each([
  ["a zero-width space", "ada\u200b@example.com", "ada@example.com"],
  ["marks of direction", "\u202a\u200eada@example.com\u202c", "ada@example.com"],
  ["a soft hyphen and a word joiner", "a\u00adda@exam\u2060ple.com", "ada@example.com"],
  ["a byte order mark", "ada@\ufeffexample.com", "ada@example.com"],
  ["a space behind an invisible character", "\u200b ada@example.com", "ada@example.com"],
  ["joiners between Latin letters", "a\u200dd\u200ca@example.com", "ada@example.com"],
  ["a filler, a variation selector and a tag", "a\u3164d\ufe0fa\u{e0041}@example.com", "ada@example.com"],
  ["an invisible character before an accent", "rene\u200b\u0301@example.com", "ren\u00e9@example.com"],
  ["a domain in Punycode", "ada@XN--MNCHEN-3YA.example", "ada@München.example"],
  ["a domain in full-width letters", "ada@ｅｘａｍｐｌｅ.com", "ada@example.com"],
  ["a Greek domain with a final sigma", "ada@xn--nxasmm1c.example", "ada@βόλος.example"],
])("an email with %s names the same account", (_, odd, plain) => {
  expect(isEmail(odd)).toBe(true);
  expect(emailKey(odd)).toBe(emailKey(plain));
});

test.each([
  ["a Persian non-joiner", "علی\u200cرضا@example.com", "علیرضا@example.com"],
  ["a Malayalam joiner at the end", "അവന്\u200d@example.com", "അവന്@example.com"],
  ["a variant of a Japanese character", "葛\u{e0100}@example.com", "葛@example.com"],
  ["a sharp s in the domain", "ada@straße.example", "ada@strasse.example"],
  ["a slash in the domain", "ada@münchen.example/x", "ada@münchen.example"],
  ["Punycode before the @", "xn--mnchen-3ya@example.com", "münchen@example.com"],
])("an email with %s names another account", (_, one, other) => {
  expect(emailKey(one)).not.toBe(emailKey(other));
});

test("what is stored is still an email, and names the account that was typed", () => {
  const part = fc.string({ unit: fc.constantFrom(..."aZé.ςß\u200b\u200c\u00ad\u0301ی"), minLength: 1, maxLength: 6 });
  const property = fc.property(part, part, (local, domain) => {
    const email = `${local}@${domain}.example`;
    fc.pre(isEmail(email));
    expect(isEmail(emailToStore(email))).toBe(true);
    expect(emailKey(emailToStore(email))).toBe(emailKey(email));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

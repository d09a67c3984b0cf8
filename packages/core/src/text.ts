import { domainToASCII, domainToUnicode } from "node:url";

/** Refuses a NUL, which Postgres rejects, and a lone surrogate, which both databases corrupt. */
export function isStorable(text: string): boolean {
  return !text.includes("\0") && text.isWellFormed();
}

/** Removes differences of case, and of how accents are encoded. Every stored email has been through this. */
export function normalizeEmail(email: string): string {
  // Greek has two small sigmas, and `toLowerCase` picks one by what follows it.
  return email.trim().toLowerCase().replaceAll("ς", "σ").normalize("NFC");
}

/** Loose on purpose: addresses come in any script, and only a mail server can say that one is real. */
const EMAIL = /^[^\s@\p{Cc}]+@[^\s@.\p{Cc}]+(?:\.[^\s@.\p{Cc}]+)+$/u;

/** In these scripts a joiner or a non-joiner changes how a word is written, and sometimes what it means. */
const JOINING_SCRIPTS = "Arab Syrc Nkoo Mong Deva Beng Guru Gujr Orya Taml Telu Knda Mlym Sinh Mymr Khmr".split(" ");
const JOINING = `[${JOINING_SCRIPTS.map((script) => `\\p{scx=${script}}`).join("")}]`;
const MEANINGFUL = [
  `(?<=${JOINING})\\p{Join_Control}(?=${JOINING})`,
  // A joiner may also end a word, after the mark that silences a vowel.
  `(?<=${JOINING})(?<=\\p{M})\\p{Join_Control}`,
  // A variation selector picks one form of a character, as in many Japanese family names.
  "(?<=[\\p{sc=Han}\\p{sc=Mong}])\\p{Variation_Selector}",
];
const INVISIBLE = new RegExp(`(${MEANINGFUL.join("|")})|\\p{Default_Ignorable_Code_Point}`, "gu");

/** Normalizes all or part of an email, and drops the invisible characters that come along when text is pasted. */
export function visibleEmail(text: string): string {
  return normalizeEmail(text.replace(INVISIBLE, "$1"));
}

export function isEmail(text: string): boolean {
  return EMAIL.test(text) || EMAIL.test(visibleEmail(text));
}

/** The spelling in which a new password account is stored. Its domain stays as typed, since that is what its owner knows. */
export function emailToStore(email: string): string {
  const visible = visibleEmail(email);
  return EMAIL.test(visible) ? visible : normalizeEmail(email);
}

/** Two emails name the same password account when their keys are equal. A key has its domain in Unicode. */
export function emailKey(email: string): string {
  return normalizeEmail(withDomain(visibleEmail(email), domainToUnicode));
}

/** The same email with its domain in Punycode, which is how some browsers send it. */
export function punycodeEmail(email: string): string {
  return withDomain(email, domainToASCII);
}

function withDomain(email: string, convert: (domain: string) => string): string {
  const start = email.lastIndexOf("@") + 1;
  const domain = email.slice(start);
  const isInternational = /xn--|\P{ASCII}/u.test(domain);
  // The converters read a URL's host, so they would decode a "%" and cut the domain at a "/".
  const isHostName = /^[\w.\P{ASCII}-]+$/u.test(domain);
  return start > 0 && isInternational && isHostName ? email.slice(0, start) + (convert(domain) || domain) : email;
}

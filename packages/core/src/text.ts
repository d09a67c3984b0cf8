/** Postgres refuses a NUL and both databases mangle a lone surrogate, so neither is let in. */
export function isStorable(text: string): boolean {
  return !text.includes("\0") && text.isWellFormed();
}

/** The one spelling under which an email is stored and looked up. */
export function normalizeEmail(email: string): string {
  // Greek has two small sigmas, and `toLowerCase` picks one by what follows it.
  return email.trim().toLowerCase().replaceAll("ς", "σ").normalize("NFC");
}

// Time-based one-time passwords (RFC 6238), with the parameters that every authenticator app supports.
import { Secret, TOTP } from "otpauth";

const PARAMETERS = { algorithm: "SHA1", digits: 6, period: 30 } as const;

/** In Base32. RFC 4226 recommends 160 bits. */
export function newTotpSecret(): string {
  return new Secret({ size: 20 }).base32;
}

/** What the QR code holds. An app splits the label at a colon, so neither of its parts may have one. */
export function enrolmentUri(secret: string, appName: string, email: string): string {
  const [issuer, label] = [appName, email].map((part) => part.replaceAll(":", " "));
  return new TOTP({ ...PARAMETERS, secret, issuer, label }).toString();
}

/** Apps show a code in groups, and some keyboards type digits in their wide forms. */
export function normalizeCode(typed: string): string {
  return typed.normalize("NFKC").replace(/[\s-]/g, "").toUpperCase();
}

/** The step that this code belongs to, if it is the present one or a neighbour, which allows for a drifting clock. */
export function stepOfCode(code: string, secret: string, now: number): number | undefined {
  if (!/^\d{6}$/.test(code)) return undefined;
  const totp = new TOTP({ ...PARAMETERS, secret });
  const drift = totp.validate({ token: code, timestamp: now, window: 1 });
  return drift === null ? undefined : totp.counter({ timestamp: now }) + drift;
}

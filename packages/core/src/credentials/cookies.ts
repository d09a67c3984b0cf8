import { serialize } from "cookie";
import type { SameSite } from "../model.ts";
import type { Policy } from "../policy.ts";

/** In the order in which they are tried. */
export const COOKIE_SLOTS = ["sealed", "refreshToken", "accessToken", "session_token"] as const;
export type CookieSlot = (typeof COOKIE_SLOTS)[number];

/** The cookies that Tenure sets. Only an application ever sets `session_token`. */
export type OwnSlot = Exclude<CookieSlot, "session_token">;

/**
 * Every value under each name, as sent. Cookie libraries keep one value a name, so a stale cookie from a parent
 * domain would hide the good one.
 */
export function readCookies(header: string | undefined): Map<string, string[]> {
  const cookies = new Map<string, string[]>();
  for (const pair of header?.split(";") ?? []) {
    const equals = pair.indexOf("=");
    const value = equals < 0 ? "" : unquote(pair.slice(equals + 1).trim());
    if (value === "") continue;
    const name = pair.slice(0, equals).trim();
    const values = cookies.get(name);
    if (values) values.push(value);
    else cookies.set(name, [value]);
  }
  return cookies;
}

function unquote(value: string): string {
  return value.length > 1 && value.startsWith('"') && value.endsWith('"') ? value.slice(1, -1) : value;
}

/** The names and attributes of Tenure's cookies. */
export class Cookies {
  private readonly sealedName: string;
  private readonly secure: boolean;
  private readonly domain: string | undefined;
  private readonly sameSite: SameSite;

  constructor(policy: Pick<Policy, "publicUrl" | "cookieName" | "cookieDomain" | "cookieSameSite">) {
    // The public URL decides this and not the socket, because https usually ends at a proxy.
    this.secure = policy.publicUrl.startsWith("https:");
    this.domain = policy.cookieDomain ?? undefined;
    this.sameSite = policy.cookieSameSite;
    this.sealedName = policy.cookieName ?? (this.secure && !this.domain ? "__Host-tenure_session" : "tenure_session");
  }

  nameOf(slot: CookieSlot): string {
    return slot === "sealed" ? this.sealedName : slot;
  }

  set(slot: OwnSlot, value: string, maxAge: number, sameSite: SameSite | null = null): string {
    const { secure, domain } = this;
    return serialize(this.nameOf(slot), value, {
      maxAge,
      secure,
      domain,
      httpOnly: true,
      sameSite: sameSite ?? this.sameSite,
      path: "/",
    });
  }
}

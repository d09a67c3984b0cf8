import { attributeOf, nameOf, pairOf, type ReplyCookies } from "@tenure/core/application";
import type { cookies } from "next/headers.js";
import type { Reply } from "../visit.ts";
import { keepOffer } from "./next-offer.ts";

type Jar = Pick<Awaited<ReturnType<typeof cookies>>, "set">;

/** Sets cookies through a cookie store of Next.js, which keeps one for each name beside the application's own. */
export class NextReply implements Reply {
  constructor(
    private readonly jar: Jar,
    private readonly canSetHeaders = true,
  ) {}

  /** Next.js cannot be asked whether cookies may be set. But only a store that may set them reads the cookie's name. */
  hasStarted(): boolean {
    let isWritable = false;
    try {
      this.jar.set({
        get name(): string {
          isWritable = true;
          throw new Error("This cookie is only a probe, and must not be set");
        },
        value: "",
      });
    } catch {
      // Both kinds of store throw.
    }
    return !isWritable;
  }

  take(pending: ReplyCookies): void {
    if (!this.canSetHeaders) keepOffer(this.jar, pending.headers);
    for (const line of pending.linesBeside([])) {
      const name = nameOf(line);
      const maxAge = Number(attributeOf(line, "Max-Age"));
      this.jar.set(name, pairOf(line).slice(name.length + 1), {
        maxAge,
        expires: maxAge === 0 ? 0 : undefined,
        domain: attributeOf(line, "Domain"),
        path: attributeOf(line, "Path"),
        secure: attributeOf(line, "Secure") !== undefined,
        httpOnly: true,
        sameSite: attributeOf(line, "SameSite")?.toLowerCase() === "strict" ? "strict" : "lax",
      });
    }
  }
}

import { attributeOf, nameOf, pairOf, type ReplyCookies } from "@tenure/core/application";
import type { cookies } from "next/headers.js";
import type { Reply } from "../visit.ts";

type Jar = Pick<Awaited<ReturnType<typeof cookies>>, "set">;

/** Sets cookies through a cookie store of Next.js, which keeps one for each name beside the application's own. */
export class NextReply implements Reply {
  constructor(private readonly jar: Jar) {}

  /** Next.js cannot be asked whether cookies may be set. A call with no cookie sets nothing, and its error tells. */
  hasStarted(): boolean {
    try {
      Reflect.apply(this.jar.set, this.jar, []);
      return false;
    } catch (error) {
      return error instanceof Error && error.message.includes("can only be modified");
    }
  }

  take(pending: ReplyCookies): void {
    for (const line of pending.linesBeside([])) {
      const name = nameOf(line);
      const maxAge = Number(attributeOf(line, "Max-Age"));
      this.jar.set(name, pairOf(line).slice(name.length + 1), {
        maxAge,
        // Next.js loses a `Max-Age` of zero when it reads its own header again.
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

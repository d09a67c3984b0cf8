// A sign-in offers the browser a device-bound cookie in a header, and a server action cannot set one. So the action
// leaves the offer in a cookie, and the proxy turns that into the header on the next reply.
import type { NextRequest, NextResponse } from "next/server.js";

const HEADER = "Secure-Session-Registration";
const COOKIE = "__Host-tenure_offer";
/** The challenge in an offer is good for one minute. */
const ATTRIBUTES = { maxAge: 60, path: "/", secure: true, httpOnly: true, sameSite: "lax" } as const;

type Jar = { set(name: string, value: string, attributes: typeof ATTRIBUTES): unknown };

export function keepOffer(jar: Jar, headers: Record<string, string>): void {
  if (headers[HEADER]) jar.set(COOKIE, headers[HEADER], ATTRIBUTES);
}

export function passOfferOn(request: NextRequest, response: NextResponse): void {
  const offer = request.cookies.get(COOKIE)?.value;
  if (!offer || !/^[ -~]+$/.test(offer)) return;
  response.headers.set(HEADER, offer);
  response.cookies.set(COOKIE, "", { ...ATTRIBUTES, maxAge: 0, expires: 0 });
}

// proxy.ts
import { auth } from "./lib/auth";

export default auth.guard;

// List your protected pages here. Never include /tenure, which checks its own requests.
export const config = { matcher: ["/account/:path*"] };

// next.config.ts
import type { NextConfig } from "next";

// Next.js reads this file when it builds, and a build may run with no settings.
const tenureUrl = process.env.TENURE_URL ?? "http://127.0.0.1:4000/tenure";

export default {
  rewrites: async () => [{ source: "/tenure/:path*", destination: `${tenureUrl}/:path*` }],
} satisfies NextConfig;

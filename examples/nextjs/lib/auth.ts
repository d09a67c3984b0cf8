// lib/auth.ts
import { tenure } from "tenure/next";

export const auth = tenure<{ note: string }>({
  url: process.env.TENURE_URL,
  apiKey: process.env.TENURE_API_KEY,
  signInUrl: "/login",
});

import react from "@vitejs/plugin-react";
import { defineConfig, loadEnv } from "vite";

const API = "^/(api|auth|trpc|docs|\\.well-known|openapi\\.json|healthz|readyz|metrics)([/?]|$)";

/** The server reads its port from the root's .env too. */
const { PORT } = loadEnv("development", "../..", "PORT");

export default defineConfig({
  // Relative, so that one build serves under any base path: the server puts that in the page's <base>.
  base: "./",
  plugins: [react()],
  // The oldest browsers that docs/reference/client.md promises.
  build: { target: ["chrome111", "edge111", "firefox121", "safari16.4", "ios16.4"] },
  server: {
    host: "localhost",
    port: 5173,
    strictPort: true,
    proxy: { [API]: `http://127.0.0.1:${PORT || 3000}` },
  },
});

// What the Express and Hono applications have in common.

/** The reply of a route with no session. It is as long as a signed-in user's. */
export const NOBODY = { id: `usr_${"0".repeat(32)}`, email: "person.12345@example.com", name: "Person 12345" };

export const TENURE = { url: process.env.TENURE_URL, apiKey: process.env.TENURE_API_KEY };

/** @param {{ id: string, email: string | null, name: string | null }} user */
export function replyFor({ id, email, name }) {
  return { id, email, name };
}

/**
 * Loads an adapter as `pnpm build` leaves it, which is what an application installs.
 * @param {string} name
 */
export function builtAdapter(name) {
  return import(new URL(`../../../dist/adapters/${name}.js`, import.meta.url).href);
}

// Node writes a CPU profile only when the process exits by itself.
process.on("SIGTERM", () => process.exit());

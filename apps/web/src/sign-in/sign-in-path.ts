import { BASE_PATH } from "../tenure.ts";

/** The sign-in page, set to come back to this one. With `again`, it asks even someone who is signed in. */
export function signInPath({ again = false } = {}): string {
  const here = location.pathname + location.search + location.hash;
  const query = new URLSearchParams(again ? { again: "1" } : {});
  if (here !== BASE_PATH && here !== `${BASE_PATH}/`) query.set("next", here);
  return `/sign-in${String(query) ? `?${query}` : ""}`;
}

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** Holds one folder for each released version. `freeze/main.ts` writes them, and nobody edits them. */
export const FROZEN = fileURLToPath(new URL("frozen", import.meta.url));

export function frozenReleases() {
  return readdirSync(FROZEN).map((version) => {
    const folder = join(FROZEN, version);
    const read = (file: string) => readFileSync(join(folder, file), "utf8");
    const surface = JSON.parse(read("surface.json"));
    return { version, folder, read, surface, commit: String(surface.commit) };
  });
}

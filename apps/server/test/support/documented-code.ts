import { readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { scratchFolder } from "@tenure/testing";
import { onTestFinished, vi } from "vitest";
import { API_KEY } from "./test-server.ts";

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

/** Runs the code block of a guide that exports this name, pointed at this server, and gives all of its exports. */
export async function documentedCode(guide: string, name: string, server: { url: string }) {
  const page = readFileSync(pathOf(`../../../../docs/guides/${guide}`), "utf8");
  const exporting = new RegExp(`^export (const|(async )?function) ${name}\\b`, "m");
  const code = page.split(/^```.*\n/m).find((block) => exporting.test(block));
  if (!code) throw new Error(`docs/guides/${guide} does not export ${name}`);
  const folder = scratchFolder();
  symlinkSync(pathOf("../../node_modules"), join(folder, "node_modules"), "junction");
  const file = join(folder, `${name}.ts`);
  const client = JSON.stringify(pathOf("../../../../packages/client/src/index.ts"));
  writeFileSync(file, code.replace('"tenure/client"', client));

  vi.stubEnv("TENURE_URL", server.url);
  vi.stubEnv("TENURE_API_KEY", API_KEY);
  onTestFinished(() => void vi.unstubAllEnvs());
  return import(file);
}

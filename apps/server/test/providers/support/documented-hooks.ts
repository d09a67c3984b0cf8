import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder } from "@tenure/testing";
import { onTestFinished, vi } from "vitest";
import { API_KEY, type TestServer } from "../../support/index.ts";

/** Runs the code block of docs/guides/providers.md that exports this name, pointed at this server. */
export async function documentedHooks(name: string, server: TestServer) {
  const page = readFileSync(new URL("../../../../../docs/guides/providers.md", import.meta.url), "utf8");
  const code = page.split(/^```.*\n/m).find((block) => block.includes(`export const ${name} `));
  if (!code) throw new Error(`docs/guides/providers.md does not export ${name}`);
  const file = join(scratchFolder(), `${name}.ts`);
  writeFileSync(file, code);

  vi.stubEnv("TENURE_URL", server.url);
  vi.stubEnv("TENURE_API_KEY", API_KEY);
  onTestFinished(() => void vi.unstubAllEnvs());
  return (await import(file))[name];
}

import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import type { CommandDef } from "citty";
import { Client } from "../support/client.ts";

const SOURCES = {
  router: "packages/api/src/index.ts",
  settings: "apps/server/src/settings/schema.ts",
  commands: "apps/server/src/cli/commands.ts",
};

/** What programs and operators rely on, as one line for each fact. `url` is a server that runs this checkout. */
export async function surfaceOf(checkout: string, url: string) {
  const load = (file: string) => import(pathToFileURL(join(checkout, file)).href);
  const { appRouter } = await load(SOURCES.router);
  const { settingsSchema } = await load(SOURCES.settings);
  const { tenure } = await load(SOURCES.commands);
  const defaults = settingsSchema.parse({});

  return {
    routes: await routesOf(url),
    procedures: Object.entries<{ _def: { type: string } }>(appRouter._def.procedures).map(
      ([path, { _def }]) => `${_def.type} ${path}`,
    ),
    settings: Object.keys(settingsSchema.shape),
    defaults: Object.entries(defaults)
      .filter(([, value]) => typeof value === "number" || typeof value === "boolean")
      .map(([name, value]) => `${name}=${value}`),
    commands: commandsOf("tenure", tenure),
    migrations: ["sqlite", "postgres"].flatMap((kind) => migrationsOf(checkout, kind)),
  };
}

/** Each documented route, with the status that it gives a caller who has no credential and sends no body. */
async function routesOf(url: string) {
  const client = new Client(url);
  const { paths } = (await client.call("GET /openapi.json")).body;
  const documented = Object.entries<object>(paths).flatMap(([path, operations]) =>
    Object.keys(operations).map((method) => `${method.toUpperCase()} ${path.replaceAll(/\{\w+\}/g, "any")}`),
  );
  const lines = [];
  for (const route of new Set([...documented, "GET /openapi.json", "GET /docs"])) {
    lines.push(`${route} answers ${(await client.call(route)).status}`);
  }
  return lines;
}

function commandsOf(name: string, { args = {}, subCommands = {} }: CommandDef): string[] {
  const entries = Object.entries(args);
  const positionals = entries.filter(([, { type }]) => type === "positional");
  const required = positionals.filter(([, { required }]) => required).length;
  // A line for each number of arguments that is accepted, so that making one optional loses no line.
  const calls = Array.from({ length: positionals.length - required + 1 }, (_, optional) => {
    return name + " <argument>".repeat(required + optional);
  });
  const flags = entries
    .filter(([, { type }]) => type !== "positional")
    .flatMap(([flag, { type, alias }]) => [`${name} --${flag} (${type})`, ...(alias ? [`${name} -${alias}`] : [])]);
  const below = Object.entries(subCommands).flatMap(([word, command]) => commandsOf(`${name} ${word}`, command));
  return [...calls, ...flags, ...below];
}

/** With their checksums, because a database that has applied a migration never applies it again. */
function migrationsOf(checkout: string, kind: string) {
  const folder = join(checkout, "packages/db/prisma", kind, "migrations");
  const names = readdirSync(folder).filter((name) => /^\d/.test(name));
  return names.map((name) => {
    const sql = readFileSync(join(folder, name, "migration.sql"), "utf8").replaceAll("\r\n", "\n");
    return `${kind} ${name} ${createHash("sha256").update(sql).digest("hex")}`;
  });
}

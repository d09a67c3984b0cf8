import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { scratchFolder, startServer } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import { ROOT, run } from "./install.ts";

const COMPOSE_CONFIG = ["docker-compose", "config", "--format=json"];

function folderWithComposeFile() {
  const folder = scratchFolder();
  cpSync(join(ROOT, "compose.yaml"), join(folder, "compose.yaml"));
  return folder;
}

test("with the guide's .env, the compose file gives Tenure its secret and the password of its Postgres", async () => {
  const folder = folderWithComposeFile();
  const guide = readFileSync(join(ROOT, "docs/operations/containers.md"), "utf8");
  await run(folder, ["sh", "-ec", (guide.match(/^echo .*>> \.env$/gm) ?? []).join("\n")]);

  const { tenure, postgres } = JSON.parse(await run(folder, COMPOSE_CONFIG)).services;
  expect(tenure.environment.TENURE_SECRET).toHaveLength(64);
  expect(new URL(tenure.environment.DATABASE_URL)).toMatchObject({
    host: "postgres",
    username: postgres.environment.POSTGRES_USER,
    password: postgres.environment.POSTGRES_PASSWORD,
  });
  expect(tenure.ports).toMatchObject([{ host_ip: "127.0.0.1", target: 3000 }]);
  expect(postgres.ports).toBeUndefined();
});

test("the compose file has no default secrets", async () => {
  await expect(run(folderWithComposeFile(), COMPOSE_CONFIG)).rejects.toThrow(/Set \w+ in \.env/);
});

test.each(["", "https://example.com/auth/"])("the image's health check works with the public URL %j", async (url) => {
  const [, command = ""] = /^HEALTHCHECK .*? CMD (.*)$/m.exec(readFileSync(join(ROOT, "Dockerfile"), "utf8")) ?? [];
  const server = await startServer({ TENURE_PUBLIC_URL: url });
  onTestFinished(async () => void (await server.stop()));
  const check = () => run(ROOT, JSON.parse(command), { PORT: String(server.port), TENURE_PUBLIC_URL: url });

  await check();
  await server.stop();
  await expect(check()).rejects.toThrow("ECONNREFUSED");
});

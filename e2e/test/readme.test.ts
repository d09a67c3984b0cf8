import { mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { freePort, scratchFolder, until } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";
import { keepRunning } from "./adapters/guide.ts";
import { ROOT } from "./package/install.ts";

test("the README's example protects an Express route as pasted", { timeout: 600_000 }, async () => {
  const [port, tenurePort] = [String(await freePort()), String(await freePort())];
  const readme = readFileSync(join(ROOT, "README.md"), "utf8").replaceAll("3000", port).replaceAll("4000", tenurePort);
  const [, commands = "", code = ""] = /## Protect.*?```sh\n(.*?)```.*?```js\n(.*?)```/s.exec(readme) ?? [];

  // The tests have built the package already, so this folder borrows that build in place of the first command.
  const clone = scratchFolder();
  symlinkSync(join(ROOT, "dist"), join(clone, "dist"));
  mkdirSync(join(clone, "try"));
  writeFileSync(join(clone, "try/app.mjs"), code);
  const script = `${commands.replace(/^npx --yes pnpm@12 build\n/, "")}node app.mjs`;
  const running = await keepRunning(clone, script, `http://localhost:${tenurePort}/readyz`);
  onTestFinished(running.close);

  const get = (path: string, cookie = "") =>
    fetch(`http://localhost:${port}${path}`, { headers: { cookie }, redirect: "manual" });
  await until("the application", () => get("/me").then(Boolean, () => false));
  expect((await get("/me")).status).toBe(401);
  const [cookie = ""] = (await get("/login")).headers.getSetCookie()[0].split(";");
  expect(await (await get("/me", cookie)).json()).toMatchObject({ externalId: "42", email: "ada@example.com" });
});

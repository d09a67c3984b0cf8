import { spawn } from "node:child_process";
import { once } from "node:events";
import { BUILT_COMMAND, scratchFolder, startServer, until } from "@tenure/testing";
import { expect, onTestFinished, test } from "vitest";

const ADA = { email: "ada@example.com", password: "an unguessable phrase" };

/** Runs `user create` on a real terminal, which util-linux's `script` provides, and answers each question. */
async function createOnTerminal(cwd: string, answers: string[]) {
  const line = [...BUILT_COMMAND, "user", "create", ADA.email].map((word) => `'${word}'`).join(" ");
  const child = spawn("script", ["-qec", line, "/dev/null"], { cwd, env: { PATH: process.env.PATH } });
  const closed = once(child, "close");
  let screen = "";
  child.stdout.on("data", (text) => (screen += text));
  for (const [index, answer] of answers.entries()) {
    await until("the question", () => screen.split("Password").length > index + 1);
    child.stdin.write(answer);
  }
  const [code] = await closed;
  return { code, screen };
}

test("a typed password is asked for twice, can be corrected, and is never shown", async () => {
  const cwd = scratchFolder();
  const { code, screen } = await createOnTerminal(cwd, [`${ADA.password}x\u007f\r`, `${ADA.password}\r`]);
  expect(code).toBe(0);
  expect(screen).toMatch(/^Password: \s+Password again: \s+Created user ada@example.com/);

  const server = await startServer({}, { cwd });
  onTestFinished(async () => void (await server.stop()));
  const request = { method: "POST", headers: { "content-type": "application/json" }, body: JSON.stringify(ADA) };
  expect((await fetch(`${server.url}/api/auth/login`, request)).status).toBe(200);
});

test.each([
  ["two that differ", [`${ADA.password}\r`, "something else entirely\r"], "The passwords differ"],
  ["Ctrl-C", ["an ungue\u0003"], "No password was given"],
])("%s makes no account", async (_what, answers, message) => {
  const { code, screen } = await createOnTerminal(scratchFolder(), answers);
  expect(code).toBe(1);
  expect(screen).toContain(`tenure: ${message}`);
});

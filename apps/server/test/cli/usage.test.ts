import { readdirSync } from "node:fs";
import { scratchFolder } from "@tenure/testing";
import { expect, test } from "vitest";
import { version } from "../../../../package.json";
import { UsageError } from "../../src/cli/failure.ts";
import { run } from "../../src/cli/run.ts";
import { failure, tenure } from "./command.ts";

const printedBy = async (line: string) => (await tenure(line.split(" ").filter(Boolean))).stdout;

test("--version prints the package's version", async () => {
  expect(await tenure(["--version"])).toEqual({ code: 0, stdout: `${version}\n`, stderr: "" });
});

test.each([
  ["", "serve|migrate|secret|user|sessions|backup"],
  ["--help", "serve|migrate|secret|user|sessions|backup"],
  ["user", "create|promote|disable|enable|reset-password|reset-link|reset-totp"],
  ["serve --help", "USAGE tenure serve"],
  ["user create ada@example.com -h", "USAGE tenure user create [OPTIONS] <EMAIL>"],
  ["sessions list --help", "--json"],
])("`tenure %s` prints help, and does nothing else", async (line, expected) => {
  expect(await printedBy(line)).toContain(expected);
});

test.each([
  ["start", "Unknown command start. See `tenure --help`."],
  ["constructor", "Unknown command constructor. See `tenure --help`."],
  ["--port=80 serve", "Unknown option --port. See `tenure --help`."],
  ["serve --port 80", "Unknown option --port. See `tenure serve --help`."],
  ["user delete ada@example.com", "Unknown command delete. See `tenure user --help`."],
  ["user create", "<EMAIL> is missing"],
  ["user create ada@example.com --name --admin", "--name needs a value"],
  ["user create ada@example.com --admin=no", "--admin takes no value"],
  ["sessions revoke --json", "<TARGET> is missing"],
  ["sessions revoke ada@example.com --constructor", "Unknown option --constructor"],
])("`tenure %s` is refused", async (line, message) => {
  const error = await run(line.split(" ")).catch((error) => error);
  expect(error).toBeInstanceOf(UsageError);
  expect(error.message).toContain(message);
});

test("an empty argument, as from an unset shell variable, names nobody", async () => {
  await expect(run(["sessions", "list", ""])).rejects.toThrow("An argument is empty");
});

test.each([
  [["--password", "hunter2 hunter2"], /never an argument/],
  [["--password=hunter2 hunter2"], /never an argument/],
  [["hunter2 hunter2"], /Too many arguments/],
])("a password among the arguments is refused and not repeated: %j", async (words, message) => {
  const result = await tenure(["user", "create", "ada@example.com", ...words]);
  expect(result).toEqual(failure(message, 2));
  expect(result.stderr).not.toContain("hunter2");
});

test("`secret` prints a new secret each time, whatever the settings, and makes no file", async () => {
  const cwd = scratchFolder();
  const { stdout } = await tenure(["secret"], { cwd, env: { PORT: "not a port" } });
  expect(stdout).toMatch(/^[\w-]{43}\n$/);
  expect(await printedBy("secret")).not.toBe(stdout);
  expect(readdirSync(cwd)).toEqual([]);
});

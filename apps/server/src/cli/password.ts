import { isUtf8 } from "node:buffer";
import { createInterface } from "node:readline";
import { buffer } from "node:stream/consumers";
import { inputs, parseInput } from "@tenure/api";
import { CommandError } from "./failure.ts";

/** The password is never an argument, because that would show in the shell's history and in the list of processes. */
export async function readPassword(): Promise<string> {
  const password = process.stdin.isTTY ? await ask() : await readPiped();
  if (!password) throw new CommandError("No password was given: type it when asked, or pipe it in");
  return parseInput(inputs.signIn.pick({ password: true }), { password }).password;
}

async function readPiped(): Promise<string> {
  const bytes = await buffer(process.stdin);
  // Spaces are part of the password. The final line break and a byte-order mark are not.
  const password = new TextDecoder().decode(bytes).replace(/\r?\n$/, "");
  if (!isUtf8(bytes) || /[\r\n]/.test(password)) throw new CommandError("The password must be one line of UTF-8");
  return password;
}

async function ask(): Promise<string | undefined> {
  // With no output, it edits the line as usual and shows none of it.
  const terminal = createInterface({ input: process.stdin, terminal: true, historySize: 0 });
  const lines = terminal[Symbol.asyncIterator]();
  const answerTo = async (question: string): Promise<string | undefined> => {
    process.stderr.write(question);
    const { value } = await lines.next();
    process.stderr.write("\n");
    return value;
  };
  try {
    const password = await answerTo("Password: ");
    if (password && password !== (await answerTo("Password again: "))) throw new CommandError("The passwords differ");
    return password;
  } finally {
    terminal.close();
  }
}

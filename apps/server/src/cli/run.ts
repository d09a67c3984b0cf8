// citty's own runner passes over unknown options and spare arguments, and answers a mistake with a page of help.
import { parseArgs, stripVTControlCharacters } from "node:util";
import { type ArgsDef, type CommandDef, type Resolvable, renderUsage, runCommand } from "citty";
import { tenure } from "./commands.ts";
import { UsageError } from "./failure.ts";

export async function run(words: string[], command: CommandDef = tenure, name = "tenure"): Promise<void> {
  const [first = "", ...rest] = words;
  const subCommands = new Map(Object.entries(await resolved(command.subCommands ?? {})));
  const subCommand = subCommands.get(first);
  if (subCommand) return run(rest, await resolved(subCommand), `${name} ${first}`);

  const meta = await resolved(command.meta ?? {});
  if (meta.version && (first === "--version" || first === "-v")) return console.log(meta.version);
  if (words.includes("--help") || words.includes("-h") || (subCommands.size > 0 && ["", "help"].includes(first))) {
    const usage = await renderUsage({ ...command, meta: { ...meta, name } });
    return console.log(stripVTControlCharacters(usage).replace(/ +$/gm, "").trimEnd());
  }

  const problem =
    subCommands.size > 0
      ? `Unknown ${first.startsWith("-") ? "option" : "command"} ${first.split("=")[0]}`
      : problemWith(words, await resolved(command.args ?? {}));
  if (problem) throw new UsageError(`${problem}. See \`${name} --help\`.`);
  await runCommand(command, { rawArgs: words });
}

/** Never repeats an argument or an option's value, which may be a password that was put there by mistake. */
function problemWith(words: string[], args: ArgsDef): string | undefined {
  const positionals = Object.entries(args).filter(([, { type }]) => type === "positional");
  const options = Object.fromEntries(
    Object.entries(args).flatMap(([name, { type }]) =>
      type === "string" || type === "boolean" ? [[name, { type }]] : [],
    ),
  );
  const parsed = parseArgs({ args: words, options, strict: false, tokens: true });

  for (const token of parsed.tokens) {
    if (token.kind !== "option") continue;
    const type = options[token.name]?.type;
    if (token.name === "password") return "A password is never an argument: type it when asked, or pipe it in";
    if (!type) return `Unknown option ${token.rawName}`;
    if (type === "boolean" && token.value !== undefined) return `${token.rawName} takes no value`;
    if (type === "string" && !token.inlineValue && (token.value ?? "-").startsWith("-")) {
      return `${token.rawName} needs a value`;
    }
  }
  if (parsed.positionals.length > positionals.length) return "Too many arguments";
  if (parsed.positionals.includes("")) return "An argument is empty";
  const [missing] = positionals.slice(parsed.positionals.length).find(([, { required }]) => required) ?? [];
  return missing && `<${missing.toUpperCase()}> is missing`;
}

async function resolved<Value extends object>(value: Resolvable<Value>): Promise<Value> {
  return typeof value === "function" ? value() : value;
}

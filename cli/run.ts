import { InputError } from "../src/tables/input-error";
import { translate } from "../src/text/language";
import type { Command, Invocation } from "./command";
import { orc } from "./commands/orc";
import { race } from "./commands/race";
import { omr, phrf } from "./commands/registers";
import { series } from "./commands/series";
import { serve } from "./commands/serve";
import { site } from "./commands/site";
import { messages } from "./messages";
import { DECLARED, optionsFor, splitArguments } from "./options";

const COMMANDS: readonly Command[] = [orc, omr, phrf, race, series, serve, site];

export interface Terminal extends Pick<Invocation, "print" | "warn"> {
  version(): string;
}

function usageOf({ name, operands }: Command): string {
  return [name, ...operands].join(" ");
}

function help(): string {
  const entry = (name: string, text: string): string => `  ${name.padEnd(20)}${text}`;
  return [
    messages.usage(),
    "",
    ...COMMANDS.map((command) => entry(usageOf(command), translate(command.summary))),
    "",
    ...DECLARED.map(([name, { short, value, help: text }]) =>
      entry([short && `-${short},`, `--${name}`, value].filter(Boolean).join(" "), translate(text)),
    ),
    "",
    `${messages.aboutFiles()}\n`,
  ].join("\n");
}

async function dispatch(args: string[], { print, warn, version }: Terminal): Promise<void> {
  const { words, given } = splitArguments(args);
  if (given.has("version")) return print(`${version()}\n`);
  const [name = "help", ...operands] = words;
  if (given.has("help") || name === "help") return print(help());
  const command = COMMANDS.find((known) => known.name === name);
  if (!command)
    throw new InputError(
      messages.unknownCommand(
        name,
        COMMANDS.map((known) => known.name),
      ),
    );
  if (operands.length !== command.operands.length)
    throw new InputError(messages.wrongOperands(usageOf(command)));
  await command.run({ operands, options: optionsFor(command, given), print, warn });
}

/** Runs a command line, and gives its exit status. A failure is one line on standard error. */
export async function run(args: string[], terminal: Terminal): Promise<number> {
  try {
    await dispatch(args, terminal);
    return 0;
  } catch (error) {
    const refused = error instanceof InputError;
    terminal.warn(refused ? error.message : messages.bug(String(error)));
    return refused ? 1 : 2;
  }
}

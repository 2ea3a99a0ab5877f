import { parseArgs } from "node:util";
import { InputError } from "../src/tables/input-error";
import { phrase } from "../src/text/language";
import { messages } from "./messages";

interface Declaration {
  /** What --help shows after its name. A switch has none. */
  value?: string;
  short?: string;
  repeats?: true;
  help: string;
}

// prettier-ignore
export const OPTIONS = {
  set: { value: '"Name=value"', repeats: true, help: phrase("Give a setting. Repeat it for each one.") },
  ratings: { value: "FILE", help: phrase("Look ratings up in a table or in ORC's certificates (race, series).") },
  legs: { value: "FILE", help: phrase("Give the legs of a constructed course (race, series).") },
  sheet: { value: "NAME", repeats: true, help: phrase("Read this sheet. Repeat it for FILE, --ratings and --legs, in that order.") },
  out: { value: "FILE|FOLDER", help: phrase("Write a .csv or .xlsx file, a .html page (race, series), or a folder (site).") },
  publish: { value: "FOLDER", help: phrase("Write the register's web page, and OMR's open workbook, there (omr, phrf).") },
  port: { value: "NUMBER", help: phrase("Listen on this port, instead of 3000 (serve).") },
  host: { value: "NAME", help: phrase("Listen on this interface, instead of this computer only (serve).") },
  url: { value: "ADDRESS", help: phrase("Put this https:// address in the manifest (serve).") },
  cert: { value: "FILE", help: phrase("Use this certificate, instead of Microsoft's development one (serve).") },
  key: { value: "FILE", help: phrase("Give that certificate's private key (serve).") },
  help: { short: "h", help: phrase("Show this help.") },
  version: { short: "v", help: phrase("Show the version.") },
} as const satisfies Record<string, Declaration>;

export type Option = keyof typeof OPTIONS;

/** The value of each option that was given, or all its values if it may be repeated. */
export type Options = { [O in Option]?: (typeof OPTIONS)[O] extends { repeats: true } ? string[] : string };

/** Each option that was given, with what followed it each time. */
export type Given = ReadonlyMap<Option, string[]>;

export const DECLARED: readonly [string, Declaration][] = Object.entries(OPTIONS);

/** Sorts a command line into options and other words. Refuses an option that no command has. */
export function splitArguments(args: string[]): { words: string[]; given: Given } {
  const options = Object.fromEntries(
    DECLARED.map(([name, { value, short }]) => [
      name,
      { type: value ? "string" : "boolean", ...(short && { short }) } as const,
    ]),
  );
  const { positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const given = new Map<Option, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    if (!Object.hasOwn(OPTIONS, token.name)) throw new InputError(messages.unknownOption(token.rawName));
    const name = token.name as Option;
    given.set(name, [...(given.get(name) ?? []), token.value ?? ""]);
  }
  return { words: positionals, given };
}

/** Refuses an option that the command doesn't take, or that has no value or too many. */
export function optionsFor(command: { name: string; options: readonly Option[] }, given: Given): Options {
  const entries = [...given].map(([name, values]) => {
    const { value: kind, repeats }: Declaration = OPTIONS[name];
    if (!command.options.includes(name)) throw new InputError(messages.optionNotTaken(command.name, name));
    const lacksValue = values.some((value) => value === "" || value.startsWith("--"));
    if (lacksValue && repeats) throw new InputError(messages.needsValue(name, kind!));
    if (lacksValue || (values.length > 1 && !repeats))
      throw new InputError(kind === "FILE" ? messages.oneFile(name) : messages.oneValue(name));
    return [name, repeats ? values : values[0]];
  });
  return Object.fromEntries(entries);
}

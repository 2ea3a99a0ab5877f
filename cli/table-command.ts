import type { Grid } from "../src/tables/cells";
import { InputError } from "../src/tables/input-error";
import type { Command } from "./command";
import { type Inputs, inputsOf } from "./inputs";
import { messages } from "./messages";
import type { Option } from "./options";
import { type Extension, openOutput, type CommandResult } from "./output";

interface TableCommand extends Pick<Command, "name" | "summary"> {
  /** Its further options, such as the files that it can take. */
  options?: readonly Option[];
  /** Of the workbook that --out writes. */
  sheetName: string;
  /** Whether its result has a `page`. */
  publishes?: boolean;
  compute(inputs: Inputs, settings: Grid): Promise<CommandResult>;
}

function settingRow(text: string): [name: string, value: string] {
  const equals = text.indexOf("=");
  if (equals < 1) throw new InputError(messages.badSetting(text));
  return [text.slice(0, equals), text.slice(equals + 1)];
}

/** A command that does to a file what a table function does to a range. */
export function tableCommand({
  options = [],
  sheetName,
  publishes,
  compute,
  ...named
}: TableCommand): Command {
  const extensions: Extension[] = publishes ? [".csv", ".xlsx", ".html"] : [".csv", ".xlsx"];
  return {
    ...named,
    operands: ["FILE"],
    options: ["set", "sheet", "out", ...options],
    async run(invocation) {
      const settings = (invocation.options.set ?? []).map(settingRow);
      const output = openOutput(invocation, settings, { sheetName, extensions });
      const own = settings.filter((row) => !output.takes(row));
      await output.write(await compute(inputsOf(invocation), own));
    },
  };
}

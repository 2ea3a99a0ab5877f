// What a table command's result becomes: CSV on standard output, the file that --out names, or the folder of --publish.
import path from "node:path";
import type { Wanted } from "../src/publish/publication";
import { type Grid, matchKey } from "../src/tables/cells";
import { toCsv } from "../src/tables/csv";
import { InputError } from "../src/tables/input-error";
import { pickColumns, type ResultTable } from "../src/tables/results";
import { writeTable } from "../src/xlsx/files";
import type { Invocation } from "./command";
import { namedFiles } from "./inputs";
import { messages } from "./messages";
import { type Page, pageOf } from "./page";
import { isAmong, PAGE_SETTINGS, REGISTER_PAGE_SETTINGS } from "./page-settings";
import type { Publishing } from "./publish";
import { checkWritable, writeWhole } from "./write-file";

export interface CommandResult {
  table: ResultTable;
  /** What is true of the whole table, and is said once. */
  warnings?: string[];
  /** For a command that writes .html. */
  page?: Page;
  /** For a command that takes --publish. */
  publish?(publishing: Publishing): Promise<void>;
}

export type Extension = ".csv" | ".xlsx" | ".html";

export interface Output {
  /** Whether a setting is about the output, and not about the calculation. */
  takes(setting: Grid[number]): boolean;
  write(result: CommandResult): Promise<void>;
}

/** Excel takes a CSV for the computer's old code page unless it starts with a byte-order mark. */
function csvFile(table: ResultTable): string {
  const text = toCsv(table);
  return /\P{ASCII}/u.test(text) ? `\ufeff${text}` : text;
}

function extensionOf(file: string, known: readonly Extension[]): Extension {
  const extension = known.find((each) => each === path.extname(file).toLowerCase());
  if (!extension) throw new InputError(messages.wrongExtension(file, known));
  return extension;
}

/** Refuses a file that can't be written. `Columns` among the settings picks what is written. */
export function openOutput(
  invocation: Invocation,
  settings: Grid,
  { sheetName, extensions }: { sheetName: string; extensions: readonly Extension[] },
): Output {
  const {
    options: { out, publish: folder },
    print,
    warn,
  } = invocation;
  const extension = out && extensionOf(out, extensions);
  const inputs = namedFiles(invocation).map((file) => file.path);
  if (out) checkWritable(out, inputs);
  const isColumns = ([name]: Grid[number]): boolean => matchKey(name) === "columns";
  const pageSettings = folder ? REGISTER_PAGE_SETTINGS : extension === ".html" ? PAGE_SETTINGS : {};
  const isPage = (setting: Grid[number]): boolean => isAmong(pageSettings, setting);
  const columns = settings.filter(isColumns).map(([, value]) => [value]);

  return {
    takes: (setting) => isColumns(setting) || isPage(setting),
    async write({ table: whole, warnings = [], page, publish }) {
      warnings.forEach((warning) => warn(warning));
      // A file has no input beside it to stay level with.
      const rows = whole.rows.filter((row) => row.some((value) => value !== ""));
      const table = pickColumns({ ...whole, rows }, columns);
      if (folder) await publish!({ folder, inputs, choices: settings.filter(isPage), warn });
      if (!out) return folder ? undefined : print(toCsv(table));
      if (extension === ".csv") return writeWhole(out, csvFile(table));
      if (extension === ".xlsx") return writeWhole(out, await writeTable(table, sheetName));
      const isPicked: Wanted = (header) => table.columns.some((column) => column.header === header);
      const { html, notes } = pageOf(
        page!,
        settings.filter(isPage),
        columns.length > 0 ? isPicked : undefined,
      );
      writeWhole(out, html);
      for (const note of notes) warn(messages.notOnPage(note));
    },
  };
}

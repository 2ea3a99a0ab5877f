// The files that a command reads: FILE, --ratings and --legs.
import type { Holds } from "../src/library/holds";
import type { Grid } from "../src/tables/cells";
import { isWorkbookFile } from "../src/tables/decode";
import { InputError } from "../src/tables/input-error";
import { once } from "../src/tables/once";
import type { Note } from "../src/text/notes";
import { readGrid, SeveralSheets } from "../src/xlsx/files";
import type { Invocation } from "./command";
import { messages } from "./messages";
import { readBytes } from "./read-file";

export interface InputFile {
  path: string;
  bytes: Uint8Array;
  /** The --sheet that is this workbook's. */
  sheet?: string;
  warn(note: Note): void;
}

/** Runs a reader on a file. Where the command has several files, whatever the reader says gets this one's name. */
export type Input = <T>(read: (file: InputFile) => Promise<T>) => Promise<T>;

export interface Inputs {
  file: Input;
  ratings?: Input;
  legs?: Input;
}

interface Named {
  role: keyof Inputs;
  path: string;
  /** As it was typed. */
  label: string;
}

/** In the order in which they take the names of sheets. */
export function namedFiles({ operands: [file], options }: Invocation): Named[] {
  const further = (["ratings", "legs"] as const).flatMap((role) => {
    const path = options[role];
    return path ? [{ role, path, label: `--${role} ${path}` }] : [];
  });
  return [{ role: "file", path: file, label: file === "-" ? messages.standardInput() : file }, ...further];
}

/** Each path is read once, as one workbook may be several of the files. Refuses a --sheet that none would take. */
async function readAll(
  files: readonly Named[],
  sheets: readonly string[],
): Promise<{ contents: Map<string, Uint8Array>; workbooks: Named[] }> {
  const contents = new Map<string, Uint8Array>();
  for (const { path } of files) if (!contents.has(path)) contents.set(path, await readBytes(path));
  const workbooks = files.filter(({ path }) => isWorkbookFile(contents.get(path)!));
  if (sheets.length <= workbooks.length) return { contents, workbooks };
  const unused = sheets[workbooks.length];
  throw new InputError(workbooks.length > 0 ? messages.spareSheet(unused) : messages.noWorkbook(unused));
}

function withNextStep(error: InputError, workbooks: readonly Named[]): string {
  if (!(error instanceof SeveralSheets)) return error.message;
  const labels = workbooks.map(({ label }) => label);
  return `${error.message} ${labels.length > 1 ? messages.chooseSheets(labels) : messages.chooseSheet()}`;
}

/** The names of --sheet are dealt out in order among the files that are workbooks. */
export function inputsOf(invocation: Invocation): Inputs {
  const files = namedFiles(invocation);
  const { sheet: sheets = [] } = invocation.options;
  const all = once(() => readAll(files, sheets));
  const inputOf =
    (file: Named): Input =>
    async (read) => {
      const { contents, workbooks } = await all();
      const about = (line: string): string => (files.length > 1 ? `${file.label}: ${line}` : line);
      try {
        const warn = (note: Note): void => invocation.warn(about(note.text()));
        const { path } = file;
        return await read({ path, bytes: contents.get(path)!, sheet: sheets[workbooks.indexOf(file)], warn });
      } catch (error) {
        throw error instanceof InputError ? new InputError(about(withNextStep(error, workbooks))) : error;
      }
    };
  const [first, ...further] = files;
  return { file: inputOf(first), ...Object.fromEntries(further.map((file) => [file.role, inputOf(file)])) };
}

/** The cells of a CSV file, or of the workbook's sheet that holds the table. */
export function cellsOf({ bytes, sheet, warn }: InputFile, holds: Holds): Promise<Grid> {
  return readGrid(bytes, { holds, sheet, warn });
}

// Every file that the pane reads comes through here.
import { checkFileSize } from "../../src/tables/decode";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { SeveralSheets } from "../../src/xlsx/files";
import { AwaitingAnswer } from "./use-task";

/** A file as `FilePicker` hands it over. */
export interface ChosenFile {
  file: File;
  /** The sheet that the user has picked. */
  sheet?: string;
  /** Lists a workbook's sheets. When one is picked, the files are handed over again. */
  askForSheet(sheets: readonly string[]): void;
}

/** Gives a file's bytes to its reader. If several sheets could be meant, the user is asked and the task ends. */
export async function readFile<T>(
  { file, sheet, askForSheet }: ChosenFile,
  read: (bytes: Uint8Array, sheet?: string) => Promise<T>,
): Promise<T> {
  checkFileSize(file.size);
  const content = await file.arrayBuffer().catch(() => {
    throw new InputError(
      t`It could not be opened. Choose a file, not a folder, that is saved on this computer.`,
    );
  });
  try {
    return await read(new Uint8Array(content), sheet);
  } catch (error) {
    if (!(error instanceof SeveralSheets)) throw error;
    askForSheet(error.sheets);
    throw new AwaitingAnswer();
  }
}

/** The file's name, with the sheet if the user picked one. */
export function fileTitle({ file, sheet }: ChosenFile): string {
  return sheet === undefined ? file.name : `${file.name} (${sheet})`;
}

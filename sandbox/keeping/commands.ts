// New, Open and Save, with the questions that they ask.
import { checkFileSize } from "../../src/tables/decode";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { XLSX_TYPE } from "../../src/xlsx/files";
import { type Contents, currentContents, parseContents } from "../grid/contents";
import {
  desk,
  finishWork,
  keptContents,
  openEmpty,
  openKept,
  openNew,
  relabel,
  saveNow,
  takeBack,
} from "./desk";
import { ask, busy, download, list } from "./dom";
import type { Label } from "./shelf";

const FOR_THE_PANE = /\.(csv|tsv|txt|json|rms|blw|orcsc)$/i;

/** Tells why a command failed, and gives false. */
async function explain(title: string, error: unknown): Promise<false> {
  const cause =
    error instanceof InputError ? error.message : t`Something went wrong in the sandbox: ${String(error)}`;
  await ask(title, [cause], { close: t`Close` });
  return false;
}

/** Downloads the contents as .xlsx, and gives what the file lacks. */
async function downloadFile(name: string, contents: () => Contents): Promise<string[]> {
  const { writeFile } = await import("../xlsx");
  const { bytes, losses } = writeFile(contents());
  download(`${name}.xlsx`, bytes as BlobPart, XLSX_TYPE);
  return losses;
}

/** False if it failed. */
export async function saveAsFile(): Promise<boolean> {
  const { name } = desk.label;
  try {
    const losses = await busy(t`Saving ${name}…`, async () => {
      await finishWork();
      return downloadFile(name, currentContents);
    });
    relabel({ hasUnsavedWork: losses.length > 0 });
    if (losses.length > 0)
      await ask(t`${name}.xlsx is saved, but not all of it`, [list(losses)], { close: t`Close` });
    return true;
  } catch (error) {
    return explain(t`${name} can't be saved`, error);
  }
}

/** A workbook that is too damaged to become an .xlsx file is handed over as it is stored. */
export async function downloadKept({ id, name }: Label): Promise<void> {
  const json = await keptContents(id).catch((error) => explain(t`${name} can't be saved`, error));
  if (json === false) return;
  try {
    await downloadFile(name, () => parseContents(json));
  } catch {
    download(`${name}.json`, json, "application/json");
    const advice = t`It is too damaged to become a workbook, so ${name}.json holds it as the browser stored it. A text editor can show what was typed.`;
    await ask(t`${name} is saved as text`, [advice], { close: t`Close` });
  }
}

/** Asks before work that is in no file leaves the screen. */
async function mayLeave(): Promise<boolean> {
  await busy(t`Saving…`, () => finishWork().then(saveNow));
  const { name, hasUnsavedWork } = desk.label;
  if (!hasUnsavedWork) return true;
  const fate =
    desk.state === "saved"
      ? t`It stays in this browser, and Previous or Workbooks brings it back.`
      : t`This browser can't keep it. Previous brings it back only until you close or reload this page.`;
  const choices = { save: t`Save as .xlsx first`, leave: t`Go on without saving`, cancel: t`Cancel` };
  const answer = await ask(t`${name} has changes that are in no file`, [fate], choices);
  return answer === "leave" || (answer === "save" && saveAsFile());
}

export async function startNew(): Promise<void> {
  if (await mayLeave()) await busy(t`Opening a new workbook…`, openEmpty);
}

export function bringBack(label: Label): Promise<void> {
  return busy(t`Opening ${label.name}…`, () => openKept(label));
}

/** The file is only ever read: the workbook is a copy of it in the browser. */
export async function openFile(file: File): Promise<void> {
  const waiting = t`Opening ${file.name}…`;
  try {
    const opening = await busy(waiting, async () => {
      checkFileSize(file.size);
      if (FOR_THE_PANE.test(file.name))
        throw new InputError(
          t`Open takes only workbooks (.xlsx). The pane brings in other files: ORC certificates, a register of boats, or Sailwave's results.`,
        );
      const { readFile } = await import("../xlsx");
      return readFile(new Uint8Array(await file.arrayBuffer()));
    });
    if (!(await mayLeave())) return;
    const losses = await busy(waiting, () => openNew(file.name.replace(/\.xl\w+$/i, ""), opening.show));
    if (losses.length === 0) return;
    const content = [
      list(losses),
      t`Your file is not changed. A file that you save from here will differ from it in these ways.`,
    ];
    const answer = await ask(t`Not all of ${file.name} can be kept`, content, {
      keep: t`Work on it`,
      back: t`Go back`,
    });
    if (answer === "back") await busy(t`Going back…`, takeBack);
  } catch (error) {
    await explain(t`${file.name} can't be opened`, error);
  }
}

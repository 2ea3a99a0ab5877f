import { randomUUID } from "node:crypto";
import {
  accessSync,
  type BigIntStats,
  chmodSync,
  constants,
  fstatSync,
  mkdirSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import path from "node:path";
import { InputError } from "../src/tables/input-error";
import { messages } from "./messages";

const STANDARD_INPUT = 0;

function explain(file: string, code: string): string {
  if (code === "ENOENT" || code === "ENOTDIR") return messages.noSuchFolder(path.dirname(file));
  if (code === "ENOSPC" || code === "EDQUOT") return messages.diskFull(file);
  // Windows gives any of these for a file that Excel has open.
  return ["EBUSY", "EPERM", "EACCES", "EROFS"].includes(code)
    ? messages.locked(file)
    : messages.unwritableFile(file, code);
}

function explained(file: string, work: () => void): void {
  try {
    work();
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw code ? new InputError(explain(file, code)) : error;
  }
}

function statusOf(file: string): BigIntStats | undefined {
  try {
    return file === "-" ? fstatSync(STANDARD_INPUT, { bigint: true }) : statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** Whatever links or spellings lead to them. Some network drives number no files, so there the paths decide. */
function isSameFile(a: string, b: string): boolean {
  const [first, second] = [statusOf(a), statusOf(b)];
  if (!first || !second) return false;
  if (first.ino > 0) return first.ino === second.ino && first.dev === second.dev;
  return b !== "-" && realpathSync.native(a) === realpathSync.native(b);
}

/** Refuses a file that can't be written, or that is one of the inputs, so that no work is done in vain. */
export function checkWritable(file: string, inputs: readonly string[]): void {
  explained(file, () => {
    if (inputs.some((input) => isSameFile(file, input))) throw new InputError(messages.isInput(file));
    const existing = statSync(file, { throwIfNoEntry: false });
    if (existing && !existing.isFile()) throw new InputError(messages.notAFile(file));
    accessSync(existing ? file : path.dirname(file), constants.W_OK);
  });
}

/** With any folders above it that are missing. One that is there already will do. */
export function makeFolder(folder: string): void {
  if (statusOf(folder)?.isDirectory() === false) throw new InputError(messages.notAFolder(folder));
  explained(folder, () => mkdirSync(folder, { recursive: true }));
}

/** Writes beside the file and then renames, so that a failure leaves the file as it was. A link stays a link. */
export function writeWhole(file: string, content: string | Uint8Array): void {
  explained(file, () => {
    const existing = statSync(file, { throwIfNoEntry: false });
    const target = existing ? realpathSync(file) : file;
    const draft = path.join(path.dirname(target), `.scratchsheet-${randomUUID()}.tmp`);
    try {
      writeFileSync(draft, content, { flag: "wx", flush: true });
      if (existing) chmodSync(draft, existing.mode);
      renameSync(draft, target);
    } finally {
      rmSync(draft, { force: true });
    }
  });
}

import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";

/** A custom document property: unlike an add-in's settings, it is not tied to one installation's identity. */
const PROPERTY = "Scratchsheet format";

/** The format that this release writes. It reads and edits every earlier one. See docs/reference/compatibility.md. */
export const FORMAT = 2;

export function markFormat(context: Excel.RequestContext): void {
  context.workbook.properties.custom.add(PROPERTY, FORMAT);
}

/** The format that a mark stands for, if this release may edit it. An unmarked workbook is of format 1. */
export function editableFormat(mark: unknown = 1): number {
  const format = Number(mark);
  if (!Number.isInteger(format) || format < 1) {
    throw new InputError(
      t`The workbook's property "${PROPERTY}" is "${String(mark)}"; expected a whole number from 1. Nothing was changed. In Excel for Windows or Mac, correct it among the file's custom properties.`,
    );
  }
  if (format > FORMAT) {
    throw new InputError(
      t`This workbook is from a newer Scratchsheet (format ${format}; this one knows ${FORMAT}), so nothing was changed. Update the add-in, then try again.`,
    );
  }
  return format;
}

/** Comes before every write, and refuses a later format. It syncs. */
export async function ensureFormat(context: Excel.RequestContext): Promise<void> {
  const mark = context.workbook.properties.custom.getItemOrNullObject(PROPERTY);
  mark.load("value");
  await context.sync();
  editableFormat(mark.isNullObject ? undefined : mark.value);
}

// What a measurer records in parts, and how the parts are checked against the whole.
import { exceeds } from "../maths/rounding";
import type { Note } from "../text/notes";
import { itemsIn, weightOfItems } from "./equipment";
import { FIELDS, type OmrRecord } from "./fields";
import { messages } from "./messages";
import { netWeight } from "./load-cells";

/** Not in the rule, which asks only that the two measurements of length align. In metres. */
export const LENGTHS_APART = 0.02;
/** A whole that was rounded to the kilogram agrees with its parts. */
const WEIGHTS_APART = 0.5;

function lengthNotes({ loa, loaa = 0, secondLength }: OmrRecord): Note[] {
  if (!loa || !secondLength) return [];
  // §5 has the longest hull measured, and some measurers take the main hull.
  const isApart = (first: number): boolean => exceeds(Math.abs(first - secondLength), LENGTHS_APART);
  const longest = Math.max(loa, loaa);
  const note = { ...messages.lengthsDiffer(longest, secondLength), about: { column: "Second length" } };
  return isApart(loa) && isApart(longest) ? [note] : [];
}

function withWm(record: OmrRecord, notes: Note[]): OmrRecord {
  const { wm, cell1, cell2, cell3, trolley, tanks } = record;
  const net = netWeight(record);
  if (net === undefined) {
    if (trolley || tanks) notes.push(messages.nothingToTakeOff());
    return record;
  }
  const cells = [cell1, cell2, cell3].filter(Boolean).length;
  if (cells === 2) notes.push(messages.twoLoadCells());
  if (cells === 3 && !trolley) notes.push(messages.noTrolley());
  if (wm === undefined && net >= FIELDS.wm.min! && net <= FIELDS.wm.max!) return { ...record, wm: net };
  if (wm === undefined) notes.push(messages.impossibleNet(net));
  else if (exceeds(Math.abs(wm - net), WEIGHTS_APART)) notes.push(messages.loadCellsDiffer(wm, net));
  return record;
}

function withWe(record: OmrRecord, notes: Note[]): OmrRecord {
  if (!record.items) return record;
  const { we } = record;
  const all = weightOfItems(itemsIn(record.items));
  if (we === undefined) return { ...record, we: all || undefined };
  if (exceeds(Math.abs(we - all), WEIGHTS_APART))
    notes.push((we > all ? messages.moreThanItems : messages.lessThanItems)(we, all));
  return record;
}

/** A WM or a WE that is typed wins over its parts, with a note if they differ. */
export function completeRecord(record: OmrRecord, notes: Note[]): OmrRecord {
  notes.push(...lengthNotes(record));
  return withWe(withWm(record, notes), notes);
}

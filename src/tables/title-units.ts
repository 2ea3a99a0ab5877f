// A title or a footnote may give the units of a whole table: "Weights in lbs".
import { lookUp } from "../text/glossary";
import type { Note } from "../text/notes";
import { type Cell, cellText, isBlankOrZero } from "./cells";
import type { Context, Field } from "./fields";
import { messages } from "./messages";
import { convert, findUnit, type Unit } from "./units";

const STATED = /(?:\bin |\(|units?: ?|^[*†‡]+ ?(?=\S+$))((?:sq\.? |square )?\p{L}+[2²]?)(?=$|[^\p{L}\d])/giu;

const SYSTEMS: Record<string, readonly Unit[]> = { imperial: ["ft", "lb", "ft²"], metric: ["m", "kg", "m²"] };

type Column = { index: number; field: Field; context: Context };

/** The columns that would be converted from any of these units, and have none of their own. */
function doubtedBy(words: readonly string[], columns: readonly Column[]): Column[] {
  const units = words.flatMap((word) => lookUp(SYSTEMS, word.toLowerCase()) ?? findUnit(word) ?? []);
  return columns.filter(
    ({ field: { unit: own }, context }) =>
      own && !context.unit && units.some((unit) => (convert(1, unit, own) ?? 1) !== 1),
  );
}

/** Gives a row's notes on its figures that are read in our unit, though a title or her cell under Units names another. */
export function unitsInTitles(
  titles: readonly Cell[],
  headers: readonly Cell[],
  columns: readonly Column[],
): (row: readonly Cell[]) => Note[] {
  const ofTable = titles.flatMap((title) => {
    const doubted = doubtedBy(
      [...cellText(title).matchAll(STATED)].map(([, word]) => word),
      columns,
    );
    return doubted.length > 0 ? { title, doubted } : [];
  });
  const at = headers.findIndex(
    (header) => typeof header === "string" && /^ ?(units?|yksikkö) ?$/i.test(header),
  );
  const ofRow = (cell: Cell): typeof ofTable => [
    { title: cell, doubted: doubtedBy(cellText(cell).split(/[ ,/]+/), columns) },
  ];
  const isBare = (cell: Cell): boolean => !isBlankOrZero(cell) && /^[\d.,\s]+$/.test(String(cell));
  return (row) =>
    (at < 0 ? ofTable : [...ofTable, ...ofRow(row[at])]).flatMap(({ title, doubted }) => {
      const field = doubted.find(({ index }) => isBare(row[index]))?.field;
      return field ? messages.unitInTitle(title, field.header, field.unit!) : [];
    });
}

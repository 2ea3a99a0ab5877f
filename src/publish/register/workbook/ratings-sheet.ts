import { WEIGHING_FIELDS } from "../../../omr/load-cells";
import { OMR } from "../../../omr/rule";
import type { Value } from "../../../tables/cells";
import { EARLIEST, LATEST } from "../../../tables/dates";
import type { Field } from "../../../tables/fields";
import { localName, t } from "../../../text/language";
import { type Area, columnIndex } from "../../../xlsx/address";
import { blankSheet, type DefinedName, type Sheet, type Validation } from "../../../xlsx/workbook";
import type { PublishedBoat } from "../publication";
import { BOLD, cellsOf, columnsOf, type Entry } from "../../../xlsx/entries";
import { type Layout, limitsSheetName, RATINGS_SHEET, type RowColumn, rowRange } from "./layout";

/** In pixels: five lines of a step's header. */
export const HEADER_HEIGHT = 90;

/** `reworded` keeps another sheet with the same columns from being taken for the register. */
export function headersOf({ columns }: Layout, reworded = (header: string): string => header): Entry[] {
  return columns.map(({ header, headerStyle, field }) => ({
    value: field ? reworded(header) : header,
    style: headerStyle,
  }));
}

/** A row of the layout, counted from 1, in which `entryFor` fills the columns that have no formula. */
export function boatRow(
  layout: Layout,
  row: number,
  entryFor: (column: RowColumn) => Entry | undefined,
): (Entry | undefined)[] {
  return layout.columns.map((column) => {
    const entry = column.formula ? { formula: layout.inRow(column.formula, row) } : entryFor(column);
    return entry && { ...entry, style: column.style };
  });
}

/** Her place in the register makes it hers alone, and keeps a name from being entered as a formula. */
export function labelOf({ record: { boat, sail } }: PublishedBoat, at: number): string {
  return `${at + 1}: ${[boat, sail].filter(Boolean).join(", ")}`;
}

function valueOf(boat: PublishedBoat, at: number, { id, key, field }: RowColumn): Value | undefined {
  const { record, problems, extras, notes } = boat;
  if (id === "label") return labelOf(boat, at);
  if (id === "notes") return notes.map((note) => note.text()).join(" ");
  if (!key) return extras[Number(id.split(" ")[1])];
  const value = record[key] as Value | undefined;
  // Only MSAG can be 0, which a reader of registers may take for a blank.
  if (value === 0) return localName("none");
  // A load cell has no column here, so one that can't be read stands in WM's.
  if (problems.some((each) => each.key === key || (key === "wm" && each.key in WEIGHING_FIELDS))) return "?";
  return field!.choices && typeof value === "string" ? localName(value) : value;
}

function rangeOf(field: Field): { min: number; max: number } | undefined {
  if (field.kind === "date") return { min: EARLIEST, max: LATEST };
  return field.kind === "number" ? { min: field.min!, max: field.max! } : undefined;
}

/** Only a warning, as 0 and a factor of one's own are allowed too. */
export function choiceList(field: Field, area: Area): Validation[] {
  const choices = field.choices?.map(localName).join();
  return choices ? [{ areas: [area], type: "list", formulas: [`"${choices}"`], allowsBlank: true }] : [];
}

export function ratingsSheet(layout: Layout, boats: readonly PublishedBoat[]): Sheet {
  const rows = boats.map((boat, at) =>
    boatRow(layout, at + 2, (column) => {
      const value = valueOf(boat, at, column);
      return value === undefined ? undefined : { value };
    }),
  );
  const areaOf = ({ id }: RowColumn): Area => {
    const column = columnIndex(layout.letterOf(id));
    return { startRow: 1, endRow: boats.length, startColumn: column, endColumn: column };
  };
  const widths = columnsOf(layout.columns.map(({ width }) => width));
  return {
    ...blankSheet(RATINGS_SHEET),
    cells: cellsOf([headersOf(layout), ...rows]),
    columns: widths.map((span, at) => ({ ...span, style: layout.columns[at].style })),
    rows: [{ start: 0, end: 0, size: HEADER_HEIGHT }],
    frozen: { rows: 1, columns: 3 },
    validations: layout.inputs.flatMap((column) => choiceList(column.field!, areaOf(column))),
    page: {
      printArea: {
        ...areaOf(layout.columns.find(({ id }) => id === "notes")!),
        startRow: 0,
        startColumn: 0,
      },
      orientation: "landscape",
      fit: { wide: 1, tall: 0 },
    },
  };
}

/** The least and the most that each measurement may be, in the same columns as on the sheet Ratings. */
export function limitsSheet(layout: Layout): { sheet: Sheet; names: DefinedName[] } {
  const name = limitsSheetName();
  const { columns, inputs, letterOf } = layout;
  const [first, last] = [inputs[0], inputs.at(-1)!];
  const shown = columns.slice(0, columns.indexOf(last) + 1);
  const limits = (label: string, end: "min" | "max"): (Entry | undefined)[] =>
    shown.map((column, at) => {
      if (at === 0) return { value: label, style: BOLD };
      const range =
        inputs.includes(column) && !OMR.incidental.includes(column.key!) && rangeOf(column.field!);
      return range
        ? { value: range[end], style: column.field!.kind === "date" ? column.style : undefined }
        : undefined;
    });
  const sheet: Sheet = {
    ...blankSheet(name),
    cells: cellsOf([
      headersOf(layout, (header) => t`Limits of ${header}`).slice(0, shown.length),
      limits(t`Least`, "min"),
      limits(t`Most`, "max"),
    ]),
    columns: columnsOf(shown.map(({ width }) => width)).map((span, at) => ({
      ...span,
      isHidden: at > 0 && !inputs.includes(shown[at]),
    })),
    rows: [{ start: 0, end: 0, size: HEADER_HEIGHT }],
    frozen: { rows: 1, columns: 1 },
  };
  const [from, to] = [letterOf(first.id), letterOf(last.id)];
  const names = [
    { name: "Headers", formula: rowRange(RATINGS_SHEET, 1, "A", to) },
    { name: "Least_values", formula: rowRange(name, 2, from, to) },
    { name: "Most_values", formula: rowRange(name, 3, from, to) },
  ];
  return { sheet, names };
}

import { resultHeaders } from "../../src/register/by-row";
import { stepOf } from "../../src/register/rule";
import { columnWidth } from "../../src/tables/appearance";
import { type Cell, cellText, type Grid, type Value } from "../../src/tables/cells";
import type { Field, Fields } from "../../src/tables/fields";
import { matchHeader } from "../../src/tables/headers";
import { NOTES } from "../../src/tables/results";
import type { Unit } from "../../src/tables/units";
import { numbered, takeFree } from "../../src/text/first-free";
import { t, translate } from "../../src/text/language";
import { quoted } from "../../src/text/quoted";
import type { NamedTable } from "../excel/narrowing";
import { fieldColumn } from "../sheets/fields";
import type { TableColumn } from "../sheets/plan";
import { boatFormula } from "./formulas";
import type { RegisterKind } from "./kind";

export interface RegisterColumn extends TableColumn {
  group: string;
  /** Where its values are in the given rows, or -1. */
  source: number;
}

/** In characters. Together with the name, the results take about 450 pixels. */
const RESULTS_WIDTH = 45;
const RATING_WIDTH = 10;
const NARROWEST = 9;
/** The room, in characters, that keeps a word in capitals clear of the filter button. */
const FILTER_BUTTON = 5;

/** A number's header wraps, so that more measurements are in view. */
function narrowed(column: TableColumn, { kind }: Field): TableColumn {
  const words = column.header.split(" ").map(({ length }) => length + FILTER_BUTTON);
  return kind === "number" ? { ...column, width: Math.max(NARROWEST, ...words) } : column;
}

/** Values in another unit keep that unit in their header, and go without a check of their range. */
function columnIn(field: Field, unit: Unit | undefined): TableColumn {
  if (!unit || !field.unit || unit === field.unit) return fieldColumn(field);
  return fieldColumn({ ...field, unit, min: undefined, max: undefined });
}

/** A header that is no field's, numbered if the table has it already or would read it as one. `taken` gains it. */
export function freeHeader(cell: Cell, fields: Fields, taken: Set<string>): string {
  return takeFree(numbered(cellText(cell) || t`Column`, " #"), taken, (header) =>
    matchHeader(fields, header),
  );
}

/** A column for every field, and then one for each of the given headers that fills no field. */
export function registerColumns(
  fields: Fields,
  headers: readonly Cell[],
  reserved: readonly string[] = [],
): RegisterColumn[] {
  const matches = headers
    .flatMap((header, source) => {
      const match = matchHeader(fields, header);
      return match ? { ...match, source } : [];
    })
    .sort((a, b) => a.rank - b.rank);
  const columns = Object.entries(fields).flatMap(([key, field]) => {
    const match = matches.find((candidate) => candidate.key === key);
    if (field.onDemand && !match) return [];
    const column = narrowed(columnIn(field, match?.unit), field);
    return { ...column, group: translate(field.group ?? ""), source: match?.source ?? -1 };
  });
  const taken = new Set(reserved.map((header) => header.toLowerCase()));
  const own = headers.flatMap((cell, source) => {
    if (columns.some((column) => column.source === source)) return [];
    const header = freeHeader(cell, fields, taken);
    return { header, width: columnWidth(header, "text"), group: t`Your own columns`, source };
  });
  return [...columns, ...own];
}

/** The calculated columns of a table that has their headers from `first` on. */
export function resultColumns(
  kind: RegisterKind,
  table: NamedTable,
  first: number,
  settings: string,
): RegisterColumn[] {
  const figures = resultHeaders(kind.rule);
  const calculated = figures.map((_, at) => first + at);
  const hint = {
    title: t`Worked out for you`,
    message: t`Change her measurements, not this cell. If you have typed over it, open the register in the pane to mend it.`,
  };
  return figures.map((figure, at) => ({
    header: String(table.headers[first + at]),
    formula: boatFormula(kind, table, calculated, settings, quoted(figure)),
    group: hint.title,
    source: -1,
    validation: { hint },
    ...(figure === NOTES.header
      ? { style: "result", wrap: true, width: RESULTS_WIDTH - at * RATING_WIDTH }
      : { style: "result", align: "Center", format: stepOf(kind.rule, figure).format, width: RATING_WIDTH }),
  }));
}

/** The given rows, in the order of the columns. */
export function registerRows(columns: readonly RegisterColumn[], rows: Grid): Value[][] {
  return rows.map((cells) =>
    columns.map(({ source }) => {
      const cell = cells[source] ?? "";
      return typeof cell === "boolean" ? String(cell).toUpperCase() : cell;
    }),
  );
}

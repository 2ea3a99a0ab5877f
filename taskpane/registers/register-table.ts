import { columnWidth } from "../../src/tables/appearance";
import { type Cell, cellText, type Grid, type Value } from "../../src/tables/cells";
import type { Field, Fields } from "../../src/tables/fields";
import { matchHeader } from "../../src/tables/headers";
import type { Unit } from "../../src/tables/units";
import { t, translate } from "../../src/text/language";
import { fieldColumn } from "../sheets/fields";
import type { TableColumn } from "../sheets/plan";

export interface RegisterColumn extends TableColumn {
  group: string;
  /** Where its values are in the given rows, or -1. */
  source: number;
}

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

/** A header of the user's own, numbered if the table has it already or would read it as a field's. */
function ownHeader(cell: Cell, fields: Fields, taken: Set<string>): string {
  const wanted = cellText(cell) || t`Column`;
  let header = wanted;
  for (let count = 2; taken.has(header.toLowerCase()) || matchHeader(fields, header); count++) {
    header = `${wanted} #${count}`;
  }
  taken.add(header.toLowerCase());
  return header;
}

/** A column for every field, and then one for each of the given headers that fills no field. */
export function registerColumns(fields: Fields, headers: readonly Cell[]): RegisterColumn[] {
  const matches = headers
    .flatMap((header, source) => {
      const match = matchHeader(fields, header);
      return match ? { ...match, source } : [];
    })
    .sort((a, b) => a.rank - b.rank);
  const columns = Object.entries(fields).map(([key, field]) => {
    const match = matches.find((candidate) => candidate.key === key);
    const column = narrowed(columnIn(field, match?.unit), field);
    return { ...column, group: translate(field.group ?? ""), source: match?.source ?? -1 };
  });
  const taken = new Set<string>();
  const own = headers.flatMap((cell, source) => {
    if (columns.some((column) => column.source === source)) return [];
    const header = ownHeader(cell, fields, taken);
    return { header, width: columnWidth(header, "text"), group: t`Your own columns`, source };
  });
  return [...columns, ...own];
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

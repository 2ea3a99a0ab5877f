import { ENTRY_FIELDS } from "../../../src/finrating/entries/fields";
import { ENTRY_SETTINGS } from "../../../src/finrating/entries/settings";
import { classColumns, ENTRY_COLUMNS } from "../../../src/finrating/entries/tables";
import type { Value } from "../../../src/tables/cells";
import { pickColumns, tabulate } from "../../../src/tables/results";
import { t } from "../../../src/text/language";
import type { NamedTable } from "../../excel/narrowing";
import { fieldColumn, settingsBlocks, spillBlocks, spillWidths } from "../../sheets/fields";
import type { Block, SheetPlan, TableColumn } from "../../sheets/plan";
import { enteredCertificates, typeRatings } from "../table-parts";

const TABLE = "FinRatingEntries";
const SETTINGS = "FinRatingEntrySettings";
/** Every column, with the flags first so that they are in view. */
const SHOWN =
  "Eligible,Boat,Class,FinRating,Notes,FinRating light,FinRating heavy,Source,Sail,Type,Ref,Family,CDL,Doubt";
const HEADER_ROW = 4;
/** Results are formatted for this many late entries. */
const ROOM_TO_GROW = 200;
const CLASS_ROWS = 16;

export interface NewList {
  name: string;
  /** In the order of the entry fields. */
  entries: Value[][];
  /** By header. */
  settings: Record<string, Value>;
  /** The tables that the ratings come from. */
  certificates?: NamedTable;
  types?: NamedTable;
}

function call(name: string, { certificates, types }: NewList, ...more: string[]): string {
  const entries = `{${TABLE}}[#All]`;
  const tables = [certificates && enteredCertificates(certificates, entries), types && typeRatings(types)];
  return `=${name}(${[entries, `{${SETTINGS}}`, ...tables.map((table) => table ?? '""'), ...more].join(",")})`;
}

function inputColumns(): TableColumn[] {
  return Object.values(ENTRY_FIELDS).map((field): TableColumn => {
    const column = fieldColumn(field);
    if (field.kind === "date") return { ...column, format: "datetime", width: 17 };
    return field === ENTRY_FIELDS.type ? { ...column, width: 18 } : column;
  });
}

function listSheet(list: NewList): SheetPlan {
  const columns = inputColumns();
  const headings = pickColumns(tabulate(ENTRY_COLUMNS, []), [[SHOWN]]).columns;
  const place = { row: HEADER_ROW, column: columns.length + 1 };
  const room = list.entries.length + ROOM_TO_GROW;
  const at = (wanted: string): number => place.column + headings.findIndex(({ header }) => header === wanted);
  const alerts = ["no", "check"].map((alert): Block => ({
    kind: "area",
    row: HEADER_ROW + 1,
    column: at("Eligible"),
    rows: room,
    columns: 1,
    alert,
  }));
  const advice = t`Add a late entry under the last row. Give Type for a boat without a certificate. Ratings and flags are on the right.`;
  return {
    name: list.name,
    freeze: { rows: HEADER_ROW + 1, columns: 1 },
    widths: {
      [columns.length]: 2,
      ...spillWidths(place, headings),
      [at("Type")]: 18,
      [at("Source")]: 21,
      [at("Ref")]: 15,
      [at("Family")]: 14,
      [at("Doubt")]: 40,
    },
    print: { landscape: true, titleRow: HEADER_ROW },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[list.name]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[advice]] },
      { kind: "cells", row: 2, column: 0, style: "strong", values: [[t`Publish by`]] },
      {
        kind: "cells",
        row: 2,
        column: 1,
        style: "strong",
        format: "datetime",
        align: "Left",
        values: [[{ formula: `=FINRATING_DEADLINE({${SETTINGS}})` }]],
      },
      { kind: "table", name: TABLE, row: HEADER_ROW, column: 0, columns, rows: list.entries },
      ...spillBlocks(place, call("FINRATING_ENTRIES", list, `"${SHOWN}"`), headings, room),
      ...alerts,
      { kind: "area", row: HEADER_ROW + 1, column: at("Notes"), rows: room, columns: 1, wrap: true },
    ],
  };
}

function settingsSheet(list: NewList): SheetPlan {
  const classes = { row: 2, column: 4 };
  const headings = classColumns();
  return {
    name: t`Entry settings`,
    widths: {
      0: 24,
      1: 20,
      2: 48,
      3: 2,
      ...spillWidths(classes, headings),
      [classes.column + headings.length - 1]: 60,
    },
    heights: { 0: 24, ...Object.fromEntries(Object.keys(ENTRY_SETTINGS).map((_, at) => [3 + at, 46])) },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`Settings and classes: ${list.name}`]] },
      ...settingsBlocks({ row: 2, column: 0 }, SETTINGS, ENTRY_SETTINGS, list.settings),
      // First start, which is the first setting, has a time of day.
      { kind: "area", row: 3, column: 1, rows: 1, columns: 1, format: "datetime" },
      ...spillBlocks(classes, call("FINRATING_CLASSES", list), headings, CLASS_ROWS),
    ],
  };
}

/** The entries with their live ratings, and the settings with the live classes. */
export function entrySheets(list: NewList): SheetPlan[] {
  return [listSheet(list), settingsSheet(list)];
}

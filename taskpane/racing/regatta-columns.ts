import { LEG_FIELDS } from "../../src/orc/polar/course";
import { ENTRY_FIELDS } from "../../src/scoring/entries";
import type { Method } from "../../src/scoring/methods/method";
import { RACE_FIELDS, REGATTA_FINISH_FIELDS } from "../../src/scoring/regatta/fields";
import { SETTING_FIELDS } from "../../src/scoring/settings";
import { headerWidth } from "../../src/tables/appearance";
import type { Field, Fields } from "../../src/tables/fields";
import { fieldColumn } from "../sheets/fields";
import type { TableColumn } from "../sheets/plan";

/** As text, Excel leaves 35:45, 13.36.00 and 133600 as they were typed. */
export const TYPED_TIMES = ["Start", "Finish", "Elapsed", "Duration"];

const LOOKS: Record<string, Partial<TableColumn>> = {
  // As text, a race's number would get Excel's warning triangle.
  Race: { format: undefined, align: "Left", width: 9 },
  Sail: { width: 14 },
  Ref: { width: 16 },
  Class: { width: 10 },
  Rating: { align: "Center" },
  Wind: { width: 9 },
  "Locked for": { width: 26 },
};

function column(field: Field): TableColumn {
  const plain = fieldColumn(field);
  // Code also takes "SCP 30", and Wind takes knots, so their lists only suggest.
  const validation = ["Code", "Wind"].includes(field.header)
    ? { ...plain.validation, warning: undefined }
    : plain.validation;
  const time = TYPED_TIMES.includes(field.header) ? { format: "text" as const, width: 12 } : {};
  const look = { ...plain, validation, ...time, ...LOOKS[field.header] };
  return { ...look, width: Math.max(look.width ?? 0, headerWidth(look.header)) };
}

const TABLE_FIELDS = {
  entries: ENTRY_FIELDS,
  races: RACE_FIELDS,
  finishes: REGATTA_FINISH_FIELDS,
  legs: { race: REGATTA_FINISH_FIELDS.race, ...LEG_FIELDS },
} satisfies Record<string, Fields>;

export type RegattaTable = keyof typeof TABLE_FIELDS;

export function regattaFields(table: RegattaTable): Field[] {
  return Object.values(TABLE_FIELDS[table]);
}

export function regattaColumns(table: RegattaTable): TableColumn[] {
  return regattaFields(table).map(column);
}

const SERIES_SETTINGS = ["discards", "scoreBy", "nonFinishers", "penalty", "duration"] as const;

/** The settings that a scorer needs under this method. Any other can be typed into a spare row. */
export function shownSettings(method: Method | undefined): Fields {
  const keys = ["method", "start", ...(method?.listedSettings ?? []), ...SERIES_SETTINGS] as const;
  return Object.fromEntries(keys.map((key) => [key, SETTING_FIELDS[key]]));
}

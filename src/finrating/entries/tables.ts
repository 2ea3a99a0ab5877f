import { WINDS } from "../../orc/certificate";
import { ALLOWANCE_FIELDS, NUMBER_FIELDS } from "../../orc/fields";
import { CERTIFICATE_FIELDS } from "../../orc/table";
import type { Grid, Value } from "../../tables/cells";
import { findHeaderRow } from "../../tables/header-rows";
import { matchHeader } from "../../tables/headers";
import { type Column, NOTES, type ResultTable, tabulate, toGrid } from "../../tables/results";
import { ratingName } from "../../certificates/finrating";
import { inWords, notesCell } from "../../text/notes";
import type { RacingClass } from "./classes";
import { verdictOf } from "./eligibility";
import type { EntryList, RatedEntry } from "./entry-list";
import { CLASS_BASES } from "./settings";

const FAMILY_NAMES: Record<string, string> = { ORC: "standard", NS: "non-spinnaker" };

export const ENTRY_COLUMNS: readonly Column<RatedEntry>[] = [
  { header: "Sail", format: "text", value: ({ sail }) => sail },
  { header: "Boat", format: "text", value: ({ boat }) => boat },
  { header: "Type", format: "text", value: ({ type }) => type },
  { header: "Class", format: "text", value: ({ className }) => className },
  ...WINDS.map((wind) => ({ header: ratingName(wind), format: 4, value: (row: RatedEntry) => row[wind] })),
  { header: "Source", format: "text", value: ({ source }) => source },
  { header: "Ref", format: "text", value: ({ ref }) => ref },
  { header: "Family", format: "text", value: ({ family }) => FAMILY_NAMES[family] ?? family },
  { header: "CDL", format: 3, value: ({ cdl }) => cdl },
  { header: "Eligible", format: "text", value: ({ flags }) => verdictOf(flags) },
  { header: "Doubt", format: "text", value: ({ doubts }) => inWords(doubts) },
  { ...NOTES, value: ({ flags }) => notesCell(flags) },
];

export function entriesTable({ rows }: EntryList): ResultTable {
  return tabulate(ENTRY_COLUMNS, rows);
}

/** The list with the ORC numbers and allowances of each boat that may race, so that it serves ORC's methods too. */
export function entriesWithPolars(list: EntryList, certificates: Grid): Grid {
  const headers = certificates[findHeaderRow(certificates, CERTIFICATE_FIELDS)] ?? [];
  const further = headers.flatMap((header, at): Column<RatedEntry> | [] => {
    const key = matchHeader(CERTIFICATE_FIELDS, header)?.key ?? "";
    if (key === "cdl" || !(key in NUMBER_FIELDS || key in ALLOWANCE_FIELDS)) return [];
    const value = ({ row, base }: RatedEntry): Value | undefined =>
      row !== undefined && base ? (certificates[row][at] as Value) : undefined;
    return { header: String(header), value };
  });
  return toGrid(tabulate([...ENTRY_COLUMNS, ...further], list.rows));
}

export interface FilledClass extends RacingClass {
  boats: RatedEntry[];
}

/** The classes that have a limit or a boat, each with its boats from the fastest down. */
export function filledClasses({ rows, division }: EntryList): FilledClass[] {
  const boats = rows.filter((row) => row !== undefined).sort((a, b) => (b.base ?? 0) - (a.base ?? 0));
  return division.classes
    .map((each) => ({ ...each, boats: boats.filter(({ className }) => className === each.name) }))
    .filter((each) => each.boats.length > 0 || each.above || each.upTo);
}

export function classColumns(by: keyof typeof CLASS_BASES = "FinRating"): Column<FilledClass>[] {
  const format = CLASS_BASES[by].decimals;
  return [
    { header: "Class", format: "text", value: ({ name }) => name },
    { header: "Class by", format: "text", value: ({ above, upTo }) => (above || upTo ? by : "") },
    { header: "Above", format, value: ({ above }) => above },
    { header: "Up to", format, value: ({ upTo }) => upTo },
    { header: "Boats", format: 0, value: ({ boats }) => boats.length },
    {
      header: "Sails",
      format: "text",
      value: ({ boats }) => boats.map(({ sail, boat }) => sail || boat).join(", "),
    },
  ];
}

/** §6.6: the limits used, which the results must state. */
export function classesTable(list: EntryList): ResultTable {
  return tabulate(classColumns(list.event.classBy), filledClasses(list));
}

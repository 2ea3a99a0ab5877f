import { exceeds, round } from "../maths/rounding";
import { SAME_BOAT } from "../register/fields";
import { boatFinder } from "../register/find-boat";
import { type Rated, type RatedBoat, rateRecord, rateRegister } from "../register/rate";
import { stepOf } from "../register/rule";
import { BOAT, closingColumns, SAIL, stepColumn } from "../register/tables";
import type { Cell, Grid } from "../tables/cells";
import type { Day } from "../tables/dates";
import {
  dateField,
  type Field,
  isNotApplicable,
  numberField,
  type NumberRange,
  readField,
} from "../tables/fields";
import { indexBy } from "../tables/groups";
import { attempt, InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { readTable, type Row } from "../tables/read-table";
import { type Column, type ResultTable, tabulate } from "../tables/results";
import { phrase } from "../text/language";
import type { Note } from "../text/notes";
import { ITEMS_ABOARD, itemsAboard, itemsIn, weightOfItems } from "./equipment";
import { orNone } from "./field-kinds";
import { FIELDS, type OmrRecord } from "./fields";
import { messages } from "./messages";
import type { OmrResult } from "./rate-boat";
import { RATING_DECIMALS } from "./rating";
import { OMR } from "./rule";
import type { OmrSettings } from "./settings";

/** §6.5: the crew may be this much lighter than was declared. */
const CREW_TOLERANCE = 0.025;

export const DECLARATION_FIELDS = {
  boat: FIELDS.boat,
  sail: FIELDS.sail,
  nc: { ...FIELDS.nc, help: phrase("The number of crew at this event. Blank keeps the register's.") },
  wcd: {
    ...FIELDS.wcd,
    help: phrase("The lowest total crew weight that she expects at this event. Blank keeps the register's."),
  },
  we: orNone({
    ...(FIELDS.we as Field<number> & NumberRange),
    zero: "likely",
    help: phrase(
      "The removable equipment aboard at this event. Blank keeps the register's; 0 leaves it all ashore.",
    ),
  }),
  spotCheck: numberField({
    header: "Spot check",
    unit: "kg",
    min: 25,
    max: 4000,
    decimals: 1,
    help: phrase("The crew's weight at a spot check. More than 2.5 % under WCD is flagged (§6.5)."),
  }),
  aboard: ITEMS_ABOARD,
};

/** A new sheet has no column for the answer, which few need. */
const READ_FIELDS = { ...DECLARATION_FIELDS, sameBoat: SAME_BOAT };

export const EVENT_DATE = dateField({
  header: "Event date",
  help: phrase("The day of the event's first race. It decides the ten-year weight penalty (§6.4)."),
});

export function readEventDate(cell: Cell): Day | undefined {
  return readField(EVENT_DATE, cell);
}

type Registered = RatedBoat<typeof FIELDS, OmrResult>;
type Entry = Rated<typeof FIELDS, OmrResult> & { inRegister?: Registered; underweight?: boolean };

/** §6.2: the weight of the items that she has declared. */
function weightAboard(declared: string, { items }: OmrRecord, we: number | undefined): number {
  const weight = weightOfItems(itemsAboard(declared, itemsIn(items)));
  if (we !== undefined && round(we) !== round(weight)) throw new InputError(messages.itemsAndWe(we, weight));
  return weight;
}

function rateDeclaration(
  { record: declared, problems, notes, zeros }: Row<typeof READ_FIELDS>,
  boat: Registered,
  settings: OmrSettings,
): Entry {
  const { boat: _name, sail: _sail, sameBoat: _same, spotCheck, aboard, ...weights } = declared;
  const ticked = aboard && attempt(() => weightAboard(aboard, boat.record, weights.we));
  if (ticked instanceof InputError)
    return { record: boat.record, problems: [], inRegister: boat, notes: [ticked.note] };
  if (typeof ticked === "number") weights.we = ticked;
  const record = { ...boat.record, ...weights };
  const [badCheck, badWeights] = [
    problems.filter(({ key }) => key === "spotCheck"),
    problems.filter(({ key }) => key !== "spotCheck"),
  ];
  const entry = rateRecord(OMR, record, settings, [
    ...boat.problems.filter(({ key }) => !(key in weights)),
    ...badWeights,
  ]);
  if (record.rw && Object.keys(weights).length > 0)
    return { ...entry, result: undefined, notes: [messages.weightGiven()] };
  const flags = [
    ...boat.readingNotes,
    ...notes,
    ...badCheck.map(({ note }): Note => ({ ...note, severity: "warning" })),
  ];
  if (zeros.includes("we") && record.we) flags.push(tableMessages.zeroAsBlank(FIELDS.we.header));
  const underweight =
    spotCheck && record.wcd ? exceeds(record.wcd * (1 - CREW_TOLERANCE), spotCheck) : undefined;
  if (underweight) flags.push(messages.spotCheck(spotCheck!, record.wcd!));
  return { ...entry, inRegister: boat, underweight, notes: [...flags, ...entry.notes] };
}

/** Where she keeps a figure of the register's that her declaration may have meant to change. */
function keptFigures(
  { nc, wcd, aboard }: Row<typeof READ_FIELDS>["record"],
  weCell: Cell,
  own: OmrRecord,
): Note[] {
  const hasOtherCrew = nc && own.nc && nc !== own.nc && wcd === undefined;
  return [
    ...(hasOtherCrew && own.wcd ? [messages.crewWeightKept(nc, own.wcd, own.nc!)] : []),
    ...(isNotApplicable(weCell) && !aboard && own.we ? [messages.equipmentKept(own.we)] : []),
  ];
}

export const EVENT_COLUMNS: readonly Column<Entry>[] = [
  BOAT,
  SAIL,
  stepColumn(stepOf(OMR, "OMR")),
  { header: "Register OMR", format: RATING_DECIMALS, value: ({ inRegister }) => inRegister?.result?.omr },
  {
    header: "Change",
    format: RATING_DECIMALS,
    value: ({ result, inRegister }) =>
      result && inRegister?.result && round(result.omr - inRegister.result.omr, RATING_DECIMALS),
  },
  ...["RW", "TCW", "CWA"].map((header) => stepColumn(stepOf(OMR, header))),
  {
    header: "Crew check",
    format: "text",
    value: ({ underweight }) => (underweight === undefined ? "" : underweight ? "UNDER" : "ok"),
  },
  { header: "Register NC", format: 0, value: ({ inRegister }) => inRegister?.record.nc },
  { header: "Register WCD", format: 0, value: ({ inRegister }) => inRegister?.record.wcd },
  { header: "Register WE", format: 0, value: ({ inRegister }) => inRegister && (inRegister.record.we ?? 0) },
  { header: "Division", format: "text", value: ({ inRegister }) => inRegister?.record.division },
  ...closingColumns(OMR),
];

/** §6.2, §6.5: one event's ratings, a row for each declaration. Without a date, they are for the Rating date. */
export function rateEvent(
  register: Grid,
  declarations: Grid,
  settingsGrid?: Grid,
  date?: Day,
): (Entry | undefined)[] {
  const given = OMR.readSettings(settingsGrid);
  const settings = { ...given, ratingDate: date ?? given.ratingDate };
  const find = boatFinder(rateRegister(OMR, register, given));
  const { rows, columns } = readTable(declarations, READ_FIELDS);
  const boats = rows.map(({ record, empty }) =>
    empty ? undefined : attempt(() => find(record.boat, record.sail, record.sameBoat)),
  );
  const declarationsOf = indexBy(boats, (boat) => (boat && "index" in boat ? String(boat.index) : ""));
  return rows.map((row, at): Entry | undefined => {
    const boat = boats[at];
    if (!boat) return undefined;
    if (boat instanceof InputError) return { record: row.record, problems: [], notes: [boat.note] };
    if (declarationsOf(String(boat.index)).length > 1)
      return { record: boat.record, problems: [], notes: [messages.declaredTwice()] };
    const entry = rateDeclaration(row, boat, settings);
    const doubts = entry.result
      ? keptFigures(row.record, declarations[row.index][columns.get("we")?.index ?? -1], boat.record)
      : [];
    return { ...entry, notes: [...doubts, ...entry.notes] };
  });
}

export function eventTable(register: Grid, declarations: Grid, settingsGrid?: Grid, date?: Day): ResultTable {
  return tabulate(EVENT_COLUMNS, rateEvent(register, declarations, settingsGrid, date));
}

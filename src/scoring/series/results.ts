import type { Cell, Grid } from "../../tables/cells";
import { type Field, numberField, textField } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { readTable, type Row } from "../../tables/read-table";
import { phrase } from "../../text/language";
import { type Codes, findCodes, readCodes } from "../codes";
import { FINISH_FIELDS } from "../race/entrants";
import { messages } from "./messages";
import { raceNamer } from "./race-order";
import type { RaceScore } from "./types";

const POINTS = numberField({
  header: "Points",
  aliases: ["Pts", "Score", "Pisteet"],
  help: phrase("Her points in the race. Leave it empty to have them from the code."),
  min: 0,
  max: 100_000,
  zero: true,
});

/** Scorers also type a code where the points go. A number 0 is a blank, so no points at all are the text 0. */
const points: Field<number | Codes> = {
  ...POINTS,
  parse(cell, context) {
    return cell === 0 ? undefined : (findCodes(cell) ?? POINTS.parse(cell, context));
  },
};

export const RESULT_FIELDS = {
  race: textField({
    header: "Race",
    aliases: ["Race no", "Race number", "Lähtö", "Purjehdus"],
    help: phrase("The race's number, name or date."),
  }),
  sail: FINISH_FIELDS.sail,
  boat: FINISH_FIELDS.boat,
  class: FINISH_FIELDS.class,
  points,
  code: {
    ...FINISH_FIELDS.code,
    parse: (cell, context) => readCodes(FINISH_FIELDS.code.parse(cell, context)),
  } as Field<Codes>,
};

function scoreOf({ record, problems }: Row<typeof RESULT_FIELDS>, race: string | undefined): RaceScore {
  const { points: given, code } = record;
  const notes = problems.map(({ message }) => message);
  if (!race && (given !== undefined || code)) notes.push(messages.noRace());
  // Given points win, so with them an unreadable code decides nothing.
  const unreadable = problems.some(({ key }) => key === "points" || (key === "code" && given === undefined));
  if (unreadable) return { ...record, race, notes, points: undefined, unreadable };
  if (typeof given === "object") return { ...record, race, notes, points: undefined, code: code ?? given };
  return { ...record, race, notes, points: given };
}

/** Reads a table with a row for each boat in each race. */
export function readResults(grid: Grid): { scores: RaceScore[]; has: { boat: boolean; class: boolean } } {
  const { rows, columns } = readTable(grid, RESULT_FIELDS, ["race", "sail"]);
  if (!columns.has("points") && !columns.has("code")) throw new InputError(messages.noScoreColumn());
  const filled = rows.filter(({ empty }) => !empty);
  // Such a row could be anyone's, and whoever it belongs to would be scored DNC.
  const lost = filled
    .flatMap(({ problems }) => problems)
    .find(({ key }) => ["race", "sail", "class"].includes(key));
  if (lost) throw new InputError(lost.message);
  const raceCell = ({ index }: { index: number }): Cell => grid[index][columns.get("race")!.index];
  const nameOf = raceNamer(filled.map(raceCell));
  return {
    scores: filled.map((row) => scoreOf(row, row.record.race && nameOf(raceCell(row)))),
    has: { boat: columns.has("boat"), class: columns.has("class") },
  };
}

import { SAME_BOAT } from "../../register/fields";
import { type Cell, cellText, type Grid } from "../../tables/cells";
import { type Context, type Field, numberField, readField } from "../../tables/fields";
import { sortedGroups } from "../../tables/groups";
import { InputError } from "../../tables/input-error";
import { readTable, type Row } from "../../tables/read-table";
import { remember } from "../../tables/remember";
import { withoutStrays } from "../../tables/stray-columns";
import { phrase } from "../../text/language";
import {
  type ClubCodes,
  codeOnly,
  type Codes,
  DNC,
  findCodes,
  leavesOrder,
  readCodes,
  scoringOf,
} from "../codes";
import { type Entry, entryOf } from "../entries";
import { FINISH_FIELDS, repeatsCode } from "../finishes";
import type { Result } from "../tariff";
import { longest } from "./competitors";
import { COUNTING_FIELDS, countingOf } from "./counting";
import { messages } from "./messages";
import { RACE_NAME, raceKey, raceNamer } from "./race-names";
import type { SeriesInput } from "./series";

const POINTS = numberField({
  header: "Points",
  aliases: ["Pts", "Score"],
  help: phrase("Her points in the race. Leave it empty to have them from the code."),
  min: 0,
  max: 100_000,
  zero: "likely",
});

interface Score {
  points?: number;
  codes?: Codes;
}

/** As standings print a score: `4 DNF`, or `(3)` for one that was discarded. The code may also come first. */
const PRINTED = /^[([]? ?(?:(\d[\d.,]*)[ /(]*(\p{L}.*?)?|(\p{L}+)[ /(]+(\d[\d.,]*)|(\p{L}+))[ )\]]*$/u;

/** Scorers also type a code where the points go. */
function readScore(cell: Cell, context: Context, club: ClubCodes | undefined): Score | undefined {
  const whole = findCodes(cell, club);
  if (whole) return { codes: whole };
  const [, before, after, first, last, only] =
    (typeof cell === "string" && PRINTED.exec(cellText(cell))) || [];
  const [number, word] = [before ?? last, after ?? first ?? only];
  const codes = findCodes(word, club);
  const isPrinted = word ? codes !== undefined : number !== undefined;
  // Such a word is more likely a code that has no setting than a number.
  if (!isPrinted && word && /^\p{Lu}{2,5}$/u.test(word)) readCodes(word, club);
  const points = readField(POINTS, isPrinted ? number : cell, context);
  return points === undefined && !codes ? undefined : { points, codes };
}

export const RESULT_FIELDS = {
  race: RACE_NAME,
  sail: FINISH_FIELDS.sail,
  boat: FINISH_FIELDS.boat,
  class: FINISH_FIELDS.class,
  sameBoat: SAME_BOAT,
  ...scoreFields(),
  ...COUNTING_FIELDS,
};

/** The two columns that may hold a code. */
function scoreFields(club?: ClubCodes): { points: Field<Score>; code: Field<Codes> } {
  const { code } = FINISH_FIELDS;
  return {
    points: { ...POINTS, parse: (cell, context) => readScore(cell, context, club) },
    code: {
      ...code,
      fits: (cell) => findCodes(cell, club) !== undefined,
      parse: (cell, context) => readCodes(code.parse(cell, context), club),
    },
  };
}

/** Whether any boat has a name, and a class. */
export interface Shown {
  boat: boolean;
  class: boolean;
}

function resultOf(row: Row<typeof RESULT_FIELDS>, entry: Entry): Result {
  const { record, problems } = row;
  const { points: typed } = record;
  // Given points win, so with them an unreadable code decides nothing.
  const unreadable = problems.some(({ key }) => key === "points" || (key === "code" && typed === undefined));
  const given = typed?.points;
  const codes = record.code ?? typed?.codes;
  const recorded = unreadable || (given ?? codes) !== undefined;
  // Redress by an average doesn't show that she finished.
  const isOut = leavesOrder(codes) || (scoringOf({ codes }) === "average" && given === undefined);
  const notes = [
    ...problems.map(({ note }) => note),
    ...withoutStrays(row, (stray) => repeatsCode(stray, recorded ? codes : codeOnly(DNC))).notes,
  ];
  return { entry, recorded, finished: recorded && !isOut, codes, given, failed: false, unreadable, notes };
}

/** Reads a table with a row for each boat in each race. A row without a race only enters her. */
export function readResults(
  grid: Grid,
  club?: ClubCodes,
): Pick<SeriesInput, "entries" | "races" | "orderedByName"> & { shown: Shown } {
  const fields = club ? { ...RESULT_FIELDS, ...scoreFields(club) } : RESULT_FIELDS;
  const { rows, columns } = readTable(grid, fields, ["race", "sail"]);
  if (!columns.has("points") && !columns.has("code")) throw new InputError(messages.noScoreColumn());
  const filled = rows.filter(({ empty }) => !empty);
  // Such a row could be anyone's, and whoever it belongs to would be scored DNC.
  const lost = filled
    .flatMap(({ problems }) => problems)
    .find(({ key }) => ["race", "sail", "class"].includes(key));
  if (lost) throw new InputError(lost.note);
  const nameOf = raceNamer(filled.map(({ record }) => record.race));
  const known = new Map<string, Entry>();
  const entries: Entry[] = [];
  const results = filled.flatMap((row) => {
    const { race, sail, boat, class: division, sameBoat } = row.record;
    const key = [sail, boat, division, sameBoat].join("\n");
    if (!known.has(key))
      known.set(key, entryOf({ index: row.index, record: row.record, problems: row.problems }));
    const result = resultOf(row, known.get(key)!);
    if (race) return { race: nameOf(race), result, row };
    const isLost = (row.record.points ?? row.record.code) !== undefined;
    entries.push({ ...result.entry, notes: [...result.notes, ...(isLost ? [messages.noRace()] : [])] });
    return [];
  });
  const keyOf = remember(raceKey);
  const races = sortedGroups(results, ({ race }) => keyOf(race)).map((same) => {
    const name = longest(same.map(({ race }) => race));
    const countingFor = countingOf(
      name,
      same.map(({ row }) => row),
    );
    return { name, countingFor, results: same.map(({ result }) => result) };
  });
  return {
    entries,
    races,
    orderedByName: true,
    shown: {
      boat: columns.has("boat"),
      class: columns.has("class") || filled.some(({ record }) => record.class),
    },
  };
}

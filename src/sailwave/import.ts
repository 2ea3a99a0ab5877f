import { namesDiffer } from "../register/identity/roll";
import { classKey } from "../scoring/classes";
import { boatLabel, type Entry, ENTRY_FIELDS } from "../scoring/entries";
import { ALL_FINISH_FIELDS, RACE_FIELDS } from "../scoring/regatta/fields";
import { readRegatta, type Regatta, type RegattaInput } from "../scoring/regatta/open";
import { RATING, type RatingColumn, ratingIn, withRatingColumns } from "../scoring/regatta/rating-columns";
import { raceKey } from "../scoring/series/race-names";
import { readClock, readElapsed } from "../scoring/times";
import { type Cell, cellText, type Grid, matchKey, type Value } from "../tables/cells";
import { type DraftRow, draftTable, type DraftTable, type TableEdit, withEdit } from "../tables/edit";
import type { Fields } from "../tables/fields";
import { groupBy } from "../tables/groups";
import { attempt, InputError } from "../tables/input-error";
import { sailKey } from "../tables/sail-numbers";
import { t } from "../text/language";
import { declareNotes, type Note, warning } from "../text/notes";
import { scoringNamed } from "./export";
import { type BoatFinder, boatFinder, type Line, resultKey } from "./import-boats";
import { readSailwave } from "./tables";

type Race = DraftRow<keyof typeof RACE_FIELDS>;
/** Its keys are those of the finishes, and that of any scoring's rating column. */
type Finish = DraftRow<string>;

export interface ImportedFinish {
  race: string;
  sail: string;
  /** Her time and code, as the file has them. */
  result: string;
  outcome: "added" | "updated" | "unchanged";
}

export interface SailwaveImport {
  edits: { entries?: TableEdit; races?: TableEdit; finishes?: TableEdit };
  newEntries: string[];
  newRaces: string[];
  finishes: ImportedFinish[];
  /** Whether the file gives any rating. */
  hasRatings: boolean;
  /** What to check before it is imported. */
  notes: Note[];
}

const messages = declareNotes("sailwave", {
  otherName: warning(
    (sail: string, filed: string, entered: string) =>
      t`In the file, ${sail} is ${filed}, but she is entered as ${entered}. Her results go to ${entered}.`,
  ),
});

function linesOf([headers, ...rows]: Grid): Line[] {
  return rows.map((row) =>
    Object.fromEntries(headers.map((name, at) => [matchKey(name), cellText(row[at])])),
  );
}

/** A zero stays text, as a cell that holds 0 can't be told from an empty one. */
function figure(text: string): Value {
  return (/^-?\d+(\.\d+)?$/.test(text) && Number(text)) || text;
}

/** Whether a cell already says what the file says, as an Excel time does of "19:42:10". */
function saysTheSame(key: string, cell: Cell, text: string): boolean {
  if (cellText(cell).toUpperCase() === String(figure(text)).toUpperCase()) return true;
  if (!cell || !text || !["start", "finish", "elapsed"].includes(key)) return false;
  const read = key === "elapsed" ? readElapsed : readClock;
  return attempt(() => JSON.stringify(read(key, cell)) === JSON.stringify(read(key, text))) === true;
}

/** Enters the boats that are new, with their ratings in a column if one is given. */
function enter(
  regatta: Regatta,
  boats: readonly Line[],
  { keyOf, entryOf }: BoatFinder,
  column?: RatingColumn,
): { edit?: TableEdit; labels: string[] } {
  const entries = draftTable<Fields>(
    regatta.input.entries,
    withRatingColumns(ENTRY_FIELDS, regatta.ratingColumns),
  );
  const unknown = boats.filter((line) => !entryOf(regatta, line));
  const labels = [...groupBy(unknown, keyOf).values()].map(([line]) => {
    const entry = entries.add();
    for (const key of ["sail", "boat", "class"]) entry.set(key, line[key]);
    if (column) entry.set(column.key, figure(line.rating));
    return sailKey(line.sail) ? line.sail : line.boat;
  });
  return { edit: entries.edit(), labels };
}

/** The race's rows, with one added if it is new. A start that all its boats share becomes the race's, if it has none. */
function raceRows(races: DraftTable<keyof typeof RACE_FIELDS>, lines: readonly Line[]): Race[] {
  const [{ race, start }] = lines;
  if (!race) throw new InputError(t`The result of "${lines[0].sail}" has no RaceNo.`);
  const rows = races.rows.filter((row) => raceKey(cellText(row.get("race"))) === raceKey(race));
  if (rows.length === 0) rows[rows.push(races.add()) - 1].set("race", race);
  const shared = lines.every((line) => line.start === start || !line.finish);
  if (shared && rows.length === 1 && !rows[0].get("start")) rows[0].set("start", start);
  return rows;
}

const RESULT_FIELDS = ["finish", "elapsed", "seconds", "place", "code", "points"];

/** The file's result takes the place of the whole of the old one, so that no old code or time outlives it. */
function writeResult(finish: Finish, line: Line, race: readonly Race[]): boolean {
  const isRaceStart = race.length === 1 && saysTheSame("start", race[0].get("start"), line.start);
  const timed = line.finish || line.elapsed;
  const place = timed || !/^\d/.test(line.place ?? "") ? "" : line.place;
  const result: Line = {
    finish: line.finish,
    elapsed: line.elapsed,
    seconds: "",
    place,
    laps: line.laps ?? "",
    code: line.code,
    // Sailwave's points for a plain finisher would freeze her score.
    points: (timed || place) && !line.code ? "" : line.points,
    ...(line.timepenalty !== undefined && { timePenalty: line.timepenalty }),
    ...(line.start && (finish.get("start") || !isRaceStart) && { start: line.start }),
  };
  const differing = Object.keys(result).filter((key) => !saysTheSame(key, finish.get(key), result[key]));
  for (const key of differing)
    finish.set(key, ["points", "place", "laps"].includes(key) ? figure(result[key]) : result[key]);
  return differing.length > 0;
}

function writeRating(finish: Finish, column: RatingColumn, entered: Cell, rating: string): boolean {
  if (!rating || saysTheSame("rating", finish.get(column.key) ?? entered, rating)) return false;
  finish.set(column.key, figure(rating));
  if (column === RATING) finish.set("lockedFor", "");
  return true;
}

/** What a Sailwave file would change in a regatta. `withRatings` scores its races with its own, under one scoring. */
export function planImport(
  input: RegattaInput,
  file: Grid,
  withRatings: boolean,
  scoring?: string,
): SailwaveImport {
  const read = readSailwave(file);
  const [boats, lines] = [linesOf(read.entries), linesOf(read.finishes)];
  if (boats.length === 0) throw new InputError(t`The file has no boats below its header row.`);
  const before = readRegatta(input);
  const { column = RATING } = scoringNamed(before, scoring);
  const finder = boatFinder(boats, lines);
  const added = enter(before, boats, finder, withRatings ? column : undefined);
  const regatta = added.edit
    ? readRegatta({ ...input, entries: withEdit(input.entries, added.edit) })
    : before;
  const entryOf = (line: Line): Entry => finder.entryOf(regatta, line)!;
  const races = draftTable(input.races, RACE_FIELDS);
  const finishes = draftTable<Fields>(
    input.finishes,
    withRatingColumns(ALL_FINISH_FIELDS, regatta.ratingColumns),
  );
  const fleetOf = (line: Line): string => `${finder.keyOf(line)} ${classKey(line.class)}`;
  const ratings = new Map(boats.map((boat) => [fleetOf(boat), boat.rating]));
  const doubts = boats.flatMap((line) => {
    const { boat } = entryOf(line);
    return namesDiffer(line, { boat }) ? messages.otherName(line.sail, line.boat, boat) : [];
  });

  function importRace(own: readonly Line[]): ImportedFinish[] {
    const rows = raceRows(races, own);
    const race = cellText(rows[0].get("race"));
    const { entries } = regatta.races.find(({ name }) => raceKey(name) === raceKey(race)) ?? regatta;
    const typed = finishes.rows.filter((row) => raceKey(cellText(row.get("race"))) === raceKey(race));
    const existing = new Map(
      typed.flatMap((row) => {
        const found = regatta.findEntry(row.get("sail"), { class: cellText(row.get("class")) });
        return "key" in found ? [[found.key, row] as const] : [];
      }),
    );
    return [...groupBy(own, entryOf)].map(([entry, hers]) => {
      const line = hers.find((each) => classKey(each.class) === classKey(scoring)) ?? hers[0];
      const fleets = new Set(hers.map((each) => classKey(each.class)));
      if (fleets.size < hers.length || new Set(hers.map(resultKey)).size > 1)
        throw new InputError(t`The file has "${boatLabel(entry)}" twice in race ${race}. Keep one row.`);
      const sail = regatta.labelOf(entry);
      const finish = existing.get(entry.key) ?? finishes.add();
      const hadResult = RESULT_FIELDS.some((key) => finish.get(key));
      if (finish.isNew) finish.set("race", race);
      if (finish.isNew) finish.set("sail", sail);
      const entered = ratingIn(entries.find(({ key }) => key === entry.key)?.typed, column);
      const rerated =
        withRatings && writeRating(finish, column, entered, line.rating || ratings.get(fleetOf(line))!);
      const changed = writeResult(finish, line, rows) || rerated;
      const time = line.finish || line.elapsed || cellText(finish.get("place"));
      const result = `${time} ${line.code}`.trim() || line.points;
      return { race, sail, result, outcome: !hadResult ? "added" : changed ? "updated" : "unchanged" };
    });
  }

  const imported = [...groupBy(lines, ({ race }) => raceKey(race)).values()].flatMap(importRace);
  return {
    edits: { entries: added.edit, races: races.edit(), finishes: finishes.edit() },
    newEntries: added.labels,
    newRaces: races.rows.filter(({ isNew }) => isNew).map((race) => cellText(race.get("race"))),
    finishes: imported,
    notes: [...doubts, ...read.notes],
    hasRatings: [...boats, ...lines].some(({ rating }) => rating),
  };
}

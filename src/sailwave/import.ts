import { namesDiffer } from "../register/identity/roll";
import { ENTRY_FIELDS } from "../scoring/entries";
import { RACE_FIELDS, ALL_FINISH_FIELDS } from "../scoring/regatta/fields";
import { readRegatta, type RegattaInput } from "../scoring/regatta/open";
import { type DraftRow, draftTable, type DraftTable, type TableEdit } from "../tables/edit";
import { groupBy } from "../tables/groups";
import { readSailwave } from "./tables";
import { raceKey } from "../scoring/series/race-names";
import { readClock, readElapsed } from "../scoring/times";
import { type Cell, cellText, type Grid, matchKey, type Value } from "../tables/cells";
import { attempt, InputError } from "../tables/input-error";
import { once } from "../tables/once";
import { sailFinder, sailKey } from "../tables/sail-numbers";
import { t } from "../text/language";
import { declareNotes, type Note, warning } from "../text/notes";

type Entry = DraftRow<keyof typeof ENTRY_FIELDS>;
type Race = DraftRow<keyof typeof RACE_FIELDS>;
type Finish = DraftRow<keyof typeof ALL_FINISH_FIELDS>;
/** A row of the file, by its header in small letters. */
type Line = Record<string, string>;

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

/** Gives the entry that a line of the file means, and enters a boat that is new. */
function entryFinder(
  entries: DraftTable<keyof typeof ENTRY_FIELDS>,
  withRatings: boolean,
): (line: Line) => Entry {
  const find = sailFinder(entries.rows, (entry) => entry.get("sail"));
  const added = new Map<string, Entry>();
  return (line) => {
    const key = sailKey(line.sail);
    if (!key) throw new InputError(t`A row of the file has no SailNo: "${line.boat}". Give every boat one.`);
    const fits = find(line.sail);
    if (fits.length > 1)
      throw new InputError(
        t`The file's SailNo "${line.sail}" fits several entries. Give each boat a number of her own.`,
      );
    if (fits.length === 0 && !added.has(key)) {
      const entry = entries.add();
      for (const field of ["sail", "boat", "class"] as const) entry.set(field, line[field]);
      if (withRatings) entry.set("rating", figure(line.rating));
      added.set(key, entry);
    }
    return fits[0] ?? added.get(key)!;
  };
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

/** The file's result takes the place of the whole of the old one, so that no old code or time outlives it. */
function writeResult(finish: Finish, line: Line, race: readonly Race[]): boolean {
  const isRaceStart = race.length === 1 && saysTheSame("start", race[0].get("start"), line.start);
  const timed = line.finish || line.elapsed;
  const result: Line = {
    finish: line.finish,
    elapsed: line.elapsed,
    seconds: "",
    code: line.code,
    // Sailwave's points for a plain finisher would freeze her score.
    points: timed && !line.code ? "" : line.points,
    ...(line.start && (finish.get("start") || !isRaceStart) && { start: line.start }),
  };
  const differing = (Object.keys(result) as Parameters<Finish["get"]>[0][]).filter(
    (key) => !saysTheSame(key, finish.get(key), result[key]),
  );
  for (const key of differing) finish.set(key, key === "points" ? figure(result[key]) : result[key]);
  return differing.length > 0;
}

/** A line's entry as the regatta has her in a race, with the name and the rating that the entries may not show. */
function enteredFinder(input: RegattaInput): (entry: Entry, race?: string) => { boat: string; rating: Cell } {
  const read = once(() => attempt(() => readRegatta(input)));
  return (entry, race = "") => {
    const regatta = read();
    const boat = cellText(entry.get("boat"));
    if (entry.isNew || regatta instanceof InputError) return { boat, rating: entry.get("rating") };
    const found = regatta.findEntry(entry.get("sail"));
    const { entries } = regatta.races.find(({ name }) => raceKey(name) === raceKey(race)) ?? regatta;
    const hers = entries.find(({ key }) => "key" in found && key === found.key);
    return { boat: hers?.boat ?? boat, rating: hers?.typed.rating };
  };
}

function writeRating(finish: Finish, entered: Cell, rating: string): boolean {
  if (!rating || saysTheSame("rating", finish.get("rating") ?? entered, rating)) return false;
  finish.set("rating", figure(rating));
  finish.set("lockedFor", "");
  return true;
}

/** What a Sailwave file would change in a regatta. `withRatings` scores its races with its own ratings. */
export function planImport(input: RegattaInput, file: Grid, withRatings: boolean): SailwaveImport {
  const read = readSailwave(file);
  const [boats, lines] = [linesOf(read.entries), linesOf(read.finishes)];
  if (boats.length === 0) throw new InputError(t`The file has no boats below its header row.`);
  const entries = draftTable(input.entries, ENTRY_FIELDS);
  const races = draftTable(input.races, RACE_FIELDS);
  const finishes = draftTable(input.finishes, ALL_FINISH_FIELDS);
  const entryOf = entryFinder(entries, withRatings);
  const ratings = new Map(boats.map((boat) => [entryOf(boat), boat.rating]));
  const entered = sailFinder(entries.rows, (entry) => entry.get("sail"));
  const asEntered = enteredFinder(input);
  const doubts = boats.flatMap((line) => {
    const { boat } = asEntered(entryOf(line));
    return namesDiffer(line, { boat }) ? messages.otherName(line.sail, line.boat, boat) : [];
  });

  function importRace(own: readonly Line[]): ImportedFinish[] {
    const rows = raceRows(races, own);
    const race = cellText(rows[0].get("race"));
    const typed = finishes.rows.filter((row) => raceKey(cellText(row.get("race"))) === raceKey(race));
    const existing = new Map(
      typed.flatMap((row) => {
        const fits = entered(row.get("sail"));
        return fits.length === 1 ? [[fits[0], row] as const] : [];
      }),
    );
    const seen = new Set<Entry>();
    return own.map((line) => {
      const entry = entryOf(line);
      const sail = cellText(entry.get("sail"));
      if (seen.has(entry))
        throw new InputError(t`The file has "${sail}" twice in race ${race}. Keep one row.`);
      seen.add(entry);
      const finish = existing.get(entry) ?? finishes.add();
      const hadResult = (["finish", "elapsed", "seconds", "code", "points"] as const).some((key) =>
        finish.get(key),
      );
      if (finish.isNew) finish.set("race", race);
      if (finish.isNew) finish.set("sail", sail);
      const rerated =
        withRatings && writeRating(finish, asEntered(entry, race).rating, line.rating || ratings.get(entry)!);
      const changed = writeResult(finish, line, rows) || rerated;
      const result = `${line.finish || line.elapsed} ${line.code}`.trim() || line.points;
      return { race, sail, result, outcome: !hadResult ? "added" : changed ? "updated" : "unchanged" };
    });
  }

  const imported = [...groupBy(lines, ({ race }) => raceKey(race)).values()].flatMap(importRace);
  return {
    edits: { entries: entries.edit(), races: races.edit(), finishes: finishes.edit() },
    newEntries: entries.rows.filter(({ isNew }) => isNew).map((entry) => cellText(entry.get("sail"))),
    newRaces: races.rows.filter(({ isNew }) => isNew).map((race) => cellText(race.get("race"))),
    finishes: imported,
    notes: [...doubts, ...read.notes],
    hasRatings: [...boats, ...lines].some(({ rating }) => rating),
  };
}

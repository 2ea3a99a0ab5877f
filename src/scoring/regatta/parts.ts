import type { Cell, Grid } from "../../tables/cells";
import { type Day, isoDateTime, SECONDS_PER_DAY } from "../../tables/dates";
import { attempt, InputError } from "../../tables/input-error";
import { openRace, type Race } from "../race/open";
import { classKey, groupBy } from "../series/competitors";
import type { ScoringSettings } from "../settings";
import { readClock } from "../times";
import type { Entry } from "./entries";
import { checkLock } from "./locks";
import { messages } from "./messages";
import { type FinishRow, hasResult, legsOf, type ListedRace, type RaceRow, type Regatta } from "./open";

/** An entry in one race. */
export interface Line {
  entry: Entry;
  /** Her row in the finishes, if she has one. */
  row?: FinishRow;
  /** That row's cells, with what her other rows add. */
  cells: FinishRow["cells"];
}

/** The boats of a race that sail under the same settings. Most races are one part. */
export interface Part {
  race: Race;
  /** A table for `scoreRace`: a header row, then one row for each of the lines. */
  finishes: Grid;
  lines: Line[];
}

type Plan = ScoringSettings & { date?: Day };

/** A start with the race's date, unless it has one of its own. */
function dated(start: Cell, date: Day | undefined): Cell {
  if (start === undefined) return date && !Number.isInteger(date) ? isoDateTime(date) : undefined;
  const { day, seconds } = readClock("Start", start);
  return date && day === undefined ? isoDateTime(Math.floor(date) + seconds / SECONDS_PER_DAY) : start;
}

/** The settings of a class: its own row's, then those of the row for all boats, then the regatta's. */
function planner(settings: ScoringSettings, rows: readonly RaceRow[]): (entry: Entry) => Plan {
  const [problem] = rows.flatMap(({ problems }) => problems);
  if (problem) throw new InputError(problem.message);
  const byClass = groupBy(rows, ({ record }) => classKey(record));
  if (byClass.size < rows.length) throw new InputError(messages.repeatedRace());
  return (entry) => {
    const [all, own] = ["", classKey(entry)].map((key) => byClass.get(key)?.[0].record);
    const plan = { ...settings, ...all, ...own, race: undefined, class: undefined };
    return { ...plan, start: dated(plan.start, plan.date) };
  };
}

/** Classes that differ only in their start are scored together, unless it is a pursuit race's first start. */
function partKey({ start, date, pursuit, abandoned, ...rest }: Plan): string {
  const given = Object.entries(rest).sort(([a], [b]) => a.localeCompare(b));
  return JSON.stringify([pursuit ? [start, date] : 0, Boolean(abandoned), given]);
}

/** Rows that are waiting for a result give way to one that has it, and lend it their rating and start. */
function linesOf(entry: Entry, { finishes }: ListedRace): Line[] {
  const rows = finishes.get(entry.key) ?? [];
  const results = rows.filter(hasResult);
  const start = rows.find(({ cells }) => cells.start !== undefined)?.cells.start;
  return (results.length > 0 ? results : [rows.at(0)]).map((row) => {
    const { rating, lockedFor } =
      [row, ...rows].find((other) => other?.cells.rating !== undefined)?.cells ?? {};
    return { entry, row, cells: { start, ...row?.cells, rating, lockedFor } };
  });
}

function finishesOf(regatta: Regatta, lines: readonly Line[], startOf: (line: Line) => Cell): Grid {
  const { columns, headerRow } = regatta.finishTable;
  // The scorer's own header may give the unit of her elapsed times.
  const elapsed = regatta.input.finishes[headerRow][columns.get("elapsed")?.index ?? -1] ?? "Elapsed";
  const values: [Cell, (line: Line) => Cell][] = [
    ["Sail", ({ entry }) => entry.sail],
    ["Boat", ({ entry }) => entry.boat],
    ["Class", ({ entry }) => entry.class],
    ["Ref", ({ entry }) => entry.cells.ref],
    ["Spinnaker", ({ entry }) => entry.cells.spinnaker],
    ["Rating", ({ entry, cells }) => cells.rating ?? entry.cells.rating],
    ["Start", startOf],
    ["Finish", ({ cells }) => cells.finish],
    [elapsed, ({ cells }) => cells.elapsed],
    ["Elapsed (s)", ({ cells }) => cells.seconds],
    ["Code", ({ cells }) => cells.code],
    ["Points", ({ cells }) => cells.points],
  ];
  return [values.map(([header]) => header), ...lines.map((line) => values.map(([, value]) => value(line)))];
}

function partOf(regatta: Regatta, listed: ListedRace, plans: readonly (readonly [Entry, Plan])[]): Part {
  const planOf = new Map(plans);
  const [[, first]] = plans;
  const oneStart = plans.every(([, { start }]) => start === first.start);
  const settings = oneStart ? first : { ...first, start: undefined };
  const opened = attempt(() => openRace(settings, regatta.ratings, legsOf(regatta, listed)));
  if (opened instanceof InputError && !settings.abandoned) throw opened;
  // An abandoned race may never have had a course.
  const race = opened instanceof InputError ? openRace({ method: "Level", abandoned: true }) : opened;
  const lines = plans.flatMap(([entry]) => linesOf(entry, listed));
  for (const { cells } of lines) checkLock(race, cells);

  function startOf({ entry, cells }: Line): Cell {
    const { start, date } = planOf.get(entry)!;
    if (cells.start === undefined) return oneStart ? undefined : start;
    const own = attempt(() => dated(cells.start, date));
    return own instanceof InputError ? cells.start : own;
  }
  return { race, lines, finishes: finishesOf(regatta, lines, startOf) };
}

/** Joins these entries to a race's settings and finishes. Throws an InputError if the race can't be scored. */
export function partsOf(regatta: Regatta, listed: ListedRace, entries = regatta.entries): Part[] {
  const planOf = planner(regatta.settings, listed.rows);
  const plans = entries.map((entry) => [entry, planOf(entry)] as const);
  const groups = [...groupBy(plans, ([, plan]) => partKey(plan)).values()];
  if (groups.length > 1 && regatta.settings.scoreBy === "overall")
    throw new InputError(messages.notOneFleet());
  return groups.map((group) => partOf(regatta, listed, group));
}

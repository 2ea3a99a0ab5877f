import type { Cell } from "../../tables/cells";
import { SECONDS_PER_DAY } from "../../tables/dates";
import { readField } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { type Column, NOTES, type ResultTable, tabulate } from "../../tables/results";
import type { Entry } from "../entries";
import { messages } from "../messages";
import { messages as methodMessages } from "../methods/messages";
import type { ScoringSettings } from "../settings";
import { timePenaltyText } from "../time-penalty";
import { readElapsed } from "../times";
import type { Entrant } from "./entrants";
import { correctedTime, openRace, type Race } from "./open";
import type { Scored } from "./places";
import { type RaceTables, readRace } from "./read";
import { type ScoredSailing, scoreSailing } from "./score";

const NAMES: Column<{ entry: Entry }>[] = [
  { header: "Sail", format: "text", value: ({ entry }) => entry.sail },
  { header: "Boat", format: "text", value: ({ entry }) => entry.boat },
  { header: "Class", format: "text", value: ({ entry }) => entry.class },
];

/** The columns that name a boat in a table that is made before the race. */
export function entrantColumns({ method }: Race): Column<Entrant>[] {
  return [
    ...NAMES,
    { header: "Rating", format: method.rating?.decimals, value: ({ handicap }) => handicap?.rating },
  ];
}

function duration(header: string, seconds: (boat: Scored) => number | undefined): Column<Scored> {
  return { header, format: "duration", value: (boat) => (seconds(boat) ?? NaN) / SECONDS_PER_DAY };
}

/** The columns that results have only where their settings or finishes call for them. */
export function extrasOf(settings: readonly ScoringSettings[], results: readonly Scored[]): Column<Scored>[] {
  const progressive = settings.filter(({ progressive = "none" }) => progressive !== "none");
  const columns: [wanted: boolean, ...Column<Scored>[]][] = [
    [results.some(({ finish }) => finish.laps), { header: "Laps", value: ({ finish }) => finish.laps }],
    [
      results.some(({ finish }) => finish.timePenalty),
      {
        header: "Time penalty",
        format: "text",
        value: ({ finish: { timePenalty } }) => timePenalty && timePenaltyText(timePenalty),
      },
    ],
    [
      progressive.length > 0,
      { header: "Sailed to", value: ({ progress }) => progress?.sailedTo },
      { header: "Next rating", value: ({ progress }) => progress?.next },
    ],
    [
      progressive.some(({ showWorking }) => showWorking),
      { header: "Working", format: "text", value: ({ progress }) => progress?.working() },
    ],
  ];
  return columns.flatMap(([wanted, ...some]) => (wanted ? some : []));
}

export function raceColumns(
  withImpliedWind: boolean,
  extras: readonly Column<Scored>[] = [],
): Column<Scored>[] {
  const wind: Column<Scored> = { header: "Implied wind", format: 2, value: (boat) => boat.impliedWind };
  return [
    { header: "Place", format: 0, value: (boat) => boat.place },
    ...NAMES,
    { header: "Rating", value: (boat) => boat.rating },
    duration("Elapsed", (boat) => boat.elapsed),
    duration("Corrected", (boat) => boat.corrected),
    { header: "Corrected (s)", format: 0, value: (boat) => boat.corrected },
    duration("Behind", (boat) => boat.behind),
    { header: "Code", format: "text", value: (boat) => boat.codes?.text },
    { header: "Points", format: 1, value: (boat) => boat.points },
    ...(withImpliedWind ? [wind] : []),
    { header: "Overall", format: 0, value: (boat) => boat.overall },
    duration("To gain a place", (boat) => boat.toGain?.()),
    ...extras,
    NOTES,
  ];
}

export function resultsTable({ race, scored }: ScoredSailing): ResultTable {
  return tabulate(
    raceColumns(race.settings.method?.hasCurves === true, extrasOf([race.settings], scored)),
    scored,
  );
}

export function raceTable(...tables: RaceTables): ResultTable {
  return resultsTable(scoreSailing(readRace(tables)));
}

/** One boat's corrected time under a single-number method, as an Excel duration. */
export function correctedDuration(elapsed: Cell, ratingCell: Cell, settings: ScoringSettings): number {
  if (settings.method?.hasCurves) throw new InputError(messages.needsFleet());
  const race = openRace(settings);
  const [{ method, distance = 0 }, scratch = 0] = [race, settings.scratchTod];
  if (method.fromScratch && !scratch)
    throw new InputError(methodMessages.needsSetting(method.name, "Scratch ToD"));
  const rating = method.rating ? readField(method.rating, ratingCell) : 1;
  if (rating === undefined) throw new InputError(tableMessages.missing("Rating"));
  const seconds = correctedTime(
    race,
    readElapsed("Elapsed", elapsed),
    method.correction(rating, distance, scratch),
  );
  if (seconds <= 0) throw new InputError(messages.noCorrected());
  return seconds / SECONDS_PER_DAY;
}

import type { Cell, Grid } from "../../tables/cells";
import { SECONDS_PER_DAY } from "../../tables/dates";
import { readField } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { type Column, NOTES, type ResultTable, tabulate } from "../../tables/results";
import { correctedTime, correctionOf, ratingField } from "../methods";
import { openRace, type Race, usesScratch } from "./open";
import { messages } from "../race-messages";
import { openRatings } from "../ratings";
import { type Scored, scoreRace } from "./score";
import { readScoringSettings, type ScoringSettings } from "../settings";
import { readElapsed } from "../times";

export { describeRace } from "./describe";
export { openRace, type Race } from "./open";
export { type Scored, scoreRace };

function duration(header: string, seconds: (boat: Scored) => number | undefined): Column<Scored> {
  return { header, format: "duration", value: (boat) => (seconds(boat) ?? NaN) / SECONDS_PER_DAY };
}

export function raceColumns(withImpliedWind: boolean): Column<Scored>[] {
  const wind: Column<Scored> = { header: "Implied wind", format: 2, value: (boat) => boat.impliedWind };
  return [
    { header: "Place", format: 0, value: (boat) => boat.place },
    { header: "Sail", format: "text", value: (boat) => boat.sail },
    { header: "Boat", format: "text", value: (boat) => boat.boat },
    { header: "Class", format: "text", value: (boat) => boat.class },
    { header: "Rating", value: (boat) => boat.rating },
    duration("Elapsed", (boat) => boat.elapsed),
    duration("Corrected", (boat) => boat.corrected),
    { header: "Corrected (s)", format: 0, value: (boat) => boat.corrected },
    duration("Behind", (boat) => boat.behind),
    { header: "Code", format: "text", value: (boat) => boat.code },
    { header: "Points", format: 1, value: (boat) => boat.points },
    ...(withImpliedWind ? [wind] : []),
    { header: "Overall", format: 0, value: (boat) => boat.overall },
    duration("To gain a place", (boat) => boat.toGain),
    NOTES,
  ];
}

export function resultsTable(race: Race, scored: readonly Scored[]): ResultTable {
  return tabulate(raceColumns(race.method === "ORC PCS"), scored);
}

export function raceTable(finishes: Grid, settings: Grid, ratings?: Grid, legs?: Grid): ResultTable {
  const race = openRace(readScoringSettings(settings), openRatings(ratings), legs);
  return resultsTable(race, scoreRace(finishes, race));
}

/** One boat's corrected time under a single-number method, as an Excel duration. */
export function correctedDuration(elapsed: Cell, ratingCell: Cell, settings: ScoringSettings): number {
  if (settings.method === "ORC PCS") throw new InputError(messages.needsFleet());
  const race = openRace(settings);
  if (usesScratch(race) && !settings.scratchTod)
    throw new InputError(messages.needsSetting(race.method, "Scratch ToD"));
  const rating = race.method === "Level" ? 1 : readField(ratingField(race), ratingCell);
  if (rating === undefined) throw new InputError(tableMessages.missing("Rating"));
  const seconds = correctedTime(race, readElapsed("Elapsed", elapsed), correctionOf(race, rating));
  if (seconds <= 0) throw new InputError(messages.noCorrected());
  return seconds / SECONDS_PER_DAY;
}

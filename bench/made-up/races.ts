import { round } from "../../src/maths/rounding";
import type { RegattaInput } from "../../src/scoring/regatta/open";
import type { Value } from "../../src/tables/cells";
import { durationText } from "../../src/tables/display";
import { scatter } from "./scatter";

const START = 11 * 3600;
/** One boat in this many doesn't finish. */
const RETIREMENTS = 17;

function count(length: number): number[] {
  return Array.from({ length }, (_, at) => at);
}

function sailOf(boat: number): string {
  return `AUS ${boat + 1}`;
}

/** The cells under Sail, Finish and Code. */
function finishOf(boat: number, race: number): Value[] {
  if ((boat + race) % RETIREMENTS === 0) return [sailOf(boat), "", "DNF"];
  return [sailOf(boat), durationText(START + round(3600 * (1 + scatter(boat * (race + 2))))), ""];
}

export function entries(boats: number): Value[][] {
  const rows = count(boats).map((at) => [sailOf(at), `Boat ${at + 1}`, round(0.7 + 0.4 * scatter(at), 3)]);
  return [["Sail", "Boat", "OMR"], ...rows];
}

export const RACE_SETTINGS = [
  ["Method", "OMR"],
  ["Start", durationText(START)],
];

export function finishes(boats: number): Value[][] {
  return [["Sail", "Finish", "Code"], ...count(boats).map((boat) => finishOf(boat, 0))];
}

/** Each race has the boats in another order. */
export function seriesScores(boats: number, races: number): Value[][] {
  const rows = count(races).flatMap((race) =>
    count(boats)
      .sort((a, b) => scatter(a * (race + 2)) - scatter(b * (race + 2)))
      .map((boat, place) => [race + 1, sailOf(boat), place + 1, ""]),
  );
  return [["Race", "Sail", "Points", "Code"], ...rows];
}

export function regatta(boats: number, races: number): RegattaInput {
  const rows = count(races).flatMap((race) =>
    count(boats).map((boat) => [race + 1, ...finishOf(boat, race)]),
  );
  return {
    entries: [["Sail", "Boat", "Rating"], ...entries(boats).slice(1)],
    races: [["Race", "Start"], ...count(races).map((race) => [race + 1, durationText(START)])],
    finishes: [["Race", "Sail", "Finish", "Code"], ...rows],
    settings: [
      ["Method", "OMR"],
      ["Discards", 2],
    ],
  };
}

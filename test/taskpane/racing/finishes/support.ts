import { findRace, readRegatta } from "../../../../src/scoring/regatta/open";
import { withChanges } from "../../../../taskpane/racing/finishes/changes";
import { certainBoat, matcherOf, readLine, vocabularyOf } from "../../../../taskpane/racing/finishes/line";
import { openNight } from "../../../../taskpane/racing/finishes/night";
import { progressOf, propose } from "../../../../taskpane/racing/finishes/proposal";
import { regatta } from "../../../scoring/regatta/support";
import { recordsOf } from "../../../support/tables";

/** Made-up boats, with numbers and names that are easily taken for one another, or for a time or a code. */
export const BOATS = [
  { Sail: "FIN-1234", Boat: "Aava", Rating: 1 },
  { Sail: "FIN 12399", Boat: "Aava 2", Rating: 0.9 },
  { Sail: "SWE 12", Boat: "Retro", Rating: 0.8 },
  { Sail: "X99 446", Boat: "Höyhen Blue", Rating: 1 },
  { Sail: "7701", Boat: "J 80", Rating: 1 },
];

/** Race 1 starts at 18:00, and has no rows of finishes. */
export function evening(tables = {}) {
  return regatta({
    entries: BOATS,
    races: [{ Race: 1, Start: "18:00" }],
    finishes: [{ Race: "", Sail: "", Finish: "", Code: "" }],
    ...tables,
  });
}

export function nightOf(input, race = 1) {
  const read = readRegatta(input);
  return openNight(read, findRace(read, race));
}

export function lineOf(input, text) {
  const night = nightOf(input);
  return readLine(text, matcherOf(night), vocabularyOf(night, night.kind));
}

/** What Enter would do with a line that names one boat. */
export function proposalFor(input, text, { entered = [], kind = undefined, race = 1 } = {}) {
  const night = nightOf(input, race);
  const line = readLine(text, matcherOf(night), vocabularyOf(night, kind ?? night.kind));
  const boat = certainBoat(line);
  return {
    boat,
    answer: propose(night, boat, line.result, progressOf(night, kind ?? night.kind, entered), night.stamps),
  };
}

export function typed(input, lines, options = {}) {
  const entered = [];
  for (const text of lines) {
    const { boat, answer } = proposalFor(input, text, { ...options, entered });
    if (typeof answer === "string") throw new Error(answer);
    input = withChanges(input, answer.changes);
    entered.push(boat.entry.key);
  }
  return input;
}

/** The cells of the finishes that hold something. */
export const filled = ({ finishes }) =>
  recordsOf(finishes)
    .map((row) => Object.fromEntries(Object.entries(row).filter(([, cell]) => cell !== "")))
    .filter((row) => Object.keys(row).length > 0);

// scratchsheet series FILE.blw
import { holdsLegs } from "../src/library/holds";
import { openSailwave } from "../src/sailwave/blw/open";
import type { RegattaInput } from "../src/scoring/regatta/open";
import { regattaStandingsTable } from "../src/scoring/regatta/tables";
import { readScoringSettings, SETTING_FIELDS } from "../src/scoring/settings";
import { type Cell, type Grid, matchKey } from "../src/tables/cells";
import { matchHeader } from "../src/tables/headers";
import { cellsOf, type Inputs } from "./inputs";
import { messages } from "./messages";
import type { CommandResult } from "./output";
import { regattaPage } from "./page";
import { readRatings } from "./race-files";

/** A setting that is given holds for every fleet, whatever the file has for it. */
function overridden({ settings, scorings, ...tables }: RegattaInput, given: Grid): RegattaInput {
  const keyOf = (name: Cell): string => matchHeader(SETTING_FIELDS, name)?.key ?? matchKey(name);
  const keys = new Set(given.map(([name]) => keyOf(name)));
  // The file's progressive handicap belongs to its own method.
  const { method } = readScoringSettings(given);
  if (method && method.name !== "ToT") keys.add(keyOf("Progressive"));
  return {
    ...tables,
    settings: [...settings.filter(([name]) => !keys.has(keyOf(name))), ...given],
    scorings: scorings?.map((row) => row.filter((_, at) => !keys.has(keyOf(scorings[0][at])))),
  };
}

/** The standings of every fleet. What differs from Sailwave's, or is left out, goes to the error stream. */
export async function sailwaveSeries(inputs: Inputs, settings: Grid): Promise<CommandResult> {
  const series = await inputs.file(async ({ bytes }) => openSailwave(bytes));
  const input = {
    ...overridden(series.input, settings),
    ratings: await inputs.ratings?.(readRatings),
    legs: await inputs.legs?.((file) => cellsOf(file, holdsLegs)),
  };
  const warnings = [series.verdict, ...series.differences, ...series.notes].map((note) => note.text());
  if (settings.length > 0) warnings[0] += ` ${messages.beforeSettings()}`;
  return { table: regattaStandingsTable(input), warnings, page: regattaPage(input, series.name) };
}

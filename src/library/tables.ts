import { finRatingFleet as finRatingTable } from "../finrating/fleet";
import { OMR } from "../omr/rule";
import { PHRF } from "../phrf/rule";
import { fleetTable } from "../register/tables";
import { raceTable } from "../scoring/race/table";
import type { RegattaInput } from "../scoring/regatta/open";
import { regattaResultsTable, regattaStandingsTable } from "../scoring/regatta/tables";
import { seriesTable } from "../scoring/series/table";
import type { Cell, Grid } from "../tables/cells";
import { toGrid } from "../tables/results";
import { type Settings, settingsGrid } from "./inputs";

/** What the worksheet function spills: a header row, then rows, with "" for an empty cell. */
export type Table = (string | number)[][];

/** The table of OMR_FLEET. */
export function omrFleet(register: Grid, settings?: Settings): Table {
  return toGrid(fleetTable(OMR, register, settingsGrid(settings)));
}

/** The table of PHRF_FLEET. */
export function phrfFleet(register: Grid, settings?: Settings): Table {
  return toGrid(fleetTable(PHRF, register, settingsGrid(settings)));
}

/** The table of FINRATING_FLEET. */
export function finRatingFleet(certificates: Grid, settings?: Settings): Table {
  return toGrid(finRatingTable(certificates, settingsGrid(settings)));
}

/** The table of RACE_RESULTS. */
export function raceResults(finishes: Grid, settings: Settings, ratings?: Grid, legs?: Grid): Table {
  return toGrid(raceTable(finishes, settingsGrid(settings), ratings, legs));
}

/** The table of SERIES_RESULTS. */
export function seriesResults(results: Grid, settings?: Settings): Table {
  return toGrid(seriesTable(results, settingsGrid(settings)));
}

/** A regatta's tables, each with its header row. */
export interface Regatta {
  entries: Grid;
  races: Grid;
  finishes: Grid;
  settings?: Settings;
  ratings?: Grid;
  legs?: Grid;
  scorings?: Grid;
}

function inputOf(regatta: Regatta): RegattaInput {
  return { ...regatta, settings: settingsGrid(regatta.settings) };
}

/** The table of REGATTA_RESULTS: every race, or only one. */
export function regattaResults(regatta: Regatta, race?: Cell): Table {
  return toGrid(regattaResultsTable(inputOf(regatta), race));
}

/** The table of REGATTA_STANDINGS. */
export function regattaStandings(regatta: Regatta): Table {
  return toGrid(regattaStandingsTable(inputOf(regatta)));
}

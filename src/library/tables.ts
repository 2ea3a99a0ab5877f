import { finRatingFleet as finRatingTable } from "../finrating/fleet";
import { OMR } from "../omr/rule";
import { PHRF } from "../phrf/rule";
import { fleetTable } from "../register/tables";
import { raceTable } from "../scoring/race/table";
import { seriesTable } from "../scoring/series/table";
import type { Grid } from "../tables/cells";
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

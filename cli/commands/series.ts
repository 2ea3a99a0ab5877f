import { holdsResults } from "../../src/library/holds";
import { isBlw } from "../../src/sailwave/blw/open";
import { fromSailwave } from "../../src/sailwave/tables";
import type { ClubCodes } from "../../src/scoring/codes";
import { hasFinishes, scoreFinishes } from "../../src/scoring/series/finishes";
import { readResults, RESULT_FIELDS } from "../../src/scoring/series/results";
import { scoreSeries } from "../../src/scoring/series/series";
import { standingsTable } from "../../src/scoring/series/table";
import { readScoringSettings } from "../../src/scoring/settings";
import type { Grid } from "../../src/tables/cells";
import { readLayout } from "../../src/tables/read-table";
import { phrase } from "../../src/text/language";
import type { Command } from "../command";
import { cellsOf, type InputFile } from "../inputs";
import { seriesPage } from "../page";
import { readRaceFiles } from "../race-files";
import { sailwaveSeries } from "../sailwave";
import { tableCommand } from "../table-command";

async function readSeries(
  file: InputFile,
  codes?: ClubCodes,
): Promise<{ table: Grid } & ({ finishes: Grid } | ReturnType<typeof readResults>)> {
  const table = fromSailwave(await cellsOf(file, holdsResults));
  if (!hasFinishes(table)) return { table, ...readResults(table, codes) };
  readLayout(table, RESULT_FIELDS, ["race"]);
  return { table, finishes: table };
}

export const series: Command = tableCommand({
  name: "series",
  summary: phrase("Score a series from points, as SERIES_RESULTS does, from finish times, or from a .blw."),
  options: ["ratings", "legs"],
  sheetName: "Standings",
  publishes: true,
  async compute(inputs, settingRows) {
    if (await inputs.file(async ({ bytes, path }) => isBlw(bytes, path)))
      return sailwaveSeries(inputs, settingRows);
    const settings = readScoringSettings(settingRows);
    const given = await inputs.file((file) => readSeries(file, settings.codes));
    const { ratings, legs } = await readRaceFiles(inputs);
    const {
      series: scored,
      shown,
      races,
    } = "finishes" in given
      ? scoreFinishes(given.finishes, settings, ratings, legs)
      : { series: scoreSeries({ ...given, settings }), shown: given.shown, races: [] };
    return { table: standingsTable(scored, shown), page: seriesPage(scored, settings, races, given.table) };
  },
});

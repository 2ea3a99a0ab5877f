import { holdsResults } from "../../src/library/holds";
import { isForSailors, raceSection, raceTitle, standingsSection } from "../../src/publish/sections";
import { fromSailwave } from "../../src/sailwave/tables";
import { describeRace } from "../../src/scoring/race/describe";
import { hasTimes, scoreFinishes } from "../series-finishes";
import { readResults, RESULT_FIELDS } from "../../src/scoring/series/results";
import { scoreSeries, standingsOf } from "../../src/scoring/series/series";
import { standingsTable } from "../../src/scoring/series/table";
import { readScoringSettings } from "../../src/scoring/settings";
import type { Grid } from "../../src/tables/cells";
import { readLayout } from "../../src/tables/read-table";
import { phrase } from "../../src/text/language";
import type { Command } from "../command";
import { cellsOf, type InputFile } from "../inputs";
import { notesOf } from "../page";
import { readRaceFiles } from "../race-files";
import { tableCommand } from "../table-command";

async function readSeries(file: InputFile): Promise<{ finishes: Grid } | ReturnType<typeof readResults>> {
  const table = fromSailwave(await cellsOf(file, holdsResults));
  if (!hasTimes(table)) return readResults(table);
  readLayout(table, RESULT_FIELDS, ["race"]);
  return { finishes: table };
}

export const series: Command = tableCommand({
  name: "series",
  summary: phrase("Score a series from points, as SERIES_RESULTS does, or from finish times."),
  files: ["ratings", "legs"],
  sheetName: "Standings",
  publishes: true,
  async compute(inputs, settingRows) {
    const given = await inputs.file(readSeries);
    const { ratings, legs } = await readRaceFiles(inputs);
    const settings = readScoringSettings(settingRows);
    const {
      series: scored,
      shown,
      races,
    } = "finishes" in given
      ? scoreFinishes(given.finishes, settings, ratings, legs)
      : { series: scoreSeries({ ...given, settings }), shown: given.shown, races: [] };
    // A code's points depend on who entered the series, so the standings have them.
    const inRaces = (header: string): boolean => isForSailors(header) && header !== "Points";
    return {
      table: standingsTable(scored, shown),
      page: (wanted) => ({
        sections: [
          standingsSection(scored, settings, wanted),
          ...races
            .filter(({ failure }) => !failure)
            .map((race) =>
              raceSection(raceTitle(race.name), race, race.sailings.flatMap(describeRace), inRaces),
            ),
        ],
        notes: [
          ...standingsOf(scored).flatMap((boat) => notesOf(boat, boat.notes)),
          ...scored.notes.map((note) => note.text()),
        ],
      }),
    };
  },
});

import { holdsResults } from "../../src/library/holds";
import { isForSailors, racePart, raceTitle, standingsPart } from "../../src/publish/parts";
import { describeRace } from "../../src/scoring/race/table";
import { fromSailwave } from "../../src/sailwave/tables";
import { hasTimes, scoreFinishes } from "../../src/scoring/series/from-finishes";
import { readResults, RESULT_FIELDS } from "../../src/scoring/series/results";
import { scoreSeries, type Series } from "../../src/scoring/series/series";
import { seriesColumns } from "../../src/scoring/series/table";
import { readScoringSettings } from "../../src/scoring/settings";
import type { Grid } from "../../src/tables/cells";
import { readLayout } from "../../src/tables/read-table";
import { tabulate } from "../../src/tables/results";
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

/** The races in which some boat has a score. */
function countSailed({ races, standings }: Series): number {
  return races.filter((_, at) => standings.some(({ scores }) => typeof scores[at] === "object")).length;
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
    const { scores, has, races } =
      "finishes" in given ? scoreFinishes(given.finishes, settings, ratings, legs) : { ...given, races: [] };
    const scored = scoreSeries(scores, settings);
    return {
      table: tabulate(seriesColumns(scored.races, has), scored.standings),
      page: (wanted) => ({
        parts: [
          standingsPart(scored, countSailed(scored), settings, wanted),
          // A code's points depend on who entered the series, so the standings have them.
          ...races.map(({ name, race, scored: boats }) =>
            racePart(
              raceTitle(name),
              { race, scored: boats, lines: describeRace(race, boats) },
              settings,
              (header) => isForSailors(header) && header !== "Points",
            ),
          ),
        ],
        notes: notesOf(scored.standings),
      }),
    };
  },
});

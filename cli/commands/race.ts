import { holdsFinishes } from "../../src/library/holds";
import { FINISH_FIELDS } from "../../src/scoring/finishes";
import { checkFinishColumns, openRaceOf, readSailing } from "../../src/scoring/race/read";
import { scoreSailing } from "../../src/scoring/race/score";
import { resultsTable } from "../../src/scoring/race/table";
import { openRatings } from "../../src/scoring/ratings";
import { fromSailwave } from "../../src/sailwave/tables";
import { messages as seriesMessages } from "../../src/scoring/series/messages";
import { rowsOfRace, legsOf, type RaceRows, splitRaces } from "../../src/scoring/series/split-races";
import { readScoringSettings } from "../../src/scoring/settings";
import { type Cell, cellText, type Grid, matchKey } from "../../src/tables/cells";
import { InputError } from "../../src/tables/input-error";
import { readLayout } from "../../src/tables/read-table";
import { phrase } from "../../src/text/language";
import type { Command } from "../command";
import { cellsOf } from "../inputs";
import { messages } from "../messages";
import { racePage } from "../page";
import { readRaceFiles } from "../race-files";
import { tableCommand } from "../table-command";

const MOST_RACES_LISTED = 12;

function isRace([setting]: Grid[number]): boolean {
  return ["race", "raceno"].includes(matchKey(setting));
}

function chooseRace(finishes: Grid, wanted: Cell): RaceRows {
  const races = splitRaces(finishes);
  const names = races.map(({ name }) => name);
  const list = names.slice(0, MOST_RACES_LISTED).join(", ") + (names.length > MOST_RACES_LISTED ? " …" : "");
  if (races.length > 1 && names.includes("")) throw new InputError(seriesMessages.rowsWithoutRace());
  if (wanted === undefined) {
    if (races.length > 1) throw new InputError(messages.chooseRace(list));
    return races[0] ?? { name: "", grid: finishes };
  }
  const found = rowsOfRace(races, wanted);
  if (!found)
    throw new InputError(list ? messages.noSuchRace(cellText(wanted), list) : messages.noRaceColumn());
  return found;
}

export const race: Command = tableCommand({
  name: "race",
  summary: phrase("Score a race, as RACE_RESULTS does."),
  options: ["ratings", "legs"],
  sheetName: "Results",
  publishes: true,
  async compute(inputs, settingRows) {
    const { name, grid } = await inputs.file(async (file) => {
      const finishes = fromSailwave(await cellsOf(file, holdsFinishes));
      checkFinishColumns(readLayout(finishes, FINISH_FIELDS), true);
      return chooseRace(finishes, settingRows.filter(isRace).pop()?.[1]);
    });
    const { ratings, legs } = await readRaceFiles(inputs);
    const settings = readScoringSettings(settingRows.filter((row) => !isRace(row)));
    const sailing = scoreSailing(
      readSailing(grid, openRaceOf(grid, settings, legsOf(legs, name)), openRatings(ratings)),
    );
    return { table: resultsTable(sailing), page: racePage(name, sailing, grid) };
  },
});

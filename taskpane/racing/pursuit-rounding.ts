import { ALL_RACE_FIELDS } from "../../src/scoring/regatta/fields";
import { findRace, readRegatta, type RegattaInput } from "../../src/scoring/regatta/open";
import { draftTable, type TableEdit } from "../../src/tables/edit";
import { localName } from "../../src/text/language";

/** Sets Start rounding in one race's rows, so that it is scored from the starts that were given out, and no other race moves. */
export function roundingEdits(input: RegattaInput, race: string, rounding: string): { races?: TableEdit } {
  const regatta = readRegatta(input);
  const races = draftTable(input.races, ALL_RACE_FIELDS);
  for (const { index } of findRace(regatta, race).rows)
    races.rows[index - regatta.raceTable.headerRow - 1].set("startRounding", localName(rounding));
  return { races: races.edit() };
}

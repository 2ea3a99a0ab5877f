import { readRegatta } from "../../../src/scoring/regatta/open";
import { FIRST_SCREEN, unvisitedSheet } from "../../excel/activation";
import { showRows } from "../../excel/table-rows";
import { today } from "../../today";
import { rowsToShow } from "../edits";
import { findRegattas, openRegatta } from "../open-regatta";

import { currentRace } from "./current-race";

/** Goes to the current race when a sheet of finishes is first opened. After that, Excel remembers the place. */
export async function openAtCurrentRace(sheet: string): Promise<void> {
  const found = (await findRegattas()).find(({ tables }) => tables.finishes?.sheet === sheet);
  if (!found) return;
  const opened = await openRegatta(found);
  const regatta = readRegatta(opened.input);
  const { first, ...rest } = rowsToShow(regatta, currentRace(regatta, today())?.name);
  // The user may have begun to work meanwhile, or turned to another sheet.
  if (first >= FIRST_SCREEN)
    await showRows(
      opened.tables.finishes,
      { first, ...rest },
      async () => (await unvisitedSheet()) === sheet,
    );
}

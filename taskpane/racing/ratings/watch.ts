import { hasRating, openCopy } from "../../../src/scoring/regatta/copy";
import { RATING } from "../../../src/scoring/regatta/rating-columns";
import { holdsRating } from "../../../src/scoring/regatta/terms";
import { isCopy } from "../../../src/tables/regatta-copy";
import { findTables, readTableCells, type TableRef } from "../../excel/tables";
import { findRegattas } from "../open-regatta";
import { keptRegatta } from "./keep";

/** Whether the source had nothing for some boat, so that a change on any sheet may be what she is waiting for. */
async function awaitsSource(ratings: TableRef): Promise<boolean> {
  const { hasListings, boats = [] } = openCopy(await readTableCells(ratings)) ?? {};
  return (
    hasListings === true &&
    boats.some((rows) => (rows[0].record.from ? !holdsRating(rows, RATING) : !hasRating(rows[0].record)))
  );
}

/**
 * Keeps the ratings of the regattas that a change on these sheets may concern, so that nobody has to remember to.
 * A failure is met again, and shown, when the pane next reads the regatta.
 */
export async function keepRatingsOn(sheets: readonly string[]): Promise<void> {
  if ((await findTables(isCopy)).length === 0) return;
  for (const found of await findRegattas()) {
    const { entries, finishes, ratings, scorings } = found.tables;
    const isTypedIn = [entries, finishes, scorings].some((table) => table && sheets.includes(table.sheet));
    if (ratings && (isTypedIn || (await awaitsSource(ratings)))) await keptRegatta(found);
  }
}

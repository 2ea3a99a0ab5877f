import { certificatesTable } from "../src/certificates/table";
import { holdsLegs, holdsRatings } from "../src/library/holds";
import type { Found } from "../src/orc/certificate";
import { isOrcText, readCertificateText } from "../src/orc/read";
import { findOrcHeader } from "../src/orc/read-columns";
import { readCertificateGrid } from "../src/orc/read-sheet";
import { RATING_FIELDS } from "../src/scoring/ratings";
import { type RaceRows, splitRaces } from "../src/scoring/series/split-races";
import { type Grid, isBlankOrZero } from "../src/tables/cells";
import { parseCsv } from "../src/tables/csv";
import { decodeText, isWorkbookFile } from "../src/tables/decode";
import { readLayout } from "../src/tables/read-table";
import { toGrid } from "../src/tables/results";
import { placed } from "../src/text/notes";
import { cellsOf, type InputFile, type Inputs } from "./inputs";
import { messages } from "./messages";

/** Tells what was wrong with a file of certificates. */
export function report({ skipped, warnings }: Found, warn: InputFile["warn"]): void {
  for (const { name, reason } of skipped)
    warn(placed(reason, { boat: name }, (sentence) => messages.skipped(name, sentence)));
  for (const warning of warnings) warn(warning);
}

async function ratingsIn(file: InputFile): Promise<Grid | Found> {
  if (isWorkbookFile(file.bytes)) {
    const table = await cellsOf(file, holdsRatings);
    return findOrcHeader(table) < 0 ? table : readCertificateGrid(table);
  }
  const text = decodeText(file.bytes, file.warn);
  const table = isOrcText(text) ? undefined : parseCsv(text);
  return table && findOrcHeader(table) < 0 ? table : readCertificateText(text);
}

/** A table of ratings as it is, or one of ORC's files as the certificates table. */
export async function readRatings(file: InputFile): Promise<Grid> {
  const ratings = await ratingsIn(file);
  if ("certificates" in ratings) {
    report(ratings, file.warn);
    return toGrid(certificatesTable(ratings.certificates));
  }
  // Its columns are checked here, where it is known whose fault a wrong one is.
  if (!ratings.every((row) => row.every(isBlankOrZero))) readLayout(ratings, RATING_FIELDS);
  return ratings;
}

async function readLegs(file: InputFile): Promise<RaceRows[]> {
  return splitRaces(await cellsOf(file, holdsLegs));
}

/** What --ratings and --legs name. */
export async function readRaceFiles({
  ratings,
  legs,
}: Inputs): Promise<{ ratings?: Grid; legs: RaceRows[] }> {
  return { ratings: await ratings?.(readRatings), legs: (await legs?.(readLegs)) ?? [] };
}

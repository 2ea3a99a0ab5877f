// The open workbook: an OMR register in formulas that any spreadsheet calculates, with no add-in.
import { portableWorkbook } from "../../../xlsx/entries";
import type { Workbook } from "../../../xlsx/workbook";
import type { RegisterPublication } from "../publication";
import { layoutOf } from "./layout";
import { labelOf, limitsSheet, ratingsSheet } from "./ratings-sheet";
import { constantsSheet, settingsSheet } from "./rule-sheets";
import { trialSheet } from "./trial-sheet";
import { trySheet } from "./try-sheet";

export function ratingsWorkbook(publication: RegisterPublication): Workbook {
  const { boats, extraHeaders } = publication;
  const layout = layoutOf(extraHeaders);
  const first = Math.max(
    0,
    boats.findIndex(({ result }) => result !== undefined),
  );
  const tried = trySheet(layout, labelOf(boats[first], first), boats.length);
  const named = [settingsSheet(publication), constantsSheet(), limitsSheet(layout)];
  const sheets = [
    ratingsSheet(layout, boats),
    tried.sheet,
    ...named.map(({ sheet }) => sheet),
    trialSheet(layout, tried.typed, boats.length),
  ];
  return portableWorkbook(
    sheets,
    named.flatMap(({ names }) => names),
  );
}

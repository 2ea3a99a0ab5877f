import { weighingTable } from "../../src/omr/weighing";
import { t } from "../../src/text/language";
import type { Outdated } from "../components/outdated";
import { readArgument, tableIn } from "../excel/arguments";
import type { Watch } from "../excel/batches";
import { withoutZeros, withZeros } from "../excel/narrowing";
import { emptyCellTest, rewriteSheet } from "../excel/rewrite-sheet";
import { findTables } from "../excel/tables";
import { lineCall } from "../registers/formulas";
import { caveatsCall, headingBlocks } from "../registers/heading";
import {
  checkCanBeSplit,
  findWholeCalls,
  narrowedCall,
  outdatedSheet,
  splitIntoLines,
  type WholeCall,
} from "../registers/upgrade";
import type { Place } from "../sheets/plan";
import { AUDIT_ROOM } from "./audit-sheet";
import { dateWarnings } from "./event-date";
import { dateBlocks, dateReference, declaredBoats } from "./event-sheet";
import { OMR_REGISTER } from "./kind";
import { dueBlocks, SPARE_ROWS } from "./weighing-sheet";

/** Between the title and the date. */
const CAVEATS_COLUMN = 2;

/** The first place, from this one rightwards, that has `width` empty cells. */
async function emptyPlace({ sheet }: WholeCall, { row, column }: Place, width: number): Promise<Place> {
  const isEmpty = await emptyCellTest(sheet);
  let free = column;
  while (!Array.from({ length: width }).every((_, at) => isEmpty({ row, column: free + at }))) free++;
  return { row, column: free };
}

/** The date is left blank, so that the ratings stay those of the Rating date until one is typed. */
async function upgradeDeclarations(call: WholeCall, watch: Watch): Promise<void> {
  const [, declarations, settings = "", columns = "", given] = call.arguments;
  const table = tableIn(declarations, await findTables(() => true));
  const place =
    given || call.row === 0 ? undefined : await emptyPlace(call, { row: 0, column: call.column }, 3);
  const date = place ? dateReference(place) : (given ?? "");
  const rest = [withZeros(withoutZeros(declarations)), settings, columns, date];
  const formula = narrowedCall(OMR_REGISTER, call, table ? declaredBoats(table) : declarations, rest);
  const caveats = headingBlocks(
    { row: 0, column: CAVEATS_COLUMN },
    [],
    caveatsCall(OMR_REGISTER, call.register, settings),
  );
  const blocks = place && [
    ...dateBlocks(place, ""),
    ...headingBlocks({ ...place, column: place.column + 2 }, dateWarnings(date, "", settings)),
    ...caveats,
  ];
  await rewriteSheet(call, formula, blocks ?? [], watch);
}

async function upgradeWeighing(call: WholeCall, watch: Watch): Promise<void> {
  const {
    register,
    row,
    column,
    arguments: [, settings],
  } = call;
  const due = weighingTable(
    await checkCanBeSplit(OMR_REGISTER, call),
    await readArgument(settings, call.sheet),
    undefined,
    true,
  );
  const numbers = await emptyPlace(call, { row, column: column + due.columns.length }, 1);
  const blocks = dueBlocks(register, settings, { row, column }, numbers, due.rows.length + SPARE_ROWS);
  await rewriteSheet(call, `=${lineCall(call.name, register.name, settings)}`, blocks, watch);
}

/** The audits, weighing lists and declarations that hand their function the whole register. */
export async function findOutdatedOmrSheets(): Promise<Outdated[]> {
  return (await findWholeCalls(OMR_REGISTER, ["OMR_AUDIT", "OMR_WEIGHING", "OMR_EVENT"])).flatMap(
    (call): Outdated[] => {
      if (call.name === "OMR_EVENT") {
        const gain = t`It will have an Event date, and work in Excel on the web however large the register grows.`;
        return [{ ...outdatedSheet(call, upgradeDeclarations), gain }];
      }
      // A choice of columns makes it a formula of the user's own.
      if (call.arguments.length > 2) return [];
      if (call.name === "OMR_WEIGHING") return [outdatedSheet(call, upgradeWeighing)];
      return [outdatedSheet(call, (now, watch) => splitIntoLines(OMR_REGISTER, now, AUDIT_ROOM, watch))];
    },
  );
}

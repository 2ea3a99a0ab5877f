import { RANGE_TYPE } from "@univerjs/core";
import { SheetsSelectionsService } from "@univerjs/sheets";
import type { Area } from "../../src/xlsx/address";
import { refuse } from "../errors";
import { COLUMN_LIMIT, height, intersection, isWholeColumns, isWholeRows, ROW_LIMIT, width } from "./area";
import { onGrid, usedArea } from "./cells";
import { calculatedColumns, fillColumns, fillNewRows, type GridTable, resize, tablesOn } from "./tables";
import { api, book, runOn, services, type Sheet } from "./univer";

const AXES = {
  rows: { start: "startRow", end: "endRow", from: "startColumn", to: "endColumn", limit: ROW_LIMIT },
  columns: { start: "startColumn", end: "endColumn", from: "startRow", to: "endRow", limit: COLUMN_LIMIT },
} as const;

const SHIFTS = {
  Down: { axis: AXES.rows, sign: 1, command: "sheet.command.insert-range-move-down" },
  Right: { axis: AXES.columns, sign: 1, command: "sheet.command.insert-range-move-right" },
  Up: { axis: AXES.rows, sign: -1, command: "sheet.command.delete-range-move-up" },
  Left: { axis: AXES.columns, sign: -1, command: "sheet.command.delete-range-move-left" },
};

export type Direction = keyof typeof SHIFTS;

/** The area and everything that a shift pushes or pulls with it. */
function wake(area: Area, direction: Direction): Area {
  const { axis } = SHIFTS[direction];
  return { ...area, [axis.end]: axis.limit - 1 };
}

function areaAfterShift(table: GridTable, area: Area, direction: Direction): Area {
  const { axis, sign } = SHIFTS[direction];
  const before = table.getRange();
  if (before[axis.from] < area[axis.from] || before[axis.to] > area[axis.to]) {
    refuse("InsertDeleteConflict", "It would move part of a table.");
  }
  const first = area[axis.start];
  const distance = sign * (area[axis.end] - first + 1);
  const start =
    before[axis.start] < first ? before[axis.start] : Math.max(first, before[axis.start] + distance);
  const end = Math.max(first - 1, before[axis.end] + distance);
  if (end < start) refuse("SandboxNotImplemented", "deleting a whole table through its cells");
  // A table keeps one body row, even if it is empty.
  return { ...before, [axis.start]: start, [axis.end]: axis === AXES.rows ? Math.max(end, start + 1) : end };
}

/** Whole columns take their widths with them. */
function shiftColumns(sheet: Sheet, area: Area, inserts: boolean): boolean {
  // Without its type, a reference such as D:D would not follow a deletion.
  const range = { ...onGrid(sheet, area), rangeType: RANGE_TYPE.COLUMN };
  if (inserts) sheet.insertColumns(area.startColumn, width(area));
  else runOn(sheet, "sheet.command.remove-col-by-range", { range });
  return true;
}

/** Inserts or deletes cells, and moves or resizes the tables in their way. */
export async function shiftCells(sheet: Sheet, area: Area, asked: Direction): Promise<void> {
  const inserts = SHIFTS[asked].sign > 0;
  let direction = asked;
  if (isWholeRows(area)) direction = inserts ? "Down" : "Up";
  else if (isWholeColumns(area)) direction = inserts ? "Right" : "Left";

  const used = usedArea(sheet, false);
  if (!used || !intersection(used, wake(area, direction))) return;
  const moves = tablesOn(sheet)
    .filter((table) => intersection(table.getRange(), wake(area, direction)))
    .map((table) => ({
      table,
      after: areaAfterShift(table, area, direction),
      formulas: calculatedColumns(table),
    }));

  // Univer's commands for this work on the active sheet only.
  const shown = book().getActiveSheet();
  book().getWorkbook().setActiveSheet(sheet.getSheet());
  const selections = [...services.get(SheetsSelectionsService).getCurrentSelections()];
  // They also select the cells and scroll to them, which Excel's API doesn't.
  const stillView = api.addEvent(api.Event.BeforeCommandExecute, (event) => {
    if (event.id === "sheet.operation.set-selections")
      Object.assign(event.params, { reveal: false, selections });
  });
  const isDone = await (isWholeColumns(area)
    ? shiftColumns(sheet, area, inserts)
    : api.executeCommand(SHIFTS[direction].command, { range: onGrid(sheet, area) }));
  stillView.dispose();
  book().getWorkbook().setActiveSheet(shown.getSheet());
  if (!isDone) refuse("InsertDeleteConflict");
  for (const { table, after, formulas } of moves) {
    resize(table, after);
    // The row that is left when all are deleted keeps the calculated columns.
    if (direction === "Up" && height(after) === 2)
      fillColumns(sheet, { ...after, startRow: after.endRow }, formulas);
  }
  if (direction === "Down") fillNewRows(sheet, area);
}

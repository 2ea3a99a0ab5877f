// Where Univer looks through far more cells than it needs to.
import { BooleanNumber, isFormulaString, ObjectMatrix } from "@univerjs/core";
import { FormulaDataModel, type IFormulaDataItem } from "@univerjs/engine-formula";
import { book } from "./univer";

const { prototype } = FormulaDataModel;

/** For each write it gathers every formula of the workbook. Only a formula that several cells share needs that. */
function lookAtWrittenCellsOnly(): void {
  const { updateFormulaData } = prototype;
  prototype.updateFormulaData = function (unitId, sheetId, written) {
    const sheet = book().getId() === unitId && book().getWorkbook().getSheetBySheetId(sheetId);
    if (!sheet) return updateFormulaData.call(this, unitId, sheetId, written);
    const changes = new ObjectMatrix<IFormulaDataItem | null>();
    let isShared = false;
    new ObjectMatrix(written).forValue((row, column, cell) => {
      const old = sheet.getCellRaw(row, column);
      isShared ||= Boolean(cell?.si || old?.si);
      if (isFormulaString(cell?.f)) changes.setValue(row, column, { f: cell!.f! });
      else if (isFormulaString(old?.f)) changes.setValue(row, column, null);
    });
    return isShared ? updateFormulaData.call(this, unitId, sheetId, written) : changes.getMatrix();
  };
}

/** Before each calculation it asks every row of every sheet whether it is hidden. An empty one can't matter. */
function lookAtUsedRowsOnly(): void {
  prototype.getHiddenRowsFiltered = () => {
    const workbook = book().getWorkbook();
    const sheets = workbook.getSheets().map((sheet) => {
      const rows = Array.from({ length: sheet.getLastRowWithContent() + 1 }, (_, row) => row);
      const hidden = rows.filter((row) => !sheet.getRowVisible(row));
      return [sheet.getSheetId(), Object.fromEntries(hidden.map((row) => [row, { hd: BooleanNumber.TRUE }]))];
    });
    return { [workbook.getUnitId()]: Object.fromEntries(sheets) };
  };
}

export function takeShortcuts(): void {
  lookAtWrittenCellsOnly();
  lookAtUsedRowsOnly();
}

import { translateFormulaToA1, translateFormulaToR1C1 } from "@borgar/fx";
import {
  CellValueType,
  type ICellData,
  type IObjectMatrixPrimitiveType,
  type IStyleData,
  type IWorksheetData,
  type Nullable,
} from "@univerjs/core";
import { isErrorCell } from "../../src/tables/cells";
import { cellAddress, cellCount, positionKey } from "../../src/xlsx/address";
import type { SheetCell, Style } from "../../src/xlsx/workbook";
import { mapCells } from "../grid/area";
import { hasContent, valueOf } from "../grid/cells";
import type { Contents } from "../grid/contents";
import { toFileStyle } from "./styles";

/** A style, or its id. */
type Styling = Nullable<IStyleData | string>;
export type StyleOf = (...layers: Styling[]) => Style | undefined;

/** The grid lays a cell's style over its row's and its column's, but a file's cell has all of its own. */
export function styleReader({ snapshot }: Contents): StyleOf {
  const known = new Map<string, Style | undefined>();
  return (...layers) => {
    const key = layers
      .map((layer) => (layer && typeof layer === "object" ? JSON.stringify(layer) : layer))
      .join();
    if (!known.has(key)) {
      const styles = layers.map((layer) => (typeof layer === "string" ? snapshot.styles[layer] : layer));
      const style = toFileStyle(Object.assign({}, ...styles));
      known.set(key, Object.keys(style).length > 0 ? style : undefined);
    }
    return known.get(key);
  };
}

function* entriesOf<T>(matrix: IObjectMatrixPrimitiveType<Nullable<T>> = {}): Generator<[number, number, T]> {
  for (const row in matrix) {
    for (const column in matrix[row])
      if (matrix[row][column]) yield [+row, +column, matrix[row][column] as T];
  }
}

function contentOf(cell: Nullable<ICellData>): Pick<SheetCell, "value" | "isError"> {
  if (!cell || ((cell.v ?? null) === null && !cell.p)) return {};
  const value = valueOf(cell);
  return cell.t !== CellValueType.FORCE_STRING && isErrorCell(value) ? { value, isError: true } : { value };
}

/** A formula that was filled into other cells is kept once, and the others have its id. */
function formulaReader({
  cellData,
}: Partial<IWorksheetData>): (row: number, column: number, cell: ICellData) => string | undefined {
  const relative = new Map<string, string>();
  for (const [row, column, { f, si }] of entriesOf<ICellData>(cellData)) {
    if (f && si) relative.set(si, translateFormulaToR1C1(f, cellAddress(row, column)));
  }
  return (row, column, { f, si }) => {
    const shared = !f && si ? relative.get(si) : undefined;
    return (
      (shared ? translateFormulaToA1(shared, cellAddress(row, column)) : f)?.replace(/^=/, "") || undefined
    );
  };
}

export function cellsFromGrid(contents: Contents, id: string, styleOf: StyleOf): SheetCell[] {
  const sheet = contents.snapshot.sheets[id];
  const formulaOf = formulaReader(sheet);
  const cells = new Map<number, SheetCell>();
  const put = (row: number, column: number, facts: Partial<SheetCell>): void => {
    const style = styleOf(
      sheet.columnData?.[column]?.s,
      sheet.rowData?.[row]?.s,
      sheet.cellData?.[row]?.[column]?.s,
    );
    cells.set(positionKey(row, column), { row, column, ...facts, style });
  };
  for (const [row, column, cell] of entriesOf<ICellData>(sheet.cellData)) {
    if (hasContent(cell) || cell.si || cell.s)
      put(row, column, { ...contentOf(cell), formula: formulaOf(row, column, cell) });
  }
  for (const [top, left, area] of entriesOf(contents.spillAreas?.[id])) {
    const anchor = cells.get(positionKey(top, left));
    if (!anchor?.formula || anchor.value === "#SPILL!" || cellCount(area) === 1) continue;
    anchor.spill = area;
    mapCells(area, (row, column) => {
      if (hasContent(sheet.cellData?.[row]?.[column])) return;
      put(row, column, {
        value: "",
        ...contentOf(contents.spillValues?.[id]?.[row]?.[column]),
        isSpilled: true,
      });
    });
  }
  return [...cells.values()].sort((a, b) => a.row - b.row || a.column - b.column);
}

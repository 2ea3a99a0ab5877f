// Makes a reference to a table's part mean what it does in Excel.
import {
  type BaseReferenceObject,
  ErrorType,
  ErrorValueObject,
  LexerTreeBuilder,
  ReferenceNodeFactory,
} from "@univerjs/engine-formula";
import type { Area } from "../../src/xlsx/address";
import { columnSpecifier } from "../../src/xlsx/table-references";
import { areaAt } from "./area";
import { enter } from "./cells";
import { sameName } from "./sheets";
import { book } from "./univer";

/** Quoted text, or a name with what follows it: a table's brackets, a sheet's ! or a function's bracket. */
const WORD = /"[^"]*"|'[^']*'|([\p{L}\d_.]+)(\[(?:'.|[^[\]']|\[(?:'.|[^[\]'])*\])*\]|[!(])?/gu;
/** A column, or two with a colon between them. */
const COLUMNS = /(\[(?!#)(?:'.|[^[\]'])+\])(?::(\[(?:'.|[^[\]'])+\]))?/g;
/** Private-use characters stand in for those that the grid can't read in a header. */
const STAND_IN = 0xe000;

function rewrite(formula: string, change: (name: string, part: string) => string | undefined): string {
  return formula.replace(WORD, (word, name?: string, part: string = "") =>
    name && !/^[!(]/.test(part) ? (change(name, part) ?? word) : word,
  );
}

/** Changes each reference to a table, in every formula. `part` is what follows the table's name. */
export function rewriteReferences(table: string, change: (part: string) => string): void {
  for (const sheet of book().getSheets()) {
    const changed: [number, number, string][] = [];
    sheet
      .getSheet()
      .getCellMatrix()
      .forValue((row, column, cell) => {
        const now =
          cell?.f && rewrite(cell.f, (name, part) => (sameName(name, table) ? change(part) : undefined));
        if (now && now !== cell?.f) changed.push([row, column, now]);
      });
    for (const [row, column, formula] of changed) enter(sheet, areaAt(row, column), [[formula]]);
  }
}

/** References follow a header that is changed, and close up over a column that is deleted. */
export function followColumns(table: string, before: readonly string[], after: readonly string[]): void {
  if (before.every((header) => after.includes(header))) return;
  const old = before.map(columnSpecifier);
  const now = before.map((header, at) => {
    const kept = after.includes(header) ? header : before.length === after.length && after[at];
    return kept && columnSpecifier(kept);
  });
  rewriteReferences(table, (part) => {
    let isLost = false;
    const followed = part.replace(COLUMNS, (columns, first: string, last: string = first) => {
      if (!old.includes(first) || !old.includes(last)) return columns;
      const left = now.slice(old.indexOf(first), old.indexOf(last) + 1).filter(Boolean);
      isLost ||= left.length === 0;
      return [...new Set([left[0], left.at(-1)])].join(":");
    });
    return isLost ? ErrorType.REF : table + followed;
  });
}

function withStandIns(formula: string): string {
  const standIn = (text: string): string => String.fromCharCode(STAND_IN + text.charCodeAt(text.length - 1));
  return rewrite(formula, (name, part) => name + part.replace(/'[[\]#'@]|[(){}]/g, standIn));
}

function withoutStandIns(header: string): string {
  return header.replace(/[\ue000-\ue07f]/g, (text) => String.fromCharCode(text.charCodeAt(0) - STAND_IN));
}

interface TableReference extends BaseReferenceObject {
  _tableData: { range: Area };
}

interface ReferenceNode {
  _tableReferenceObject?: TableReference;
  execute(): void;
  setValue(value: ErrorValueObject): void;
}

interface TableReferenceClass {
  _titleToIndex(header: string, headers: unknown): number;
}

interface Factory {
  _getTableReferenceNode(token: string, ...rest: unknown[]): ReferenceNode | undefined;
}

/** Univer takes "This Row" for any row of the sheet, and its INDEX looks for a table on the formula's own sheet. */
function correct(node: ReferenceNode, reference: TableReference): void {
  const execute = node.execute.bind(node);
  node.execute = () => {
    execute();
    reference.setForcedSheetName(
      book().getWorkbook().getSheetBySheetId(reference.getSheetId())?.getName() ?? "",
    );
    const [{ startRow, endRow }, row] = [reference._tableData.range, reference.getCurrentRow() ?? 0];
    if (reference.isCurrentRowForRange() && (row <= startRow || row > endRow))
      node.setValue(ErrorValueObject.create(ErrorType.VALUE));
  };
}

export function readTableReferencesAsExcel(): void {
  const lexer = LexerTreeBuilder.prototype;
  const { treeBuilder } = lexer;
  lexer.treeBuilder = function (formula, ...rest) {
    return treeBuilder.call(this, withStandIns(formula), ...rest);
  };

  const factory = ReferenceNodeFactory.prototype as unknown as Factory;
  const makeNode = factory._getTableReferenceNode;
  let knowsStandIns = false;
  factory._getTableReferenceNode = function (...args) {
    const node = makeNode.apply(this, args);
    const reference = node?._tableReferenceObject;
    if (!reference) return node;
    if (knowsStandIns) {
      correct(node, reference);
      return node;
    }
    // Univer doesn't export the class, so it is reached through its first object, which is then made again.
    const tables = Object.getPrototypeOf(reference) as TableReferenceClass;
    const find = tables._titleToIndex;
    tables._titleToIndex = (header, headers) => find(withoutStandIns(header), headers);
    knowsStandIns = true;
    return this._getTableReferenceNode(...args);
  };
}

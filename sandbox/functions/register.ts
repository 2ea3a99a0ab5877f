import {
  ArrayValueObject,
  BaseFunction,
  type BaseValueObject,
  BooleanValueObject,
  type ErrorType,
  ErrorValueObject,
  FunctionType,
  type IFunctionInfo,
  IFunctionService,
  NumberValueObject,
  StringValueObject,
} from "@univerjs/engine-formula";
import { IDescriptionService } from "@univerjs/sheets-formula";
import { faults } from "../faults";
import { recordErrorMessage } from "../grid/cell-note";
import type { Value } from "../grid/entry";
import { services } from "../grid/univer";
import { type Cell, CellError } from "./arguments";
import { type Argument, callFunction, type Declaration } from "./call";

function fromGrid(value: BaseValueObject | null | undefined | void): Cell {
  if (!value || value.isNull()) return null;
  return value.isError() ? new CellError(String(value.getValue())) : (value.getValue() as Value);
}

function argumentFrom(value: BaseValueObject): Argument {
  if (value instanceof ArrayValueObject) return value.getArrayValue().map((row) => Array.from(row, fromGrid));
  return value.isNull() ? undefined : [[fromGrid(value)]];
}

function toGrid(cell: Cell): BaseValueObject {
  if (cell instanceof CellError) return ErrorValueObject.create(cell.code as ErrorType);
  if (typeof cell === "string") return StringValueObject.create(cell);
  return typeof cell === "boolean" ? BooleanValueObject.create(cell) : NumberValueObject.create(cell ?? 0);
}

const BUSY = [[new CellError("#BUSY!")]];
/** The cells whose function has given an error while that leaves them busy. */
const stuck = new Set<string>();

/** What a cell gets of its function's result. */
function delivered(cells: Cell[][], place: string): Cell[][] {
  if (faults.functions === "unspilled") return [[cells[0][0]]];
  if (faults.functions === "busy") return BUSY;
  if (faults.functions !== "busy after an error") return cells;
  if (!(cells[0][0] instanceof CellError)) return stuck.has(place) ? BUSY : cells;
  stuck.add(place);
  return cells;
}

/** Univer's own wrapper for custom functions turns returned text into numbers and dates, so it isn't used. */
class AddInFunction extends BaseFunction {
  constructor(
    private readonly declaration: Declaration,
    private readonly allowsErrors: boolean,
  ) {
    super(declaration.name);
    this.minParams = declaration.parameters.filter((parameter) => !parameter.optional).length;
    this.maxParams = declaration.parameters.length;
  }

  override calculate(...values: BaseValueObject[]): BaseValueObject {
    const cells = delivered(
      callFunction(this.declaration, values.map(argumentFrom), this.allowsErrors),
      [this.subUnitId, this.row, this.column].join(),
    );
    const first = cells[0][0];
    recordErrorMessage(
      this.subUnitId ?? "",
      this.row,
      this.column,
      first instanceof CellError ? first.message : "",
    );
    if (cells.length === 1 && cells[0].length === 1) return toGrid(first);
    return ArrayValueObject.create({
      calculateValueList: cells.map((row) => row.map(toGrid)),
      rowCount: cells.length,
      columnCount: cells[0].length,
      unitId: "",
      sheetId: "",
      row: -1,
      column: -1,
    });
  }
}

function helpFor({ name, description = "", parameters }: Declaration): IFunctionInfo {
  return {
    functionName: name,
    functionType: FunctionType.User,
    description,
    abstract: description,
    functionParameter: parameters.map((parameter) => ({
      name: parameter.name,
      detail: parameter.description ?? "",
      example: parameter.name,
      require: parameter.optional ? 0 : 1,
      repeat: 0,
    })),
  };
}

/** The names of the add-in's functions, once they are registered. */
export const addInFunctions = new Set<string>();

let functions: AddInFunction[] = [];

/** Tells the grid of the functions, or takes them away while they are to be unregistered. */
export function offerFunctions(): void {
  const service = services.get(IFunctionService);
  if (faults.functions === "unregistered") service.unregisterExecutors(...addInFunctions);
  else service.registerExecutors(...functions);
  // A parsed formula keeps the function that it found.
  service.deleteFormulaAstCacheKey("");
}

export async function registerFunctions(): Promise<void> {
  const response = await fetch("/addin/functions.json");
  const metadata: { functions: Declaration[]; allowErrorForDataTypeAny?: boolean } = await response.json();
  const allowsErrors = metadata.allowErrorForDataTypeAny === true;
  functions = metadata.functions.map((declaration) => new AddInFunction(declaration, allowsErrors));
  for (const { name } of metadata.functions) addInFunctions.add(name);
  offerFunctions();
  services.get(IDescriptionService).registerDescriptions(metadata.functions.map(helpFor));
}

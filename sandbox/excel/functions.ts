import { type BaseValueObject, IFunctionService, NumberValueObject } from "@univerjs/engine-formula";
import { DAYS_TO_1904 } from "../../src/tables/dates";
import { services } from "../grid/univer";
import { ApiObject } from "../office/members";
import { options } from "../options";

const MS_PER_DAY = 86_400_000;

class FunctionResult extends ApiObject {
  constructor(private readonly result: number) {
    super();
  }

  get value(): number {
    return this.result;
  }

  get error(): null {
    return null;
  }
}

/** Excel's worksheet functions, as `workbook.functions` offers them. */
export class Functions extends ApiObject {
  date(year: number, month: number, day: number): FunctionResult {
    const serial = (Date.UTC(year, month - 1, day) - Date.UTC(1899, 11, 30)) / MS_PER_DAY;
    return new FunctionResult(options.dates1904 ? serial - DAYS_TO_1904 : serial);
  }
}

/** With ?dates=1904 the grid's DATE counts from 1904 too. Dates are still typed and shown as from 1900. */
export function followDateSystem(): void {
  if (!options.dates1904) return;
  const date = services.get(IFunctionService).getExecutor("DATE")!;
  const from1900 = date.calculate.bind(date);
  date.calculate = (...args): BaseValueObject =>
    (from1900(...args) as BaseValueObject).minus(NumberValueObject.create(DAYS_TO_1904));
}

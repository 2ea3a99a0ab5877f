import {
  ArrayValueObject,
  type BaseValueObject,
  IFunctionService,
  NumberValueObject,
} from "@univerjs/engine-formula";
import { services } from "./univer";

/** Excel's UNIQUE gives 0 for the blanks of its range, which COUNTA then counts. Univer's gives a blank. */
export function countBlankAsUnique(): void {
  const unique = services.get(IFunctionService).getExecutor("UNIQUE")!;
  const calculate = unique.calculate.bind(unique);
  unique.calculate = (...args): BaseValueObject => {
    const result = calculate(...args) as BaseValueObject;
    if (!(result instanceof ArrayValueObject)) return result;
    return result.mapValue((value) => (value.isNull() ? NumberValueObject.create(0) : value));
  };
}

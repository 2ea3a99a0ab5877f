import { ObjectMatrix } from "@univerjs/core";
import { FormulaRuntimeService, type IFormulaCurrentConfigService } from "@univerjs/engine-formula";
import type { Area } from "../../src/xlsx/address";
import { intersection } from "./area";

type Place = [unitId: string, sheetId: string, row: number, column: number];

interface Runtime {
  _currentConfigService: IFormulaCurrentConfigService;
  _checkIfArrayFormulaRangeHasData(...args: [...Place, Area]): boolean;
  _isInOtherArrayFormulaRange(...args: [...Place, number, number]): boolean;
}

/** For each cell that a formula spills into, Univer goes through all the sheet's spills. Seldom does any of them overlap it. */
export function lookForOtherSpillsOnce(): void {
  const runtime = FormulaRuntimeService.prototype as unknown as Runtime;
  const { _checkIfArrayFormulaRangeHasData: isBlocked, _isInOtherArrayFormulaRange: isInOther } = runtime;
  let isAlone = false;
  runtime._checkIfArrayFormulaRangeHasData = function (unitId, sheetId, row, column, area) {
    const spills = this._currentConfigService.getArrayFormulaRange()[unitId]?.[sheetId];
    isAlone = true;
    new ObjectMatrix(spills).forValue((top, left, other) => {
      if ((top !== row || left !== column) && other && intersection(other, area)) isAlone = false;
    });
    const answer = isBlocked.call(this, unitId, sheetId, row, column, area);
    isAlone = false;
    return answer;
  };
  runtime._isInOtherArrayFormulaRange = function (...args) {
    return !isAlone && isInOther.apply(this, args);
  };
}

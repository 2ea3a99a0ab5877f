import { firstFree } from "../../src/text/first-free";
import { refuse } from "../errors";
import { findSheet, sameName } from "../grid/sheets";
import { findTable } from "../grid/tables";
import { book } from "../grid/univer";

export function checkSheetName(name: string, ownId?: string): void {
  const isLegal = /^[^\\/?*[\]:]{1,31}$/.test(name) && !/^'|'$|^history$/i.test(name);
  if (!isLegal) refuse("InvalidArgument", `"${name}" can't be a sheet's name.`);
  const holder = findSheet(name);
  if (holder && holder.getSheetId() !== ownId) refuse("ItemAlreadyExists", `"${name}" is taken.`);
}

/** Tables and defined names follow the same rules, and can't share a name. */
export function checkName(name: string, ownTableId?: string): void {
  const looksLikeCell = /^(([A-Z]{1,2}|[A-W][A-Z]{2}|X[A-E][A-Z]|XF[A-D])\d+|R\d*|C\d*|R\d*C\d*)$/i.test(
    name,
  );
  if (looksLikeCell || !/^[\p{L}_\\][\p{L}\d_.\\]{0,254}$/u.test(name)) {
    refuse("InvalidArgument", `"${name}" can't be a name.`);
  }
  const table = findTable(name);
  const isDefined = book()
    .getDefinedNames()
    .some((defined) => sameName(defined.getName(), name));
  if (isDefined || (table && table.getId() !== ownTableId))
    refuse("ItemAlreadyExists", `"${name}" is taken.`);
}

/** Sheet2, Table1 and so on: the first that is free. */
export function freeName(stem: string, find: (name: string) => unknown): string {
  return firstFree((count) => stem + count, find);
}

import type { Cell, Value } from "../../../src/tables/cells";
import { matchHeader } from "../../../src/tables/headers";
import { localName, t } from "../../../src/text/language";
import { type ListedItem, itemFields } from "../../../src/whatif/inventory/locker";
import { messages } from "../../../src/whatif/inventory/messages";
import { MOST_COMBINATIONS, searchInventory } from "../../../src/whatif/inventory/search";
import { inventoryTable, SHOW } from "../../../src/whatif/inventory/table";
import { quoted } from "../../../src/text/quoted";
import { cellAddress, columnLetters } from "../../../src/xlsx/address";
import { argumentsOf } from "../../excel/formulas";
import { withZeros } from "../../excel/narrowing";
import { formulasBeside } from "../../excel/references";
import { currentTable, findTables, type TableRef } from "../../excel/tables";
import { rowsOfBoats, takesFrom } from "../../registers/formulas";
import { fieldColumn, fieldValidation, spillBlocks, spillWidths } from "../../sheets/fields";
import type { SheetPlan } from "../../sheets/plan";
import type { OpenSubject } from "../with-subject";

const FUNCTION = "WHATIF_INVENTORY";
const TABLE = "Inventory";
const HEADER_ROW = 4;
const SPARE_ROWS = 10;
const WIDTHS: Record<string, number> = { name: 22, kind: 15, carry: 15 };
const NAMING = itemFields({});

export function areaMeaning(): string {
  return t`Sail area adds up the largest sail of each kind that she carries.`;
}

/** Her items as the register has them, with room for more, and the formula beside them. */
export function inventorySheet({ subject, register, boatCell }: OpenSubject): SheetPlan {
  const { fields, today } = subject.profile.locker(subject);
  const keys = Object.keys(fields) as (keyof ListedItem)[];
  const columns = keys.map((key) => ({
    ...fieldColumn(fields[key]),
    ...(key in WIDTHS && { width: WIDTHS[key] }),
  }));
  const entries: ListedItem[] = [
    ...today.map((entry): ListedItem => ({ ...entry, carry: "optional" })),
    ...Array(SPARE_ROWS).fill({}),
  ];
  const rows = entries.map((entry) => keys.map((key): Value => entry[key] ?? ""));
  const results = inventoryTable(subject, searchInventory(subject, [["Item", "Kind"]])).columns;
  const spill = { row: HEADER_ROW, column: keys.length + 1 };
  const show = { row: HEADER_ROW - 2, column: spill.column + 1 };
  const given = [
    rowsOfBoats(subject.profile.rule, register.ref, quoted(boatCell)),
    quoted(boatCell),
    withZeros(`{${TABLE}}[#All]`),
    register.settingsReference,
  ];
  const formula = `=${FUNCTION}(${given.join(",")},${cellAddress(show.row, show.column)})`;
  const guide = t`Add a row for each item that you own or may buy. The best inventories are to the right, from column ${columnLetters(spill.column)}.`;
  return {
    name: t`Inventory`,
    widths: {
      ...spillWidths(spill, results),
      [spill.column - 1]: 3,
      [spill.column + results.length - 2]: 80,
    },
    freeze: { rows: HEADER_ROW + 1, columns: 0 },
    print: { landscape: true, titleRow: HEADER_ROW },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`Inventory of ${boatCell}`]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[guide]] },
      { kind: "cells", row: 2, column: 0, style: "remark", values: [[messages.notSpeed().text()]] },
      { kind: "table", name: TABLE, row: HEADER_ROW, column: 0, columns, rows },
      { kind: "cells", ...spill, row: 0, style: "title", values: [[t`Best inventory`]] },
      {
        kind: "cells",
        ...spill,
        row: 1,
        style: "remark",
        values: [[`${messages.notSpeed().text()} ${areaMeaning()}`]],
      },
      { kind: "cells", ...spill, row: show.row, values: [[t`Show`, localName("best")]] },
      { kind: "area", ...show, rows: 1, columns: 1, style: "input", validation: fieldValidation(SHOW) },
      ...spillBlocks(spill, formula, results, MOST_COMBINATIONS + 1),
    ],
  };
}

function isInventory(headers: readonly Cell[]): boolean {
  const keys = headers.map((header) => matchHeader(NAMING, header)?.key);
  return keys.includes("name") && keys.includes("kind");
}

/** Her inventory is the table that has a formula for her beside it. */
export async function findInventory({ register, boatCell }: OpenSubject): Promise<TableRef | undefined> {
  const registerRef = await currentTable(register.ref);
  for (const ref of await findTables(isInventory)) {
    const calls = (await formulasBeside(ref)).map((formula) => argumentsOf(formula, FUNCTION) ?? []);
    const isHers = ([from, boat, items]: string[]): boolean =>
      takesFrom(from, registerRef) && boat === quoted(boatCell) && takesFrom(items, ref);
    if (calls.some(isHers)) return ref;
  }
  return undefined;
}

// The list of classes: a table in which three columns of the register look up each boat's Design.
import { SUPPLIED, SUPPLIED_KEYS } from "../../src/phrf/classes";
import { FIELDS, type PhrfRecord } from "../../src/phrf/fields";
import type { RatedBoat } from "../../src/register/rate";
import { type Cell, cellText, type Grid, type Value } from "../../src/tables/cells";
import type { Texts } from "../../src/tables/field-text";
import { groupBy } from "../../src/tables/groups";
import { matchHeader } from "../../src/tables/headers";
import { inNaturalOrder } from "../../src/tables/order";
import { phrase, t } from "../../src/text/language";
import { quoted } from "../../src/text/quoted";
import { tablePart } from "../../src/xlsx/table-references";
import type { NamedTable } from "../excel/narrowing";
import { headerOf } from "../registers/formulas";
import { fieldColumn } from "../sheets/fields";
import type { SheetPlan, TableColumn } from "../sheets/plan";

export const LIST_NAME = "PhrfClasses";

export const CLASS_FIELDS = {
  design: { ...FIELDS.design, help: phrase("The class's name, as the register's Design column has it.") },
  base: { ...FIELDS.base, help: phrase("The class's rating in the base list.") },
  js: { ...FIELDS.js, help: phrase("The J of the base boat.") },
  standardI: { ...FIELDS.standardI, help: phrase("The I of the base boat.") },
};

/** As the look-up compares two designs. */
function keyOf(design: unknown): string {
  return cellText(design as Cell)
    .replace(/ +/g, " ")
    .toLowerCase();
}

/** A row for each design in the register, with the figures on which its boats agree. */
export function classesIn(boats: readonly RatedBoat[]): Value[][] {
  const records = boats.map(({ record }) => record as PhrfRecord).filter(({ design }) => design);
  const rows = [...groupBy(records, ({ design }) => keyOf(design)).values()].map((sisters) => [
    sisters[0].design!,
    // A figure that only some of them have would move the others' ratings.
    ...SUPPLIED_KEYS.map((key) =>
      sisters.every((boat) => boat[key] === sisters[0][key]) ? (sisters[0][key] ?? "") : "",
    ),
  ]);
  return inNaturalOrder(rows, ([design]) => String(design));
}

export function classesSheet(rows: Value[][]): SheetPlan {
  const columns = Object.values(CLASS_FIELDS).map(fieldColumn);
  const remark = t`A boat with one of these as her Design takes its figures where her own are blank. Add a class under the last row.`;
  return {
    name: t`PHRF classes`,
    freeze: { rows: 3, columns: 0 },
    heights: { 0: 24 },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`PHRF classes`]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[remark]] },
      {
        kind: "table",
        name: LIST_NAME,
        row: 2,
        column: 0,
        columns: [{ ...columns[0], width: 28 }, ...columns.slice(1)],
        rows,
      },
    ],
  };
}

/** The register's columns that look her class up. A class that is listed twice gives a text, which her notes then name. */
export function lookUpColumns(register: NamedTable, list: NamedTable): TableColumn[] {
  const listed = (key: string): string =>
    tablePart(list.name, "Data", [headerOf({ fields: FIELDS }, list, key)!]);
  const hers = `TRIM(${tablePart(register.name, "This Row", [headerOf({ fields: FIELDS }, register, "design")!])})`;
  // EXACT takes no sign in a name for a wildcard.
  const isHers = `EXACT(LOWER(TRIM(${listed("design")})),LOWER(${hers}))`;
  return SUPPLIED_KEYS.map((key) => {
    const found = `XLOOKUP(1,--${isHers},IF(${listed(key)}="","",${listed(key)}),"")`;
    const formula = `=IF(${hers}="","",IF(SUMPRODUCT(--${isHers})>1,${quoted(t`class listed twice`)},${found}))`;
    const { validation, ...column } = fieldColumn(FIELDS[SUPPLIED[key]]);
    return { ...column, style: "result", validation: { hint: validation?.hint }, formula };
  });
}

function columnOf(headers: readonly Cell[], key: string): number {
  return headers.findIndex((header) => matchHeader(CLASS_FIELDS, header)?.key === key);
}

/** What those columns will hold for a design. */
export function suppliedBy([headers, ...rows]: Grid, design: unknown): Texts {
  const found = keyOf(design)
    ? rows.filter((row) => keyOf(row[columnOf(headers, "design")]) === keyOf(design))
    : [];
  const textFor = (key: string): string =>
    found.length > 1 ? t`class listed twice` : cellText(found[0]?.[columnOf(headers, key)]);
  return Object.fromEntries(SUPPLIED_KEYS.map((key) => [SUPPLIED[key], textFor(key)]));
}

/** The register's designs that the list lacks. */
export function unlisted([headers, ...rows]: Grid, boats: readonly RatedBoat[]): Value[][] {
  const at = columnOf(headers, "design");
  const listed = new Set(rows.map((row) => keyOf(row[at])));
  return classesIn(boats).filter(([design]) => !listed.has(keyOf(design)));
}

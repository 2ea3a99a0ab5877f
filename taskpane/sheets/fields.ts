import { columnWidth } from "../../src/tables/appearance";
import type { Value } from "../../src/tables/cells";
import { fieldHeader, fieldLabel } from "../../src/tables/field-text";
import type { Field, Fields } from "../../src/tables/fields";
import { withUnit } from "../../src/tables/messages";
import type { Format, Heading } from "../../src/tables/results";
import { localName, t, translate } from "../../src/text/language";
import { localChoice } from "./columns";
import type { Block, Place, TableColumn, Validation } from "./plan";

function fieldFormat({ kind, decimals, whole }: Field): Format | undefined {
  if (kind === "text" || kind === "date") return kind;
  return whole ? 0 : decimals;
}

function fieldCheck({ kind, header, choices, min, max, whole, unit, zero }: Field): Validation {
  if (choices) {
    // A field that also takes a number has the drop-down, and no warning.
    const warning = min === undefined ? t`Choose ${header} from the list.` : undefined;
    return { rule: { list: choices.map(localName) }, warning };
  }
  if (kind === "date") return { rule: "date", warning: t`${header} should be a date.` };
  if (kind !== "number" || min === undefined || max === undefined) return {};
  // To Excel 12' 6" is text, at which any rule for numbers would protest. The notes check the range instead.
  if (unit === "ft") return {};
  const warning = t`${header} should be from ${min} to ${withUnit(max, unit)}. Check the figure and its unit.`;
  // A rule has one range. The notes check what lies between 0 and the least.
  return { rule: { min: zero ? Math.min(0, min) : min, max, whole }, warning };
}

/** The hint that a field's cell shows, and what it may hold. */
export function fieldValidation(field: Field): Validation {
  const hint = { title: fieldLabel(field), message: translate(field.help) };
  return { hint, ...fieldCheck(field) };
}

/** A field as a column of an input table. */
export function fieldColumn(field: Field): TableColumn {
  const [header, format] = [fieldHeader(field), fieldFormat(field)];
  const choices = (field.choices ?? []).map((choice) => localName(choice).length + 2);
  const width = Math.max(columnWidth(header, format), ...choices);
  return { header, format, width, validation: fieldValidation(field) };
}

const SPARE_SETTINGS = 3;

/**
 * A header row, then each setting's name, value and help, then spare rows. `name` is given to the names and
 * values below the header. `values` are the presets, by header.
 */
export function settingsBlocks(
  { row, column }: Place,
  name: string,
  fields: Fields,
  values: Readonly<Record<string, Value>> = {},
  spare = SPARE_SETTINGS,
): Block[] {
  const settings = Object.values(fields);
  const [first, rows] = [row + 1, settings.length + spare];
  const lines = settings.flatMap((field, at): Block[] => [
    {
      kind: "cells",
      row: first + at,
      column,
      wrap: true,
      values: [
        [
          fieldHeader(field),
          localChoice(field.choices?.map(localName), values[field.header] ?? ""),
          translate(field.help),
        ],
      ],
    },
    {
      kind: "area",
      row: first + at,
      column: column + 1,
      rows: 1,
      columns: 1,
      format: field.kind === "date" ? "date" : undefined,
      validation: fieldValidation(field),
    },
  ]);
  return [
    { kind: "cells", row, column, style: "header", values: [[t`Setting`, t`Value`, t`What it does`]] },
    { kind: "area", row: first, column, rows, columns: 2, style: "ruled", name },
    { kind: "area", row: first, column: column + 1, rows, columns: 1, style: "input", align: "Left" },
    { kind: "area", row: first, column: column + 2, rows: settings.length, columns: 1, style: "remark" },
    ...lines,
  ];
}

/** A formula that spills a table, with its header's look, and number formats for `rows` rows below it. */
export function spillBlocks(
  { row, column }: Place,
  formula: string,
  headings: readonly Heading[],
  rows: number,
): Block[] {
  // Excel would show a formula in a cell of the text format as text.
  const formats = headings.flatMap(({ format }, at): Block[] =>
    format === undefined || format === "text"
      ? []
      : [
          { kind: "area", row, column: column + at, rows: 1, columns: 1, align: "Center" },
          { kind: "area", row: row + 1, column: column + at, rows, columns: 1, format, align: "Center" },
        ],
  );
  return [
    { kind: "area", row, column, rows: 1, columns: headings.length, style: "header" },
    ...formats,
    {
      kind: "cells",
      row,
      column,
      values: [[{ formula, spills: true }]],
      result: { headers: headings.map(({ header }) => header), rows },
    },
  ];
}

/** The widths of a spill's columns, for a plan's `widths`. */
export function spillWidths({ column }: Place, headings: readonly Heading[]): Record<number, number> {
  return Object.fromEntries(
    headings.map(({ header, format }, at) => [column + at, columnWidth(header, format)]),
  );
}

// A boat's measurements, and the working of her rating.
import { PARTICULARS } from "../src/register/fields";
import { type AnyRule, isAbbreviation } from "../src/register/rule";
import type { Value } from "../src/tables/cells";
import { localDisplay } from "../src/tables/display";
import { fieldLabel, textOf } from "../src/tables/field-text";
import type { Field } from "../src/tables/fields";
import { groupBy } from "../src/tables/groups";
import { localHeading } from "../src/tables/headings";
import { localFigures, localName, translate } from "../src/text/language";
import { numberText } from "../src/whatif/form/form";
import type { BoatRecord } from "../src/whatif/record";
import { figuresTable } from "./dom";

function withUnit(text: string, unit?: string): string {
  return unit ? `${text} ${unit}` : text;
}

function measurementText(field: Field, value: unknown): string {
  if (field.kind === "text") return String(value);
  if (field.kind === "number" && !field.spellOut)
    return withUnit(localFigures(numberText(value as number, field.decimals ?? 0)), field.unit);
  const text = textOf(field, String(value), value);
  return typeof value === "number" ? localFigures(text) : localName(text);
}

export function measurementTables({ fields }: AnyRule, record: BoatRecord): HTMLElement[] {
  const keys = Object.keys(fields).filter(
    (key) => record[key] !== undefined && !["boat", "sail"].includes(key) && !(key in PARTICULARS),
  );
  return [...groupBy(keys, (key) => fields[key].group ?? "")].map(([group, own]) => {
    const lines = own.map((key) => {
      const field = fields[key];
      return {
        label: fieldLabel(field),
        detail: field.label && localName(field.header),
        figure: measurementText(field, record[key]),
      };
    });
    return figuresTable(lines, translate(group));
  });
}

export function stepText(value: Value, format: AnyRule["steps"][number]["format"]): string {
  return typeof value === "string" ? localHeading(value) : localDisplay(value, format);
}

export function workingTable({ steps }: AnyRule, result: unknown): HTMLElement {
  return figuresTable(
    steps.flatMap(({ header, label, clause, unit, format, value }) => {
      const figure = value(result);
      if (figure === undefined) return [];
      return {
        label: translate(label),
        detail: [...(isAbbreviation(header) ? [header] : []), translate(clause)].join(", "),
        figure: withUnit(stepText(figure, format), unit),
      };
    }),
  );
}

import type { Field, Fields } from "../../tables/fields";
import { convert, type Unit } from "../../tables/units";
import type { Match } from "./match-columns";

/** The units that a boat may be measured in. */
const OFFERED: readonly Unit[] = ["m", "cm", "mm", "ft", "in", "m²", "ft²", "kg", "t", "lb"];

/** A field without one unit of its own, such as LP, takes lengths and a percentage. */
function suits(unit: Unit, field: Field): boolean {
  if (field.unit) return convert(1, unit, field.unit) !== undefined;
  return field.spellOut !== undefined && (unit === "%" || convert(1, unit, "m") !== undefined);
}

/** The units that the user may say a column is in. */
export function unitChoices(field: Field): Unit[] {
  const units = new Set([field.unit ?? "%", ...OFFERED]);
  return [...units].filter((unit) => suits(unit, field));
}

/**
 * The unit that a column's numbers are in: the user's choice, or else what its header says, or else the heading or the
 * title above. Where that is nothing that we can use, or only a footnote names another, it is `unsettled`, and the user must choose.
 */
export function unitOf({ column, unit: chosen }: Match, field: Field): { unit?: Unit; unsettled?: string } {
  if (unitChoices(field).length === 0) return {};
  if (chosen) return { unit: chosen };
  const { own, above } = column.units;
  if (own.unknownUnit || (own.unit && !suits(own.unit, field)))
    return { unsettled: own.unknownUnit ?? own.unit };
  // What stands above is over other columns too, and need not suit this one.
  const said = [own, ...above].find(({ unit, unknownUnit }) => unknownUnit || (unit && suits(unit, field)));
  if (said) return { unit: said.unit, unsettled: said.unknownUnit };
  const footnote = column.footnotes.find(({ unit }) => !unit || (unit !== field.unit && suits(unit, field)));
  return { unsettled: footnote?.text };
}

/** A unit that the user has chosen also settles the other columns that stand under the same strange one. */
export function withUnitShared(
  matches: readonly Match[],
  before: Match,
  unit: Unit,
  fields: Fields,
): Match[] {
  const strange = (match: Match): string | undefined =>
    match.key && suits(unit, fields[match.key]) ? unitOf(match, fields[match.key]).unsettled : undefined;
  return matches.map((match) =>
    strange(before) && strange(match) === strange(before) ? { ...match, unit, by: "user" } : match,
  );
}

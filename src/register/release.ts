import type { Grid } from "../tables/cells";
import { draftTable, type TableEdit } from "../tables/edit";
import { InputError } from "../tables/input-error";
import { overridesIn } from "./given";
import { messages } from "./messages";
import { type RatedBoat, rateRecord, rateRegister } from "./rate";
import type { AnyRule } from "./rule";

/** A boat that has overrides, and what she would be without them. */
export interface Overridden {
  boat: RatedBoat;
  /** The keys of her overrides' fields. */
  keys: string[];
  /** Her result from her measurements alone. */
  released: unknown;
}

function overrideKeys({ fields }: AnyRule, { notes }: Pick<RatedBoat, "notes">): string[] {
  const headers = overridesIn(notes);
  return headers.length === 0
    ? []
    : Object.keys(fields).filter((key) => headers.includes(fields[key].header));
}

export function overriddenBoats(
  rule: AnyRule,
  boats: readonly (RatedBoat | undefined)[],
  settings: unknown,
): Overridden[] {
  return boats.flatMap((boat) => {
    const keys = boat ? overrideKeys(rule, boat) : [];
    if (!boat || keys.length === 0) return [];
    const measured = Object.fromEntries(Object.entries(boat.record).filter(([key]) => !keys.includes(key)));
    return [{ boat, keys, released: rateRecord(rule, measured, settings).result }];
  });
}

/**
 * The edit that empties these overrides, in a register whose header is its first row. It may have been sorted or
 * changed since they were shown, so each boat's row must still be as it was.
 */
export function releaseEdit(
  rule: AnyRule,
  register: Grid,
  settings: unknown,
  chosen: readonly Overridden[],
): TableEdit {
  const now = new Map(rateRegister(rule, register, settings).map((boat) => [boat?.index, boat?.record]));
  const table = draftTable(register, rule.fields);
  for (const { boat, keys } of chosen) {
    if (JSON.stringify(now.get(boat.index)) !== JSON.stringify(boat.record))
      throw new InputError(messages.changedMeanwhile());
    for (const key of keys) table.rows[boat.index - 1].set(key, "");
  }
  return table.edit() ?? {};
}

import { flagField, numberField, type RecordOf } from "../../tables/fields";
import { groupBy } from "../../tables/groups";
import { InputError } from "../../tables/input-error";
import type { Problem } from "../../tables/read-table";
import { phrase } from "../../text/language";
import { classKey } from "../classes";
import { inRace, messages } from "./messages";

/** How one race counts in its series. */
export const COUNTING_FIELDS = {
  weight: numberField({
    header: "Race weight",
    resembles: ["Weight", "Weighting", "Multiplier"],
    min: 0.1,
    max: 10,
    help: phrase("What the race's points are multiplied by. Blank is 1."),
  }),
  discardable: flagField({ header: "Discardable", help: phrase("no for a race that no boat may discard.") }),
};

export type Counting = RecordOf<typeof COUNTING_FIELDS>;

/** A race's name, and how it counts for the boats of a class. */
export interface CountedRace {
  name: string;
  countingFor?(classKey: string): Counting;
}

interface CountingRow {
  record: Counting & { class?: string };
  problems: readonly Problem[];
}

const KEYS = Object.keys(COUNTING_FIELDS) as (keyof Counting)[];

/**
 * How a race counts, from a table with a row for each of its boats. One row may speak for all, and classes may differ.
 * Throws an InputError where a cell can't be read or rows disagree, as every boat's total depends on it.
 */
export function countingOf(race: string, rows: readonly CountingRow[]): CountedRace["countingFor"] {
  const problem = rows.flatMap(({ problems }) => problems).find(({ key }) => key in COUNTING_FIELDS);
  if (problem) throw new InputError(inRace(race, problem.note));
  const said = rows.map(({ record }) => record).filter((record) => KEYS.some((key) => key in record));
  const byClass = groupBy(said, (record) => classKey(record.class));
  return (fleet) => {
    const valueOf = (key: keyof Counting): unknown => {
      const [own, all] = [byClass.get(fleet) ?? [], said].map(
        (records) => new Set(records.flatMap((record) => record[key] ?? [])),
      );
      const [value, other] = fleet && own.size > 0 ? own : all;
      if (other !== undefined)
        throw new InputError(messages.countingDiffers(race, COUNTING_FIELDS[key].header));
      return value;
    };
    return Object.fromEntries(KEYS.map((key) => [key, valueOf(key)]));
  };
}

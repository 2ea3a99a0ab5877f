// §6.1, §6.3: WM from what the load cells read.
import { round } from "../maths/rounding";
import { type Field, numberField, type RecordOf } from "../tables/fields";
import { phrase } from "../text/language";

function weighed(header: string, help: string): Field<number> {
  const range = { unit: "kg", min: 0.5, max: 120_000, decimals: 1 } as const;
  return numberField({ header, help, group: phrase("Load cells"), onDemand: true, ...range });
}

const UNDER_TROLLEY = phrase("Only where three load cells carry her trolley.");

export const WEIGHING_FIELDS = {
  cell1: weighed(
    "Load cell 1",
    phrase("The crane's one load cell, or the first of three. With these, leave WM blank."),
  ),
  cell2: weighed("Load cell 2", UNDER_TROLLEY),
  cell3: weighed("Load cell 3", UNDER_TROLLEY),
  trolley: weighed(
    "Trolley weight",
    phrase("The trolley or trailer, weighed alone. It is taken off (§6.3)."),
  ),
  tanks: weighed(
    "Tank contents",
    phrase("The water and fuel in tanks that were pressed up. They are taken off (§6.1)."),
  ),
};

/** Undefined if no load cell was read. */
export function netWeight({
  cell1 = 0,
  cell2 = 0,
  cell3 = 0,
  trolley = 0,
  tanks = 0,
}: RecordOf<typeof WEIGHING_FIELDS>): number | undefined {
  const gross = cell1 + cell2 + cell3;
  return gross > 0 ? round(gross - trolley - tanks, 6) : undefined;
}

import type { Grid } from "../tables/cells";
import { choiceField, type RecordOf } from "../tables/fields";
import { readSettings } from "../tables/settings";
import { phrase } from "../text/language";
import type { Table4 } from "./non-spinnaker";
import type { LuffExcess } from "./spinnaker";

export const SETTING_FIELDS = {
  luffExcess: choiceField<LuffExcess>({
    header: "Luff excess",
    choices: { "adds girth": [], "as printed": [] },
    help: phrase(
      "adds girth (the default) penalises a spinnaker luff beyond SLIM. as printed divides by the excess, which rewards it.",
    ),
  }),
  table4: choiceField<Table4>({
    header: "Table 4",
    choices: { "as printed": [], "even steps": [] },
    help: phrase(
      "as printed (the default) skips +10. even steps gives +10 for M/G 1.90 to 1.99, and +9 for 2.00 to 2.19.",
    ),
  }),
};

export type PhrfSettings = RecordOf<typeof SETTING_FIELDS>;

export function readPhrfSettings(grid?: Grid): PhrfSettings {
  return readSettings(grid, SETTING_FIELDS);
}

/** The readings that are not in use. */
export function otherReadings({ luffExcess, table4 }: PhrfSettings): Required<PhrfSettings> {
  return {
    luffExcess: luffExcess === "as printed" ? "adds girth" : "as printed",
    table4: table4 === "even steps" ? "as printed" : "even steps",
  };
}

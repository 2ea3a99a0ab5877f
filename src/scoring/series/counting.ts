import { flagField, numberField, type RecordOf } from "../../tables/fields";
import { phrase } from "../../text/language";

/** How one race counts in its series. */
export const COUNTING_FIELDS = {
  weight: numberField({
    header: "Race weight",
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

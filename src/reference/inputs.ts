import { ENTRY_FIELDS as FINRATING_ENTRY_FIELDS } from "../finrating/entries/fields";
import { EVENT_SETTINGS } from "../finrating/entries/settings";
import { FLEET_SETTINGS } from "../finrating/fleet";
import { BOAT_FIELDS } from "../finrating/sail-check/fields";
import { TYPE_FIELDS } from "../finrating/boat-types/fields";
import { DECLARATION_FIELDS } from "../omr/event";
import { FIELDS as OMR_FIELDS } from "../omr/fields";
import { SETTING_FIELDS as OMR_SETTINGS } from "../omr/settings";
import { ALLOWANCE_FIELDS } from "../orc/fields";
import { LEG_FIELDS } from "../orc/polar/course";
import { CERTIFICATE_FIELDS } from "../orc/table";
import { FIELDS as PHRF_FIELDS } from "../phrf/fields";
import { SETTING_FIELDS as PHRF_SETTINGS } from "../phrf/settings";
import { ENTRY_FIELDS } from "../scoring/entries";
import { FINISH_FIELDS } from "../scoring/finishes";
import { ALL_FINISH_FIELDS, ALL_RACE_FIELDS, SCORING_FIELDS } from "../scoring/regatta/fields";
import { RESULT_FIELDS } from "../scoring/series/results";
import { SETTING_FIELDS as SCORING_SETTINGS } from "../scoring/settings";
import type { Field, Fields } from "../tables/fields";
import { phrase } from "../text/language";
import { SCENARIO_FIELDS } from "../whatif/change-tables";
import { ITEM_FIELDS as OMR_ITEM_FIELDS } from "../whatif/rules/omr-locker";
import { ITEM_FIELDS as PHRF_ITEM_FIELDS } from "../whatif/rules/phrf-locker";

/** A table's columns, or a list of settings. */
export interface Input {
  title: string;
  /** Matches the arguments that take it, each as `FUNCTION.parameter`. */
  takenBy: RegExp;
  fields: Field[];
  remark?: string;
}

function input(title: string, takenBy: RegExp, fields: Fields, remark?: string): Input {
  return { title, takenBy, fields: Object.values(fields), remark };
}

const { sail, boat, class: className, ref, rating, spinnaker } = FINISH_FIELDS;

export const INPUTS: readonly Input[] = [
  input(
    phrase("Certificates table"),
    /\.(certificates|source|ratings)$/,
    Object.fromEntries(Object.entries(CERTIFICATE_FIELDS).filter(([key]) => !(key in ALLOWANCE_FIELDS))),
    phrase(
      "There is also a column for each allowance and best angle, such as Beat VMG 8 kt, 90° 12 kt and Gybe angle 24 kt.",
    ),
  ),
  input(phrase("Boat types"), /\.(types|limits|source)$/, TYPE_FIELDS),
  input(phrase("FinRating entries"), /^FINRATING_.*\.entries$/, FINRATING_ENTRY_FIELDS),
  input(phrase("FinRating event settings"), /^FINRATING_(?!FLEET).*\.settings$/, EVENT_SETTINGS),
  input(phrase("FinRating fleet settings"), /^FINRATING_FLEET\.settings$/, FLEET_SETTINGS),
  input(phrase("Table boat measurements"), /^FINRATING_.*\.boats$/, BOAT_FIELDS),
  input(phrase("OMR register"), /^(OMR|WHATIF)_.*\.(register|headers)$/, OMR_FIELDS),
  input(phrase("OMR settings"), /^(OMR|WHATIF)_.*\.settings$/, OMR_SETTINGS),
  input(phrase("OMR declarations"), /\.declarations$/, DECLARATION_FIELDS),
  input(phrase("PHRF register"), /^(PHRF|WHATIF)_.*\.(register|headers)$/, PHRF_FIELDS),
  input(phrase("PHRF settings"), /^(PHRF|WHATIF)_.*\.settings$/, PHRF_SETTINGS),
  input(phrase("Race entries"), /^RACE_.*\.entries$/, { sail, boat, className, ref, rating, spinnaker }),
  input(phrase("Race finishes"), /^RACE_.*\.finishes$/, FINISH_FIELDS),
  input(phrase("Scoring settings"), /^(RACE|SERIES|REGATTA)_.*\.settings$/, SCORING_SETTINGS),
  input(phrase("Course legs"), /\.legs$/, LEG_FIELDS),
  input(phrase("Series scores"), /\.results$/, RESULT_FIELDS),
  input(phrase("Regatta entries"), /^REGATTA_.*\.entries$/, ENTRY_FIELDS),
  input(phrase("Regatta races"), /\.races$/, ALL_RACE_FIELDS),
  input(phrase("Regatta finishes"), /^REGATTA_.*\.finishes$/, ALL_FINISH_FIELDS),
  input(
    phrase("Regatta scorings"),
    /\.scorings$/,
    SCORING_FIELDS,
    phrase("Any of the scoring settings may be a further column, such as Method, Progressive or Discards."),
  ),
  input(phrase("Scenario table"), /\.scenarios$/, SCENARIO_FIELDS),
  input(phrase("OMR inventory"), /\.inventory$/, OMR_ITEM_FIELDS),
  input(phrase("PHRF inventory"), /\.inventory$/, PHRF_ITEM_FIELDS),
];

export function inputsOf(name: string, parameter: string): Input[] {
  return INPUTS.filter(({ takenBy }) => takenBy.test(`${name}.${parameter}`));
}

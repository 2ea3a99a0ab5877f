import { PARTICULARS } from "../register/fields";
import type { Rule } from "../register/rule";
import { caveats } from "./caveats";
import { completeRecord } from "./complete";
import { FIELDS } from "./fields";
import { type OmrResult, rateBoat } from "./rate-boat";
import { RATING_DECIMALS, SAIL_AREA_EXPONENT, SCALE, WEIGHT_EXPONENT } from "./rating";
import { replacedBy } from "./replaced-by";
import { type OmrSettings, readOmrSettings, SETTING_FIELDS } from "./settings";
import { STEPS } from "./steps";

/** The Offshore Multihull Rating, specification 2023. */
export const OMR: Rule<typeof FIELDS, OmrSettings, OmrResult> = {
  name: "OMR",
  fields: FIELDS,
  incidental: [
    "boat",
    "sail",
    "boa",
    "published",
    "notation",
    "secondLength",
    "items",
    ...Object.keys(PARTICULARS),
  ],
  needed: [
    ["LOA", "RL"],
    ["WM", "RW", "Load cell 1"],
  ],
  settingFields: SETTING_FIELDS,
  readSettings: readOmrSettings,
  complete: completeRecord,
  rate: rateBoat,
  isProvisional: ({ provisional }) => provisional,
  caveats,
  asides: [{ header: "OMR by other reading", format: RATING_DECIMALS, value: ({ otherOmr }) => otherOmr }],
  replacedBy,
  steps: STEPS,
  formula: `OMR = Drag × ${SCALE} × RL^LF × RSA^${SAIL_AREA_EXPONENT} / RW^${WEIGHT_EXPONENT}`,
  ratings: ["OMR"],
  headline: ["RL", "RSA", "RW", "Drag", "LF"],
};

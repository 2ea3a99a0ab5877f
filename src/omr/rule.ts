import type { Rule } from "../register/rule";
import { FIELDS } from "./fields";
import { type OmrResult, rateBoat } from "./rate-boat";
import { type OmrSettings, readOmrSettings, SETTING_FIELDS } from "./settings";
import { STEPS } from "./steps";

/** The Offshore Multihull Rating, specification 2023. */
export const OMR: Rule<typeof FIELDS, OmrSettings, OmrResult> = {
  name: "OMR",
  fields: FIELDS,
  incidental: ["boat", "sail", "boa", "published", "notation"],
  needed: [
    ["LOA", "RL"],
    ["WM", "RW"],
  ],
  settingFields: SETTING_FIELDS,
  readSettings: readOmrSettings,
  rate: rateBoat,
  isProvisional: ({ provisional }) => provisional,
  steps: STEPS,
  ratings: ["OMR"],
  headline: ["RL", "RSA", "RW", "Drag", "LF"],
};

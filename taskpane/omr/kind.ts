import { OMR } from "../../src/omr/rule";
import { SAILS } from "../../src/omr/sail-fields";
import { sampleRegister } from "../../src/omr/sample-fleet";
import { phrase } from "../../src/text/language";
import type { RegisterKind } from "../registers/kind";
import { registerTest } from "../registers/recognise";
import { staleDateWarning } from "./rating-date";
import { reweighingQuestion } from "./reweighing";

export const OMR_REGISTER: RegisterKind = {
  rule: OMR,
  isRegister: registerTest(OMR),
  sample: sampleRegister,
  presets: (today) => ({ "Rating date": today }),
  fleetFunction: "OMR_FLEET",
  boatFunction: "OMR_BOAT",
  caveatsFunction: "OMR_CAVEATS",
  warning: staleDateWarning,
  question: reweighingQuestion,
  foldable: (["smallScreacher", "staysail", "drifter", "mizzen", "secondMain"] as const).map(
    (sail) => SAILS[sail].group,
  ),
  sheets: { register: phrase("OMR register"), settings: phrase("OMR settings"), fleet: phrase("OMR fleet") },
  names: { table: "OmrRegister", settings: "OmrSettings" },
};

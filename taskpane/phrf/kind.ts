import { PHRF } from "../../src/phrf/rule";
import { sampleRegister } from "../../src/phrf/sample-fleet";
import { phrase } from "../../src/text/language";
import type { RegisterKind } from "../registers/kind";
import { registerTest } from "../registers/recognise";

export const PHRF_REGISTER: RegisterKind = {
  rule: PHRF,
  isRegister: registerTest(PHRF),
  sample: sampleRegister,
  presets: () => ({ "Luff excess": "adds girth", "Table 4": "as printed" }),
  fleetFunction: "PHRF_FLEET",
  boatFunction: "PHRF_BOAT",
  caveatsFunction: "PHRF_CAVEATS",
  sheets: {
    register: phrase("PHRF register"),
    settings: phrase("PHRF settings"),
    fleet: phrase("PHRF fleet"),
  },
  names: { table: "PhrfRegister", settings: "PhrfSettings" },
};

import { profileOf } from "../../src/whatif/profiles";
import { OMR_REGISTER } from "../omr/kind";
import { PHRF_REGISTER } from "../phrf/kind";
import type { RegisterKind } from "../registers/kind";

/** The register of each rule that has what-ifs. A table is offered only under the rule that formulas take it for. */
export const KINDS = [OMR_REGISTER, PHRF_REGISTER].map((kind): RegisterKind => ({
  ...kind,
  isRegister: (headers) => kind.isRegister(headers) && profileOf([headers])?.rule === kind.rule,
}));

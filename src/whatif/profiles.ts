import { ruleOf } from "../register/recognise";
import type { Grid } from "../tables/cells";
import type { Profile } from "./profile";
import { OMR_PROFILE } from "./rules/omr";
import { PHRF_PROFILE } from "./rules/phrf";

/** Every rule that has what-ifs. */
export const PROFILES: readonly Profile[] = [OMR_PROFILE, PHRF_PROFILE];

/** Undefined if the register's headers don't tell. */
export function profileOf(register: Grid): Profile | undefined {
  const found = ruleOf(
    register,
    PROFILES.map(({ rule }) => rule),
  );
  return PROFILES.find(({ rule }) => rule === found);
}

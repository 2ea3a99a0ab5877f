import { atLeast } from "../maths/rounding";
import { InputError } from "../tables/input-error";
import { messages } from "./messages";

/** In metres. */
export interface Hull {
  loa: number;
  foc?: number;
  aoc?: number;
  loaa?: number;
}

/** Not in the rule: overhangs beyond this share of LOA are a slip, such as centimetres for metres. */
export const MOST_OVERHANG = 0.4;

/** §5: overhangs are measured at HCE, which is this share of LOA above the water. */
export const HCE_SHARE = 0.025;

/** §5: the hull less its overhangs, or the whole ama when that is at least as long as the hull. */
export function ratedLength({ loa, foc = 0, aoc = 0, loaa = 0 }: Hull): number {
  if (foc + aoc > MOST_OVERHANG * loa) throw new InputError(messages.longOverhangs(foc, aoc, loa));
  return atLeast(loaa, loa) ? loaa : loa - (foc + aoc);
}

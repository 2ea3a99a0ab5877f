import { atLeast } from "../maths/rounding";
import { InputError } from "../tables/input-error";
import { messages } from "./messages";

/** A sail's measurements in metres, by the appendix's abbreviations. */
export type Measured<Name extends string> = Partial<Record<Name, number>>;
export type Mainsail = Measured<
  "P" | "Pr" | "E" | "Er" | "ML1" | "ML2" | "HB" | "RDM" | "LPM" | "B" | "Tb" | "VLM" | "MC"
>;
export type Headsail = Measured<"LL" | "LLrg" | "FG" | "Frg" | "LG1" | "LG2" | "HG" | "Lrg" | "LPG">;
export type FlyingSail = Measured<"SL1" | "SL2" | "SF" | "SMG">;

/** Appendix: a triangle is half, and a round is 0.66, of its edge times its depth. */
export const TRIANGLE = 0.5;
export const ROUND = 0.66;

/** §7.1: a sail with short battens is rated 6 % smaller. Its top batten is at most 30 % of E. */
export const SHORT_BATTENS = 0.94;
export const TOP_BATTEN_SHARE = 0.3;

/** Reads one sail. `prefix` is what its columns start with, for naming one that is missing. */
function sailReader<Name extends string>(
  sail: Measured<Name>,
  prefix: string,
): { need(name: Name): number; times(edge: Name, depth: Name): number } {
  const need = (name: Name): number => {
    const value = sail[name];
    if (value === undefined) throw new InputError(messages.halfASail(prefix + name));
    return value;
  };
  // An edge without a round is straight, and need not be measured.
  return { need, times: (edge, depth) => (sail[depth] ? need(edge) * need(depth) : 0) };
}

/** §7.1: no B means fully battened. */
export function hasShortBattens(sail: Mainsail, prefix: string): boolean {
  const { need } = sailReader(sail, prefix);
  return (
    sail.B !== undefined && atLeast(need("E"), sail.B) && atLeast(TOP_BATTEN_SHARE * need("E"), need("Tb"))
  );
}

/** Appendix and §7.1: MSAM. */
export function mainArea(sail: Mainsail, prefix = ""): number {
  const { need, times } = sailReader(sail, prefix);
  const area =
    TRIANGLE * (need("ML1") * need("LPM") + times("ML1", "HB")) +
    ROUND * (times("P", "Pr") + times("ML2", "RDM") + times("E", "Er"));
  return hasShortBattens(sail, prefix) ? SHORT_BATTENS * area : area;
}

/** MAM, which the appendix names without a formula: half the circumference, along VLM or else P. */
export function mastArea(sail: Mainsail, prefix = ""): number {
  const { need } = sailReader(sail, prefix);
  return (need("MC") / 2) * (sail.VLM ?? need("P"));
}

/** Appendix: MSAG. §7.3, §7.4: a staysail and a drifter are measured in the same way. */
export function headsailArea(sail: Headsail, prefix = ""): number {
  const { need, times } = sailReader(sail, prefix);
  return (
    TRIANGLE * (need("LL") * need("LPG") + times("LG1", "HG")) +
    ROUND * (times("LL", "LLrg") + times("LG2", "Lrg") + times("FG", "Frg"))
  );
}

/** Appendix: MSASp. §7.6: a screacher is measured in the same way. */
export function flyingSailArea(sail: FlyingSail, prefix = ""): number {
  const { need } = sailReader(sail, prefix);
  const luffs = need("SL1") + need("SL2");
  return (need("SF") * luffs) / 4 + ((need("SMG") - need("SF") / 2) * luffs) / 3;
}

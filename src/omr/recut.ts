// Not in the rule: how a sail's other measurements follow when it is cut to another size.
import { round } from "../maths/rounding";
import { FLYING_SAIL, HEADSAIL, MAINSAIL, type SailName, SAILS } from "./sail-fields";
import { flyingSailArea, headsailArea, mainArea, type Measured } from "./sails";

/** §4.1: a measurer records centimetres. */
export const RECUT_DECIMALS = 2;

/** Which of a sail's measurements follow what. Rounds, roach and head width are in no list, and stay. */
export interface Cut {
  area(measured: Measured<string>): number;
  luff: string;
  foot: string;
  /** These grow in proportion to the luff, and those in proportion to the foot. */
  withLuff: readonly string[];
  withFoot: readonly string[];
  /** The third side of the triangle, which keeps its angle at the tack, and the leech, which grows by as much. */
  sides?: { diagonal: string; leech: string };
  /** The triangle's height over its diagonal. */
  overDiagonal?: string;
}

const CUTS = new Map<unknown, Cut>([
  [
    MAINSAIL,
    {
      area: mainArea,
      luff: "P",
      foot: "E",
      withLuff: ["P", "VLM"],
      withFoot: ["E", "B", "Tb"],
      sides: { diagonal: "ML1", leech: "ML2" },
      overDiagonal: "LPM",
    },
  ],
  [
    HEADSAIL,
    {
      area: headsailArea,
      luff: "LL",
      foot: "FG",
      withLuff: ["LL"],
      withFoot: ["FG", "LPG"],
      sides: { diagonal: "LG1", leech: "LG2" },
    },
  ],
  [
    FLYING_SAIL,
    { area: flyingSailArea, luff: "SL1", foot: "SF", withLuff: ["SL1", "SL2"], withFoot: ["SF", "SMG"] },
  ],
]);

export function cutOf(sail: SailName): Cut {
  return CUTS.get(SAILS[sail].shape)!;
}

/** The measurements that change, as a measurer would record them. */
function recorded(before: Measured<string>, after: Measured<string>): Measured<string> {
  const changed = Object.entries(after).filter(([name, value]) => before[name] && value !== before[name]);
  return Object.fromEntries(changed.map(([name, value]) => [name, round(value!, RECUT_DECIMALS)]));
}

/** The measurements that change when the luff and the foot are multiplied by these factors. */
export function stretched(
  sail: SailName,
  measured: Measured<string>,
  up: number,
  across: number,
): Measured<string> {
  if (up === 1 && across === 1) return {};
  const { luff, foot, withLuff, withFoot, sides, overDiagonal } = cutOf(sail);
  const of = (name: string): number => measured[name] ?? 0;
  const after: Measured<string> = {};
  for (const name of withLuff) after[name] = up * of(name);
  for (const name of withFoot) after[name] = across * of(name);
  if (sides) {
    const [a, b, c] = [of(luff), of(foot), of(sides.diagonal)];
    // The law of cosines. Without all three sides, the diagonal grows with the luff.
    const diagonal =
      a && b && c
        ? Math.sqrt(Math.max(0, (up * a) ** 2 + (across * b) ** 2 - up * across * (a ** 2 + b ** 2 - c ** 2)))
        : up * c;
    after[sides.diagonal] = diagonal;
    after[sides.leech] = c ? of(sides.leech) + diagonal - c : up * of(sides.leech);
    if (overDiagonal && diagonal) after[overDiagonal] = (of(overDiagonal) * c * up * across) / diagonal;
  }
  return recorded(measured, after);
}

/** The measurements that change when the sail keeps its shape, and its area is multiplied by this factor. */
export function enlarged(measured: Measured<string>, factor: number): Measured<string> {
  // The mast stays the mast.
  const lengths = Object.entries(measured).filter(([name]) => name !== "MC");
  return recorded(
    measured,
    Object.fromEntries(lengths.map(([name, value]) => [name, value! * Math.sqrt(factor)])),
  );
}

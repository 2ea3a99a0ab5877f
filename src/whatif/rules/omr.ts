import { atLeast, exceeds, round } from "../../maths/rounding";
import type { OmrResult } from "../../omr/rate-boat";
import { RATING_DECIMALS } from "../../omr/rating";
import { WEIGHING_FIELDS } from "../../omr/load-cells";
import { OMR } from "../../omr/rule";
import { isSpinnaker, MOST_UTILITY, UPWIND_GIRTH } from "../../omr/sail-area";
import { SAIL_FIELDS, SAIL_NAMES, sailFieldKey, type SailName, SAILS } from "../../omr/sail-fields";
import { measurementsOf } from "../../omr/sail-plan";
import { hasShortBattens } from "../../omr/sails";
import { attempt } from "../../tables/input-error";
import { phrase } from "../../text/language";
import { messages } from "../messages";
import type { Profile, Sail, Threshold } from "../profile";
import { blanks, type BoatRecord } from "../record";
import { withSizes } from "../sizes";
import { omrLocker } from "./omr-locker";
import { omrRooms } from "./omr-rooms";
import { OMR_SIZES, omrRecut } from "./omr-sizes";

/** Not in the rule: usual measurements as shares of the mainsail's luff, and usual areas as shares of its area. */
const USUAL: Partial<Record<SailName, Record<string, number>>> = {
  genoa: { LL: 0.88, LPG: 0.24 },
  spinnaker: { SL1: 1.18, SL2: 1.04, SF: 0.64, SMG: 0.56 },
  screacher: { SL1: 1.1, SL2: 0.98, SF: 0.56, SMG: 0.33 },
  smallScreacher: { SL1: 1.02, SL2: 0.9, SF: 0.42, SMG: 0.22 },
  staysail: { LL: 0.58, LPG: 0.15 },
  drifter: { LL: 0.96, LPG: 0.36 },
  mizzen: { area: 0.4 },
  secondMain: { area: 1 },
};
const LUFF_OVER_LENGTH = 1.25;
const MAIN_OVER_LUFF_SQUARED = 0.22;

function sailOf(sail: SailName): Sail<OmrResult> {
  const keys = Object.keys(SAIL_FIELDS).filter((key) => key.startsWith(`${sail}.`));
  const usual = USUAL[sail];
  if (!usual) return { name: SAILS[sail].group, keys };
  return {
    name: SAILS[sail].group,
    keys,
    removal: { ...blanks(keys), ...(sail === "genoa" && { "genoa.area": "none" }) },
    suggest(record, { rl, measured }) {
      const luff = (record["main.p"] as number | undefined) ?? LUFF_OVER_LENGTH * rl;
      const area = measured?.msam ?? MAIN_OVER_LUFF_SQUARED * luff ** 2;
      const sizes = Object.entries(usual).map(([part, share]) => [
        sailFieldKey(sail, part),
        round(share * (part === "area" ? area : luff), 2),
      ]);
      return { ...blanks(keys), ...Object.fromEntries(sizes) };
    },
  };
}

function shortBattens(record: BoatRecord): string {
  const mains = (["main", "mizzen", "secondMain"] as const).map((sail) => measurementsOf(record, sail) ?? {});
  return mains.map((main) => attempt(() => hasShortBattens(main, "")) === true).join();
}

function threshold(
  label: string,
  clause: string,
  state: Threshold<OmrResult>["state"],
): Threshold<OmrResult> {
  return { label, clause, state };
}

/** A threshold comes before those that crossing it can move too, and a sweep names only the first. */
// prettier-ignore
const THRESHOLDS = [
  threshold(phrase("Ama as long as the hull"), "§5", (_, { loa, loaa = 0 }) => atLeast(loaa as number, loa as number)),
  threshold(phrase("Short battens"), "§7.1", (_, record) => shortBattens(record)),
  threshold(phrase("75 % girth"), "§7.5", (r) => r.measured?.offwind.map(isSpinnaker).join()),
  threshold(phrase("Another sail is the largest"), "§7.5, §7.6", (r) => `${r.sails?.spinnaker?.enteredAs} ${r.sails?.screacher?.enteredAs} ${r.sails?.smallestScreacher?.enteredAs}`),
  threshold(phrase("Sail validity"), "§7.5, §7.6", (r) => `${r.sails?.configuration} ${r.sails?.utility === undefined}`),
  threshold(phrase("52 % girth"), "§7.7", (r) => !atLeast(r.sails?.smallestScreacher?.girthRatio ?? 1, UPWIND_GIRTH)),
  threshold(phrase("Full upwind utility"), "§7.7", (r) => r.sails?.utility === MOST_UTILITY),
  threshold(phrase("Drifter as large as the genoa"), "§7.4", (r) => r.sails?.rsad === 0),
  threshold(phrase("Crew cap"), "§6.5", (r) => r.weight && exceeds(r.weight.tcw, r.weight.cwa)),
];

/** Foot and girth together class a sail even where its area is given, and a rotating mast is as long as P. */
const PARTNERS: Record<string, string> = { sf: "smg", smg: "sf", p: "mc" };

/** The keys whose given values replace a measurement, and the partner that keeps it from being replaced by an area. */
function giversOf(key: string): { givers: string[]; partner?: string } {
  const [sail, part] = key.split(".");
  if (["loa", "loaa", "foc", "aoc"].includes(key)) return { givers: ["rl"] };
  if (["wm", "weighed", "we", "wcd", "nc"].includes(key)) return { givers: ["rw"] };
  if (["boards", "propellers"].includes(key)) return { givers: ["drag"] };
  if (part === "mc" || part === "vlm") return { givers: ["rsa", `${sail}.mam`] };
  if (["area", "mam"].includes(part)) return { givers: ["rsa"] };
  if (!part) return { givers: [] };
  return { givers: ["rsa", `${sail}.area`], partner: PARTNERS[part] && `${sail}.${PARTNERS[part]}` };
}

const GIVERS = new Map(Object.keys(OMR.fields).map((key) => [key, giversOf(key)]));

function overriddenBy(record: BoatRecord, key: string): string | undefined {
  const { givers, partner } = GIVERS.get(key)!;
  return (partner && record[partner] ? ["rsa"] : givers).find((giver) => record[giver] !== undefined);
}

export const OMR_PROFILE: Profile<OmrResult> = {
  rule: OMR as Profile["rule"],
  ratingOf: ({ omr }) => omr,
  decimals: RATING_DECIMALS,
  factorOf: ({ omr, unrounded }, _, exact) => (exact ? unrounded : omr),
  sails: SAIL_NAMES.map(sailOf),
  sizes: OMR_SIZES,
  fields: withSizes(OMR.fields, OMR_SIZES),
  recut: omrRecut,
  owners: ["wm", "we", "wcd", "nc"],
  thresholds: THRESHOLDS,
  unmeasured: [...OMR.incidental, ...Object.keys(WEIGHING_FIELDS), "lf", "drag"],
  overriddenBy,
  caveats: (result) => (OMR.isProvisional?.(result) ? [messages.provisional(result.lf)] : []),
  usualChange: "wm",
  rooms: omrRooms,
  locker: ({ record, result }) => omrLocker(record, result as OmrResult),
};

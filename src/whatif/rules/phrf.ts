import { round } from "../../maths/rounding";
import { SUPPLIED } from "../../phrf/classes";
import { LP_AS_MULTIPLE, LP_AS_PERCENTAGE, lpInFeet } from "../../phrf/factors";
import { FIELDS, type PhrfRecord } from "../../phrf/fields";
import type { PhrfResult } from "../../phrf/rate-boat";
import { PHRF } from "../../phrf/rule";
import type { PhrfSettings } from "../../phrf/settings";
import { PHRF_A, PHRF_B } from "../../scoring/methods/phrf";
import { phrase } from "../../text/language";
import type { Profile, Sail, Threshold } from "../profile";
import { blanks, type Changes } from "../record";
import { withSizes } from "../sizes";
import { keptStandards, PHRF_SIZES, phrfRecut, unratedNotes } from "./phrf-changes";
import { phrfLocker } from "./phrf-locker";
import { phrfRooms } from "./phrf-rooms";

type Key = keyof PhrfRecord;
/** In feet: her spinnaker base, her longest luff without penalty, and her mainsail. */
type Rig = { js: number; slim: number; p: number; e: number };

/** `usual` gives a sail that just escapes a penalty. */
function sailOf(keys: Key[], name: string, usual: (rig: Rig) => Changes): Sail<PhrfResult> {
  return {
    name,
    keys,
    removal: blanks(keys),
    suggest({ j = 10, js = j, p = 30, e = 10 }: PhrfRecord, { slim = 30 }) {
      const sizes = Object.entries(usual({ js, slim, p, e })).map(([key, size]) => [
        key,
        typeof size === "number" ? Math.floor(round(100 * size, 6)) / 100 : size,
      ]);
      return { ...blanks(keys), ...Object.fromEntries(sizes) };
    },
  };
}

function threshold(
  label: string,
  clause: string,
  state: Threshold<PhrfResult>["state"],
): Threshold<PhrfResult> {
  return { label, clause, state };
}

export const PHRF_PROFILE: Profile<PhrfResult> = {
  rule: PHRF as Profile["rule"],
  ratingOf: ({ rating }) => rating,
  decimals: 0,
  factorOf: ({ rating }, { phrfA = PHRF_A, phrfB = PHRF_B }) => phrfA / (phrfB + rating),
  sails: [
    { name: FIELDS.lp.group!, keys: ["lp", "wpl"] },
    sailOf(["g", "msl", "spl"], FIELDS.g.group!, ({ js, slim }) => ({ g: 1.8 * js, msl: slim, spl: js })),
    sailOf(["alu", "ale", "asf", "amg", "tack", "pennant", "rsl"], FIELDS.alu.group!, ({ js, slim }) => ({
      alu: 1.05 * slim,
      ale: 0.95 * slim,
      asf: 1.8 * js,
      amg: 1.75 * js,
      tack: "bow",
    })),
    sailOf(["py", "ey"], phrase("Mizzen"), ({ p, e }) => ({ py: 0.6 * p, ey: 0.6 * e })),
  ],
  sizes: PHRF_SIZES,
  fields: withSizes(FIELDS, PHRF_SIZES),
  recut: phrfRecut,
  kept: keptStandards,
  unrated: unratedNotes,
  owners: ["lp", "g", "msl", "spl", "rsl"],
  thresholds: [
    threshold(phrase("Headsail band"), phrase("Table 1"), (r) => r.table1),
    threshold(phrase("Righting moment band"), phrase("Table 2"), (r) => r.rmf),
    threshold(phrase("Spinnaker band"), phrase("Table 3"), (r) => r.spinnakers.penalty),
    threshold(phrase("Asymmetric's credit"), phrase("Part II"), (r) => r.spinnakers.credit),
    threshold(phrase("Mast height band"), phrase("Rig table"), (r) => r.rig),
  ],
  unmeasured: [
    ...PHRF.incidental.filter((key) => key !== "wpl"),
    "base",
    "adjustment",
    "standardI",
    ...Object.values(SUPPLIED),
  ],
  overriddenBy: (record, key) => (key === "lp" && record.sacf !== undefined ? "sacf" : undefined),
  usualChange: "lp",
  inOneUnit: {
    lp: {
      unit: "ft",
      min: LP_AS_MULTIPLE + 0.01,
      max: LP_AS_PERCENTAGE - 0.01,
      valueIn: ({ lp, j }: PhrfRecord) => (lp && j ? round(lpInFeet(lp, j), 10) : lp),
    },
  },
  rooms: phrfRooms,
  locker: ({ record, settings }) => phrfLocker(record, settings as PhrfSettings),
};

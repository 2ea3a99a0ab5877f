import { exceeds, round } from "../maths/rounding";
import { needed, overrideOr } from "../register/given";
import { attempt, InputError } from "../tables/input-error";
import type { Note } from "../text/notes";
import { lookUp } from "./bands";
import { checkCatboat } from "./catboat";
import { withClassFigures } from "./classes";
import {
  luffLimit,
  mainToSpinnaker,
  type Rig,
  rightingMomentRatio,
  sailArea,
  sailAreaCorrection,
  sailAreaToDisplacement,
} from "./factors";
import { FIELDS, type PhrfRecord } from "./fields";
import { geometryNotes } from "./geometry";
import { headsailAdjustment, rightingMomentFactor, TABLE_1 } from "./headsail";
import { messages } from "./messages";
import { isBelowTable4, nonSpinnakerAdjustment } from "./non-spinnaker";
import { proportionNotes } from "./proportions";
import { propellerAdjustment } from "./propeller";
import { rateSpinnakers, spinnakerNotes, type Spinnakers } from "./rate-spinnakers";
import { checkedLp, ratio } from "./ratios";
import { rigAdjustment } from "./rig";
import { otherReadings, type PhrfSettings } from "./settings";
import { poleLimit, whiskerLimit } from "./spinnaker";

/** Adjustments and ratings are in s/NM. A factor is undefined where her measurements don't give it. */
export interface PhrfResult {
  base: number;
  sa?: number;
  sad?: number;
  lp?: number;
  sacf?: number;
  table1?: number;
  rmr?: number;
  rmf?: number;
  headsail: number;
  slim?: number;
  spinnakers: Spinnakers;
  mastRatio?: number;
  rig: number;
  propeller: number;
  own?: number;
  jc?: number;
  mg?: number;
  nonSpin?: number;
  splLimit?: number;
  wplLimit?: number;
  rating: number;
  nonSpinRating?: number;
  /** Under the other reading of Luff excess, and of Table 4. */
  otherRating: number;
  otherNonSpinRating?: number;
}

type Part<K extends keyof PhrfResult> = Pick<PhrfResult, K>;

/** Not in the regulation: an SA/D outside these suggests kilograms or metres. */
const USUAL_SAD = [7, 70];

function rigOf({ i, j, p, e }: PhrfRecord): Rig {
  return { i: needed(FIELDS.i, i), j: needed(FIELDS.j, j), p: needed(FIELDS.p, p), e: needed(FIELDS.e, e) };
}

function ifMeasured(compute: () => number): number | undefined {
  const value = attempt(compute);
  return value instanceof InputError ? undefined : value;
}

function headsailOf(
  record: PhrfRecord,
  notes: Note[],
): Part<"lp" | "sacf" | "table1" | "rmr" | "rmf" | "headsail"> {
  const { type = "A", displ, draft, keel, j, js } = record;
  const lp = record.lp && j && checkedLp(record.lp, j);
  const sacf = overrideOr(FIELDS.sacf, record.sacf, notes, () =>
    sailAreaCorrection(rigOf(record), needed(FIELDS.lp, lp), js),
  );
  const ratioOf = (): number =>
    overrideOr(FIELDS.rmr, record.rmr, notes, () =>
      rightingMomentRatio(rigOf(record), needed(FIELDS.displ, displ), needed(FIELDS.draft, draft), keel),
    );
  const rmr = type.startsWith("HP") ? ratioOf() : ifMeasured(ratioOf);
  return {
    lp,
    sacf,
    table1: lookUp(TABLE_1, sacf),
    rmr,
    rmf: rightingMomentFactor(type, rmr),
    headsail: headsailAdjustment(sacf, type, rmr),
  };
}

function mastOf({ rig, i, standardI }: PhrfRecord): Part<"mastRatio" | "rig"> {
  if (!standardI || (rig && rig !== "masthead")) return { rig: 0 };
  const mastRatio = ratio("mast", ["I", needed(FIELDS.i, i)], ["Standard I", standardI]);
  const adjustment = rigAdjustment(mastRatio);
  if (adjustment && !rig) throw new InputError(messages.needsRig());
  return { mastRatio, rig: adjustment };
}

function propellerOf({ engine, propeller }: PhrfRecord, notes: Note[]): number {
  if (propeller || engine === "none") return propellerAdjustment(engine, propeller);
  if (engine) notes.push(messages.noPropeller());
  return 0;
}

/** Her spinnaker rating doesn't need M/G, so she keeps it when M/G can't be worked out. */
function nonSpinOf(
  record: PhrfRecord,
  { table4 }: PhrfSettings,
  notes: Note[],
): Part<"jc" | "mg" | "nonSpin"> {
  const { j, spl = 0, rsl = 0, isp, py, ey, displ } = record;
  const jc = ifMeasured(() =>
    overrideOr(FIELDS.jc, record.jc, notes, () => Math.max(needed(FIELDS.j, j), spl, rsl)),
  );
  const mg = attempt(() =>
    overrideOr(FIELDS.mg, record.mg, notes, () => {
      const mizzen = py || ey ? { py: needed(FIELDS.py, py), ey: needed(FIELDS.ey, ey) } : {};
      return mainToSpinnaker({ ...rigOf(record), isp, jc, ...mizzen }, needed(FIELDS.displ, displ));
    }),
  );
  if (mg instanceof InputError) {
    notes.push(messages.noNonSpin(mg.note));
    return { jc };
  }
  if (isBelowTable4(mg)) notes.push(messages.belowTable4());
  return { jc, mg, nonSpin: nonSpinnakerAdjustment(mg, table4) };
}

/** The regulation limits the poles, but has no table of penalties for them. */
function polesOf(
  { j, js = j, g, spl, wpl }: PhrfRecord,
  lp: number | undefined,
  notes: Note[],
): Part<"splLimit" | "wplLimit"> {
  const splLimit = js && poleLimit(js, g);
  const wplLimit = lp && j && whiskerLimit(lp, j, js);
  for (const [header, length, limit] of [
    ["SPL", spl, splLimit],
    ["WPL", wpl, wplLimit],
  ] as const) {
    if (length && limit && exceeds(round(length, 2), round(limit, 2)))
      notes.push(messages.longPole(header, length, limit));
  }
  return { splLimit, wplLimit };
}

/** From a register's row to her two ratings. */
export function rateBoat(given: PhrfRecord, settings: PhrfSettings, notes: Note[]): PhrfResult {
  const record = withClassFigures(given, notes);
  const isCat = record.rig === "cat";
  if (isCat) checkCatboat(record);
  const { i, j, js = j, displ, adjustment: own, reason } = record;
  const base = needed(FIELDS.base, record.base);
  const sa = ifMeasured(() => sailArea(rigOf(record)));
  const sad = sa && displ && sailAreaToDisplacement(rigOf(record), displ);
  if (sad && (sad < USUAL_SAD[0] || sad > USUAL_SAD[1])) notes.push(messages.oddSad(sad));

  const headsail = isCat ? { headsail: 0, lp: undefined } : headsailOf(record, notes);
  notes.push(...geometryNotes(record, headsail.lp), ...proportionNotes(record, headsail.lp));
  const slim = i && j && luffLimit(i, j);
  const sails = { ...record, js, slim };
  const spinnakers = rateSpinnakers(sails, settings.luffExcess);
  notes.push(...spinnakerNotes(sails, spinnakers));
  const mast = mastOf(record);
  const propeller = propellerOf(record, notes);
  // Without a spinnaker to leave ashore, a catboat has nothing to be credited for.
  const nonSpin: Part<"mg" | "nonSpin"> = isCat ? { nonSpin: 0 } : nonSpinOf(record, settings, notes);
  const poles = polesOf(record, headsail.lp, notes);

  const common = base + headsail.headsail + mast.rig + propeller + (own ?? 0);
  const rating = common + spinnakers.adjustment;
  const nonSpinRating = nonSpin.nonSpin === undefined ? undefined : common + nonSpin.nonSpin;

  const other = otherReadings(settings);
  const otherRating = common + rateSpinnakers(sails, other.luffExcess).adjustment;
  const otherNonSpinRating = nonSpin.mg
    ? common + nonSpinnakerAdjustment(nonSpin.mg, other.table4)
    : nonSpinRating;
  if (own) notes.push(reason ? messages.ownAdjustment(own, reason) : messages.noReason());

  return {
    base,
    sa,
    sad,
    ...headsail,
    slim,
    spinnakers,
    ...mast,
    propeller,
    own,
    ...nonSpin,
    ...poles,
    rating,
    nonSpinRating,
    otherRating,
    otherNonSpinRating,
  };
}

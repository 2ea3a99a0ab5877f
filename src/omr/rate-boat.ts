import { needed, overrideOr } from "../register/given";
import type { Note } from "../text/notes";
import { type DragFactors, dragFactors } from "./drag";
import { FIELDS, type OmrRecord } from "./fields";
import { ratedLength } from "./length";
import { messages } from "./messages";
import { proportionNotes } from "./proportions";
import { sailNotes, weightNotes } from "./notes";
import { PROVISIONAL_LENGTH_FACTOR, type RatedFigures, rating, unroundedRating } from "./rating";
import { type RatedSails, ratedSailArea } from "./sail-area";
import { type MeasuredSails, measureSails } from "./sail-plan";
import { lengthFactorAt, type OmrSettings, otherCrewWeight } from "./settings";
import { type RatedWeight, ratedWeight } from "./weight";

export interface OmrResult extends Required<RatedFigures> {
  /** The parts of RSA and RW. They are missing where the figure is given outright, without measurements. */
  measured?: MeasuredSails;
  sails?: RatedSails;
  weight?: RatedWeight;
  factors: DragFactors;
  lf: number;
  /** Whether the length factor is our guess. */
  provisional: boolean;
  unrounded: number;
  omr: number;
  /** Her rating under the other reading of crew weight. */
  otherOmr: number;
}

function weightOf(record: OmrRecord, rl: number, settings: OmrSettings): RatedWeight {
  const { wm, we, wcd, nc, weighed } = record;
  return ratedWeight({ wm: needed(FIELDS.wm, wm), rl, we, wcd, nc, weighed }, settings);
}

function isBeyondCurve({ lf }: OmrRecord, { lengthFactor }: OmrSettings, rl: number): boolean {
  return !lf && typeof lengthFactor === "object" && (rl < lengthFactor[0][0] || rl > lengthFactor.at(-1)![0]);
}

/** From a register's row to her rating. */
export function rateBoat(record: OmrRecord, settings: OmrSettings, notes: Note[]): OmrResult {
  let measured: MeasuredSails | undefined;
  let sails: RatedSails | undefined;
  let weight: RatedWeight | undefined;
  const { loa, foc, aoc, loaa } = record;
  const rl = overrideOr(FIELDS.rl, record.rl, notes, () =>
    ratedLength({ loa: needed(FIELDS.loa, loa), foc, aoc, loaa }),
  );
  const rw = overrideOr(FIELDS.rw, record.rw, notes, () => {
    weight = weightOf(record, rl, settings);
    if (!record.rw) notes.push(...weightNotes(record, settings, weight));
    return weight.rw;
  });
  const rsa = overrideOr(FIELDS.rsa, record.rsa, notes, () => {
    measured = measureSails(record, notes);
    sails = ratedSailArea(measured);
    if (!record.rsa) notes.push(...sailNotes(measured, sails));
    return sails.rsa;
  });

  const factors = dragFactors(record.boards, record.propellers);
  const isMeasured = record.boards !== undefined || record.propellers !== undefined;
  const drag = isMeasured
    ? overrideOr(FIELDS.drag, record.drag, notes, () => factors.drag)
    : (record.drag ?? 1);
  if (record.propellers === 1) notes.push(messages.oneAsFactor());

  const lengthFactor = record.lf ?? settings.lengthFactor;
  const lf = lengthFactorAt(lengthFactor ?? PROVISIONAL_LENGTH_FACTOR, rl);
  const figures = { rl, rsa, rw, drag };
  const [unrounded, omr] = [unroundedRating(figures, lf), rating(figures, lf)];
  const provisional = lengthFactor === undefined;
  const otherRw =
    record.rw ?? weightOf(record, rl, { ...settings, crewWeight: otherCrewWeight(settings) }).rw;
  const otherOmr = rating({ ...figures, rw: otherRw }, lf);
  const result = {
    rl,
    rsa,
    rw,
    drag,
    measured,
    sails,
    weight,
    factors,
    lf,
    provisional,
    unrounded,
    omr,
    otherOmr,
  };
  notes.unshift(...proportionNotes(record, result));
  if (isBeyondCurve(record, settings, rl)) notes.push(messages.beyondCurve());
  return result;
}

import { givenOr, needed } from "../register/given";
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
import { lengthFactorAt, type OmrSettings } from "./settings";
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
}

function weightOf(record: OmrRecord, rl: number, settings: OmrSettings): RatedWeight {
  const { wm, we, wcd, nc, weighed } = record;
  return ratedWeight({ wm: needed(FIELDS.wm, wm), rl, we, wcd, nc, weighed }, settings);
}

/** Says where a setting decides her number. */
function settingNotes(record: OmrRecord, settings: OmrSettings, result: OmrResult): Note[] {
  const { lengthFactor, crewWeight = "capped" } = settings;
  const { rl, rsa, drag, lf, omr } = result;
  const notes: Note[] = [];
  if (result.provisional) notes.push(messages.provisional(lf));
  if (
    !record.lf &&
    typeof lengthFactor === "object" &&
    (rl < lengthFactor[0][0] || rl > lengthFactor.at(-1)![0])
  ) {
    notes.push(messages.beyondCurve());
  }
  if (record.rw) return notes;
  const other = crewWeight === "capped" ? "as printed" : "capped";
  const { rw } = weightOf(record, rl, { ratingDate: settings.ratingDate, crewWeight: other });
  const otherOmr = rating({ rl, rsa, rw, drag }, lf);
  if (otherOmr !== omr) notes.push(messages.otherCrewWeight(other, otherOmr));
  return notes;
}

/** From a register's row to her rating. */
export function rateBoat(record: OmrRecord, settings: OmrSettings, notes: Note[]): OmrResult {
  let measured: MeasuredSails | undefined;
  let sails: RatedSails | undefined;
  let weight: RatedWeight | undefined;
  const { loa, foc, aoc, loaa } = record;
  const rl = givenOr(FIELDS.rl, record.rl, notes, () =>
    ratedLength({ loa: needed(FIELDS.loa, loa), foc, aoc, loaa }),
  );
  const rw = givenOr(FIELDS.rw, record.rw, notes, () => {
    weight = weightOf(record, rl, settings);
    if (!record.rw) notes.push(...weightNotes(record, settings, weight));
    return weight.rw;
  });
  const rsa = givenOr(FIELDS.rsa, record.rsa, notes, () => {
    measured = measureSails(record, notes);
    sails = ratedSailArea(measured);
    if (!record.rsa) notes.push(...sailNotes(measured, sails));
    return sails.rsa;
  });

  const factors = dragFactors(record.boards, record.propellers);
  const isMeasured = record.boards !== undefined || record.propellers !== undefined;
  const drag = isMeasured ? givenOr(FIELDS.drag, record.drag, notes, () => factors.drag) : (record.drag ?? 1);
  if (record.propellers === 1) notes.push(messages.oneAsFactor());

  const lengthFactor = record.lf ?? settings.lengthFactor;
  const lf = lengthFactorAt(lengthFactor ?? PROVISIONAL_LENGTH_FACTOR, rl);
  const figures = { rl, rsa, rw, drag };
  const [unrounded, omr] = [unroundedRating(figures, lf), rating(figures, lf)];
  const provisional = lengthFactor === undefined;
  const result = { rl, rsa, rw, drag, measured, sails, weight, factors, lf, provisional, unrounded, omr };
  notes.unshift(...proportionNotes(record, result));
  notes.push(...settingNotes(record, settings, result));
  return result;
}

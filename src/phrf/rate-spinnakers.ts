import { needed } from "../register/given";
import { InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import type { Note } from "../text/notes";
import { FIELDS, type PhrfRecord } from "./fields";
import { messages } from "./messages";
import { ratio } from "./ratios";
import {
  asymmetricGirth,
  bowCredit,
  girthPenalty,
  isTooNarrow,
  type LuffExcess,
  ratedGirth,
} from "./spinnaker";

type Sails = Pick<
  PhrfRecord,
  "g" | "msl" | "alu" | "ale" | "asf" | "amg" | "tack" | "pennant" | "rsl" | "js"
> & {
  slim?: number;
};

export interface Spinnakers {
  /** Rated G/JS of each kind that she carries. */
  symmetric?: number;
  asymmetric?: number;
  penalty: number;
  credit: number;
  adjustment: number;
}

function luffRatio(name: string, luff: number | undefined, slim: number | undefined): number | undefined {
  if (luff && !slim) throw new InputError(tableMessages.missing("SLIM"));
  return luff && ratio("luff", [name, luff], ["SLIM", slim!]);
}

function symmetricGirth({ g, msl, js, slim }: Sails, reading?: LuffExcess): number | undefined {
  if (!g && !msl) return undefined;
  const girth = ratio("girth", ["G", needed(FIELDS.g, g)], ["JS", needed(FIELDS.js, js)]);
  return ratedGirth(girth, luffRatio("MSL", msl, slim), reading);
}

function asymmetricRated({ alu, ale, asf, amg, js, slim }: Sails, reading?: LuffExcess): number | undefined {
  if (!alu && !ale && !asf && !amg) return undefined;
  const [foot, girth, base] = [needed(FIELDS.asf, asf), needed(FIELDS.amg, amg), needed(FIELDS.js, js)];
  ratio("girth", ["ASF", foot], ["JS", base]);
  ratio("girth", ["AMG", girth], ["JS", base]);
  const luff = (alu || ale) && (needed(FIELDS.alu, alu) + needed(FIELDS.ale, ale)) / 2;
  return ratedGirth(asymmetricGirth(foot, girth, base), luffRatio("(ALU + ALE) / 2", luff, slim), reading);
}

/** Part II, spinnakers. With both kinds aboard the larger penalty applies, and no credit. */
export function rateSpinnakers(sails: Sails, reading?: LuffExcess, alsoSymmetric = false): Spinnakers {
  const [symmetric, asymmetric] = [symmetricGirth(sails, reading), asymmetricRated(sails, reading)];
  const penalty = girthPenalty(Math.max(symmetric ?? 0, asymmetric ?? 0));
  const credit = asymmetric
    ? bowCredit(sails.tack, sails.pennant, alsoSymmetric || symmetric !== undefined)
    : 0;
  return { symmetric, asymmetric, penalty, credit, adjustment: penalty + credit };
}

export function spinnakerNotes({ g, msl, alu, asf, amg, tack, rsl }: Sails, { credit }: Spinnakers): Note[] {
  const notes = g && !msl ? [messages.luffUnchecked("MSL")] : [];
  if (!asf || !amg) return notes;
  if (!alu) notes.push(messages.luffUnchecked("ALU"));
  if (isTooNarrow(asf, amg)) notes.push(messages.narrowAsymmetric());
  if (!tack && !g) notes.push(messages.noTack());
  if (credit && rsl) notes.push(messages.creditWithSprit());
  if (tack === "sprit" && !rsl) notes.push(messages.noSpritLength());
  if (tack === "bow" && !credit) notes.push(g ? messages.bothKinds() : messages.longPennant());
  return notes;
}

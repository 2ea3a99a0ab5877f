import { round } from "../maths/rounding";
import { type Cell, isBlank } from "../tables/cells";
import { numberField, readField } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { messages as tableMessages } from "../tables/messages";
import { type Column, NOTES, type ResultTable, tabulate } from "../tables/results";
import type { Note } from "../text/notes";
import { caveatsOf } from "./caveats";
import { type Curve, curveOf, onSameSide, type Point } from "./curve";
import { COST } from "./figures";
import type { Measurement } from "./measurements";
import { messages } from "./messages";
import type { Subject } from "./profile";
import { freshNotes, ratingText } from "./subject";

/** The search starts from this many values. Between two that are on one side of every threshold, it halves. */
const SAMPLES = 400;
const TARGET = numberField({ header: "Target", help: "", min: -1000, max: 1000, zero: true });

type Stretch = [first: number, last: number];

interface Search {
  /** The indexes that give the target. */
  stretches: Stretch[];
  /** Two neighbours with the target between their ratings. */
  jumps: [Point, Point][];
  /** Every rated point that was looked at. */
  seen: Point[];
}

/** Evenly spread, and as many again in equal ratios, which are closer together where real boats are. */
function samplesOf({ first, last }: Curve, now: number): number[] {
  const least = Math.max(1, first);
  const indexes = Array.from({ length: SAMPLES + 1 }, (_, at) => at / SAMPLES).flatMap((share) => [
    round(first + share * (last - first)),
    round(least * (last / least) ** share),
  ]);
  return [...new Set([...indexes, Math.min(last, Math.max(first, now))])].sort((a, b) => a - b);
}

function search(curve: Curve, now: number, target: number): Search {
  const found: Search = { stretches: [], jumps: [], seen: [] };
  function add(first: number, last: number): void {
    const previous = found.stretches.at(-1);
    if (previous && previous[1] >= first - 1) previous[1] = last;
    else found.stretches.push([first, last]);
  }
  function between(low: number, high: number): void {
    const [a, b] = [curve.at(low), curve.at(high)];
    const [aOff, bOff] = [a, b].map(({ rating }) => (rating ?? NaN) - target);
    const isSteady = onSameSide(a, b);
    if (isSteady && aOff === 0 && bOff === 0) return add(low, high);
    if (high - low > 1 && (!isSteady || aOff * bOff <= 0)) {
      between(low, (low + high) >> 1);
      return between((low + high) >> 1, high);
    }
    if (aOff === 0) add(low, low);
    if (bOff === 0) add(high, high);
    if (aOff * bOff < 0) found.jumps.push([a, b]);
    found.seen.push(...[a, b].filter(({ result }) => result));
  }
  const samples = samplesOf(curve, now);
  samples.slice(1).forEach((high, at) => between(samples[at], high));
  return found;
}

function whyNot(subject: Subject, { field, value }: Measurement, target: number, found: Search): Note {
  const text = (rating: number | undefined): string => ratingText(subject, rating!);
  const away = (point: Point): number => Math.abs(point.value - value);
  const [jump] = found.jumps.sort(([a], [b]) => away(a) - away(b));
  if (jump) {
    const [from, to] = jump;
    return messages.jumpsOver(field.header, text(target), to.value, text(from.rating), text(to.rating));
  }
  const off = (point: Point): number => Math.abs(point.rating! - target);
  const [nearest] = found.seen.sort((a, b) => off(a) - off(b) || away(a) - away(b));
  if (!nearest) return messages.notAlone(field.header);
  return messages.outOfReach(field.header, text(target), text(nearest.rating), nearest.value);
}

export interface Answer {
  /** The value of its stretch that is nearest to today's. */
  point?: Point;
  from?: number;
  to?: number;
  notes: Note[];
}

function readTarget(subject: Subject, cell: Cell): number {
  const target = isBlank(cell) ? undefined : readField(TARGET, cell);
  if (target === undefined) throw new InputError(tableMessages.missing(TARGET.header));
  const { decimals } = subject.profile;
  const isFactor = decimals > 0;
  if (round(target, decimals) !== round(target, 9) || (isFactor && (target <= 0 || target > 3)))
    throw new InputError(messages.badTarget(cell, ratingText(subject, subject.rating)));
  return round(target, decimals);
}

/** Each stretch of one measurement that gives a rating, the nearest first; or one answer that says why none does. */
export function answersFor(subject: Subject, measurement: Measurement, wanted: Cell): Answer[] {
  const target = readTarget(subject, wanted);
  const { value: now, step } = measurement;
  const curve = curveOf(subject, measurement);
  const found = search(curve, curve.indexOf(now), target);
  const answers = found.stretches
    .map(([first, last]): Answer => {
      const point = curve.at(Math.min(last, Math.max(first, round(now / step))));
      return {
        point,
        from: curve.at(first).value,
        to: curve.at(last).value,
        notes: freshNotes(subject, point),
      };
    })
    .sort((a, b) => Math.abs(a.point!.value - now) - Math.abs(b.point!.value - now));
  return answers.length > 0 ? answers : [{ notes: [whyNot(subject, measurement, target, found)] }];
}

export function targetTable(
  subject: Subject,
  measurement: Measurement,
  [first, ...others]: readonly Answer[],
): ResultTable {
  const { field, unit, value: now, decimals } = measurement;
  const notes = [...first.notes, ...caveatsOf(subject)];
  const columns: Column<Answer>[] = [
    { header: "Measurement", format: "text", value: () => field.header },
    { header: "Unit", format: "text", value: () => unit },
    { header: "Now", format: decimals, value: () => now },
    { header: "Value", format: decimals, value: ({ point }) => point?.value },
    { header: "Change", format: decimals, value: ({ point }) => point && round(point.value - now, 6) },
    { header: "From", format: decimals, value: ({ from }) => from },
    { header: "To", format: decimals, value: ({ to }) => to },
    { header: "Rating", format: subject.profile.decimals, value: ({ point }) => point?.rating },
    { header: COST, format: 1, value: ({ point }) => point?.cost },
    NOTES,
  ];
  return tabulate(columns, [{ ...first, notes }, ...others]);
}

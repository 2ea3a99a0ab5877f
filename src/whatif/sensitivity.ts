import { round } from "../maths/rounding";
import { type Cell, isBlankOrZero } from "../tables/cells";
import { InputError } from "../tables/input-error";
import { shown } from "../tables/messages";
import { type Column, NOTES, type ResultTable, tabulate } from "../tables/results";
import { t } from "../text/language";
import { isKind, type Note, notesCell } from "../text/notes";
import { caveatsOf, inPassing } from "./caveats";
import { crossingsNear, isBanded, namesOf, thresholdsBetween } from "./crossings";
import { curveOf, statesOf } from "./curve";
import { choicesOf, type Measurement, measurementsOf } from "./measurements";
import { messages } from "./messages";
import type { Subject } from "./profile";
import { costOf, trial, type Trial } from "./subject";

export const USUAL_PERCENT = 5;
const MOST_PERCENT = 25;

/** The boat with one measurement made smaller or larger. Without a rating she has no cost. */
interface Side {
  value: number;
  rating?: number;
  /** Seconds per hour, before any rounding of her rating. */
  cost?: number;
}

export interface Effect {
  measurement: Measurement;
  down: Side;
  up: Side;
  /** The larger of the two costs, without its sign. */
  size: number;
  /** Under bands: how far off the nearest change of rating is, as a share of today's value. */
  distance: number;
  notes: Note[];
}

/** Excel passes 5% as 0.05, and people type 5. Between the two readings lies a gap that is refused. */
export function readPercent(cell: Cell): number {
  if (isBlankOrZero(cell)) return USUAL_PERCENT;
  const text = String(cell).trim().replace(",", ".");
  const given = Number(text.replace(/%$/, ""));
  const percent = given < 1 && !text.endsWith("%") ? round(100 * given, 6) : given;
  if (percent > 0 && percent <= MOST_PERCENT) return percent;
  throw new InputError(
    t`Change is ${shown(cell)}; expected a percentage such as 5%, up to ${MOST_PERCENT}%.`,
  );
}

/** The nearest values, below and above today's, that give another rating. */
function nextSteps(subject: Subject, measurement: Measurement): (Trial & { value: number })[] {
  const { down, up } = crossingsNear(subject, curveOf(subject, measurement), measurement.value);
  return [down.map(({ below }) => below), up.map(({ above }) => above)].flatMap(
    (points) => points.find(({ rating }) => rating !== undefined && rating !== subject.rating) ?? [],
  );
}

function effectOf(subject: Subject, measurement: Measurement, percent: number): Effect {
  const { key, field, value: today } = measurement;
  const share = (Math.abs(today) * percent) / 100;
  const change = field.whole ? Math.max(1, round(share)) : share;
  const states = statesOf(subject, subject);
  const notes: Note[] = [];
  const [down, up] = [-change, change].map((by): Side => {
    const value = round(today + by, 6);
    const tried = trial(subject, { [key]: value });
    if (tried.result === undefined) {
      notes.push(messages.unratedAt(value), ...inPassing(tried.notes));
      return { value };
    }
    if (by > 0) notes.push(...inPassing(tried.notes.filter((note) => isKind(note, messages.notRated))));
    const crossed = namesOf(thresholdsBetween(subject, states, statesOf(subject, tried)));
    if (crossed && !isBanded(subject)) notes.push(messages.crosses(value, crossed));
    return { value, rating: tried.rating, cost: costOf(subject, tried.result, true) };
  });
  const steps = isBanded(subject) ? nextSteps(subject, measurement) : [];
  notes.push(...steps.map(({ value, rating }) => messages.steps(rating!, value)));
  const size = Math.max(Math.abs(down.cost ?? 0), Math.abs(up.cost ?? 0));
  const distance = Math.min(1, ...steps.map(({ value }) => Math.abs(value / today - 1)));
  return { measurement, down, up, size, distance, notes };
}

/**
 * Each of her measurements, changed alone, with the largest effect first. Of equals, the one nearer to a step.
 * `forOwner` adds her sails' sizes, and puts what an owner can change before the rest.
 */
export function effectsOf(subject: Subject, percent: number, forOwner = false): Effect[] {
  const tier = ({ measurement }: Effect): number => Number(forOwner && !measurement.isOwners);
  return (forOwner ? choicesOf(subject) : measurementsOf(subject))
    .map((measurement) => effectOf(subject, measurement, percent))
    .sort((a, b) => tier(a) - tier(b) || b.size - a.size || a.distance - b.distance);
}

export function sensitivityTable(subject: Subject, effects: readonly Effect[]): ResultTable {
  const { profile } = subject;
  const columns: Column<Effect>[] = [
    { header: "Measurement", format: "text", value: ({ measurement }) => measurement.field.header },
    { header: "Name", format: "text", value: ({ measurement }) => measurement.name },
    { header: "Seconds per hour down", format: 2, value: ({ down }) => down.cost },
    { header: "Seconds per hour up", format: 2, value: ({ up }) => up.cost },
    { header: "Value", value: ({ measurement }) => measurement.value },
    { header: "Value down", value: ({ down }) => down.value },
    { header: "Value up", value: ({ up }) => up.value },
    { header: "Unit", format: "text", value: ({ measurement }) => measurement.unit },
    { header: "Rating down", format: profile.decimals, value: ({ down }) => down.rating },
    { header: "Rating up", format: profile.decimals, value: ({ up }) => up.rating },
    {
      ...NOTES,
      value: (row) => notesCell([...row.notes, ...(row === effects[0] ? caveatsOf(subject) : [])]),
    },
  ];
  return tabulate(columns, effects);
}

import type { Cell } from "../tables/cells";
import { numberField, readField } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { type Column, NOTES, type ResultTable, tabulate } from "../tables/results";
import { t } from "../text/language";
import { type Note, notesCell } from "../text/notes";
import { caveatsOf, inPassing } from "./caveats";
import { type Crossing, crossingsNear, crossingsOf, namesOf, spread } from "./crossings";
import { type Curve, curveOf } from "./curve";
import { COST } from "./figures";
import type { Measurement } from "./measurements";
import type { Subject } from "./profile";
import { freshNotes } from "./subject";

/** As typed. Each may be blank. */
export interface SweepRange {
  from?: Cell;
  to?: Cell;
  points?: Cell;
}

export interface SweepRow {
  value: number;
  rating?: number;
  cost?: number;
  isToday: boolean;
  /** The step or cliff that lies between this value and the one a measuring step below it. */
  crossing?: Crossing;
  notes: Note[];
}

const POINTS = numberField({ header: "Points", help: "", min: 2, max: 1000, whole: true });
const USUAL_POINTS = 41;
/** The least range on each side of today's value, and the room beyond a cliff, as shares of what counts as near. */
const LEAST_RANGE = 0.3;
const MARGIN = 0.1;

/** About 15 % each way, widened to the nearest crossing of each threshold, and ending where she has no rating. */
function usualRange(subject: Subject, curve: Curve, { value, field }: Measurement): [number, number] {
  if (!value) throw new InputError(t`She has no ${field.header} to start from. Give From and To.`);
  const { today, reach, down, up } = crossingsNear(subject, curve, value);
  function extent(crossings: Crossing[]): number {
    const seen = new Set<unknown>();
    let steps = LEAST_RANGE * reach;
    for (const { index, thresholds } of crossings) {
      const distance = index > today ? index - today : today - index + 1;
      if (thresholds.length === 0) return Math.min(Math.ceil(steps), distance - 1);
      if (thresholds.some((threshold) => !seen.has(threshold)))
        steps = Math.max(steps, distance + MARGIN * reach);
      for (const threshold of thresholds) seen.add(threshold);
    }
    return Math.ceil(steps);
  }
  return [Math.max(curve.first, today - extent(down)), Math.min(curve.last, today + extent(up))];
}

function rangeOf(subject: Subject, curve: Curve, measurement: Measurement, range: SweepRange): number[] {
  const { min, max, field } = measurement;
  // Blank cells may arrive as 0.
  const zero = min <= 0 && !(range.from === 0 && range.to === 0);
  const read = (header: string, cell: Cell): number | undefined =>
    readField(numberField({ header, help: "", unit: field.unit, min, max, zero }), cell);
  const [from, to] = [read("From", range.from), read("To", range.to)];
  const usual = from === undefined || to === undefined ? usualRange(subject, curve, measurement) : [];
  const low = from === undefined ? usual[0] : 0 - curve.indexOf(-from);
  const high = to === undefined ? usual[1] : curve.indexOf(to);
  if (low < high || (from ?? to) === undefined) return [low, high];
  throw new InputError(
    t`From is ${from ?? curve.at(low).value} and To is ${to ?? curve.at(high).value}. To must be at least ${measurement.step} more than From.`,
  );
}

/** Evenly spaced values, today's, and the two on either side of each step or cliff, in rising order. */
export function sweepOf(subject: Subject, measurement: Measurement, range: SweepRange = {}): SweepRow[] {
  const curve = curveOf(subject, measurement);
  const points = readField(POINTS, range.points) ?? USUAL_POINTS;
  const [low, high] = rangeOf(subject, curve, measurement, range);
  const crossings = new Map(crossingsOf(subject, curve, low, high).map((found) => [found.index, found]));
  const sides = [...crossings.keys()].flatMap((index) => [index - 1, index]);
  const { value: today } = measurement;
  const rows = [...new Set([...spread(low, high, points), ...sides])].map((index): SweepRow => {
    const point = curve.at(index);
    const { value, rating, cost } = point;
    const notes = inPassing(rating === undefined ? point.notes : freshNotes(subject, point));
    return { value, rating, cost, isToday: value === today, crossing: crossings.get(index), notes };
  });
  const isInRange = curve.indexOf(today) >= low && curve.indexOf(today) <= high;
  if (isInRange && !rows.some(({ isToday }) => isToday))
    rows.push({ value: today, rating: subject.rating, cost: 0, isToday: true, notes: [] });
  return rows.sort((a, b) => a.value - b.value);
}

export function labelOf({ isToday, crossing }: SweepRow): string {
  return [isToday && t`Today`, crossing && namesOf(crossing.thresholds)].filter(Boolean).join(", ");
}

export function sweepTable(subject: Subject, rows: readonly SweepRow[]): ResultTable {
  const columns: Column<SweepRow>[] = [
    { header: "Value", value: ({ value }) => value },
    { header: "Rating", format: subject.profile.decimals, value: ({ rating }) => rating },
    { header: COST, format: 1, value: ({ cost }) => cost },
    { header: "Mark", format: "text", value: labelOf },
    {
      header: "Clause",
      format: "text",
      value: ({ crossing }) => namesOf(crossing?.thresholds ?? [], "clause"),
    },
    {
      ...NOTES,
      value: (row) => notesCell([...row.notes, ...(row === rows[0] ? caveatsOf(subject) : [])]),
    },
  ];
  return tabulate(columns, rows);
}

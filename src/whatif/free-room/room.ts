import { stepOf } from "../../register/rule";
import { t } from "../../text/language";
import { placed } from "../../text/notes";
import { inPassing } from "../caveats";
import { curveOf, type Point } from "../curve";
import type { Measurement } from "../measurements";
import { messages } from "../messages";
import type { Room, Subject } from "../profile";
import { freshNotes, ratingText, type Trial } from "../subject";

/** Far more measuring steps than there are between two ratings. */
const MOST_STEPS = 20_000;

/** The first of her ratings that is not as it is today. */
function movedRating(
  { profile: { rule }, result: now }: Subject,
  { result }: Trial,
): [string, number] | undefined {
  for (const header of rule.ratings) {
    const { value } = stepOf(rule, header);
    if (value(result) !== value(now)) return [header, value(result) as number];
  }
  return undefined;
}

/**
 * Walks from today's value, a measuring step at a time. `costly` is the direction in which her rating gets worse.
 * A measurement that she lacks starts from a value that changes nothing.
 */
export function roomOf(subject: Subject, measurement: Measurement, costly: 1 | -1 = 1, start?: number): Room {
  const { field, name, unit, value } = measurement;
  const from = value || start!;
  const curve = curveOf(subject, measurement);
  /** The last value at which `holds`, and the point after it, if she can be rated there. */
  function walk(direction: number, holds: (point: Point) => boolean): [number, Point?] {
    let last = from;
    let index = direction > 0 ? curve.indexOf(from) + 1 : -curve.indexOf(-from) - 1;
    for (let steps = 0; steps < MOST_STEPS && index >= curve.first && index <= curve.last; steps++) {
      const point = curve.at(index);
      if (!point.result) break;
      if (!holds(point)) return [last, point];
      [last, index] = [point.value, index + direction];
    }
    return [last];
  }
  const [limit, beyond] = walk(costly, (point) => !movedRating(subject, point));
  const [, other] = value ? walk(-costly, ({ rating }) => rating === subject.rating) : [];
  const gain = other && other.cost! < 0 ? other : undefined;
  const [header, rating] = (beyond && movedRating(subject, beyond)) ?? [];
  const notes = [
    header ? messages.beyond(beyond!.value, header, ratingText(subject, rating!)) : messages.noLimit(),
  ];
  for (const note of gain ? inPassing(freshNotes(subject, gain)) : [])
    notes.push(placed(note, {}, (sentence) => t`At ${gain!.value}: ${sentence}`));
  const now = value || undefined;
  const limitIs = costly > 0 ? "most" : "least";
  return {
    header: field.header,
    name,
    unit,
    now,
    limit: beyond && limit,
    limitIs,
    gainAt: gain?.value,
    gain,
    notes,
  };
}

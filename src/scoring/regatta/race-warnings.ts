import { addYears, type Day } from "../../tables/dates";
import { durationText } from "../../tables/display";
import { InputError } from "../../tables/input-error";
import { once } from "../../tables/once";
import { distinct, needsAction, type Note, placed, worstFirst } from "../../text/notes";
import { boatLabel } from "../entries";
import { clockIn, isLocked } from "../finishes";
import type { Scored } from "../race/places";
import { lacksPoints } from "../race/points";
import type { ScoredRace } from "../series/engine";
import { messages as seriesMessages } from "../series/messages";
import { messages } from "./messages";
import { dateOf, type ListedRace } from "./open";

/** OMR §6.4: her listed rating is wrong if her penalty starts between the day that it is for and the race. */
function penaltyWarnings({ entry, finish, finished, rating }: Scored, day: Day | undefined): Note[] {
  const { listed, typed } = entry;
  if (!listed || listed instanceof InputError || !listed.penaltyFrom) return [];
  if (!finished || rating === undefined || typed.rating || (finish.rating && !isLocked(finish))) return [];
  const { penaltyFrom, ratingDate = 0 } = listed;
  const [label, hasIt] = [boatLabel(entry), penaltyFrom <= ratingDate];
  if (day === undefined)
    return !hasIt && (!ratingDate || penaltyFrom <= addYears(ratingDate, 1))
      ? [messages.needsDate(label, penaltyFrom)]
      : [];
  if (hasIt === penaltyFrom <= day) return [];
  return [(hasIt ? messages.earlyPenalty : messages.missedPenalty)(label, penaltyFrom)];
}

/** What is doubtful in those rows of the finishes that gave no result, as when a code stands in the wrong column. */
function unscoredNotes({ entries, finishes }: ListedRace, results: readonly Scored[]): Note[] {
  const scored = once(() => new Set(results.map(({ finish }) => finish.row)));
  const found: Note[] = [];
  for (const entry of entries)
    for (const { index, notes } of finishes.get(entry.key) ?? []) {
      if (notes.length === 0 || scored().has(index)) continue;
      const boat = boatLabel(entry);
      found.push(
        ...notes
          .filter(needsAction)
          .map((note) => placed(note, { boat }, (sentence) => `${boat}: ${sentence}`)),
      );
    }
  return found;
}

/** Starts of one day that are this many seconds apart are more likely 7:25 beside 19:20. */
const FAR_APART = 10 * 3600;

function startWarnings({ rows }: ListedRace): Note[] {
  if (rows.length < 2 || new Set(rows.flatMap(({ record }) => record.date ?? [])).size > 1) return [];
  const starts = rows.flatMap(({ record }) => {
    const clock = clockIn("Start", record.start, {});
    return clock && !(clock instanceof InputError) && clock.day === undefined ? clock.seconds : [];
  });
  const [first, last] = [Math.min(...starts), Math.max(...starts)];
  return last - first >= FAR_APART ? [messages.startsFarApart(durationText(first), durationText(last))] : [];
}

/** What the scorer must put right before a race's results can stand. */
export function warningsOf(listed: ListedRace, { failure, classFailures, results }: ScoredRace): Note[] {
  const day = dateOf(listed);
  return distinct([
    ...listed.warnings,
    ...startWarnings(listed),
    ...unscoredNotes(listed, results),
    ...classFailures,
    ...(failure ? [seriesMessages.spoiled(failure)] : []),
    ...results
      .filter(lacksPoints)
      .map(({ entry, notes }) => messages.noPoints(boatLabel(entry), worstFirst(notes)[0])),
    ...results.flatMap((boat) => penaltyWarnings(boat, day)),
  ]);
}

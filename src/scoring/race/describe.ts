import { round } from "../../maths/rounding";
import { t } from "../../text/language";
import type { Note } from "../../text/notes";
import type { Entry } from "../entries";
import { isTimed } from "../finishes";
import { TIME_ON_TIME } from "../methods/method";
import { type Entrant, isProvisional } from "./entrants";
import { isRounded, type Race } from "./open";
import type { ScoredSailing } from "./score";

interface Described {
  race: Race;
  scored?: readonly (Entrant & { scoringWind?: number; finished?: boolean })[];
  fellBack?: Note;
}

function inClass(text: string, entry: Entry): string {
  return entry.class ? `${text} (${entry.class})` : text;
}

export function describeStarts({ settings }: Race): string[] {
  return settings.startRounding === "minute" ? [t`The starts are rounded to the minute.`] : [];
}

/** How a race is scored, for the top of its published results. */
export function describeRace({ race, scored = [], fellBack }: Described): string[] {
  const { method, distance, settings, progressive } = race;
  const finishers = scored.filter(({ finished }) => finished);
  const timed = finishers.filter(({ finish }) => isTimed(finish));
  const winds = scored.flatMap(({ scoringWind, entry }) =>
    scoringWind ? inClass(t`${round(scoringWind, 2)} kt`, entry) : [],
  );
  const lines = [
    ...(finishers.length > 0 && timed.length === 0
      ? [t`Scored by places, without times.`]
      : [t`Method: ${method.name}.`, ...(method.describe?.([...new Set(winds)]) ?? [])]),
    progressive?.describe(settings),
    timed.some(({ finish }) => finish.laps) &&
      t`Average laps: elapsed time × the most laps in her class / her laps.`,
    timed.some(({ finish }) => finish.timePenalty) && t`A time penalty is added to her elapsed time.`,
    distance && t`Distance: ${round(distance, 2)} NM.`,
    settings.pursuit && (fellBack?.text() ?? t`Pursuit race: places are in finishing order.`),
    ...(settings.pursuit && finishers.length > 0 ? describeStarts(race) : []),
    scored.some(isProvisional) && t`The ratings are provisional.`,
    settings.abandoned && t`The race was abandoned.`,
  ];
  return lines.filter((line) => typeof line === "string");
}

/** The arithmetic by which a sailor can check her corrected time. */
export function describeCorrection({ race, scored, fellBack }: ScoredSailing): string[] {
  const timed = scored.filter(({ corrected }) => corrected !== undefined);
  if (timed.length === 0) return [];
  if (race.settings.pursuit && !fellBack)
    return [t`Corrected time is the time from the first start to her finish.`];
  const formula = fellBack ? TIME_ON_TIME.formula() : race.method.formula?.();
  if (!formula) return [];
  const scratches = timed.flatMap(({ scratch, entry }) =>
    scratch ? inClass(t`${round(scratch, 2)} s/NM`, entry) : [],
  );
  return [
    isRounded(race)
      ? t`Corrected time = ${formula}, to the nearest second.`
      : t`Corrected time = ${formula}.`,
    ...(scratches.length > 0 ? [t`Scratch rating: ${[...new Set(scratches)].join(", ")}.`] : []),
  ];
}

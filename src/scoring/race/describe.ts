import { round } from "../../maths/rounding";
import { t } from "../../text/language";
import type { Note } from "../../text/notes";
import { isTimed } from "../finishes";
import { type Entrant, isProvisional } from "./entrants";
import type { Race } from "./open";

interface Described {
  race: Race;
  scored?: readonly (Entrant & { scoringWind?: number; finished?: boolean })[];
  fellBack?: Note;
}

export function describeStarts({ settings }: Race): string[] {
  return settings.startRounding === "minute" ? [t`The starts are rounded to the minute.`] : [];
}

/** How a race is scored, for the top of its published results. */
export function describeRace({
  race,
  scored = [],
  fellBack,
}: Described): string[] {
  const { method, distance, settings, progressive } = race;
  const finishers = scored.filter(({ finished }) => finished);
  const timed = finishers.filter(({ finish }) => isTimed(finish));
  const winds = scored.flatMap(({ scoringWind, entry }) =>
    scoringWind ? `${round(scoringWind, 2)} kt${entry.class && ` (${entry.class})`}` : [],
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

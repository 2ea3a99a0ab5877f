import { round } from "../../maths/rounding";
import { t } from "../../text/language";
import type { Note } from "../../text/notes";
import { type Entrant, isProvisional } from "./entrants";
import type { Race } from "./open";

interface Described {
  race: Race;
  scored?: readonly (Entrant & { scoringWind?: number })[];
  fellBack?: Note;
}

/** How a race is scored, for the top of its published results. */
export function describeRace({
  race: { method, distance, settings },
  scored = [],
  fellBack,
}: Described): string[] {
  const winds = scored.flatMap(({ scoringWind, entry }) =>
    scoringWind ? `${round(scoringWind, 2)} kt${entry.class && ` (${entry.class})`}` : [],
  );
  const lines = [
    t`Method: ${method.name}.`,
    ...(method.describe?.([...new Set(winds)]) ?? []),
    distance && t`Distance: ${round(distance, 2)} NM.`,
    settings.pursuit && (fellBack?.text() ?? t`Pursuit race: places are in finishing order.`),
    scored.some(isProvisional) && t`The ratings are provisional.`,
    settings.abandoned && t`The race was abandoned.`,
  ];
  return lines.filter((line) => typeof line === "string");
}

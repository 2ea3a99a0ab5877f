import { round } from "../../maths/rounding";
import { NUMBER_FIELDS } from "../../orc/fields";
import { t } from "../../text/language";
import { PHRF_A, PHRF_B } from "../methods";
import type { Race } from "./open";
import type { Scored } from "./score";

function polarLines({ polar, settings }: Race, scored: readonly Scored[]): string[] {
  if (!polar) return [];
  const course = t`Course: ${polar.course ? settings.course! : t`constructed`}.`;
  if (polar.fixedWind) return [course, t`Wind: as given for each leg.`];
  if (typeof settings.wind === "number")
    return [course, t`Wind: ${round(settings.wind, 2)} kt, set by the race committee.`];
  const winds = new Set(
    scored.flatMap((boat) =>
      boat.scoringWind ? `${round(boat.scoringWind, 2)} kt${boat.class && ` (${boat.class})`}` : [],
    ),
  );
  return winds.size > 0 ? [course, t`Wind: ${[...winds].join(", ")}, the highest implied wind.`] : [course];
}

/** How a race was scored, for the top of its published results. */
export function describeRace(race: Race, scored: readonly Scored[]): string[] {
  const { method, wind, orcNumber, distance, settings } = race;
  const { phrfA = PHRF_A, phrfB = PHRF_B } = settings;
  const winds = { base: t`base`, light: t`light (up to 8 kt)`, heavy: t`heavy (16 kt and more)` };
  const lines = [
    t`Method: ${method}.`,
    wind && t`Wind range: ${winds[wind]}.`,
    orcNumber && t`ORC number: ${NUMBER_FIELDS[orcNumber].header}.`,
    method === "PHRF ToT" && t`Factor: ${phrfA} / (${phrfB} + rating).`,
    ...polarLines(race, scored),
    distance && t`Distance: ${round(distance, 2)} NM.`,
    settings.pursuit && (scored[0]?.fellBack ?? t`Pursuit race: places are in finishing order.`),
    scored.some(({ provisional }) => provisional) && t`The ratings are provisional.`,
    settings.abandoned && t`The race was abandoned.`,
  ];
  return lines.filter((line) => typeof line === "string");
}

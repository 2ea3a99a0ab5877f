// How each boat stands in one race, under every scoring.
import type { Scored } from "../../../src/scoring/race/places";
import type { RegattaInput } from "../../../src/scoring/regatta/open";
import { scoreScorings } from "../../../src/scoring/regatta/score";
import { durationText } from "../../../src/tables/display";
import { groupBy } from "../../../src/tables/groups";
import { t } from "../../../src/text/language";
import { distinct, needsAction, type Note } from "../../../src/text/notes";
import { acrossScorings } from "../race-states";

export interface Outcome {
  /** Her elapsed time and her places so far. */
  text: string;
  notes: Note[];
}

export interface RaceOutcome {
  /** By the entry's key. */
  of(key: string): Outcome;
  /** What needs action, and belongs to no boat. */
  notes: Note[];
}

interface Placed {
  scoring: string;
  /** Her class, where places are given by class. */
  group: string;
  boat: Scored;
}

function placeText({ scoring, group, boat: { place } }: Placed): string[] {
  const where = [scoring, group && t`class ${group}`].filter(Boolean).join(", ");
  if (!place) return [];
  return [where ? t`Place ${place} (${where})` : t`Place ${place}`];
}

export function raceOutcome(input: RegattaInput, race: string): RaceOutcome {
  const scorings = scoreScorings(input, race);
  const placed = scorings.flatMap(({ scoring, settings, races }) =>
    races.flatMap(({ results }) =>
      results.map((boat) => ({
        scoring,
        boat,
        group: settings.scoreBy === "overall" ? "" : boat.entry.class,
      })),
    ),
  );
  const byBoat = groupBy(placed, ({ boat }) => boat.entry.key);
  return {
    of(key) {
      const hers = byBoat.get(key) ?? [];
      const elapsed = hers.find(({ boat }) => boat.elapsed)?.boat.elapsed;
      return {
        text: [...(elapsed ? [t`Elapsed ${durationText(elapsed)}`] : []), ...hers.flatMap(placeText)].join(
          " · ",
        ),
        notes: acrossScorings(hers.map(({ scoring, boat }) => ({ scoring, notes: boat.notes }))).filter(
          needsAction,
        ),
      };
    },
    notes: distinct(
      scorings.flatMap(({ warnings, races }) => [...warnings, ...races.flatMap((each) => each.warnings)]),
    ).filter(needsAction),
  };
}

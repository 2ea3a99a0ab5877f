import type { Regatta } from "../../../src/scoring/regatta/open";
import { scorersOf } from "../../../src/scoring/regatta/score";
import { underScoring } from "../../../src/scoring/regatta/under-scoring";
import { inRace } from "../../../src/scoring/series/messages";
import { standingsOf } from "../../../src/scoring/series/series";
import { distinct, needsAction, type Note } from "../../../src/text/notes";
import { describeScoring, usualName } from "./wording";

export interface Summary {
  name: string;
  description: string;
  boats: number;
  /** Why it can't be scored. */
  failure?: Note;
  /** What needs action in it, but for what every scoring of the regatta is told. */
  notes: Note[];
  /** Every rank and nett score, to tell whether they have changed. */
  figures: string;
}

/** In the order of the scorings. */
export function summariesOf(regatta: Regatta): Summary[] {
  return scorersOf(regatta).map((score, at) => {
    const [scoring, { failure, warnings, races, standings }] = [regatta.scorings[at], score()];
    const shared = new Set(regatta.warnings.map((note) => note.text()));
    const unscored = races.flatMap((race) => (race.failure ? inRace(race.name, race.failure) : []));
    return {
      name: scoring.name || usualName(scoring.settings),
      description: describeScoring(scoring),
      boats: underScoring(regatta, scoring).entries.length,
      failure,
      notes: distinct([...warnings, ...unscored]).filter(
        (note) => needsAction(note) && !shared.has(note.text()),
      ),
      figures: JSON.stringify(standingsOf(standings()).map(({ sail, rank, nett }) => [sail, rank, nett])),
    };
  });
}

import { boatLabel } from "../scoring/entries";
import { lacksPoints } from "../scoring/race/points";
import type { ScoredRegatta } from "../scoring/regatta/score";
import { standingsOf } from "../scoring/series/series";
import { groupBy } from "../tables/groups";
import { t } from "../text/language";
import { type Note, noteKey, worstFirst } from "../text/notes";
import { raceTitle } from "./titles";

const MOST_BOATS_IN_A_LINE = 4;

/** A note, with the race and the boat that it is about. */
interface Remark {
  note: Note;
  race?: string;
  boat?: string;
}

/** One line for all the boats of which the same is said. */
function lineOf(same: readonly Remark[]): string {
  const [{ note, race }] = same;
  const boats = [...new Set(same.flatMap(({ boat }) => boat ?? []))];
  const named = boats.length > MOST_BOATS_IN_A_LINE ? [t`${boats.length} boats`] : boats;
  const about = [...(race ? [raceTitle(race)] : []), ...named].join(", ");
  return about ? `${about}: ${note.text()}` : note.text();
}

function remarksOf({ races, standings, warnings }: ScoredRegatta): Remark[] {
  // A note that came into the standings from a race is listed with that race.
  const ofBoats = standingsOf(standings()).flatMap((boat) =>
    boat.notes.filter(({ about }) => !about?.race).map((note) => ({ note, boat: boatLabel(boat) })),
  );
  const said = new Set(ofBoats.map(({ note, boat }) => boat + noteKey(note)));
  return [
    ...[...warnings, ...standings().notes].map((note) => ({ note })),
    ...races.flatMap(({ name, warnings }) => warnings.map((note) => ({ note, race: name }))),
    ...ofBoats,
    ...races.flatMap(({ name, results }) =>
      results.flatMap((result) =>
        // Why she has no points is among the race's warnings.
        worstFirst(result.notes)
          .slice(lacksPoints(result) ? 1 : 0)
          .map((note) => ({ note, race: name, boat: boatLabel(result.entry) }))
          .filter(({ note, boat }) => !said.has(boat + noteKey(note))),
      ),
    ),
  ];
}

/**
 * What the scorer should put right or check before anybody else sees the results, the gravest first. What is said in
 * only some of the scorings has their names before it.
 */
export function notesToCheck(scored: ScoredRegatta | readonly ScoredRegatta[]): string[] {
  const scorings = [scored].flat();
  const remarks = scorings.map(remarksOf);
  const lines = (["fault", "warning"] as const).flatMap((severity) =>
    scorings.flatMap(({ scoring }, at) => {
      const grave = remarks[at].filter(({ note }) => note.severity === severity);
      const same = groupBy(grave, ({ note, race }) => JSON.stringify([race, noteKey(note)]));
      return [...same.values()].map((each) => ({
        scoring,
        line: lineOf(each),
        isNamed: !!each[0].note.about?.scoring,
      }));
    }),
  );
  return [...groupBy(lines, ({ line }) => line)].map(([line, same]) => {
    const names = [...new Set(same.map(({ scoring }) => scoring))];
    return names.length === scorings.length || same[0].isNamed ? line : `${names.join(", ")}: ${line}`;
  });
}

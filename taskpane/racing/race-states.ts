import { ABN } from "../../src/scoring/codes";
import { lacksPoints } from "../../src/scoring/race/points";
import { readRegatta, type RegattaInput } from "../../src/scoring/regatta/open";
import {
  describeSailings,
  type RegattaRace,
  type ScoredRegatta,
  scorersOf,
} from "../../src/scoring/regatta/score";
import { inScoring } from "../../src/scoring/regatta/scoring-messages";
import { t } from "../../src/text/language";
import { distinct, type Note } from "../../src/text/notes";
import { boatNotes } from "../components/boat-notes";

/** What the pane says of one race. */
export interface RaceState extends Pick<RegattaRace, "name" | "locked"> {
  isSailed: boolean;
  /** One for each scoring that has it. */
  scorings: { summary: string; lines: string[] }[];
  notes: Note[];
}

function summaryOf({ sailed, failure, results }: RegattaRace): string {
  if (failure) return t`Not scored`;
  if (!sailed) return t`No finishes yet`;
  if (results.every(({ codes }) => codes?.main === ABN)) return t`Abandoned`;
  return t`Placed: ${results.filter(({ place }) => place).length} of ${results.length}`;
}

/** A boat without points has a warning already. */
function resultNotes({ results }: RegattaRace): Note[] {
  return boatNotes(
    results
      .filter((boat) => !lacksPoints(boat))
      .map(({ entry, notes }) => ({ name: entry.boat || entry.sail, notes })),
  );
}

/** What holds under all these scorings is said once. Anything else starts with its scoring's name. */
export function acrossScorings(lists: readonly { scoring: string; notes: readonly Note[] }[]): Note[] {
  const texts = lists.map(({ notes }) => new Set(notes.map((note) => note.text())));
  const isCommon = (note: Note): boolean => texts.every((each) => each.has(note.text()));
  return distinct(
    lists.flatMap(({ scoring, notes }, at) =>
      notes.flatMap((note) => (!isCommon(note) ? inScoring(scoring, note) : at === 0 ? note : [])),
    ),
  );
}

/** The races, the latest first; the notes that belong to none of them; and the scorings that both are from. */
export function raceStates(input: RegattaInput): {
  races: RaceState[];
  notes: Note[];
  scored: ScoredRegatta[];
} {
  const regatta = readRegatta(input);
  const scorings = scorersOf(regatta).map((score) => score());
  const described = new Map<string, string>();
  /** How a race is scored is said only where it differs from the race above. */
  const unsaid = (scoring: string, lines: string[]): string[] => {
    if (lines.length === 0 || described.get(scoring) === lines.join()) return [];
    described.set(scoring, lines.join());
    return lines;
  };
  const races = [...regatta.races].reverse().map(({ name, warnings }): RaceState => {
    const scored = scorings.flatMap(({ scoring, races: all }) =>
      all.filter((race) => race.name === name).map((race) => ({ scoring, race })),
    );
    const isSailed = scored.some(({ race }) => race.sailed);
    const notes = scored.map(({ scoring, race }) => ({
      scoring,
      notes: [...race.warnings, ...resultNotes(race)],
    }));
    return {
      name,
      isSailed,
      locked: scored.find(({ race }) => race.locked)?.race.locked,
      scorings: (isSailed ? scored : scored.slice(0, 1)).map(({ scoring, race }) => ({
        summary: scoring && isSailed ? `${scoring} – ${summaryOf(race)}` : summaryOf(race),
        lines: unsaid(scoring, describeSailings(race)),
      })),
      notes: scored.length > 0 ? acrossScorings(notes) : warnings,
    };
  });
  return { races, notes: distinct(scorings.flatMap(({ warnings }) => warnings)), scored: scorings };
}

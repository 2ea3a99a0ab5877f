import { ABN } from "../../src/scoring/codes";
import { lacksPoints } from "../../src/scoring/race/points";
import type { RegattaInput } from "../../src/scoring/regatta/open";
import { describeSailings, type RegattaRace, scoreRegatta } from "../../src/scoring/regatta/score";
import { t } from "../../src/text/language";
import type { Note } from "../../src/text/notes";
import { boatNotes } from "../components/boat-notes";

/** What the pane says of one race. */
export interface RaceState extends Pick<RegattaRace, "name" | "sailed" | "locked"> {
  summary: string;
  lines: string[];
  notes: Note[];
}

export function raceTitle(name: string): string {
  return /^\d/.test(name) ? t`Race ${name}` : name;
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

/** The races, the latest first, and the notes that belong to none of them. */
export function raceStates(input: RegattaInput): { races: RaceState[]; notes: Note[] } {
  const { races, warnings } = scoreRegatta(input);
  return {
    notes: warnings,
    races: races.reverse().map((race) => ({
      ...race,
      summary: summaryOf(race),
      lines: describeSailings(race),
      notes: [...race.warnings, ...resultNotes(race)],
    })),
  };
}

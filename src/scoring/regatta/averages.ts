import { isKind } from "../../text/notes";
import { messages as raceMessages } from "../messages";
import { scoresOf } from "../series/ranking";
import { type Series, standingsOf } from "../series/series";
import { messages } from "./messages";
import type { ScoredRegatta } from "./score";

/**
 * Gives each result that is an average, as redress and duty are, the points that it has in the whole series. That is
 * worked out only if there is such a result.
 */
export function fillAverages({ races }: ScoredRegatta, series: () => Series): void {
  const waiting = races.flatMap(({ name, results }) =>
    results.flatMap((boat) => {
      const at = boat.notes.findIndex((note) => isKind(note, raceMessages.averagedLater));
      return at < 0 ? [] : { name, boat, at };
    }),
  );
  if (waiting.length === 0) return;
  const averages = standingsOf(series())
    .flatMap(scoresOf)
    .filter(({ average, unreadable }) => average && !unreadable);
  for (const { name, boat, at } of waiting) {
    const score = averages.find(({ race, result }) => race === name && result?.entry.key === boat.entry.key);
    if (!score) continue;
    boat.points = score.racePoints;
    boat.notes[at] = messages.averaged();
  }
}

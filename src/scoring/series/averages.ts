import { round } from "../../maths/rounding";
import type { Note } from "../../text/notes";
import type { Averaged } from "../standard-codes";
import { messages } from "./messages";
import { type Score, sumOf, weighted, worstOf } from "./scores";

interface Others {
  /** Her scores that are no averages themselves, and those of them that came before the race. */
  all: Score[];
  earlier(): Score[];
  discards: number;
}

const AVERAGED: Record<Averaged, (others: Others) => Score[]> = {
  all: ({ all }) => all,
  earlier: ({ earlier }) => earlier(),
  starts: ({ all }) => all.filter(({ codes }) => !codes?.main?.absent),
  counted({ all, discards }) {
    // Her best one is left, however many races she spent on duty.
    const discarded = new Set(worstOf(all, Math.min(discards, all.length - 1)));
    return all.filter((score) => !discarded.has(score));
  },
};

function isPlain({ average }: Score): boolean {
  return !average;
}

/** A9: each average, to the nearest tenth. It is of points before any weight, and then takes its own race's. */
export function fillAverages(scores: readonly Score[], discards: number, notes: Note[]): void {
  if (scores.every(isPlain)) return;
  const all = scores.filter(isPlain);
  scores.forEach((score, at) => {
    if (!score.average) return;
    const { averageOf = "all", wholePoints } = score.codes!.main!;
    const others = AVERAGED[averageOf]({ all, earlier: () => scores.slice(0, at).filter(isPlain), discards });
    if (others.length === 0) notes.push(messages.noAverage(score.race));
    else {
      const mean = sumOf(others.map(({ racePoints }) => racePoints)) / others.length;
      score.racePoints = score.penalise!(round(mean, wholePoints ? 0 : 1));
      score.points = weighted(score.racePoints, score.weight);
    }
  });
}

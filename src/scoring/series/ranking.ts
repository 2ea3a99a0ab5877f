import { compareText, naturalKey } from "../../tables/order";
import type { Note } from "../../text/notes";
import { boatLabel, type Entry } from "../entries";
import { messages } from "./messages";
import { type Score, sumOf } from "./scores";

/** A boat's line in the standings. */
export interface Standing {
  sail: string;
  boat: string;
  class: string;
  /** Her latest entry. */
  entry?: Entry;
  /** One for each race of the series: "abandoned", or undefined where her class didn't race. */
  scores: (Score | "abandoned" | undefined)[];
  rank?: number;
  /** Whether she has started too few races to be ranked. She still has a total. */
  unqualified?: boolean;
  total?: number;
  nett?: number;
  /** The furthest that A8 had to go to part her from the boats beside her. */
  tieBreak?: "bestScores" | "lastRace";
  notes: Note[];
}

export function scoresOf({ scores }: Pick<Standing, "scores">): Score[] {
  return scores.filter((score) => typeof score === "object");
}

function firstDifference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  for (let at = 0; at < Math.min(a.length, b.length); at++) if (a[at] !== b[at]) return a[at] - b[at];
  return 0;
}

interface Contender {
  standing: Standing;
  nett: number;
  /** A8.1: her counted scores, from best to worst. */
  bestFirst: Float64Array;
  /** A8.2: all her scores, from the last race backwards. */
  lastFirst: number[];
}

function contenderOf(standing: Standing): Contender {
  const scores = scoresOf(standing);
  const counted = scores.filter(({ discarded }) => !discarded).map(({ points }) => points);
  const lastFirst = scores.map(({ points }) => points).reverse();
  return { standing, nett: sumOf(counted), bestFirst: new Float64Array(counted).sort(), lastFirst };
}

function compare(a: Contender, b: Contender): number {
  return (
    a.nett - b.nett || firstDifference(a.bestFirst, b.bestFirst) || firstDifference(a.lastFirst, b.lastFirst)
  );
}

function nameOf({ standing }: Contender): string {
  return naturalKey(`${standing.sail} ${standing.boat} ${standing.class}`);
}

function addUp(fleet: readonly Standing[]): Contender[] {
  const sorted = fleet.map(contenderOf).sort((a, b) => compare(a, b) || compareText(nameOf(a), nameOf(b)));
  for (const { standing, nett, lastFirst } of sorted)
    if (lastFirst.length > 0) Object.assign(standing, { total: sumOf(lastFirst), nett });
  return sorted;
}

/** Boats that A8 can't part share a rank; nobody has one before a race is sailed. */
function rank(sorted: readonly Contender[]): Standing[] {
  return sorted.map((boat, at) => {
    const { standing, nett, lastFirst, bestFirst } = boat;
    if (lastFirst.length === 0) return standing;
    const isLevel = at > 0 && compare(sorted[at - 1], boat) === 0;
    standing.rank = isLevel ? sorted[at - 1].standing.rank : at + 1;
    const tied = [sorted[at - 1], sorted[at + 1]].filter((other) => other?.nett === nett);
    if (tied.some((other) => compare(boat, other) === 0)) standing.notes.push(messages.unbroken());
    else if (tied.length > 0)
      standing.tieBreak = tied.every((other) => firstDifference(bestFirst, other.bestFirst))
        ? "bestScores"
        : "lastRace";
    return standing;
  });
}

/** Adds up and ranks one fleet. A boat with a score that can't be read has no rank, and leaves the others' in doubt. */
export function rankFleet(fleet: readonly Standing[]): Standing[] {
  const unread = new Set(fleet.filter((standing) => scoresOf(standing).some(({ unreadable }) => unreadable)));
  const sorted = addUp(fleet.filter((standing) => !unread.has(standing)));
  const ranked = rank(sorted.filter(({ standing }) => !standing.unqualified));
  const listed = sorted.map(({ standing }) => standing).filter(({ unqualified }) => unqualified);
  const [first] = unread;
  for (const { notes } of first ? ranked : []) notes.push(messages.rankMayChange(boatLabel(first)));
  for (const { notes } of unread) notes.push(messages.unranked());
  return [...ranked, ...listed, ...unread];
}

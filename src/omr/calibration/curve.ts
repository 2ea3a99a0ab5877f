import { interpolate, type Point } from "../../maths/interpolation";
import { round } from "../../maths/rounding";
import { allows, type Evidence, reproduces } from "./evidence";
import { candidateLines, type Line, valueAt } from "./lines";

/**
 * A curve scores one for each boat that it reproduces, and pays for each straight piece. Any level line suits
 * one boat and any sloping line two, so a piece must earn more than that: it never bends to one mistyped rating.
 */
const COST = { level: 1.1, sloping: 2.2 };
const MOST_KNOTS = 10;
/** At this share of the cost, a piece that wins a single boat pays. */
const LENIENT = 0.4;

/** Decimals of a knot's length and of its value, from the roundest. */
const PRECISIONS = [2, 3, 4, 5, 6].flatMap((value) => [0, 1, 2, 3].map((length) => ({ length, value })));

/** A line, with the best curve so far that ends on it. */
interface Track {
  line: Line;
  cost: number;
  score: number;
  knots: Point[];
}

function knotOn(line: Line, rl: number): Point {
  return [rl, valueAt(line, rl)];
}

/** Beyond its end knots a curve is level, so only a sloping end needs one. */
function endKnots(line: Line, rl: number): Point[] {
  return line.slope === 0 ? [] : [knotOn(line, rl)];
}

/** Where two lines cross between the lengths, from the shortest. */
function crossings(tracks: Track[], from: number, to: number): { rl: number; pair: Track[] }[] {
  return tracks
    .flatMap((a, index) =>
      tracks.slice(0, index).flatMap((b) => {
        const rl = (b.line.intercept - a.line.intercept) / (a.line.slope - b.line.slope);
        return rl > from && rl < to ? [{ rl, pair: [a, b] }] : [];
      }),
    )
    .sort((a, b) => a.rl - b.rl);
}

/** Goes from the shortest boat to the longest. Where two lines cross, the better curve may turn onto the other. */
function bestCurve(boats: readonly Evidence[], lines: readonly Line[], strictness: number): Point[] {
  const [shortest, longest] = [boats[0].rl, boats[boats.length - 1].rl];
  const tracks = lines.map((line): Track => {
    const cost = strictness * (line.slope === 0 ? COST.level : COST.sloping);
    return { line, cost, score: -cost, knots: endKnots(line, Math.floor(shortest)) };
  });
  const turns = crossings(tracks, shortest, longest);
  let next = 0;
  for (const boat of boats) {
    for (; next < turns.length && turns[next].rl < boat.rl; next++) {
      const { rl, pair } = turns[next];
      const [worse, better] = pair.sort((a, b) => a.score - b.score);
      if (better.score - worse.cost <= worse.score + 1e-9) continue;
      worse.score = better.score - worse.cost;
      worse.knots = [...better.knots, knotOn(worse.line, rl)];
    }
    for (const track of tracks) if (allows(boat, valueAt(track.line, boat.rl))) track.score++;
  }
  const best = tracks.reduce((a, b) => (b.score > a.score ? b : a));
  return [...best.knots, ...endKnots(best.line, Math.ceil(longest))];
}

function rounded([rl, value]: Point, decimals: (typeof PRECISIONS)[number]): Point {
  return [round(rl, decimals.length), round(value, decimals.value)];
}

/** The roundest knots that lose no boat: all together as far as that goes, and then one by one. */
function roundKnots(exact: readonly Point[], boats: readonly Evidence[]): Point[] {
  const wanted = boats.filter((boat) => reproduces(exact, boat));
  const serves = (knots: Point[]): boolean =>
    knots.every(([rl], index) => index === 0 || rl > knots[index - 1][0]) &&
    wanted.every((boat) => reproduces(knots, boat));
  const together = PRECISIONS.map((decimals) => exact.map((knot) => rounded(knot, decimals)));
  let knots = together.find(serves) ?? exact.map((knot) => rounded(knot, { length: 6, value: 9 }));
  for (const index of exact.keys()) {
    const choices = PRECISIONS.map((decimals) =>
      knots.map((knot, at) => (at === index ? rounded(knot, decimals) : knot)),
    );
    knots = choices.find(serves) ?? knots;
  }
  return knots;
}

/** Straight pieces cut the corners of a smooth curve. A knot or two more may win the boats that were all but met. */
function closeNearMisses(knots: Point[], boats: readonly Evidence[]): Point[] {
  const near = boats.filter(
    ({ rl, implied, low, high }) => Math.abs(interpolate(knots, rl) - implied) < high - low,
  );
  const count = (points: Point[]): number => near.filter((boat) => reproduces(points, boat)).length;
  if (count(knots) === near.length) return knots;
  const closer = bestCurve(near, candidateLines(near), LENIENT);
  const isModest = closer.length > 0 && closer.length <= Math.min(knots.length + 2, MOST_KNOTS);
  return isModest && count(closer) > count(knots) ? closer : knots;
}

/** Spells out level ends, so that the curve covers every length that it was made from. */
function spanning(knots: Point[], boats: readonly Evidence[]): Point[] {
  const [first, last] = [knots[0], knots[knots.length - 1]];
  const [shortest, longest] = [boats[0].rl, boats[boats.length - 1].rl];
  const before: Point[] = shortest < first[0] ? [[Math.floor(shortest), first[1]]] : [];
  const after: Point[] = longest > last[0] ? [[Math.ceil(longest), last[1]]] : [];
  return [...before, ...knots, ...after];
}

/** Straight pieces by rated length that reproduce the most boats with few knots. Empty when a level line is best. */
export function fitCurve(evidence: readonly Evidence[]): Point[] {
  const boats = [...evidence].sort((a, b) => a.rl - b.rl);
  const lines = candidateLines(boats);
  for (let strictness = 1; ; strictness *= 2) {
    const knots = bestCurve(boats, lines, strictness);
    if (knots.length === 0) return [];
    if (knots.length <= MOST_KNOTS) return spanning(roundKnots(closeNearMisses(knots, boats), boats), boats);
  }
}

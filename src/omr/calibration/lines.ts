import type { Evidence } from "./evidence";

/** Length factor = intercept + slope × rated length. */
export interface Line {
  intercept: number;
  slope: number;
}

/** Per metre. Anything steeper would be chasing a mistyped rating. */
const STEEPEST = 0.05;
/** A run of boats has ended when this many in a row are off its line. */
const MISSES_IN_A_ROW = 4;
/** Runs start from this many boats at most, spread through the fleet, which bounds the work. */
const MOST_STARTS = 50;

export function valueAt({ intercept, slope }: Line, rl: number): number {
  return intercept + slope * rl;
}

function between(from: Line, to: Line, share: number): Line {
  return {
    intercept: from.intercept + (to.intercept - from.intercept) * share,
    slope: from.slope + (to.slope - from.slope) * share,
  };
}

/** The lines still possible form a convex polygon, given by its corners. This keeps the part with a margin ≥ 0. */
function clip(corners: readonly Line[], margin: (line: Line) => number): Line[] {
  return corners.flatMap((corner, index) => {
    const next = corners[(index + 1) % corners.length];
    const [here, there] = [margin(corner), margin(next)];
    const kept = here >= 0 ? [corner] : [];
    return here * there < 0 ? [...kept, between(corner, next, here / (here - there))] : kept;
  });
}

function through(corners: readonly Line[], { rl, low, high }: Evidence): Line[] {
  const above = clip(corners, (line) => valueAt(line, rl) - low);
  return clip(above, (line) => high - valueAt(line, rl));
}

function middle(corners: readonly Line[]): Line {
  return corners.reduce((mean, corner, index) => between(mean, corner, 1 / (index + 1)));
}

/** A line through the first boat's range, and through those of the boats after it for as long as it can. */
function lineAlong([first, ...rest]: readonly Evidence[], steepest: number): Line {
  const corner = (value: number, slope: number): Line => ({ intercept: value - slope * first.rl, slope });
  let corners = [
    corner(first.low, -steepest),
    corner(first.high, -steepest),
    corner(first.high, steepest),
    corner(first.low, steepest),
  ];
  let misses = 0;
  for (const boat of rest) {
    const narrowed = through(corners, boat);
    misses = narrowed.length > 0 ? 0 : misses + 1;
    if (misses === 0) corners = narrowed;
    if (misses === MISSES_IN_A_ROW) break;
  }
  return middle(corners);
}

/** Level and sloping lines that each reproduce a run of neighbouring boats. The boats are in order of length. */
export function candidateLines(boats: readonly Evidence[]): Line[] {
  const stride = Math.ceil(boats.length / MOST_STARTS);
  return [boats, [...boats].reverse()].flatMap((ordered) =>
    ordered.flatMap((_, start) =>
      start % stride === 0 ? [0, STEEPEST].map((steepest) => lineAlong(ordered.slice(start), steepest)) : [],
    ),
  );
}

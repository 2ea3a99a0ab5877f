import { atMost, impossibleShapes, perpendicular, type Shape, triangle } from "../register/geometry";
import type { Note } from "../text/notes";
import { messages } from "./messages";
import type { Measured } from "./sails";

/** The head is a sliver between two long lines, to a corner that is often rounded, and so is measured loosely. */
const HEAD_TOLERANCE = 0.1;
/** A round this share of its edge is a half circle. */
const DEEPEST_ROUND = 0.5;

function usuallyShorter(width: string, height: string): Shape {
  return {
    names: [width, height],
    check: ([a, b], [across, up]) => (across > up ? messages.longerThan(a, b) : undefined),
  };
}

/** Appendix. Each kind of sail has abbreviations of its own, so one list serves them all. */
const SHAPES: readonly Shape[] = [
  ...perpendicular("LPM", "E", "P"),
  ...perpendicular("HB", "ML2"),
  triangle("P", "E", "ML1"),
  triangle("ML1", "ML2", "HB", HEAD_TOLERANCE),
  atMost("Pr", DEEPEST_ROUND, "P"),
  atMost("Er", DEEPEST_ROUND, "E"),
  atMost("RDM", DEEPEST_ROUND, "ML2"),
  atMost("Tb", 1, "B"),
  usuallyShorter("LPM", "ML1"),
  usuallyShorter("E", "P"),
  usuallyShorter("HB", "ML1"),

  ...perpendicular("LPG", "FG", "LG1"),
  ...perpendicular("HG", "LG2"),
  triangle("LL", "FG", "LG1"),
  triangle("LG1", "LG2", "HG", HEAD_TOLERANCE),
  // Without a head width, the leech is the line from head to clew.
  triangle("LL", "FG", "LG2", HEAD_TOLERANCE),
  atMost("LLrg", DEEPEST_ROUND, "LL"),
  atMost("Frg", DEEPEST_ROUND, "FG"),
  atMost("Lrg", DEEPEST_ROUND, "LG2"),
  usuallyShorter("LPG", "LL"),
  usuallyShorter("LPG", "LG2"),

  triangle("SL1", "SL2", "SF"),
  // The way between the middles of luff and leech is no longer than that over the head.
  atMost("SMG", 0.5, "SL1", "SL2"),
];

/** `prefix` is what the sail's headers start with. */
export function geometryNotes(sail: Measured<string>, prefix: string): Note[] {
  return impossibleShapes(SHAPES, sail, prefix);
}

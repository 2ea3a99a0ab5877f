import { atMost, impossibleShapes, type Shape, triangle } from "../register/geometry";
import type { Note } from "../text/notes";
import type { PhrfRecord } from "./fields";

const SHAPES: readonly Shape[] = [
  triangle("ALU", "ALE", "ASF"),
  // A girth is no longer than the way over the head.
  atMost("AMG", 0.5, "ALU", "ALE"),
  atMost("G", 2, "MSL"),
  // LP is no longer than the jib's leech, which is about as long as the foretriangle is high.
  atMost("LP", 1, "I"),
  atMost("J", 1, "LOA"),
  atMost("E", 1, "LOA"),
];

/** LP is in feet. */
export function geometryNotes(
  { alu, ale, asf, amg, g, msl, i, j, e, loa }: PhrfRecord,
  lp: number | undefined,
): Note[] {
  const lengths = {
    ALU: alu,
    ALE: ale,
    ASF: asf,
    AMG: amg,
    G: g,
    MSL: msl,
    LP: lp,
    I: i,
    J: j,
    E: e,
    LOA: loa,
  };
  return impossibleShapes(SHAPES, lengths);
}

import { outOfProportion, over } from "../register/proportions";
import type { Note } from "../text/notes";
import type { PhrfRecord } from "./fields";

/** Not in the regulation. The ranges catch a length in metres, and two columns that were swapped. LP is in feet. */
export function proportionNotes(
  { i, j, js, p, e, py, ey, isp, draft, g, spl }: PhrfRecord,
  lp: number | undefined,
): Note[] {
  return outOfProportion([
    ["I", "J", over(i, j), 1.5, 6],
    ["P", "E", over(p, e), 1.2, 6],
    ["PY", "EY", over(py, ey), 1.2, 6],
    ["JS", "J", over(js, j), 0.7, 1.4],
    ["LP", "J", over(lp, j), 0.7, 2],
    ["ISP", "I", over(isp, i), 0.8, 1.5],
    ["DRAFT", "I", over(draft, i), 0.065, 0.35],
    ["G", "J", over(g, j), 1.2, 3.2],
    ["SPL", "J", over(spl, j), 0.6, 1.6],
  ]);
}

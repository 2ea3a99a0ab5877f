import { outOfProportion, over } from "../register/proportions";
import type { Note } from "../text/notes";
import type { OmrRecord } from "./fields";
import type { MeasuredSails } from "./sail-plan";

type Figures = { rsa: number; rl: number; measured?: MeasuredSails };

/**
 * Not in the rule. The ranges take in anything from a record trimaran to a charter cat, and catch a slipped digit.
 * A perpendicular that is too long is left to geometry.ts.
 */
export function proportionNotes(boat: OmrRecord, { rsa, rl, measured }: Figures): Note[] {
  return outOfProportion([
    ["WM", "LOA", over(boat.wm, boat.loa, 3), 0.3, 12],
    ["LOAA", "LOA", over(boat.loaa, boat.loa), 0.3, 1.3],
    ["WE", "WM", over(boat.we, boat.wm), 0, 0.3],
    ["RSA", "RL", over(rsa, rl, 2), 0.15, 2.5],
    ["LPM", "E", over(boat["main.lpm"], boat["main.e"]), 0.6, Infinity],
    ["ML1", "P", over(boat["main.ml1"], boat["main.p"]), 0.7, 1.4],
    ["LPG", "FG", over(boat["genoa.lpg"], boat["genoa.fg"]), 0.5, Infinity],
    ["LL", "LG1", over(boat["genoa.ll"], boat["genoa.lg1"]), 0.7, 1.6],
    ["MSAS", "MSAG", over(measured?.staysail, measured?.genoa), 0, 1.2],
    ["SL1", "SL2", over(boat["spinnaker.sl1"], boat["spinnaker.sl2"]), 0.6, 1.7],
  ]);
}

import { round } from "../maths/rounding";
import type { Cell } from "../tables/cells";
import { type Day, isoDate } from "../tables/dates";
import { shown } from "../tables/messages";
import { t } from "../text/language";
import { declareNotes, fault, information, warning } from "../text/notes";

const percent = (ratio: number): number => round(ratio * 100, 1);

export const messages = declareNotes("omr", {
  needs: fault((given: string, missing: string) => t`${given} is given, but ${missing} is missing.`),
  smallerThan: fault(
    (large: string, largeArea: number, small: string, smallArea: number) =>
      t`${large} is ${largeArea} m², but should be at least ${small}, which is ${smallArea} m². Swap them.`,
  ),
  longOverhangs: fault(
    (foc: number, aoc: number, loa: number) =>
      t`FOC is ${shown(foc)} m and AOC is ${shown(aoc)} m, too much for an LOA of ${shown(loa)} m; expected at most 40 % of it together.`,
  ),
  halfASail: fault((header: string) => t`${header} is missing, and the sail's other measurements need it.`),
  noMain: fault(() => t`The mainsail is missing: give ML1, LPM and its other measurements, or MSAM.`),
  noGenoa: fault(
    () =>
      t`The genoa is missing: give LL, LPG and its other measurements, or MSAG (0 if she has no headsail).`,
  ),
  impossibleSail: fault(
    (header: string, area: number) =>
      t`The measurements give ${header} as ${round(area, 2)} m², which no sail has. Check them.`,
  ),
  impossibleGirth: fault(
    (prefix: string, ratio: number) =>
      t`${prefix}SMG is ${percent(ratio)} % of ${prefix}SF; expected 20 to 200 %.`,
  ),
  longerThan: warning(
    (header: string, other: string) => t`${header} is longer than ${other}, which is unusual. Check both.`,
  ),

  ratedAsSpinnaker: information(
    (header: string, ratio: number) =>
      t`${header} is ${percent(ratio)} % of the foot, so that sail is rated as a spinnaker (§7.5).`,
  ),
  ratedAsScreacher: information(
    (header: string, ratio: number) =>
      t`${header} is ${percent(ratio)} % of the foot, so that sail is rated as a screacher (§7.6).`,
  ),
  smallSpinnaker: information(
    (least: number) => t`The spinnaker is under ${round(least, 2)} m², so it adds nothing (§7.5).`,
  ),
  smallScreacher: information(
    (least: number) => t`The screacher is under ${round(least, 2)} m², so it adds nothing (§7.6).`,
  ),
  smallUpwindScreacher: information(
    (least: number) =>
      t`The small screacher is under ${round(least, 2)} m², so it adds nothing upwind (§7.6).`,
  ),
  unknownGirth: information(
    () => t`The screacher's SF and SMG aren't given, so it is not rated as an upwind screacher (§7.7).`,
  ),
  cheapSpinnaker: information(
    () => t`Her spinnaker is so small that she rates lower with it than without any offwind sail.`,
  ),

  lengthsDiffer: warning(
    (first: number, second: number) =>
      t`Her length was measured as ${shown(first)} m and as ${shown(second)} m. Measure it again (§5).`,
  ),
  loadCellsDiffer: warning(
    (wm: number, net: number) =>
      t`WM is ${shown(wm)} kg, and is used, but the load cells give ${shown(net)} kg. Clear the one that is out of date.`,
  ),
  impossibleNet: warning(
    (net: number) => t`Less trolley and tanks, the load cells give ${shown(net)} kg, which no boat weighs.`,
  ),
  twoLoadCells: warning(() => t`Two load cells are given, and §6.3 uses one or three.`),
  noTrolley: warning(() => t`Three load cells carry a trolley too, but Trolley weight is blank (§6.3).`),
  nothingToTakeOff: warning(
    () => t`Trolley weight and Tank contents are taken off the load cells only, and none is given.`,
  ),
  badItem: fault(
    (part: string) =>
      t`Weighed items has ${shown(part)}; expected each item with its weight in kg, as in "Life raft 32; Dinghy 45".`,
  ),
  itemTwice: fault((name: string) => t`Weighed items has ${shown(name)} twice. Give each a name of its own.`),
  moreThanItems: warning(
    (we: number, all: number) =>
      t`WE is ${shown(we)} kg, and is used, but all her weighed items make only ${shown(all)} kg.`,
  ),
  lessThanItems: information(
    (we: number, all: number) =>
      t`She is rated with a WE of ${shown(we)} kg, out of ${shown(all)} kg of weighed items.`,
  ),
  weighedItems: information((items: string) => t`Weighed items, in kg (§6.2): ${items}`),
  noCrew: warning(() => t`WCD is blank, so she is rated without the crew's weight.`),
  noCrewCount: warning(() => t`NC is blank, so nothing is added for crew gear.`),
  oddCrew: warning(
    (wcd: number, nc: number) =>
      t`WCD is ${round(wcd)} kg and NC is ${nc}, which is ${round(wcd / nc)} kg each. Check both.`,
  ),
  penalty: information(
    (weighed: Day) => t`Weighed on ${isoDate(weighed)}, over ten years ago: the 15 % penalty applies (§6.4).`,
  ),
  noRatingDate: warning(() => t`Rating date is not set, so the ten-year penalty was not checked.`),
  weighedLater: warning((weighed: Day) => t`Weighed is ${isoDate(weighed)}, which is after the rating date.`),
  oneAsFactor: warning(
    () => t`Propellers is 1, which is read as a factor. For one propeller, choose 1 folding or 1 fixed.`,
  ),
  provisional: warning((factor: number) => t`Length factor ${factor} is provisional.`),
  beyondCurve: information(() => t`RL is beyond the length factor's curve, so its end value is used.`),

  badCurve: fault(
    (part: Cell) =>
      t`Length factor has ${shown(part)}; expected a rated length and a factor, as in "6: 0.29; 12: 0.31".`,
  ),
  repeatedLength: fault((length: number) => t`Length factor has two values for ${length} m.`),
  factorAndCurve: fault(() => t`Length factor is given both as one setting and by rated length. Keep one.`),

  declaredTwice: fault(() => t`She is declared more than once. Keep one row.`),
  noItems: fault(() => t`The register has no weighed items for her. List them there, or declare WE in kg.`),
  unknownItem: fault(
    (name: string, known: readonly string[]) =>
      t`Items aboard has ${shown(name)}, which is none of her weighed items: ${known.join(", ")}.`,
  ),
  itemsAndWe: fault(
    (we: number, aboard: number) =>
      t`WE is declared as ${shown(we)} kg, but the items aboard weigh ${shown(aboard)} kg. Clear one of the two.`,
  ),
  weightGiven: fault(
    () =>
      t`Her RW is given outright in the register, so a declaration can't change it. Give her WM, and release RW in the pane.`,
  ),
  crewWeightKept: warning(
    (crew: number, weight: number, usual: number) =>
      t`NC is ${crew}, but WCD is still the register's ${shown(weight)} kg for ${usual}. Type this crew's weight under WCD.`,
  ),
  equipmentKept: warning(
    (weight: number) =>
      t`WE has no figure, so the register's ${shown(weight)} kg is aboard. Type 0 to leave it ashore.`,
  ),
  spotCheck: warning(
    (found: number, declared: number) =>
      t`Spot check: ${shown(found)} kg is ${round((1 - found / declared) * 100, 2)} % under the declared ${shown(declared)} kg. At most 2.5 % is allowed (§6.5).`,
  ),
  penalised: information(
    (rating: string) => t`She has the penalty now. Without it she would rate ${rating}.`,
  ),
  needsRatingDate: fault(() => t`Set Rating date, from which the year is counted.`),

  notation: information((notation: string) => t`Notation (§3.4): ${notation}`),
  notPublished: information(() => t`No published OMR.`),
  selfCompared: warning(
    (headers: readonly string[]) =>
      t`Her overrides (${headers.join(", ")}) stand in for her measurements, so she is compared with herself. Release them in the pane.`,
  ),
  ownFactor: information(() => t`This boat has its own LF, so calibration leaves it out.`),
});

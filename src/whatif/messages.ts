import type { AnyRule } from "../register/rule";
import type { Cell } from "../tables/cells";
import { shown } from "../tables/messages";
import { localName, t } from "../text/language";
import { declareNotes, fault, information, inWords, type Note, warning } from "../text/notes";

export const messages = declareNotes("whatif", {
  unknownRule: fault((rules: readonly AnyRule[]) => {
    const examples = rules.map(
      ({ name, needed }) => `${name}: ${needed.map(([header]) => localName(header)).join(", ")}`,
    );
    return t`The register's rule can't be told from its headers. Include its header row, with the columns of one rule (${examples.join("; ")}).`;
  }),
  unrated: fault((boat: string, causes: readonly Note[]) =>
    t`${boat} has no rating to start from. ${inWords(causes)}`.trim(),
  ),
  provisional: information((factor: number) => t`Length factor ${factor} is provisional.`),
  overridden: warning(
    (given: string, header: string) => t`${given} is given outright, so changing ${header} does nothing.`,
  ),
  unknownMeasurement: fault(
    (name: Cell, nearest: string) => t`There is no measurement ${shown(name)}. Did you mean "${nearest}"?`,
  ),
  notMeasurable: fault((header: string) => t`${header} is not a measurement that can be varied.`),
  ownUnit: fault(
    (header: string, unit: string) => t`${header} is varied in ${unit}. Name it without a unit.`,
  ),
  notADifference: fault(
    (header: string, cell: Cell) => t`${header} is ${shown(cell)}. Type its new value, not the difference.`,
  ),
  zeroChange: warning(
    (header: string) => t`${header} is 0 or blank, so it is unchanged. Type none to take it away.`,
  ),
  changesShape: fault(() => t`Changes must be a range of two columns: measurement and value.`),
  changedTwice: fault((name: Cell) => t`${shown(name)} is changed twice. Keep one row.`),
  addOrRemove: fault((sail: string, cell: Cell) => t`${sail} is ${shown(cell)}; expected add or remove.`),
  neededSail: fault((sail: string) => t`${sail} can't be added or removed. Change its measurements.`),
  noSuchSize: fault(
    (header: string) =>
      t`Her measurements don't give ${header}. Add the sail, or change its area or single measurements.`,
  ),
  emptySize: fault((header: string) => t`${header} needs a figure. To be rid of the sail, remove it.`),
  twoSizes: fault(
    (a: string, b: string) =>
      t`${a} and ${b} would both decide the sail. Give its area, or its luff and foot.`,
  ),
  farSize: warning(
    (header: string, now: number, wanted: number) =>
      t`${header} goes from ${now} to ${wanted}. Check that this is its new size, and not the difference.`,
  ),
  changedAlone: warning(
    (header: string, size: string) =>
      t`${header} changes alone here, which no real sail does. To have the other measurements follow, change ${size}.`,
  ),
  notRated: warning(
    (headers: readonly string[]) =>
      t`The regulation has no adjustment for a change of ${headers.join(", ")}, so this is not its price. Ask the handicapper, who may change her base rating.`,
  ),
  noScenarioName: warning(() => t`A row of the scenarios has no name.`),

  badTarget: fault(
    (cell: Cell, rating: string) =>
      t`Target is ${shown(cell)}; expected a rating with as many decimals as ${rating}.`,
  ),
  jumpsOver: fault(
    (header: string, target: string, value: number, from: string, to: string) =>
      t`No ${header} gives ${target}: at ${value} the rating jumps from ${from} to ${to}.`,
  ),
  notAlone: fault(
    (header: string) => t`${header} alone gives no rating: that sail needs its other measurements too.`,
  ),
  outOfReach: fault(
    (header: string, target: string, nearest: string, value: number) =>
      t`No ${header} gives ${target}. The nearest is ${nearest}, at ${value}.`,
  ),

  unratedAt: information((value: number) => t`At ${value} she has no rating.`),
  crosses: information((value: number, names: string) => t`Going to ${value} crosses a mark: ${names}.`),
  steps: information((rating: number, value: number) => t`Her rating steps to ${rating} at ${value}.`),

  beyond: information(
    (value: number, header: string, rating: string) => t`At ${value}, ${header} is ${rating}.`,
  ),
  noLimit: information(() => t`Her rating sets no limit to it.`),
  poleLimit: information(() => t`This is the regulation's limit.`),
  crewRoom: information(
    () => t`Crew weight counts up to this limit (§6.5). More is allowed, but earns nothing.`,
  ),
  reweigh: information(() => t`Reweighing at the same WM ends the ten-year penalty (§6.4).`),
  reweighBy: information(
    (day: string) => t`Reweighing gains nothing yet. Do it before ${day} to avoid the penalty (§6.4).`,
  ),
  reweighUnknown: information(
    () => t`What reweighing would gain needs her Weighed date and the setting Rating date.`,
  ),

  largestBy: information(
    (relation: string, formula?: string) => `${relation} ${formula ?? t`the type's entry`}.`,
  ),
  genoaBattens: information(() => t`A genoa may have no battens.`),
  largerUnbattened: information(() => t`Only a sail without battens may be larger.`),
  onPresentSail: information((largest: number) => t`On her present sail: ${largest}.`),

  otherYears: warning(
    (year: number, other: number) =>
      t`The certificates are of ${year} and ${other}, so ORC's yearly changes are in the difference.`,
  ),
});

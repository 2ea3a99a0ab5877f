import type { Cell, Grid } from "../tables/cells";
import { InputError } from "../tables/input-error";
import { type Column, NOTES, type ResultTable, tabulate } from "../tables/results";
import { translate } from "../text/language";
import { inWords } from "../text/notes";
import { boatFinder } from "./find-boat";
import { type Rated, rateRegister } from "./rate";
import { type RegisterFields, type Rule, type Step, stepOf } from "./rule";

type Named = { record: { boat?: unknown; sail?: unknown } };

export const BOAT: Column<Named> = {
  header: "Boat",
  format: "text",
  value: ({ record }) => record.boat as string,
};
export const SAIL: Column<Named> = {
  header: "Sail",
  format: "text",
  value: ({ record }) => record.sail as string,
};

/** A step as a column, which is empty for a boat that has no rating. */
export function stepColumn<R>({ header, format, value }: Column<R>): Column<{ result?: R }> {
  return { header, format, value: ({ result }) => (result === undefined ? undefined : value(result)) };
}

/** The last columns of a table of ratings: whether each is provisional, where the rule has such, and the notes. */
export function closingColumns<F extends RegisterFields, S, R>({
  isProvisional,
}: Rule<F, S, R>): Column<Rated<F, R>>[] {
  if (!isProvisional) return [NOTES];
  const value = (result: R): string => (isProvisional(result) ? "yes" : "");
  return [stepColumn({ header: "Provisional", format: "text", value }), NOTES];
}

/** The boat, her ratings and headline figures, her sail number, every other step, and the notes. */
export function fleetColumns<F extends RegisterFields, S, R>(rule: Rule<F, S, R>): Column<Rated<F, R>>[] {
  const leading = [...rule.ratings, ...rule.headline].map((header) => stepOf(rule, header));
  const others = rule.steps.filter((step) => !leading.includes(step));
  return [BOAT, ...leading.map(stepColumn), SAIL, ...others.map(stepColumn), ...closingColumns(rule)];
}

/** One row for each row of the register. */
export function fleetTable<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  register: Grid,
  settings?: Grid,
): ResultTable {
  return tabulate(fleetColumns(rule), rateRegister(rule, register, rule.readSettings(settings)));
}

/** The steps that apply to a boat, in order. Her notes stand beside the last. */
export function stepsTable<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  { result, notes }: Rated<F, R>,
): ResultTable {
  if (result === undefined) throw new InputError(inWords(notes));
  const steps = rule.steps.filter((step) => step.value(result) !== undefined);
  return tabulate<Step<R>>(
    [
      { header: "Step", format: "text", value: ({ header }) => header },
      { header: "Value", value: (step) => step.value(result) },
      { header: "Unit", format: "text", value: ({ unit }) => unit },
      { header: "Clause", format: "text", value: ({ clause }) => translate(clause) },
      { header: "Description", format: "text", value: ({ label }) => translate(label) },
      { ...NOTES, value: (step) => (step === steps.at(-1) ? NOTES.value({ notes }) : "") },
    ],
    steps,
  );
}

export function explainTable<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  register: Grid,
  boat: Cell,
  settings?: Grid,
): ResultTable {
  return stepsTable(rule, boatFinder(rateRegister(rule, register, rule.readSettings(settings)))(boat));
}

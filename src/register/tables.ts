import type { Cell, Grid } from "../tables/cells";
import { InputError } from "../tables/input-error";
import { type Column, NOTES, type ResultTable, tabulate } from "../tables/results";
import { translate } from "../text/language";
import { inWords, needsAction, type Note } from "../text/notes";
import { boatFinder } from "./find-boat";
import { overridesIn } from "./given";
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

const DIVISION: Column<Rated> = {
  header: "Division",
  format: "text",
  value: ({ record }) => record.division as string,
};
const OVERRIDES: Column<Rated> = {
  header: "Overrides",
  format: "text",
  value: ({ notes }) => overridesIn(notes).join(", "),
};

/** What is true of all these boats, to be said once. */
export function caveatsOf<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  settings: S,
  boats: readonly ({ result?: R } | undefined)[],
): Note[] {
  return rule.caveats(
    settings,
    boats.flatMap((boat) => (boat?.result === undefined ? [] : [boat.result])),
  );
}

/** Her notes where she is shown alone, with no heading to say what the whole register needs. */
export function notesAlone<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  settings: S,
  boat: Rated<F, R>,
): Note[] {
  return [...boat.notes, ...caveatsOf(rule, settings, [boat]).filter(needsAction)];
}

/** A step as a column, which is empty for a boat that has no rating. */
export function stepColumn<R>({ header, format, value }: Column<R>): Column<{ result?: R }> {
  return { header, format, value: ({ result }) => (result === undefined ? undefined : value(result)) };
}

/** The last columns of a table of ratings: whether each is provisional, where the rule has such, and the notes. */
export function closingColumns<F extends RegisterFields, S, R>({
  isProvisional,
}: Rule<F, S, R>): Column<{ result?: R; notes: Note[] }>[] {
  if (!isProvisional) return [NOTES];
  const value = (result: R): string => (isProvisional(result) ? "yes" : "");
  return [stepColumn({ header: "Provisional", format: "text", value }), NOTES];
}

/** The boat, her ratings and headline figures, her sail number, every other step, the asides, and the notes. */
export function fleetColumns<F extends RegisterFields, S, R>(rule: Rule<F, S, R>): Column<Rated<F, R>>[] {
  const leading = [...rule.ratings, ...rule.headline].map((header) => stepOf(rule, header));
  const others = rule.steps.filter((step) => !leading.includes(step));
  return [
    BOAT,
    ...leading.map(stepColumn),
    SAIL,
    ...[...others, ...rule.asides].map(stepColumn),
    DIVISION,
    OVERRIDES,
    ...closingColumns(rule),
  ];
}

/** One row for each row of the register, and what is true of them all. */
export function ratedFleet<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  register: Grid,
  settingsGrid?: Grid,
): { table: ResultTable; caveats: Note[] } {
  const settings = rule.readSettings(settingsGrid);
  const boats = rateRegister(rule, register, settings);
  return { table: tabulate(fleetColumns(rule), boats), caveats: caveatsOf(rule, settings, boats) };
}

export function fleetTable<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  register: Grid,
  settings?: Grid,
): ResultTable {
  return ratedFleet(rule, register, settings).table;
}

/** The steps that apply to a boat, in order. Her notes stand beside the last. */
function stepsTable<F extends RegisterFields, S, R>(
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
  settingsGrid?: Grid,
): ResultTable {
  const settings = rule.readSettings(settingsGrid);
  const rated = boatFinder(rateRegister(rule, register, settings))(boat);
  return stepsTable(rule, { ...rated, notes: notesAlone(rule, settings, rated) });
}

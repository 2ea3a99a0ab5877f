import type { AnyRule } from "../../src/register/rule";
import type { Cell, Grid, Value } from "../../src/tables/cells";
import type { Day } from "../../src/tables/dates";
import type { Texts } from "../../src/tables/field-text";
import type { NamedTable } from "../excel/narrowing";

/** What a sheet says while a formula's condition holds. */
export interface SheetWarning {
  condition: string;
  text: string;
}

/** What the pane needs to know to keep one rule's register of boats. */
export interface RegisterKind {
  rule: AnyRule;
  /** Whether a table with these headers holds this rule's measurements. */
  isRegister(headers: readonly Cell[]): boolean;
  /** Made-up boats, with a header row. */
  sample(today: Day): Grid;
  /** The settings that a new register starts with, by header. */
  presets(today: Day): Record<string, Value>;
  /** The worksheet function that rates a register, such as OMR_FLEET. */
  fleetFunction: string;
  /** The one that rates a row of it, such as OMR_BOAT. */
  boatFunction: string;
  /** The one that says what is true of them all, such as OMR_CAVEATS. */
  caveatsFunction: string;
  /** For a rule whose settings can go stale. */
  warning?(register: NamedTable, settings: string): SheetWarning;
  /** What the boat form asks about before it saves these changes to a boat. */
  question?(saved: Texts, typed: Texts, today: Day): string | undefined;
  /** The groups of fields that can be folded away, and that a new register folds if few of its boats have them. */
  foldable?: readonly string[];
  /** The names that a new register's sheets get. */
  sheets: { register: string; settings: string; fleet: string };
  /** The names that a new register's table and settings get. */
  names: { table: string; settings: string };
}

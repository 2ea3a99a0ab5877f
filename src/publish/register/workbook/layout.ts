// The columns of a boat's row, which the sheets Ratings, Trial and Limits share.
import { FIELDS } from "../../../omr/fields";
import { OMR } from "../../../omr/rule";
import { PARTICULARS } from "../../../register/fields";
import type { Field } from "../../../tables/fields";
import { localHeading } from "../../../tables/headings";
import type { Format } from "../../../tables/results";
import { localName, t, translate } from "../../../text/language";
import { quoted } from "../../../text/quoted";
import { columnLetters } from "../../../xlsx/address";
import type { Style } from "../../../xlsx/workbook";
import {
  BOLD,
  figureStyle,
  HEADER,
  onSheet,
  SOFT,
  STEP_HEADER,
  WARNING,
  WRAPPED,
} from "../../../xlsx/entries";
import { firstOf, type FormulaStep } from "./formula";
import { checkSteps, provisionalFormula, RATING, REFUSAL, unroundedStep, workingSteps } from "./steps";

export interface RowColumn {
  /** `[key]` for a field, `{name}` for a step, or a name of its own. */
  id: string;
  header: string;
  /** In characters. */
  width: number;
  headerStyle: Style;
  style: Style;
  field?: Field;
  key?: string;
  formula?: string;
}

export interface Layout {
  columns: readonly RowColumn[];
  /** The fields from which she is rated. */
  inputs: readonly RowColumn[];
  letterOf(id: string): string;
  /** A formula as it stands in a row, counted from 1. */
  inRow(formula: string, row: number): string;
}

export const RATINGS_SHEET = "Ratings";

export function limitsSheetName(): string {
  return t`Limits`;
}

export function formatOf({ kind, decimals }: Field): Format | undefined {
  return kind === "date" ? "date" : decimals;
}

function fieldColumn(key: string): RowColumn {
  const field: Field = FIELDS[key as keyof typeof FIELDS];
  const header = localName(field.header);
  const isFigure = field.kind === "number" || field.kind === "date";
  const longestWord = Math.max(...header.split(" ").map(({ length }) => length));
  const width =
    key === "boat" || key in PARTICULARS ? 22 : Math.max(field.kind === "number" ? 8 : 12, longestWord + 2);
  const style = isFigure ? figureStyle(formatOf(field), key === "genoa.area" ? { format: "0.00" } : {}) : {};
  return {
    id: `[${key}]`,
    key,
    field,
    header,
    width,
    style,
    headerStyle: { ...HEADER, horizontal: style.horizontal },
  };
}

function ownColumn(id: string, header: string, width: number, more?: Partial<RowColumn>): RowColumn {
  return { id, header, width, style: {}, headerStyle: HEADER, ...more };
}

/** The number keeps a step from being taken for the register's column of the same name. */
function stepColumn({ name, label, clause, format, formula }: FormulaStep, at: number): RowColumn {
  const header = `${t`Step ${at + 1}`}: ${label}${clause ? ` (${translate(clause)})` : ""}`;
  return ownColumn(`{${name}}`, header, 19, {
    formula,
    style: figureStyle(format),
    headerStyle: STEP_HEADER,
  });
}

/** The first steps find a cell that holds text, or a number outside the sheet Limits. */
function readingSteps(keys: readonly string[]): FormulaStep[] {
  const [first, last] = [`[${keys[0]}]`, `[${keys.at(-1)}]`];
  const cells = `${first}:${last}`;
  const [least, most] = ["Least_values", "Most_values"];
  const isNoHeadsail = `(COLUMN(${cells})=COLUMN([genoa.area]))*(${cells}=${quoted(localName("none"))})`;
  const isBad = `(1-${isNoHeadsail})*ISNUMBER(${least})*(${cells}<>"")*(${cells}<>0)*(ISTEXT(${cells})+(${cells}<${least})+(${cells}>${most})>0)`;
  const reason = `INDEX(Headers,{unreadAt})&${quoted(`: ${t`expected a number within the sheet ${limitsSheetName()}.`}`)}`;
  return [
    {
      name: "unreadAt",
      label: t`Column of a cell that can't be read`,
      format: 0,
      formula: `SUMPRODUCT(MAX(${isBad}*COLUMN(${cells})))`,
    },
    {
      name: "unread",
      label: t`What can't be read`,
      formula: firstOf([["{unreadAt}>0", reason]], "Settings_problem"),
    },
  ];
}

/** The step is left blank while another has something to say. */
function unless(other: string, formula: string): string {
  return `IF({${other}}<>"","",${formula})`;
}

export function layoutOf(extraHeaders: readonly string[]): Layout {
  const keys = Object.entries<Field>(FIELDS).flatMap(([key, { onDemand }]) =>
    onDemand || key in PARTICULARS || ["boat", "sail", "published", "notation"].includes(key) ? [] : key,
  );
  const particulars = Object.entries(PARTICULARS).flatMap(([key, { personal }]) => (personal ? [] : key));
  const unrounded = unroundedStep();
  const steps = [
    ...readingSteps(keys),
    ...[...workingSteps(), ...checkSteps()].map((step) => ({
      ...step,
      formula: unless("unread", step.formula),
    })),
    { ...unrounded, formula: unless("Notes", unrounded.formula) },
  ];
  const inputs = keys.map(fieldColumn);
  const rating = {
    formula: unless("Notes", RATING),
    style: figureStyle(3, BOLD),
    headerStyle: { ...HEADER, horizontal: "right" },
  } as const;
  const columns = [
    ...["boat", "sail"].map(fieldColumn),
    ownColumn("{OMR}", OMR.ratings[0], 8, rating),
    ownColumn("{Provisional}", localHeading("Provisional"), 12, {
      formula: unless("Notes", provisionalFormula()),
      style: { horizontal: "center" },
    }),
    ownColumn("{Notes}", localHeading("Notes"), 30, { formula: REFUSAL, style: { ...WARNING, ...WRAPPED } }),
    ...particulars.map(fieldColumn),
    ...extraHeaders.map((header, at) => ownColumn(`extra ${at}`, header, 16)),
    ownColumn("notes", t`Notes when published`, 40, { style: { ...SOFT, ...WRAPPED } }),
    ...inputs,
    ...["published", "notation"].map(fieldColumn),
    ...steps.map(stepColumn),
    ownColumn("label", t`As listed for trying`, 30, { headerStyle: STEP_HEADER }),
  ];
  const letters = new Map(columns.map(({ id }, at) => [id, columnLetters(at)]));
  const letterOf = (id: string): string => {
    if (!letters.has(id)) throw new Error(`There is no column ${id}`);
    return letters.get(id)!;
  };
  const inRow = (formula: string, row: number): string =>
    formula.replace(/"[^"]*"|(\[[\w.]+\]|\{[\w. ]+\})/g, (text, id?: string) =>
      id ? letterOf(id) + row : text,
    );
  return { columns, inputs, letterOf, inRow };
}

/** Some neighbouring columns of one row of a sheet. */
export function rowRange(sheet: string, row: number, from: string, to: string): string {
  return `${onSheet(sheet)}$${from}$${row}:$${to}$${row}`;
}

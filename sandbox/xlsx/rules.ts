// Validations and conditional formats, from the grid's form to the file's and back.
import {
  DataValidationErrorStyle,
  DataValidationRenderMode,
  type IDataValidationRule,
  type IStyleData,
} from "@univerjs/core";
import { dayOf, isoDate } from "../../src/tables/dates";
import { quoted } from "../../src/text/quoted";
import type { Area } from "../../src/xlsx/address";
import { conditionFormula } from "../../src/xlsx/conditions";
import type { Highlight, Validation } from "../../src/xlsx/workbook";
import { nameIn, toFileStyle, toGridStyle, withoutUndefined } from "./styles";

export interface GridHighlight {
  cfId: string;
  ranges: Area[];
  stopIfTrue: boolean;
  rule: { type: string; subType?: string; operator?: string; value?: unknown; style?: IStyleData };
}

const ALERTS = {
  stop: DataValidationErrorStyle.STOP,
  warning: DataValidationErrorStyle.WARNING,
  information: DataValidationErrorStyle.INFO,
};

/** The grid's words for the conditions that its own menu offers, where they aren't the file's. */
const CONDITIONS: Record<string, string | undefined> = {
  containsText: "contains",
  notContainsText: "notContains",
  containsBlanks: "blank",
  notContainsBlanks: "notBlank",
  containsErrors: "error",
  notContainsErrors: "notError",
  duplicateValues: "duplicate",
  uniqueValues: "unique",
};

/** Undefined for one that a file can't hold. */
function fileBound(type: string, bound: string): string | undefined {
  if (bound.startsWith("=")) return bound.slice(1);
  if (type === "list") {
    const choices: string[] = bound.startsWith("[") ? JSON.parse(bound) : bound.split(",");
    return choices.some((choice) => choice.includes(",")) ? undefined : quoted(choices.join(","));
  }
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)/.exec(bound) ?? [];
  return year ? dayOf(+year, +month, +day)?.toString() : bound;
}

function gridBound(type: string, formula: string): string {
  const [, choices] = /^"((?:[^"]|"")*)"$/.exec(formula) ?? [];
  if (type === "list" && choices !== undefined) {
    return JSON.stringify(
      choices
        .replaceAll('""', '"')
        .split(",")
        .map((choice) => choice.trim()),
    );
  }
  if (type === "list" || type === "custom" || !Number.isFinite(Number(formula))) return `=${formula}`;
  return type === "date" ? isoDate(Number(formula)) : formula;
}

/** Undefined for a kind that Excel lacks, such as a tick box. */
export function toFileValidation(rule: IDataValidationRule, areas: Area[]): Validation | undefined {
  const type = rule.type === "any" ? "none" : rule.type;
  if (!/^(none|list|whole|decimal|date|textLength|custom)$/.test(type)) return undefined;
  // A list's second formula holds the colours of its choices.
  const bounds = [rule.formula1, type === "list" ? "" : rule.formula2].filter(
    (bound) => bound !== undefined && bound !== "",
  );
  const formulas = bounds.flatMap((bound) => fileBound(type, String(bound)) ?? []);
  if (formulas.length < bounds.length) return undefined;
  const alerts = type !== "none" && (rule.showErrorMessage || rule.errorStyle === ALERTS.stop);
  const alert = {
    title: rule.errorTitle ?? "",
    message: rule.error ?? "",
    style: nameIn(ALERTS, rule.errorStyle) ?? "warning",
  };
  return {
    areas,
    type,
    operator: rule.operator,
    formulas,
    allowsBlank: rule.allowBlank ?? true,
    prompt: rule.showInputMessage ? { title: rule.promptTitle ?? "", message: rule.prompt ?? "" } : undefined,
    alert: alerts ? alert : undefined,
  };
}

export function toGridValidation(validation: Validation, ranges: Area[]): IDataValidationRule {
  const { type, formulas, prompt, alert } = validation;
  const isComparison = !["none", "list", "custom"].includes(type);
  const [formula1, formula2] = formulas.map((formula) => gridBound(type, formula));
  return withoutUndefined({
    uid: crypto.randomUUID(),
    ranges,
    // The grid has no rule for a time, which is a number.
    type: { none: "any", time: "decimal" }[type] ?? type,
    operator: isComparison
      ? ((validation.operator ?? "between") as IDataValidationRule["operator"])
      : undefined,
    formula1,
    formula2,
    allowBlank: validation.allowsBlank,
    renderMode: type === "list" ? DataValidationRenderMode.ARROW : undefined,
    ...(prompt && { showInputMessage: true, promptTitle: prompt.title, prompt: prompt.message }),
    ...(alert && { showErrorMessage: true, errorTitle: alert.title, error: alert.message }),
    errorStyle: ALERTS[alert?.style as keyof typeof ALERTS] ?? ALERTS.information,
  });
}

/** Undefined for one that has no formula, such as a colour scale. */
export function toFileHighlight({ rule, stopIfTrue }: GridHighlight, areas: Area[]): Highlight | undefined {
  const { subType = "", operator = subType, value = [], style = {} } = rule;
  const operands = [value]
    .flat()
    .map((operand) => (subType === "text" ? quoted(String(operand)) : String(operand)));
  const formula =
    subType === "formula"
      ? operands[0]?.replace(/^=/, "")
      : conditionFormula(CONDITIONS[operator] ?? operator, areas, operands);
  // The grid's rule for the average has the same operators as those for a number.
  return formula && subType !== "average"
    ? { areas, formula, style: toFileStyle(style), stops: stopIfTrue }
    : undefined;
}

export function toGridHighlight({ formula, style, stops }: Highlight, ranges: Area[]): GridHighlight {
  const rule = { type: "highlightCell", subType: "formula", value: `=${formula}`, style: toGridStyle(style) };
  return { cfId: crypto.randomUUID(), ranges, stopIfTrue: stops, rule };
}

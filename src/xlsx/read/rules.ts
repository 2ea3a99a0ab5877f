// A sheet's validations and conditional formats.
import type { Element } from "@borgar/simple-xml";
import type { CFRule } from "@jsfkit/types" with { "resolution-mode": "import" };
import { quoted } from "../../text/quoted";
import type { Area } from "../address";
import { conditionFormula } from "../conditions";
import { shownFormula } from "../formulas";
import { parseAreas } from "../references";
import type { Highlight, Validation } from "../workbook";
import type { Styles } from "./styles";
import { childOf, isOn, textOf, unescaped } from "./xml";

/** One that refers to another sheet is in an extension, where its areas are an element. */
function readValidation(rule: Element): Validation {
  const prompt = { title: textOf(rule, "promptTitle"), message: textOf(rule, "prompt") };
  const alert = { title: textOf(rule, "errorTitle"), message: textOf(rule, "error") };
  const [type, operator] = [textOf(rule, "type") || "none", textOf(rule, "operator") || undefined];
  // LibreOffice writes a second formula whether or not the rule has one.
  const hasTwo = !["none", "list", "custom"].includes(type) && /between/i.test(operator ?? "between");
  return {
    areas: parseAreas(childOf(rule, "sqref")?.textContent ?? textOf(rule, "sqref")),
    type,
    operator,
    formulas: (hasTwo ? ["formula1", "formula2"] : ["formula1"]).flatMap((name) => {
      const formula = childOf(rule, name)?.textContent.trim();
      return formula ? [shownFormula(unescaped(formula))] : [];
    }),
    allowsBlank: isOn(rule, "allowBlank"),
    prompt: isOn(rule, "showInputMessage") && (prompt.title || prompt.message) ? prompt : undefined,
    alert: isOn(rule, "showErrorMessage")
      ? { ...alert, style: textOf(rule, "errorStyle") || "stop" }
      : undefined,
  };
}

export function readValidations(frame: Element): Validation[] {
  return frame
    .getElementsByTagName("dataValidation")
    .map(readValidation)
    .filter(({ areas }) => areas.length > 0);
}

function formulaOf(rule: CFRule, areas: readonly Area[]): string | undefined {
  switch (rule.type) {
    case "formula":
      return rule.formula;
    case "compare":
      return conditionFormula(rule.operator, areas, rule.formulas);
    case "text":
      return conditionFormula(rule.operator, areas, [rule.matchIsFormula ? rule.match : quoted(rule.match)]);
    case "blank":
      return conditionFormula(rule.negate ? "notBlank" : "blank", areas);
    case "error":
      return conditionFormula(rule.negate ? "notError" : "error", areas);
    case "duplicate":
      return conditionFormula(rule.negate ? "unique" : "duplicate", areas);
    default:
      return undefined;
  }
}

/** Undefined for a rule that has no formula, such as a colour scale. */
export function readHighlight(rule: CFRule, styles: Styles): Highlight | undefined {
  const areas = parseAreas(rule.ref.join(" "));
  const formula = areas.length > 0 ? formulaOf(rule, areas) : undefined;
  if (formula === undefined) return undefined;
  const style = "dxf" in rule && rule.dxf !== undefined ? styles.ofHighlights[rule.dxf] : undefined;
  const stops = "stopIfTrue" in rule && rule.stopIfTrue === true;
  return { areas, formula: shownFormula(formula), style: style ?? {}, stops };
}

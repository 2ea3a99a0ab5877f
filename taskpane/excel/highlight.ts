import { quoted } from "../../src/text/quoted";
import { cellAddress } from "../../src/xlsx/address";
import type { AreaBlock, Condition } from "../sheets/plan";
import { type Style, STYLES } from "../sheets/styles";

/** Gives the cells of an area the looks that come and go: those of its `alert` and its `when`. */
export function highlight(range: Excel.Range, { row, column, alert, when = [] }: AreaBlock): void {
  const alerts: Condition[] = alert
    ? [{ formula: `ISNUMBER(FIND(${quoted(alert)},${cellAddress(row, column)}))`, style: "warning" }]
    : [];
  for (const { formula, style, numberFormat } of [...alerts, ...when]) {
    const { custom } = range.conditionalFormats.add("Custom");
    const { bold, color, fill, ruleAbove }: Style = style ? STYLES[style] : {};
    custom.rule.formula = `=${formula}`;
    if (color) custom.format.font.color = color;
    if (bold) custom.format.font.bold = true;
    if (fill) custom.format.fill.color = fill;
    if (numberFormat) custom.format.numberFormat = numberFormat;
    if (!ruleAbove) continue;
    const border = custom.format.borders.getItem("EdgeTop");
    border.style = "Continuous";
    border.color = ruleAbove;
  }
}

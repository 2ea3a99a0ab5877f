import { quoted } from "../../src/text/quoted";
import { cellAddress } from "../../src/xlsx/address";
import type { AreaBlock, Condition } from "../sheets/plan";
import { STYLES } from "../sheets/styles";

/** Gives the cells of an area the looks that come and go: those of its `alert` and its `when`. */
export function highlight(range: Excel.Range, { row, column, alert, when = [] }: AreaBlock): void {
  const alerts: Condition[] = alert
    ? [{ formula: `ISNUMBER(FIND(${quoted(alert)},${cellAddress(row, column)}))`, style: "warning" }]
    : [];
  for (const { formula, style } of [...alerts, ...when]) {
    const { custom } = range.conditionalFormats.add("Custom");
    const { bold, color, fill } = STYLES[style];
    custom.rule.formula = `=${formula}`;
    if (color) custom.format.font.color = color;
    if (bold) custom.format.font.bold = true;
    if (fill) custom.format.fill.color = fill;
  }
}

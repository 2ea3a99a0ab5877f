import { cellAddress } from "../../src/xlsx/address";
import type { AreaBlock } from "../sheets/plan";
import { STYLES } from "../sheets/styles";
import { quoted } from "../../src/text/quoted";

/** Colours the cells of an area whenever they contain its `alert` text. */
export function highlight(range: Excel.Range, { row, column, alert = "" }: AreaBlock): void {
  const { custom } = range.conditionalFormats.add("Custom");
  custom.rule.formula = `=ISNUMBER(FIND(${quoted(alert)},${cellAddress(row, column)}))`;
  custom.format.font.color = STYLES.warning.color!;
  custom.format.font.bold = true;
}

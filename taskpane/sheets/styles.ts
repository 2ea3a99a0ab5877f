import type { StyleName } from "./plan";

export interface Style {
  bold?: boolean;
  italic?: boolean;
  size?: number;
  color?: string;
  fill?: string;
  /** The colour of a line under each row. */
  rule?: string;
  /** The colour of a line above a row. Only for a look that comes and goes. */
  ruleAbove?: string;
}

const NAVY = "#17365D";

export const STYLES: Record<StyleName, Style> = {
  title: { bold: true, size: 16, color: NAVY },
  banner: { bold: true, size: 18, color: "#FFFFFF", fill: NAVY },
  figure: { bold: true, size: 26, color: NAVY, fill: "#E4ECF7" },
  stamp: { bold: true, color: "#A4262C", fill: "#FDE7E9" },
  heading: { bold: true, size: 12, color: NAVY, rule: NAVY },
  remark: { italic: true, color: "#595959" },
  header: { bold: true, color: "#FFFFFF", fill: NAVY },
  band: { bold: true, color: NAVY, fill: "#C5D9F1" },
  otherBand: { bold: true, color: NAVY, fill: "#E4ECF7" },
  input: { fill: "#FFF9E5", rule: "#D9D9D9" },
  result: { fill: "#F2F2F2" },
  strong: { bold: true },
  warning: { bold: true, color: "#A4262C" },
  quiet: { color: "#6B6B6B" },
  ruled: { rule: "#D9D9D9" },
  toSign: { rule: "#595959" },
  firstOfGroup: { fill: "#EEF3FA", ruleAbove: "#95B3D7" },
  firstOfSection: { fill: "#D6E3F4", ruleAbove: NAVY },
};

export const TABLE_STYLE = "TableStyleLight1";

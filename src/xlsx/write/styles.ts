import { SIDES, type Style, type Workbook } from "../workbook";
import { counted, element, MAIN, Numbering } from "./xml";

/** Formats that a file names by number alone. Excel shows the two for dates in the reader's own order. */
const BUILT_IN_FORMATS = new Map([
  ["General", 0],
  ["0", 1],
  ["0.00", 2],
  ["mm-dd-yy", 14],
  ["m/d/yy h:mm", 22],
  ["@", 49],
]);
const FIRST_OWN_FORMAT = 164;

export function colorXml(name: string, color: string | undefined): string {
  return color ? element(name, { rgb: `FF${color.slice(1)}` }) : "";
}

function fontXml({ bold, italic, strike, underline, size, color, font }: Style): string {
  const marks = Object.entries({ b: bold, i: italic, strike, u: underline }).map(([mark, isOn]) =>
    isOn ? element(mark) : "",
  );
  const parts = [
    size && element("sz", { val: size }),
    colorXml("color", color),
    font && element("name", { val: font.slice(0, 31) }),
  ];
  return element("font", {}, [...marks, ...parts.filter(Boolean)].join(""));
}

function fillXml(patternType: string, color = ""): string {
  return element("fill", {}, element("patternFill", { patternType }, color));
}

function borderXml({ borders = {} }: Style): string {
  const sides = SIDES.map((side) =>
    element(side, { style: borders[side]?.line }, colorXml("color", borders[side]?.color)),
  );
  return element("border", {}, sides.join(""));
}

function alignmentXml({ horizontal, vertical, wrap, shrink, rotation }: Style): string {
  const textRotation = rotation ? Math.round(rotation < 0 ? 90 - rotation : rotation) : undefined;
  return horizontal || vertical || wrap || shrink || rotation
    ? element("alignment", { horizontal, vertical, textRotation, wrapText: wrap, shrinkToFit: shrink })
    : "";
}

/** Gathers the styles that the sheets use, and then writes their part. */
export class StyleSheet {
  readonly #formats = new Numbering();
  readonly #fonts = new Numbering();
  // Excel takes the first two fills to be these, whatever they say.
  readonly #fills = new Numbering(fillXml("none"), fillXml("gray125"));
  readonly #borders = new Numbering();
  readonly #cells = new Numbering();
  readonly #highlights = new Numbering();
  readonly #known = [new Map<Style | undefined, number>(), new Map<Style | undefined, number>()];

  constructor(private readonly font: Workbook["font"]) {
    this.ofCell(undefined);
  }

  /** A quoted cell stays text when it is edited, as if it had been typed after an apostrophe. */
  ofCell(style: Style | undefined, isQuoted = false): number {
    const known = this.#known[Number(isQuoted)];
    if (!known.has(style)) known.set(style, this.#cells.numberOf(this.#cellXml(style ?? {}, isQuoted)));
    return known.get(style)!;
  }

  ofHighlight(style: Style): number {
    const parts = [
      fontXml({ ...style, font: undefined, size: undefined }),
      style.format && element("numFmt", { numFmtId: this.#formatId(style.format), formatCode: style.format }),
      style.fill && fillXml("solid", colorXml("fgColor", style.fill) + colorXml("bgColor", style.fill)),
      style.borders && borderXml(style),
    ];
    return this.#highlights.numberOf(element("dxf", {}, parts.filter(Boolean).join("")));
  }

  xml(): string {
    const formats = this.#formats.items.map((formatCode, at) =>
      element("numFmt", { numFmtId: FIRST_OWN_FORMAT + at, formatCode }),
    );
    const lists = [
      counted("numFmts", formats),
      counted("fonts", this.#fonts.items),
      counted("fills", this.#fills.items),
      counted("borders", this.#borders.items),
      counted("cellStyleXfs", [element("xf", { numFmtId: 0, fontId: 0, fillId: 0, borderId: 0 })]),
      counted("cellXfs", this.#cells.items),
      counted("cellStyles", [element("cellStyle", { name: "Normal", xfId: 0, builtinId: 0 })]),
      counted("dxfs", this.#highlights.items),
    ];
    return element("styleSheet", { xmlns: MAIN }, lists.join(""));
  }

  #formatId(format: string): number {
    return BUILT_IN_FORMATS.get(format) ?? FIRST_OWN_FORMAT + this.#formats.numberOf(format);
  }

  #cellXml(style: Style, quotePrefix: boolean): string {
    const { format = "General", font = this.font.name, size = this.font.size, fill } = style;
    const ids = {
      numFmtId: this.#formatId(format),
      fontId: this.#fonts.numberOf(fontXml({ ...style, font, size })),
      fillId: fill ? this.#fills.numberOf(fillXml("solid", colorXml("fgColor", fill))) : 0,
      borderId: this.#borders.numberOf(borderXml(style)),
    };
    const alignment = alignmentXml(style);
    const applied = {
      applyNumberFormat: ids.numFmtId > 0,
      applyFont: ids.fontId > 0,
      applyFill: ids.fillId > 0,
      applyBorder: ids.borderId > 0,
      applyAlignment: alignment !== "",
    };
    return element("xf", { ...ids, xfId: 0, quotePrefix, ...applied }, alignment);
  }
}

// Styles, from the grid's form to the file's and back.
import {
  BorderStyleTypes,
  ColorKit,
  HorizontalAlign,
  type IColorStyle,
  type IStyleData,
  type Nullable,
  VerticalAlign,
  WrapStrategy,
} from "@univerjs/core";
import { SIDES, type Style } from "../../src/xlsx/workbook";

const HORIZONTAL = {
  left: HorizontalAlign.LEFT,
  center: HorizontalAlign.CENTER,
  right: HorizontalAlign.RIGHT,
};
const VERTICAL = { top: VerticalAlign.TOP, center: VerticalAlign.MIDDLE, bottom: VerticalAlign.BOTTOM };
const SIDE_KEYS = { left: "l", right: "r", top: "t", bottom: "b" } as const;
const LINES: Record<string, BorderStyleTypes> = {
  thin: BorderStyleTypes.THIN,
  hair: BorderStyleTypes.HAIR,
  dotted: BorderStyleTypes.DOTTED,
  dashed: BorderStyleTypes.DASHED,
  dashDot: BorderStyleTypes.DASH_DOT,
  dashDotDot: BorderStyleTypes.DASH_DOT_DOT,
  double: BorderStyleTypes.DOUBLE,
  medium: BorderStyleTypes.MEDIUM,
  mediumDashed: BorderStyleTypes.MEDIUM_DASHED,
  mediumDashDot: BorderStyleTypes.MEDIUM_DASH_DOT,
  mediumDashDotDot: BorderStyleTypes.MEDIUM_DASH_DOT_DOT,
  slantDashDot: BorderStyleTypes.SLANT_DASH_DOT,
  thick: BorderStyleTypes.THICK,
};

/** The name under which a table has this value. */
export function nameIn<Name extends string>(table: Record<Name, unknown>, value: unknown): Name | undefined {
  return (Object.keys(table) as Name[]).find((name) => table[name] === value);
}

export function withoutUndefined<T extends object>(values: T): T {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T;
}

/** The grid takes any of CSS's ways to write a colour. */
export function hexOf(color: Nullable<string>): string | undefined {
  const parsed = color ? new ColorKit(color) : undefined;
  return parsed?.isValid ? parsed.toHexString().slice(0, 7).toUpperCase() : undefined;
}

export function toFileStyle(style: IStyleData): Style {
  const borders = SIDES.flatMap((side) => {
    const border = style.bd?.[SIDE_KEYS[side]];
    const line = nameIn(LINES, border?.s);
    return line ? [[side, { line, color: hexOf(border?.cl?.rgb) }] as const] : [];
  });
  return withoutUndefined({
    format: style.n?.pattern || undefined,
    font: style.ff || undefined,
    size: style.fs || undefined,
    bold: style.bl ? true : undefined,
    italic: style.it ? true : undefined,
    underline: style.ul?.s ? true : undefined,
    strike: style.st?.s ? true : undefined,
    color: hexOf(style.cl?.rgb),
    fill: hexOf(style.bg?.rgb),
    borders: borders.length > 0 ? Object.fromEntries(borders) : undefined,
    horizontal: nameIn(HORIZONTAL, style.ht),
    vertical: nameIn(VERTICAL, style.vt),
    wrap: style.tb === WrapStrategy.WRAP || undefined,
    shrink: style.tb === WrapStrategy.CLIP || undefined,
    rotation: style.tr?.a ? -style.tr.a : undefined,
  });
}

export function toGridStyle(style: Style): IStyleData {
  const colored = (rgb: string | undefined): IColorStyle | undefined => (rgb ? { rgb } : undefined);
  const borders = SIDES.flatMap((side) => {
    const border = style.borders?.[side];
    return border
      ? [[SIDE_KEYS[side], { s: LINES[border.line], cl: { rgb: border.color ?? "#000000" } }]]
      : [];
  });
  return withoutUndefined<IStyleData>({
    n: style.format ? { pattern: style.format } : undefined,
    ff: style.font,
    fs: style.size,
    bl: style.bold ? 1 : undefined,
    it: style.italic ? 1 : undefined,
    ul: style.underline ? { s: 1 } : undefined,
    st: style.strike ? { s: 1 } : undefined,
    cl: colored(style.color),
    bg: colored(style.fill),
    bd: borders.length > 0 ? Object.fromEntries(borders) : undefined,
    ht: style.horizontal && HORIZONTAL[style.horizontal],
    vt: style.vertical && VERTICAL[style.vertical],
    tb: style.wrap ? WrapStrategy.WRAP : style.shrink ? WrapStrategy.CLIP : undefined,
    tr: style.rotation ? { a: -style.rotation } : undefined,
  });
}

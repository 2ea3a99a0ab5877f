import type { Element } from "@borgar/simple-xml";
import type { Color, Style as GivenStyle, Workbook as Given } from "@jsfkit/types" with {
  "resolution-mode": "import",
};
import { type Side, SIDES, type Style, type Workbook } from "../workbook";
import { childOf, numberOf, textOf } from "./xml";

const HORIZONTAL: Record<string, Style["horizontal"]> = {
  left: "left",
  center: "center",
  centerContinuous: "center",
  right: "right",
};
const VERTICAL: Record<string, Style["vertical"]> = { top: "top", center: "center" };
const SIDE_NAMES = { left: "Left", right: "Right", top: "Top", bottom: "Bottom" } as const;

export interface Styles {
  font: Workbook["font"];
  /** By the number that a cell has. The usual style is undefined. */
  ofCells: (Style | undefined)[];
  /** By the number that a conditional format has. */
  ofHighlights: Style[];
}

function withoutUnset<T extends object>(values: T): T | undefined {
  const entries = Object.entries(values).filter(([, value]) => value !== undefined && value !== false);
  return entries.length > 0 ? (Object.fromEntries(entries) as T) : undefined;
}

/** The file counts 1 to 90 degrees anticlockwise, and 91 to 180 for 1 to 90 clockwise. */
function rotationOf(stored: number | undefined): number | undefined {
  if (!stored || stored > 180) return undefined;
  return stored > 90 ? 90 - stored : stored;
}

function isStruck(font: Element | undefined): boolean {
  const strike = childOf(font, "strike");
  return strike !== undefined && !["0", "false"].includes(textOf(strike, "val"));
}

/** `part` is the styles' own part, for what the library leaves out. */
export async function readStyles(given: Given, part: Element | undefined): Promise<Styles> {
  const { THEMES, toRGBA } = await import("@jsfkit/utils");
  const theme = given.theme ?? THEMES[given.themeId ?? "default"] ?? THEMES.default;
  const hex = (color: Color | undefined): string | undefined => {
    if (!color || color.type === "auto") return undefined;
    const channels = toRGBA(color, theme.colorScheme).slice(0, 3);
    return `#${channels.map((channel) => Math.round(channel).toString(16).padStart(2, "0")).join("")}`.toUpperCase();
  };
  const family = ({ fontFamily, fontScheme }: GivenStyle): string | undefined =>
    fontFamily ?? (fontScheme && theme.fontScheme[fontScheme].latin.typeface);
  const [usual = {}] = given.styles ?? [];
  const font = { name: family(usual) ?? "Calibri", size: usual.fontSize ?? 11 };

  const convert = (style: GivenStyle, strike: boolean): Style | undefined => {
    const borders = SIDES.map((side): [Side, unknown] => {
      const line = style[`border${SIDE_NAMES[side]}Style`];
      const color = hex(style[`border${SIDE_NAMES[side]}Color`]);
      return [side, line && line !== "none" ? withoutUnset({ line, color }) : undefined];
    });
    return withoutUnset({
      format: style.numberFormat,
      font: family(style) === font.name ? undefined : family(style),
      size: style.fontSize === font.size ? undefined : style.fontSize,
      bold: style.bold,
      italic: style.italic,
      underline: Boolean(style.underline && style.underline !== "none"),
      strike,
      color: hex(style.color),
      fill: hex(style.fillColor),
      borders: withoutUnset(Object.fromEntries(borders)) as Style["borders"],
      horizontal: HORIZONTAL[style.horizontalAlignment ?? ""],
      vertical: VERTICAL[style.verticalAlignment ?? ""],
      wrap: style.wrapText,
      shrink: style.shrinkToFit,
      rotation: rotationOf(style.textRotation),
    });
  };
  const [fonts, cells, highlights] = ["fonts", "cellXfs", "dxfs"].map(
    (name) => childOf(part, name)?.children ?? [],
  );
  return {
    font,
    ofCells: (given.styles ?? []).map((style, at) =>
      convert(style, isStruck(fonts[numberOf(cells[at], "fontId") ?? 0])),
    ),
    ofHighlights: (given.diffStyles ?? []).map(
      (style, at) => convert(style, isStruck(childOf(highlights[at], "font"))) ?? {},
    ),
  };
}

// The sheet behind Try a change: the boat as she is, the boat as changed, and how each sail is recut. The recutting is
// src/omr/recut.ts as formulas.
import { cutOf, RECUT_DECIMALS } from "../../../omr/recut";
import { SAIL_NAMES, sailFieldKey, type SailName, SAILS } from "../../../omr/sail-fields";
import { t, translate } from "../../../text/language";
import { blankSheet, type Sheet } from "../../../xlsx/workbook";
import { cellsOf, columnsOf, type Entry, figureStyle, headerRow, onSheet } from "../../../xlsx/entries";
import { firstOf } from "./formula";
import { type Layout, RATINGS_SHEET, type RowColumn } from "./layout";
import { boatRow, HEADER_HEIGHT, headersOf } from "./ratings-sheet";

/** Rows, counted from 1. */
export const TRIAL_ROWS = { now: 2, changed: 3, picked: 5, sails: 8 };
export const SIZES = ["luff", "foot", "size"] as const;

export function trialSheetName(): string {
  return t`Trial`;
}

/** What the trial needs of the sheet Try a change. */
export interface Typed {
  /** The cell in which a boat is picked. */
  pick: string;
  /** The cell that is typed in for a field, or for a size such as "main.foot". */
  cellOf(key: string): string | undefined;
}

/** The columns of a sail's row, after its name. */
const FACTORS = { larger: "B", up: "C", across: "D", diagonal: "E" };

function factorsOf(sail: SailName): Record<keyof typeof FACTORS, string> {
  const row = TRIAL_ROWS.sails + SAIL_NAMES.indexOf(sail);
  const { larger, up, across, diagonal } = FACTORS;
  return { larger: larger + row, up: up + row, across: across + row, diagonal: diagonal + row };
}

function sailRow(sail: SailName, { inRow }: Layout, { cellOf }: Typed): Entry[] {
  const { luff, foot, sides } = cutOf(sail);
  const now = (part: string): string => inRow(`N([${sailFieldKey(sail, part)}])`, TRIAL_ROWS.now);
  const [typedLuff, typedFoot, typedArea] = SIZES.map((size) => cellOf(`${sail}.${size}`)!);
  const area = inRow(`N({${sail}.area})`, TRIAL_ROWS.now);
  const { larger, up, across } = factorsOf(sail);
  const stretch = (typed: string, part: string): string =>
    `IF(AND(N(${typed})>0,${now(part)}>0),${typed}/${now(part)},${larger})`;
  const [a, b, c] = [now(luff), now(foot), sides && now(sides.diagonal)];
  const formulas = [
    firstOf(
      [
        [`AND(ISNUMBER(${typedArea}),${typedArea}=0)`, "0"],
        [
          `AND(N(${typedArea})>0,${now("area")}=0,${area}>0)`,
          `SQRT(${typedArea}/ROUND(${area},${RECUT_DECIMALS}))`,
        ],
      ],
      "1",
    ),
    stretch(typedLuff, luff),
    stretch(typedFoot, foot),
    c
      ? `IF(${a}*${b}*${c}>0,SQRT(MAX(0,(${up}*${a})^2+(${across}*${b})^2-${up}*${across}*(${a}^2+${b}^2-${c}^2))),${up}*${c})`
      : "0",
  ];
  return [
    { value: translate(SAILS[sail].group) },
    ...formulas.map((formula) => ({ formula, style: figureStyle(3) })),
  ];
}

/** A sail's measurement as it follows the sizes that are tried. */
function following(sail: SailName, part: string, { inRow }: Layout, { cellOf }: Typed): string {
  const nowOf = (name: string): string => inRow(`[${sailFieldKey(sail, name)}]`, TRIAL_ROWS.now);
  const now = nowOf(part);
  const { larger, up, across, diagonal } = factorsOf(sail);
  if (part === "area") {
    const [typed, kept] = [cellOf(`${sail}.size`)!, `IF(${now}="","",${now})`];
    return `IF(AND(ISNUMBER(${typed}),OR(${larger}=0,${larger}=1)),IF(${typed}=ROUND(N(${inRow(`{${sail}.area}`, TRIAL_ROWS.now)}),${RECUT_DECIMALS}),${kept},${typed}),${kept})`;
  }
  // The mast stays the mast, unless its sail goes.
  if (part === "MC" || part === "mam") return `IF(${larger}=0,0,${now})`;
  const { withLuff, withFoot, sides, overDiagonal } = cutOf(sail);
  const before = sides && nowOf(sides.diagonal);
  const recut = (isSame: string, after: string): string =>
    `IF(OR(N(${now})=0,${isSame}),${now},ROUND(${after},${RECUT_DECIMALS}))`;
  const isUncut = `AND(${up}=1,${across}=1)`;
  if (part === sides?.diagonal) return recut(isUncut, diagonal);
  if (part === sides?.leech)
    return recut(isUncut, `IF(AND(${larger}=1,N(${before})>0),${now}+${diagonal}-${before},${now}*${up})`);
  if (part === overDiagonal)
    return recut(isUncut, `IF(${diagonal}>0,${now}*${before}*${up}*${across}/${diagonal},${now}*${larger})`);
  const factor = withLuff.includes(part) ? up : withFoot.includes(part) ? across : larger;
  return recut(`${factor}=1`, `${now}*${factor}`);
}

export function trialSheet(layout: Layout, typed: Typed, boats: number): Sheet {
  const { letterOf, inRow, inputs } = layout;
  // The range ends with a blank row, which stands for a boat that isn't found.
  const column = (id: string): string =>
    `${onSheet(RATINGS_SHEET)}$${letterOf(id)}$1:$${letterOf(id)}$${boats + 2}`;
  const isPicked = `((${["label", "[boat]", "[sail]"].map((id) => `${column(id)}&""=TRIM(${typed.pick})`).join(")+(")})>0)*(${column("label")}<>"")*(ROW(${column("label")})>1)`;
  const picked = `$B$${TRIAL_ROWS.picked}`;
  const parts = new Map(
    SAIL_NAMES.flatMap((sail) =>
      [...Object.keys(SAILS[sail].shape), "area", "mam"].map((part) => [
        sailFieldKey(sail, part) as string,
        [sail, part] as const,
      ]),
    ),
  );

  const asNow = (each: RowColumn): Entry | undefined => {
    if (each.id === "[boat]") return { value: t`Now` };
    if (!inputs.includes(each)) return undefined;
    const cell = `INDEX(${column(each.id)},${picked})`;
    // Elsewhere a blank and a 0 are the same.
    return { formula: each.key === "genoa.area" ? `IF(${cell}="","",${cell})` : `IF(${cell}="",0,${cell})` };
  };
  const asChanged = (each: RowColumn): Entry | undefined => {
    if (each.id === "[boat]") return { value: t`With the changes` };
    if (!inputs.includes(each)) return undefined;
    const part = parts.get(each.key!);
    const untyped = part ? following(...part, layout, typed) : inRow(each.id, TRIAL_ROWS.now);
    const cell = typed.cellOf(each.key!);
    return { formula: cell ? `IF(${cell}="",${untyped},${cell})` : untyped };
  };
  const rows = [
    headersOf(layout, (header) => t`Trial ${header}`),
    boatRow(layout, TRIAL_ROWS.now, asNow),
    boatRow(layout, TRIAL_ROWS.changed, asChanged),
    [],
    [
      { value: t`Her row of Ratings` },
      {
        formula: `IF(SUMPRODUCT(${isPicked})=1,SUMPRODUCT(${isPicked}*ROW(${column("label")})),${boats + 2})`,
      },
    ],
    [],
    headerRow([t`How each sail is recut`, t`All over`, t`Up`, t`Across`, t`Head to clew`]),
    ...SAIL_NAMES.map((sail) => sailRow(sail, layout, typed)),
  ];
  return {
    ...blankSheet(trialSheetName()),
    cells: cellsOf(rows),
    columns: columnsOf(layout.columns.map(({ width }) => width)),
    rows: [{ start: 0, end: 0, size: HEADER_HEIGHT }],
    frozen: { rows: 0, columns: 1 },
  };
}

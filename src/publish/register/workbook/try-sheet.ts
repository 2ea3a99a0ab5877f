// The sheet on which an owner picks a boat, and tries changes beside her present figures.
import { FIELDS } from "../../../omr/fields";
import { cutOf } from "../../../omr/recut";
import { replacedBy } from "../../../omr/replaced-by";
import { OMR } from "../../../omr/rule";
import { SAIL_FIELDS, SAIL_NAMES, sailFieldKey, type SailName, SAILS } from "../../../omr/sail-fields";
import { fieldLabel } from "../../../tables/field-text";
import type { Field, Fields } from "../../../tables/fields";
import { localName, t, translate } from "../../../text/language";
import { cellArea } from "../../../xlsx/address";
import { blankSheet, type Sheet, type Style } from "../../../xlsx/workbook";
import {
  BAND,
  BOLD,
  cellsOf,
  columnsOf,
  type Entry,
  figureStyle,
  HEADER,
  INPUT,
  onSheet,
  SOFT,
  STEP_HEADER,
  TITLE,
  WARNING,
  WRAPPED,
} from "../../../xlsx/entries";
import { firstOf, firstReason, quoted, type Refusal } from "./formula";
import { formatOf, type Layout, RATINGS_SHEET } from "./layout";
import { choiceList } from "./ratings-sheet";
import { SIZES, TRIAL_ROWS, trialSheetName, type Typed } from "./trial-sheet";

/** A row: a heading, or a figure that may have a cell to type in. */
interface Line {
  label: string;
  /** Its column on the sheet Trial. A heading has none. */
  id?: string;
  style?: Style;
  /** What its cell changes: a field, or a sail's size. */
  key?: string;
  field?: Field;
  /** Why what is typed there can't be tried. `{key}` is a cell that is typed in, and `[key]` is hers now. */
  refusals?: Refusal[];
}

/** The rows above the lines. */
const TOP = 7;
const PICK = "B2";

function overridden(keys: readonly string[]): Refusal[] {
  return keys.map((key) => [
    `AND(N([${key}])>0,NOT(AND(ISNUMBER({${key}}),{${key}}=0)))`,
    t`Her ${localName((FIELDS as Fields)[key].header)} is given outright, so this changes nothing.`,
  ]);
}

function sizeLines(sail: SailName): Line[] {
  return SIZES.map((size) => {
    const key = `${sail}.${size}`;
    const own = sailFieldKey(sail, size === "size" ? "area" : cutOf(sail)[size]);
    const field = SAIL_FIELDS[own];
    const refusals: Refusal[] = [
      [`OR(ISTEXT({${key}}),{${key}}<0)`, t`Type a number.`],
      ...overridden(replacedBy(size === "size" ? own : sailFieldKey(sail, "edge"))),
    ];
    if (size !== "size")
      refusals.push(
        [
          `OR(N([${own}])=0,{${key}}=0)`,
          t`This needs a sail that has this measurement, and a size above 0. Type its area instead.`,
        ],
        [`{${key}}<[${own}]/2`, t`That is under half of it. Type the new size, not the difference.`],
        [`{${sail}.size}<>""`, t`Change the area, or the luff and the foot, but not both.`],
      );
    const label = `${translate(SAILS[sail].group)}: ${fieldLabel(field)}`;
    return { label, id: size === "size" ? `{${sail}.area}` : `[${own}]`, key, field, refusals };
  });
}

function linesOf({ inputs, columns }: Layout): Line[] {
  const fieldLines = (isWanted: (group?: string) => boolean): Line[] =>
    inputs
      .filter(({ key, field }) => isWanted(field!.group) && !OMR.incidental.includes(key!))
      .map(({ id, key, field }) => {
        const words = field!.label
          ? `${fieldLabel(field!)} (${localName(field!.header).split(" ").pop()})`
          : fieldLabel(field!);
        const label = key!.includes(".") ? `${translate(field!.group!)}: ${words}` : words;
        return { label, id, key, field, refusals: overridden(replacedBy(key!)) };
      });
  const [weight, hull] = [FIELDS.wm.group!, FIELDS.loa.group!];
  const steps = columns
    .filter(({ headerStyle, style }) => headerStyle === STEP_HEADER && style.format)
    .slice(1);
  return [
    { label: translate(weight) },
    ...fieldLines((group) => group === weight),
    {
      label: t`Sails: change one size, and the sail's other measurements follow. An area of 0 takes the sail away.`,
    },
    ...SAIL_NAMES.flatMap(sizeLines),
    { label: translate(hull) },
    ...fieldLines((group) => group === hull),
    { label: t`Single measurements: each changes alone. 0 clears it.` },
    ...fieldLines((group) => group !== weight && group !== hull),
    { label: t`How her rating is worked out` },
    ...steps.map(({ id, header, style }) => ({ label: header, id, style })),
  ];
}

export function trySheet(layout: Layout, firstLabel: string, boats: number): { sheet: Sheet; typed: Typed } {
  const name = t`Try a change`;
  const lines = linesOf(layout);
  const rowOf = new Map(lines.map(({ key }, at) => [key, TOP + at + 1]));
  const trial = onSheet(trialSheetName());
  const [now, changed] = [TRIAL_ROWS.now, TRIAL_ROWS.changed].map(
    (row) => (id: string) => trial + layout.inRow(id, row),
  );
  const placed = (formula: string): string =>
    formula.replace(/"[^"]*"|\{([\w.]+)\}|(\[[\w.]+\])/g, (text, key?: string, id?: string) =>
      key ? `C${rowOf.get(key)}` : id ? now(id) : text,
    );

  const rowFor = ({ label, id, key, field, refusals = [], ...line }: Line): (Entry | undefined)[] => {
    if (!id) return [label, "", "", "", "", ""].map((value) => ({ value, style: BAND }));
    const style =
      line.style ??
      (field!.choices
        ? { format: 'General;-General;"–"', horizontal: "right" }
        : figureStyle(formatOf(field!)));
    const figure = (formula: string): Entry => ({ formula, style });
    if (!key) return [{ value: label }, figure(now(id)), undefined, figure(changed(id))];
    return [
      { value: label },
      figure(now(id)),
      { style: { ...INPUT, horizontal: "right", format: field!.kind === "date" ? style.format : undefined } },
      figure(changed(id)),
      { value: field!.unit ?? "", style: SOFT },
      { formula: placed(firstReason([[`{${key}}=""`, ""], ...refusals])), style: WARNING },
    ];
  };

  const notes = `F${TOP + 1}:F${TOP + lines.length}`;
  const problem = firstOf(
    [
      [
        `${trial}$B$${TRIAL_ROWS.picked}>${boats + 1}`,
        quoted(t`Pick a boat from the list, or type her name or sail number.`),
      ],
      [`${now("{Notes}")}<>""`, now("{Notes}")],
      [
        `SUMPRODUCT(1*(${notes}<>""))>0`,
        `INDEX(F1:F${TOP + lines.length},SUMPRODUCT(MAX((${notes}<>"")*ROW(${notes}))))`,
      ],
    ],
    changed("{Notes}"),
  );
  const singleRows = Object.keys(SAIL_FIELDS).flatMap((key) => rowOf.get(key) ?? []);
  const singles = `C${Math.min(...singleRows)}:C${Math.max(...singleRows)}`;
  const rating = figureStyle(3, { bold: true, size: 14 });
  const right = { ...HEADER, horizontal: "right" } as const;
  const top: (Entry | undefined)[][] = [
    [
      { value: name, style: TITLE },
      {
        value: t`Pick a boat, and type in the yellow cells. Clear them before you pick another.`,
        style: SOFT,
      },
    ],
    [
      { value: localName("Boat"), style: BOLD },
      { value: firstLabel, style: { ...INPUT, format: "@" } },
      ...[0, 1, 2].map(() => ({ style: INPUT })),
    ],
    [
      { value: OMR.ratings[0], style: TITLE },
      { formula: now("{OMR}"), style: rating },
      undefined,
      { formula: `IF(A6="",${changed("{OMR}")},"")`, style: rating },
    ],
    [
      { value: t`Seconds per hour that it costs (+) or gains (−)`, style: BOLD },
      undefined,
      undefined,
      { formula: 'IF(A6="",ROUND((D3-B3)*3600,1),"")', style: { bold: true, format: "+0.0;-0.0;0.0" } },
    ],
    [
      {
        formula: `IF(COUNT(${singles})=0,"",${quoted(`${t`No real sail changes in one measurement alone. Try its luff, foot or area.`} `)})&IF(${changed("{Provisional}")}="","",${quoted(t`The length factor is provisional.`)})`,
        style: SOFT,
      },
    ],
    [{ formula: problem, style: { ...WARNING, ...WRAPPED, wrap: false } }],
    [
      { style: HEADER },
      ...[t`Now`, t`Try`, t`Becomes`].map((value) => ({ value, style: right })),
      { style: HEADER },
      { style: HEADER },
    ],
  ];
  const labels = `${onSheet(RATINGS_SHEET)}$${layout.letterOf("label")}$2:$${layout.letterOf("label")}$${boats + 1}`;
  const figures = { startRow: TOP, endRow: TOP + lines.length - 1, startColumn: 3, endColumn: 3 };
  const sheet: Sheet = {
    ...blankSheet(name),
    cells: cellsOf([...top, ...lines.map(rowFor)]),
    columns: columnsOf([58, 12, 12, 12, 5, 56]),
    merges: [{ startRow: 1, endRow: 1, startColumn: 1, endColumn: 4 }],
    frozen: { rows: TOP, columns: 0 },
    hidesGridLines: true,
    validations: [
      { areas: [cellArea(1, 1)], type: "list", formulas: [labels], allowsBlank: true },
      ...lines.flatMap(({ field }, at) => (field ? choiceList(field, cellArea(TOP + at, 2)) : [])),
    ],
    highlights: [
      {
        areas: [figures],
        formula: `D${TOP + 1}<>B${TOP + 1}`,
        style: { bold: true, color: "#0B5CAD" },
        stops: false,
      },
    ],
    page: { fit: { wide: 1, tall: 0 } },
  };
  const cellOf = (key: string): string | undefined =>
    rowOf.has(key) ? `${onSheet(name)}$C$${rowOf.get(key)}` : undefined;
  return { sheet, typed: { pick: onSheet(name) + PICK, cellOf } };
}

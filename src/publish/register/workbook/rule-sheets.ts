// The sheets Settings and Constants, and the names by which the formulas know their cells.
import { BOARD_FACTORS, PROPELLER_FACTORS } from "../../../omr/drag";
import { FIELDS } from "../../../omr/fields";
import { messages } from "../../../omr/messages";
import { type OmrSettings, SETTING_FIELDS } from "../../../omr/settings";
import { isoDate } from "../../../tables/dates";
import { fieldLabel } from "../../../tables/field-text";
import { localHeading } from "../../../tables/headings";
import { localName, t, translate } from "../../../text/language";
import { quoted } from "../../../text/quoted";
import { cellArea } from "../../../xlsx/address";
import { blankSheet, type DefinedName, type Sheet } from "../../../xlsx/workbook";
import type { RegisterPublication } from "../publication";
import { CONSTANTS } from "./constants";
import {
  BAND,
  cellsOf,
  columnsOf,
  type Entry,
  figureStyle,
  headerRow,
  INPUT,
  onSheet,
  SOFT,
  TITLE,
  WARNING,
  WRAPPED,
} from "../../../xlsx/entries";
import { firstReason } from "./formula";
import { choiceList } from "./ratings-sheet";

export interface NamedSheet {
  sheet: Sheet;
  names: DefinedName[];
}

/** The name of some rows of a column, counted from 1. */
function named(name: string, sheet: string, column: string, first: number, last = first): DefinedName {
  return {
    name,
    formula: `${onSheet(sheet)}$${column}$${first}${last > first ? `:$${column}$${last}` : ""}`,
  };
}

export function constantsSheet(): NamedSheet {
  const name = t`Constants`;
  const rows: Entry[][] = [headerRow([t`Name`, localHeading("Value"), localHeading("Clause"), t`Meaning`])];
  const names = CONSTANTS.map(([constant, value, clause, meaning]) => {
    rows.push([
      { value: constant },
      { value, style: { horizontal: "left" } },
      { value: translate(clause) },
      { value: translate(meaning), style: SOFT },
    ]);
    return named(constant, name, "B", rows.length);
  });
  const tables = [
    ["Board", FIELDS.boards, BOARD_FACTORS, "§8"],
    ["Propeller", FIELDS.propellers, PROPELLER_FACTORS, "§9"],
  ] as const;
  for (const [table, field, factors, clause] of tables) {
    rows.push(
      [],
      [fieldLabel(field), "", clause, t`A blank means the first of these.`].map((value) => ({
        value,
        style: BAND,
      })),
    );
    const first = rows.length + 1;
    for (const [choice, value] of Object.entries(factors))
      rows.push([{ value: localName(choice) }, { value, style: { horizontal: "left" } }]);
    names.push(
      named(`${table}_cases`, name, "A", first, rows.length),
      named(`${table}_factors`, name, "B", first, rows.length),
    );
  }
  const page = { orientation: "landscape", fit: { wide: 1, tall: 0 } } as const;
  return {
    sheet: {
      ...blankSheet(name),
      cells: cellsOf(rows),
      columns: columnsOf([28, 10, 16, 100]),
      frozen: { rows: 1, columns: 0 },
      page,
    },
    names,
  };
}

/** Rows, counted from 1. */
const AT = { lengthFactor: 5, ratingDate: 6, crewWeight: 7, problem: 8, curve: 12 };
const SPARE_POINTS = 4;

function settingsProblem(lastPoint: number): string {
  const { min, max } = FIELDS.lf;
  const { lengthFactor, ratingDate, crewWeight } = SETTING_FIELDS;
  const wrong = ({ header }: { header: string }): string =>
    t`The setting ${localName(header)} can't be read.`;
  const [lengths, next] = [`A${AT.curve}:A${lastPoint - 1}`, `A${AT.curve + 1}:A${lastPoint}`];
  const faults = [
    `ISNUMBER(${next})*(ISNUMBER(${lengths})*(${lengths}<${next})=0)`,
    `((Curve_lengths<>"")+(Curve_factors<>"")>0)*(ISNUMBER(Curve_lengths)*ISNUMBER(Curve_factors)*(Curve_factors>=${min})*(Curve_factors<=${max})=0)`,
  ];
  return firstReason([
    [`AND(Length_factor<>0,OR(N(Length_factor)<${min},N(Length_factor)>${max}))`, wrong(lengthFactor)],
    ["ISTEXT(Rating_date)", wrong(ratingDate)],
    [
      `AND(${["", ...crewWeight.choices!].map((choice) => `Crew_weight<>${quoted(localName(choice))}`).join()})`,
      wrong(crewWeight),
    ],
    ["AND(Length_factor>0,COUNT(Curve_lengths)>0)", messages.factorAndCurve().text()],
    [
      `${faults.map((fault) => `SUMPRODUCT(${fault})`).join("+")}>0`,
      t`The length factor's curve needs a length and a factor in each row, shortest first.`,
    ],
  ]);
}

export function settingsSheet({ title, day, settings, caveats }: RegisterPublication): NamedSheet {
  const name = t`Settings`;
  const { lengthFactor, ratingDate, crewWeight = "capped" } = settings as OmrSettings;
  const points = typeof lengthFactor === "object" ? lengthFactor : [];
  const lastPoint = AT.curve + points.length + SPARE_POINTS - 1;
  const setting = (
    key: keyof typeof SETTING_FIELDS,
    value: Entry["value"],
    help = translate(SETTING_FIELDS[key].help),
  ): Entry[] => [
    { value: localName(SETTING_FIELDS[key].header), style: WRAPPED },
    {
      value,
      style: {
        ...INPUT,
        ...WRAPPED,
        horizontal: "right",
        format: key === "ratingDate" ? figureStyle("date").format : undefined,
      },
    },
    { value: help, style: { ...SOFT, ...WRAPPED } },
  ];
  const curve = Array.from({ length: lastPoint - AT.curve + 1 }, (_, at): Entry[] => {
    const [row, next] = [AT.curve + at, AT.curve + at + 1];
    const slope = `IF(AND(N(A${next})>N(A${row}),COUNT(A${row}:B${row},A${next}:B${next})=4),(B${next}-B${row})/(A${next}-A${row}),0)`;
    return [
      { value: points[at]?.[0], style: INPUT },
      { value: points[at]?.[1], style: INPUT },
      { formula: slope, style: figureStyle(5, { ...SOFT, horizontal: "left" }) },
    ];
  });
  const rows: Entry[][] = [
    [{ value: title, style: TITLE }],
    [
      {
        value: [t`Published on ${isoDate(day)}.`, ...caveats.map((note) => note.text())].join(" "),
        style: SOFT,
      },
    ],
    [],
    headerRow([localName("Setting"), localName("Value"), t`Meaning`]),
    setting(
      "lengthFactor",
      typeof lengthFactor === "number" ? lengthFactor : undefined,
      t`One number for every boat. Leave it blank to use the curve below.`,
    ),
    setting("ratingDate", ratingDate),
    setting("crewWeight", localName(crewWeight)),
    [{ formula: settingsProblem(lastPoint), style: WARNING }],
    [],
    [{ value: t`The length factor's curve`, style: TITLE }],
    headerRow([fieldLabel(FIELDS.rl), fieldLabel(FIELDS.lf), t`Slope to the next row`]),
    ...curve,
  ];
  const sheet: Sheet = {
    ...blankSheet(name),
    cells: cellsOf(rows),
    columns: columnsOf([20, 18, 90]),
    rows: [{ start: AT.crewWeight - 1, end: AT.crewWeight - 1, size: 42 }],
    validations: choiceList(SETTING_FIELDS.crewWeight, cellArea(AT.crewWeight - 1, 1)),
    hidesGridLines: true,
    page: { orientation: "landscape", fit: { wide: 1, tall: 0 } },
  };
  const names = [
    named("Length_factor", name, "B", AT.lengthFactor),
    named("Rating_date", name, "B", AT.ratingDate),
    named("Crew_weight", name, "B", AT.crewWeight),
    named("Settings_problem", name, "A", AT.problem),
    ...["lengths", "factors", "slopes"].map((list, at) =>
      named(`Curve_${list}`, name, "ABC"[at], AT.curve, lastPoint),
    ),
  ];
  return { sheet, names };
}

import { LEG_FIELDS } from "../../src/orc/polar/course";
import { ENTRY_FIELDS } from "../../src/scoring/entries";
import type { Method } from "../../src/scoring/methods/method";
import { COPY_FIELDS } from "../../src/scoring/regatta/copy";
import {
  ALL_FINISH_FIELDS,
  ALL_RACE_FIELDS,
  RACE_FIELDS,
  REGATTA_FINISH_FIELDS,
  SCORING_FIELDS,
} from "../../src/scoring/regatta/fields";
import { SETTING_FIELDS } from "../../src/scoring/settings";
import { headerWidth } from "../../src/tables/appearance";
import { type Field, type Fields, textField } from "../../src/tables/fields";
import { localName, phrase, t } from "../../src/text/language";
import { fieldColumn } from "../sheets/fields";
import type { TableColumn } from "../sheets/plan";
import { ratingFormat } from "./rating-format";

/** As text, Excel leaves 35:45, 13.36.00 and 133600 as they were typed. */
export const TYPED_TIMES = ["Start", "Finish", "Elapsed", "Duration", "Time penalty"];

const OWN_WIDTH = 12;
const RATING_LOOK = { format: undefined, numberFormat: ratingFormat(), align: "Center" } as const;

const LOOKS: Record<string, Partial<TableColumn>> = {
  // As text, a race's number would get Excel's warning triangle.
  Race: { format: undefined, align: "Left", width: 9, shrink: true },
  Sail: { width: 14, shrink: true },
  Boat: { shrink: true },
  Ref: { width: 16 },
  Class: { width: 15, shrink: true },
  Type: { width: 18, shrink: true },
  "Entered in": { width: 12, shrink: true },
  "Table type": { width: 18, shrink: true },
  Rating: RATING_LOOK,
  Date: { align: "Left" },
  Wind: { width: 9 },
  "From race": { format: undefined, align: "Left" },
  "Typed rating": RATING_LOOK,
  "ORC numbers": { width: 40 },
  Polar: { width: 20 },
  Helm: { width: 22, shrink: true },
  Club: { format: undefined, shrink: true },
  Comment: { format: undefined, width: 50 },
  Scoring: { width: 26, shrink: true },
  // Excel would make a date of 1-6.
  Races: { format: "text", width: 14 },
  Discards: { format: "text" },
  // A column that the user adds takes the last one's format, and would show a formula as text.
  Notes: { format: undefined, width: 60 },
};

export function regattaColumn(field: Field): TableColumn {
  const plain = fieldColumn(field);
  // Code also takes "SCP 30", and Wind takes knots, so their lists only suggest.
  const validation = ["Code", "Wind"].includes(field.header)
    ? { ...plain.validation, warning: undefined }
    : plain.validation;
  const time = TYPED_TIMES.includes(field.header) ? { format: "text" as const, width: 12 } : {};
  const look = { ...plain, validation: field.help ? validation : undefined, ...time, ...LOOKS[field.header] };
  return { ...look, width: Math.max(look.width ?? 0, headerWidth(look.header)) };
}

/** They change no result, and are there to be published. */
const CREW_FIELDS = [
  textField({ header: "Helm", help: phrase("Who steers her. Published results can show it.") }),
  textField({ header: "Club", help: phrase("Her club. Published results can show it.") }),
];

const { scoring, class: classes, races, column } = SCORING_FIELDS;
const { weight, discardable, comment } = ALL_RACE_FIELDS;

/** The columns that a new table has. */
export const TABLE_FIELDS = {
  entries: [...Object.values(ENTRY_FIELDS), ...CREW_FIELDS],
  races: [...Object.values(RACE_FIELDS), weight, discardable, comment],
  finishes: Object.values(REGATTA_FINISH_FIELDS),
  legs: [REGATTA_FINISH_FIELDS.race, ...Object.values(LEG_FIELDS)],
  scorings: [
    scoring,
    SETTING_FIELDS.method,
    SETTING_FIELDS.progressive,
    classes,
    races,
    column,
    SETTING_FIELDS.discards,
  ],
} satisfies Record<string, Field[]>;

/** Those that it may have besides. Any other column is the user's own. */
export const FURTHER_FIELDS: Partial<Record<string, Field[]>> = {
  races: Object.values(ALL_RACE_FIELDS),
  finishes: [...Object.values(ALL_FINISH_FIELDS), ENTRY_FIELDS.boat],
  scorings: Object.values({ ...SETTING_FIELDS, ...SCORING_FIELDS }),
};

/** A column of the user's own, such as one of ratings. A scoring may name it, so its header is never translated. */
export function ownColumn(header: string): TableColumn {
  const isCopied = header.startsWith(`${localName(COPY_FIELDS.rating.header)}:`);
  return {
    header,
    width: Math.max(OWN_WIDTH, headerWidth(header)),
    shrink: true,
    ...(isCopied && RATING_LOOK),
  };
}

/** A column of the entries with the ratings for a scoring. */
export function ratingColumn(header: string): TableColumn {
  const message = t`Her rating for the scorings that name this column. Blank leaves her out of them.`;
  return { ...ownColumn(header), ...RATING_LOOK, validation: { hint: { title: header, message } } };
}

/** A column that an edit adds to one of a regatta's tables. */
export function columnCalled(header: string): TableColumn {
  const lists = [
    ...Object.values(TABLE_FIELDS),
    Object.values(COPY_FIELDS),
    ...Object.values(FURTHER_FIELDS),
  ];
  const field = lists.flatMap((list = []) => list).find((each) => localName(each.header) === header);
  return field ? regattaColumn(field) : ownColumn(header);
}

const SERIES_SETTINGS = [
  "discards",
  "qualify",
  "scoreBy",
  "nonFinishers",
  "penalty",
  "duration",
  "venue",
] as const;

/** Only such a method can have a progressive handicap, or lend its ratings to one. */
export function isTimeOnTime(method: Method | undefined): boolean {
  return method?.ratingFor !== undefined && !method.byDistance && !method.hasCurves;
}

/** The settings that a scorer needs under this method. Any other can be typed into a spare row. */
export function shownSettings(method: Method | undefined): Fields {
  const progressive = isTimeOnTime(method) ? (["progressive", "showWorking"] as const) : [];
  const keys = [
    "method",
    "start",
    ...(method?.listedSettings ?? []),
    ...progressive,
    ...SERIES_SETTINGS,
  ] as const;
  return Object.fromEntries(keys.map((key) => [key, SETTING_FIELDS[key]]));
}

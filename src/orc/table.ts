import type { Cell, Grid } from "../tables/cells";
import { choiceField, dateField, type Field, numberField, type RecordOf, textField } from "../tables/fields";
import { matchHeader, splitHeader } from "../tables/headers";
import { readTable, type Table } from "../tables/read-table";
import { isCopy } from "../tables/regatta-copy";
import { sailField } from "../tables/sail-numbers";
import { phrase } from "../text/language";
import { ALLOWANCE_RANGE, collectAllowances, WIND_SPEEDS } from "./allowances";
import {
  type Certificate,
  type Family,
  type Identity,
  familyOf,
  type Rating,
  type Wind,
} from "./certificate";
import {
  ALLOWANCE_FIELDS,
  allowanceKey,
  FACTOR_RANGE,
  NUMBER_FIELDS,
  SINGLE_NUMBERS,
  VPP_YEARS,
} from "./fields";
import { refOf } from "./identity";
import { writtenNotes } from "./notes-cell";

function finRating(header: string, help: string): Field<number> {
  return numberField({ header, help, ...FACTOR_RANGE });
}

function publishedTod(header: string): Field<number> {
  const help = phrase("The FinRating's time-on-distance number, where the certificate prints one.");
  return numberField({ header, help, ...ALLOWANCE_RANGE });
}

const { cdl, ...OTHER_NUMBERS } = NUMBER_FIELDS;

/** The columns of the certificates table, in order. */
export const CERTIFICATE_FIELDS = {
  ref: textField({
    header: "Ref",
    aliases: ["RefNo", "Reference", "Reference number"],
    help: phrase("The certificate's reference number. A reissue has a new one."),
  }),
  sail: sailField({
    header: "Sail",
    aliases: ["Sail number", "Sail no"],
    help: phrase("The sail number."),
  }),
  boat: textField({
    header: "Boat",
    aliases: ["Boat name", "Yacht"],
    help: phrase("The boat's name."),
  }),
  base: finRating("FinRating", phrase("The base FinRating: the published one, or else the computed one.")),
  light: finRating("FinRating light", phrase("The FinRating for winds of up to 8 kt.")),
  heavy: finRating("FinRating heavy", phrase("The FinRating for winds of 16 kt and more.")),
  source: choiceField({
    header: "Source",
    choices: { published: [], computed: [], mixed: [] },
    help: phrase("Whether the FinRatings are printed on the certificate, or computed from its allowances."),
  }),
  family: textField({
    header: "Family",
    help: phrase("ORC for a standard certificate, DH for double-handed, NS for non-spinnaker."),
  }),
  issued: dateField({ header: "Issued", help: phrase("When the certificate was issued, in UTC.") }),
  cdl,
  type: textField({ header: "Type", aliases: ["Boat type"], help: phrase("The boat's type or model.") }),
  country: textField({ header: "Country", help: phrase("The country that issued the certificate.") }),
  baseTod: publishedTod("Published ToD"),
  lightTod: publishedTod("Published ToD light"),
  heavyTod: publishedTod("Published ToD heavy"),
  ...OTHER_NUMBERS,
  ...ALLOWANCE_FIELDS,
  vppYear: numberField({
    header: "VPP year",
    ...VPP_YEARS,
    help: phrase("The year of ORC's velocity prediction program, where the file gives it."),
  }),
  bin: textField({
    header: "File ID",
    aliases: ["BIN"],
    help: phrase("The name of the boat's file at ORC."),
  }),
  importCode: textField({
    header: "Import code",
    help: phrase(
      "Lets the next import tell your edits from ORC's changes. Clear it to have the row rewritten.",
    ),
  }),
  notes: textField({ header: "Notes", help: phrase("What is missing or unusual.") }),
};
export type CertificateFields = typeof CERTIFICATE_FIELDS;
export type CertificateKey = keyof CertificateFields;
export type CertificateRecord = RecordOf<CertificateFields>;

/** Whether a header row names boats, and has FinRatings or allowances for them. */
export function isCertificatesTable(headers: readonly Cell[]): boolean {
  const keys = headers.map((header) => matchHeader(CERTIFICATE_FIELDS, header)?.key ?? "");
  // FinRating's table of boat types has sail limits, and stays what it is when a user adds a Boat column to it.
  const listsTypes = keys[0] === "type" && headers.some((header) => splitHeader(header).name === "HLP");
  const namesBoats = keys.some((key) => key === "ref" || (!listsTypes && ["sail", "boat"].includes(key)));
  return (
    namesBoats &&
    !isCopy(headers) &&
    keys.some((key) => /^(base|light|heavy)/.test(key) || key in ALLOWANCE_FIELDS)
  );
}

export function readCertificateRows(grid: Grid): Table<CertificateFields> {
  return readTable(grid, CERTIFICATE_FIELDS);
}

/** A FinRating counts as published unless Source says otherwise. In a mixed row, the published ones have a ToD. */
function publishedIn(record: CertificateRecord, wind: Wind): Rating {
  const tod = record[`${wind}Tod`];
  const computed = record.source === "computed" || (record.source === "mixed" && tod === undefined);
  return { tod, tot: computed ? undefined : record[wind] };
}

export const IDENTITY_KEYS: ReadonlySet<string> = new Set([
  "ref",
  "sail",
  "boat",
  "type",
  "country",
  "bin",
  "family",
]);

export function identityOf(record: CertificateRecord): Identity & { family: Family } {
  return {
    ref: refOf(record.ref),
    sail: record.sail ?? "",
    boat: record.boat ?? "",
    type: record.type ?? "",
    country: record.country ?? "",
    bin: record.bin ?? "",
    family: familyOf(record.family),
  };
}

export function certificateOf(record: CertificateRecord): Certificate {
  return {
    ...identityOf(record),
    issued: record.issued,
    vppYear: record.vppYear,
    numbers: Object.fromEntries(SINGLE_NUMBERS.map((key) => [key, record[key]])),
    published: {
      base: publishedIn(record, "base"),
      light: publishedIn(record, "light"),
      heavy: publishedIn(record, "heavy"),
    },
    allowances: collectAllowances(WIND_SPEEDS, (row, speed) => record[allowanceKey(row, speed)]),
    notes: writtenNotes(record.notes),
  };
}

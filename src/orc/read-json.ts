import { InputError } from "../tables/input-error";
import type { Pausable } from "../tables/pausable";
import type { Note } from "../text/notes";
import {
  ALLOWANCE_RANGE,
  ALLOWANCE_ROWS,
  allowanceName,
  type AllowanceRow,
  type Allowances,
  OLD_WIND_SPEEDS,
  rangeOf,
  ROW_LABELS,
  WIND_ANGLES,
} from "./allowances";
import { type Certificate, familyOf, type Found, type Identity, type Rating, type Wind } from "./certificate";
import { FACTOR_RANGE, NUMBER_FIELDS, SINGLE_NUMBERS } from "./fields";
import { refOf } from "./identity";
import { asCell, isJson, type Json, jsonRecords } from "./json-records";
import { messages } from "./messages";
import {
  asMultihull,
  cleanText,
  isMultihullFamily,
  issueDate,
  optional,
  readingRecords,
  recordNumber,
} from "./records";

export const FINRATING_KEYS = {
  base: { tod: "FIN_FinRating_TOD", tot: "FIN_FinRating_TOT" },
  light: { tod: "FIN_FinRating_L_TOD", tot: "FIN_FinRating_L_TOT" },
  heavy: { tod: "FIN_FinRating_H_TOD", tot: "FIN_FinRating_H_TOT" },
};

export function identifyRecord(record: unknown): Identity {
  const { RefNo, SailNo, YachtName, Class, NatAuth, BIN } = isJson(record) ? record : ({} as Json);
  return {
    ref: refOf(cleanText(RefNo)),
    sail: cleanText(SailNo),
    boat: cleanText(YachtName),
    type: cleanText(Class),
    country: cleanText(NatAuth),
    bin: cleanText(BIN),
  };
}

function readRow(
  row: AllowanceRow,
  values: unknown[],
  windSpeeds: readonly number[],
): (number | undefined)[] {
  if (values.length !== windSpeeds.length) {
    throw new InputError(messages.unevenRow(ROW_LABELS[row], values.length, windSpeeds.length));
  }
  const range = rangeOf(row);
  // Nearly every row is sound as it stands, and a fleet has tens of thousands of values.
  if (values.every((value) => typeof value === "number" && value >= range.min && value <= range.max)) {
    return values as number[];
  }
  return values.map((value, at) => recordNumber(allowanceName(row, windSpeeds[at]), value, range));
}

function numbersIn(list: unknown): number[] {
  return Array.isArray(list) ? list.map((value) => Number(asCell(value))) : [];
}

/** A record that lists none has the seven of its day, if its rows are that long. */
function windSpeedsOf(json: Json): readonly number[] {
  if (json.WindSpeeds) return numbersIn(json.WindSpeeds);
  const hasSeven = (row: AllowanceRow): boolean => numbersIn(json[row]).length === OLD_WIND_SPEEDS.length;
  return ALLOWANCE_ROWS.some(hasSeven) ? OLD_WIND_SPEEDS : [];
}

function readAllowances(json: Json): Allowances {
  const windSpeeds = windSpeedsOf(json);
  const sound =
    windSpeeds.length > 0 &&
    windSpeeds.every((speed, at) => speed > 0 && speed < 100 && windSpeeds.indexOf(speed) === at);
  const rows: Allowances["rows"] = {};
  for (const row of ALLOWANCE_ROWS) {
    const values = json[row];
    if (!Array.isArray(values) || values.length === 0) continue;
    if (!sound) throw new InputError(messages.badWindSpeeds());
    rows[row] = readRow(row, values, windSpeeds);
  }
  return { windSpeeds, rows };
}

/** V8 fills in a copy of this faster than it adds so many keys to an empty object. */
const NO_NUMBERS: Certificate["numbers"] = Object.fromEntries(SINGLE_NUMBERS.map((key) => [key, undefined]));

function readNumbers(record: Json, notes: Note[]): Certificate["numbers"] {
  const numbers = { ...NO_NUMBERS };
  for (const key of SINGLE_NUMBERS) {
    const field = NUMBER_FIELDS[key];
    numbers[key] = optional(notes, () => recordNumber(field.header, record[field.json], field));
  }
  return numbers;
}

function readRating(record: Json, wind: Wind): Rating {
  const { tod, tot } = FINRATING_KEYS[wind];
  return {
    tod: recordNumber(tod, record[tod], ALLOWANCE_RANGE),
    tot: recordNumber(tot, record[tot], FACTOR_RANGE),
  };
}

function hasMultihullAngles({ WindAngles: angles }: Json): boolean {
  const usual: readonly number[] = WIND_ANGLES;
  const given = numbersIn(angles).filter((angle) => angle > 0);
  return given.some((angle) => !usual.includes(angle)) && usual.some((angle) => !given.includes(angle));
}

/** Where a record has no Family, the kind of certificate may name it: DHCL is a double-handed Club certificate. */
function familyIn({ Family, C_Type }: Json): string {
  return familyOf(cleanText(Family) || /^(DH|NS|MU)(?=CL$|IN$)/.exec(cleanText(C_Type))?.[0]);
}

export function readRecord(record: unknown, { ref, sail, boat, type, country, bin }: Identity): Certificate {
  if (!isJson(record)) throw new InputError(messages.notARecord());
  const allowances = isJson(record.Allowances) ? record.Allowances : {};
  const notes: Note[] = [];
  const certificate: Certificate = {
    ref,
    sail,
    boat,
    type,
    country,
    bin,
    family: familyIn(record),
    issued: issueDate(record.IssueDate, notes),
    numbers: readNumbers(record, notes),
    published: {
      base: readRating(record, "base"),
      light: readRating(record, "light"),
      heavy: readRating(record, "heavy"),
    },
    allowances: readAllowances(allowances),
    notes,
  };
  const multihull = isMultihullFamily(certificate.family) || hasMultihullAngles(allowances);
  return multihull ? asMultihull(certificate) : certificate;
}

function isBoatType({ sail, boat, type }: Identity): boolean {
  return type !== "" && !sail && !boat;
}

export function* readingJson(text: string): Pausable<Found> {
  const found = yield* readingRecords(jsonRecords(text), identifyRecord, readRecord);
  const all = [...found.certificates, ...found.skipped.map(({ identity }) => identity!)];
  if (found.certificates.length !== 1 && all.every(isBoatType)) throw new InputError(messages.boatTypes());
  return found;
}

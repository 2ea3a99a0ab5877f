import type { Cell, Grid } from "../tables/cells";
import { InputError } from "../tables/input-error";
import { MAX_TITLE_ROWS } from "../tables/limits";
import { messages as tableMessages } from "../tables/messages";
import { decimalMarkOf } from "../tables/numbers";
import type { Note } from "../text/notes";
import { allowanceName, type AllowanceRow, collectAllowances, rangeOf } from "./allowances";
import { blankCertificate, type Certificate, familyOf, type Found, type Identity } from "./certificate";
import { NUMBER_FIELDS, SINGLE_NUMBERS, VPP_YEARS } from "./fields";
import { refOf } from "./identity";
import { messages } from "./messages";
import {
  asMultihull,
  cleanText,
  isMultihullFamily,
  issueDate,
  optional,
  readRecords,
  recordNumber,
} from "./records";

/** ORC's CSV and .rms files have the same columns. An allowance's header is its row's prefix, then the wind speed. */
const PREFIXES: Partial<Record<AllowanceRow, string>> = {
  Beat: "UP",
  Run: "D",
  BeatAngle: "UA",
  GybeAngle: "DA",
};
const TIME_STAMP = "DD_MM_yyYY HH:MM:SS";
/** International or Club. The CSV has this and the family under each other's headers. */
const CERTIFICATE_TYPE = /^(INTL|CLUB|)$/;

function headerKey(header: Cell): string {
  return String(header ?? "")
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, "");
}

/** The position of ORC's header among the first rows, or -1. */
export function findOrcHeader(rows: Grid): number {
  return rows.slice(0, MAX_TITLE_ROWS + 1).findIndex((row) => {
    const keys = row.map(headerKey);
    return keys.includes("SAILNUMB") && keys.some((key) => /^(UP\d+|GPH)$/.test(key));
  });
}

/** A look-up from a header to that cell of a row. */
function cellReader(keys: readonly string[]): (row: readonly string[], header: string) => string {
  const indexes = new Map<string, number>();
  return (row, header) => {
    if (!indexes.has(header)) {
      const key = headerKey(header);
      if (keys.indexOf(key) !== keys.lastIndexOf(key))
        throw new InputError(tableMessages.repeatedColumn(header));
      indexes.set(header, keys.indexOf(key));
    }
    return row[indexes.get(header)!]?.trim() ?? "";
  };
}

/** A download that stops early leaves a last line without its last values, or without the last one's decimals. */
function endsEarly(rows: readonly string[][], width: number): boolean {
  const last = rows[rows.length - 1];
  if (last.length < width) return true;
  const hasDecimals = (row: string[]): boolean => /[.,]\d+$/.test(row[width - 1] ?? "");
  return rows.length > 1 && !hasDecimals(last) && rows.slice(0, -1).every(hasDecimals);
}

/** Reads the rows below ORC's header. `lineEnded` says whether the file ends with a line break. */
export function readOrcColumns([headers, ...lines]: readonly string[][], lineEnded: boolean): Found {
  const keys = headers.map(headerKey);
  while (keys[keys.length - 1] === "") keys.pop();
  const rows = lines.filter(
    (row) => row.some((text) => text.trim()) && findOrcHeader([row.slice(0, 40)]) < 0,
  );
  if (!lineEnded && (rows.length === 0 || endsEarly(rows, keys.length)))
    throw new InputError(messages.cutOff());
  const cell = cellReader(keys);
  const windSpeeds = keys
    .flatMap((key) => (/^UP\d+$/.test(key) ? [Number(key.slice(2))] : []))
    .sort((a, b) => a - b);

  const identify = (row: string[]): Identity => ({
    ref: refOf(cell(row, "ReferenceNo")),
    sail: cleanText(cell(row, "SAILNUMB")),
    boat: cleanText(cell(row, "NAME")),
    type: cleanText(cell(row, "TYPE")),
    country: cleanText(cell(row, "NAT")),
    bin: cleanText(cell(row, "FILE_ID")),
  });

  return readRecords(rows, identify, (row, identity) => {
    if (row.length < keys.length || row.slice(headers.length).some((text) => text.trim())) {
      throw new InputError(messages.unevenLine(row.length, keys.length));
    }
    const mark = decimalMarkOf([cell(row, "GPH"), cell(row, "TMF"), cell(row, "UP8")]);
    const families = [cell(row, "C_Type"), cell(row, "Family")].map((text) => cleanText(text).toUpperCase());
    const notes: Note[] = [];
    const certificate: Certificate = {
      ...blankCertificate(),
      ...identity,
      family: familyOf(families.find((text) => !CERTIFICATE_TYPE.test(text))),
      issued: issueDate(cell(row, TIME_STAMP), notes),
      vppYear: optional(notes, () =>
        recordNumber("VPP year", cell(row, "VPPYEAR").replace(/[.,]0+$|\D/g, ""), VPP_YEARS),
      ),
      allowances: collectAllowances(windSpeeds, (name, speed) => {
        const text = cell(row, `${PREFIXES[name] ?? name}${speed}`);
        return recordNumber(allowanceName(name, speed), text, rangeOf(name), () => mark);
      }),
      notes,
    };
    for (const key of SINGLE_NUMBERS) {
      const field = NUMBER_FIELDS[key];
      certificate.numbers[key] = optional(notes, () =>
        recordNumber(field.header, cell(row, field.csv), field, () => mark),
      );
    }
    return families.some(isMultihullFamily) ? asMultihull(certificate) : certificate;
  });
}

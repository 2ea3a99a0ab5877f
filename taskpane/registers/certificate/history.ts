import type { RatedBoat } from "../../../src/register/rate";
import { type Cell, cellText, type Grid, matchKey } from "../../../src/tables/cells";
import type { Day } from "../../../src/tables/dates";
import { display } from "../../../src/tables/display";
import type { TableEdit } from "../../../src/tables/edit";
import { t, translate } from "../../../src/text/language";
import { resultColumns } from "../../sheets/columns";
import type { SheetPlan, TableColumn } from "../../sheets/plan";
import type { Figure } from "./sheet";
import { identityOf } from "../identity";
import { figuresOf, measurementsOf } from "./content";
import type { CertificateKind } from "./kind";

const ISSUED = "Issued";
const ISSUER = "Issued by";
const NUMBER = "Number";
const PROVISIONAL = "Provisional";
const MEASUREMENTS = "Measurements";
const MEASUREMENTS_WIDTH = 80;

/** One row of the history. */
export interface Issue {
  /** Counts up with each certificate, so that the latest is known however the table is sorted. */
  number: number;
  issued: Cell;
  boat: string;
  sail: string;
  provisional: boolean;
  /** The text of each measurement, by its header. */
  measurements: Map<string, string>;
  cell(header: string): Cell;
}

function columnOf(headers: readonly Cell[], header: string): number {
  return headers.findIndex((cell) => matchKey(cell) === matchKey(header));
}

export function isHistory({ register }: CertificateKind, headers: readonly Cell[]): boolean {
  return [ISSUED, "Boat", MEASUREMENTS, ...register.rule.ratings].every(
    (name) => columnOf(headers, name) >= 0,
  );
}

/** The text of each measurement, by its header. No text has a semicolon, which parts them in the history. */
export function measurementTexts(kind: CertificateKind, boat: RatedBoat): Map<string, string> {
  return new Map(
    measurementsOf(kind, boat).map(({ name, value, format }) => [
      name,
      display(value, format).replace(/;/g, ","),
    ]),
  );
}

/** What the history keeps of one certificate. The measurements share a cell, so it can't be taken for a register. */
export function historyEntry(
  kind: CertificateKind,
  boat: RatedBoat,
  issued: Day,
  number: number,
  issuer = "",
): Figure[] {
  const identity = identityOf(boat);
  const measurements = [...measurementTexts(kind, boat)].map(([name, text]) => `${name} = ${text}`);
  return [
    { name: NUMBER, value: number, format: 0 },
    { name: ISSUED, value: issued, format: "date" },
    { name: "Boat", value: identity.boat, format: "text" },
    { name: "Sail", value: identity.sail, format: "text" },
    ...figuresOf(kind, boat, [...kind.register.rule.ratings, ...kind.register.rule.headline]),
    { name: PROVISIONAL, value: kind.provisional(boat) ? "yes" : "no" },
    { name: MEASUREMENTS, value: measurements.join("; ") },
    ...(issuer ? [{ name: ISSUER, value: issuer, format: "text" as const }] : []),
  ];
}

function historyColumns(entry: readonly Figure[]): TableColumn[] {
  return resultColumns(entry.map(({ name, format }) => ({ header: name, format }))).map((column) =>
    column.header === MEASUREMENTS ? { ...column, width: MEASUREMENTS_WIDTH } : column,
  );
}

/** A new history, with its first certificate. */
export function historySheet({ history }: CertificateKind, entry: readonly Figure[]): SheetPlan {
  const remark = t`One row for each certificate, as it was issued. Later changes to the register don't alter it.`;
  const rows = [entry.map(({ value }) => value)];
  return {
    name: translate(history.sheet),
    freeze: { rows: 3, columns: 3 },
    print: { landscape: true, titleRow: 2 },
    blocks: [
      { kind: "cells", row: 0, column: 0, values: [[t`Certificates issued`]], style: "title" },
      { kind: "cells", row: 1, column: 0, values: [[remark]], style: "remark" },
      { kind: "table", name: history.table, row: 2, column: 0, columns: historyColumns(entry), rows },
    ],
  };
}

/** Appends a certificate to a history whose columns the user may have moved, added to or deleted. */
export function historyEdit(headers: readonly Cell[], entry: readonly Figure[]): TableEdit {
  const missing = entry.filter(({ name }) => columnOf(headers, name) < 0);
  const known = headers.map(
    (cell) => entry.find(({ name }) => matchKey(name) === matchKey(cell))?.value ?? null,
  );
  return { newColumns: historyColumns(missing), newRows: [[...known, ...missing.map(({ value }) => value)]] };
}

function readMeasurements(cell: Cell): Map<string, string> {
  const pairs = cellText(cell).matchAll(/([^;= ][^;=]*) = ([^;]*)/g);
  return new Map([...pairs].map(([, name, text]) => [name, text]));
}

/** The certificates, oldest first. */
export function readHistory([headers = [], ...rows]: Grid): Issue[] {
  const keys = headers.map(matchKey);
  const day = ({ issued }: Issue): number => (typeof issued === "number" ? issued : 0);
  return rows
    .map((row): Issue => {
      const cell = (header: string): Cell => row[keys.indexOf(matchKey(header))];
      return {
        number: Number(cell(NUMBER)) || 0,
        issued: cell(ISSUED),
        boat: cellText(cell("Boat")),
        sail: cellText(cell("Sail")),
        provisional: matchKey(cell(PROVISIONAL)) === "yes",
        measurements: readMeasurements(cell(MEASUREMENTS)),
        cell,
      };
    })
    .filter(({ boat, sail }) => boat || sail)
    .sort((a, b) => day(a) - day(b) || a.number - b.number);
}

export function nextNumber(history: readonly Issue[]): number {
  return 1 + history.reduce((highest, { number }) => Math.max(highest, number), 0);
}

import type { Value } from "../../../src/tables/cells";
import { type Day, isoDate } from "../../../src/tables/dates";
import { printedValue } from "../../../src/tables/display";
import type { Format } from "../../../src/tables/results";
import { localHeading } from "../../../src/tables/headings";
import { t } from "../../../src/text/language";
import type { Block, Look, SheetPlan } from "../../sheets/plan";

export interface Figure {
  name: string;
  value: Value;
  format?: Format;
}

export interface CertificateStep extends Figure {
  unit: string;
  clause: string;
  /** A rating, or one of the figures that it is made of. */
  strong?: boolean;
}

/** All that a certificate says, in the reader's language. */
export interface RatingCertificate {
  title: string;
  boat: string;
  sail: string;
  issued: Day;
  /** Her design, owner, club and division, as far as the register has them. */
  particulars: string;
  /** Who signs, and in what part. A name that isn't known is left to be written in. */
  signers: { role: string; name: string }[];
  ratings: Figure[];
  /** Why the rating is provisional, if it is. */
  provisional?: string;
  /** Whole sentences that stand under the boat's name, such as a notation. */
  remarks: string[];
  measurements: { group: string; figures: Figure[] }[];
  steps: CertificateStep[];
  settings: string[];
  notes: string[];
  smallPrint: string;
}

/** The steps stand on the left and the measurements on the right, so that many sails still fit one page. */
const STEP_WIDTHS = [46, 9, 5, 12];
const PAIR_WIDTHS = [13, 11];
const PAIRS_ACROSS = 3;
const WIDTHS = [...STEP_WIDTHS, 1, ...Array.from({ length: PAIRS_ACROSS }, () => PAIR_WIDTHS).flat()];
const MEASUREMENTS_COLUMN = STEP_WIDTHS.length + 1;
const MEASUREMENTS_ACROSS = WIDTHS.length - MEASUREMENTS_COLUMN;
/** Excel doesn't fit a row to a merged cell, so we count the lines. Bold words take more room than digits. */
const CHARACTERS_PER_LINE = 125;
const LINE_POINTS = 15;
const GAP_POINTS = 8;
const SIGNATURE_POINTS = 34;
const TALLEST_ROW = 409;

/** A page that is filled from the top. */
interface Page {
  row: number;
  blocks: Block[];
  heights: Record<number, number>;
}

function cell(row: number, column: number, value: Value, look: Look & { across?: number }): Block {
  return { kind: "cells", row, column, values: [[printedValue(value, look.format)]], ...look };
}

function addLine(page: Page, text: string, look: Look = {}): void {
  const lines = Math.ceil(text.length / CHARACTERS_PER_LINE);
  if (lines > 1) page.heights[page.row] = Math.min(lines * LINE_POINTS, TALLEST_ROW);
  page.blocks.push(cell(page.row++, 0, text, { across: WIDTHS.length, wrap: lines > 1, ...look }));
}

function addGap(page: Page): void {
  page.heights[page.row++] = GAP_POINTS;
}

function addList(page: Page, heading: string, lines: readonly string[]): void {
  if (lines.length === 0) return;
  addGap(page);
  addLine(page, heading, { style: "heading" });
  for (const line of lines) addLine(page, line);
}

/** The boat on the left, and her ratings from the right. */
function addHead(
  page: Page,
  { title, boat, sail, issued, ratings }: RatingCertificate,
  number: number,
): void {
  const left = { across: MEASUREMENTS_COLUMN };
  Object.assign(page.heights, { 0: 26, 1: GAP_POINTS, 2: 34 });
  page.blocks.push(
    cell(0, 0, title, { style: "banner", across: WIDTHS.length, align: "Center" }),
    cell(2, 0, boat, { style: "title", ...left }),
    cell(
      3,
      0,
      [
        ...(sail ? [t`Sail number ${sail}.`] : []),
        t`Certificate ${number}, issued on ${isoDate(issued)}.`,
      ].join(" "),
      left,
    ),
    ...ratings.flatMap(({ name, value, format }, at) => {
      const column = WIDTHS.length - (ratings.length - at) * PAIR_WIDTHS.length;
      const box = { across: PAIR_WIDTHS.length, align: "Center" } as const;
      return [
        cell(2, column, value, { style: "figure", format, ...box }),
        cell(3, column, localHeading(name), { style: "otherBand", ...box }),
      ];
    }),
  );
  page.row = 4;
}

/** Gives the row after the last step. */
function addSteps({ row, blocks }: Page, steps: readonly CertificateStep[]): number {
  const first = row + 1;
  const values = steps.map(({ name, value, format, unit, clause }) => [
    name,
    printedValue(value, format),
    unit,
    clause,
  ]);
  blocks.push(
    cell(row, 0, t`How the rating is worked out`, { style: "heading", across: STEP_WIDTHS.length }),
    { kind: "cells", row: first, column: 0, values, style: "ruled" },
    ...steps.map(({ format }, at): Block => {
      return { kind: "area", row: first + at, column: 1, rows: 1, columns: 1, format, align: "Right" };
    }),
    ...steps.flatMap(({ strong }, at): Block[] =>
      strong ? [{ kind: "area", row: first + at, column: 0, rows: 1, columns: 2, style: "strong" }] : [],
    ),
  );
  return first + steps.length;
}

/** One group of measurements, as pairs of name and value that read across. */
function pairBlocks(row: number, rows: number, figures: readonly Figure[]): Block[] {
  const values = Array.from({ length: rows }, () => Array<Value>(MEASUREMENTS_ACROSS).fill(""));
  const formats = figures.flatMap(({ name, value, format }, at): Block[] => {
    const [down, across] = [Math.floor(at / PAIRS_ACROSS), (at % PAIRS_ACROSS) * PAIR_WIDTHS.length];
    values[down].splice(across, 2, name, printedValue(value, format));
    const column = MEASUREMENTS_COLUMN + across + 1;
    return format === undefined
      ? []
      : [{ kind: "area", row: row + down, column, rows: 1, columns: 1, format }];
  });
  const bold = Array.from({ length: PAIRS_ACROSS }, (_, pair): Block => {
    const column = MEASUREMENTS_COLUMN + pair * PAIR_WIDTHS.length + 1;
    return { kind: "area", row, column, rows, columns: 1, style: "strong" };
  });
  return [{ kind: "cells", row, column: MEASUREMENTS_COLUMN, values, align: "Left" }, ...bold, ...formats];
}

/** Gives the row after the last measurement. */
function addMeasurements({ row, blocks }: Page, groups: RatingCertificate["measurements"]): number {
  const across = MEASUREMENTS_ACROSS;
  blocks.push(cell(row, MEASUREMENTS_COLUMN, t`Measurements`, { style: "heading", across }));
  let next = row + 1;
  for (const { group, figures } of groups) {
    const rows = Math.ceil(figures.length / PAIRS_ACROSS);
    blocks.push(
      cell(next, MEASUREMENTS_COLUMN, group, { style: "otherBand", across }),
      ...pairBlocks(next + 1, rows, figures),
    );
    next += 1 + rows;
  }
  return next;
}

/** For each who signs: the name on the left, and on the right a line for the signature and one for the date. */
function addSignatures(page: Page, signers: RatingCertificate["signers"]): void {
  const date = WIDTHS.length - PAIR_WIDTHS.length;
  for (const { role, name } of signers) {
    const row = page.row++;
    page.heights[row] = SIGNATURE_POINTS;
    page.blocks.push(
      cell(row, 0, `${role}: ${name}`, { style: "toSign", across: STEP_WIDTHS.length, shrink: true }),
      cell(row, MEASUREMENTS_COLUMN, `${t`Signature`}:`, {
        style: "toSign",
        across: date - MEASUREMENTS_COLUMN,
      }),
      cell(row, date, `${t`Date`}:`, { style: "toSign", across: PAIR_WIDTHS.length }),
    );
  }
}

/** One printed page of values, which no later change to the register can alter. */
export function certificateSheet(certificate: RatingCertificate, number: number): SheetPlan {
  const { boat, provisional, remarks, steps, measurements, settings, notes, smallPrint } = certificate;
  const page: Page = { row: 0, blocks: [], heights: {} };
  addHead(page, certificate, number);
  if (certificate.particulars) addLine(page, certificate.particulars);
  addGap(page);
  if (provisional) addLine(page, t`PROVISIONAL: ${provisional}`, { style: "stamp", align: "Center" });
  for (const remark of remarks) addLine(page, remark, { style: "strong" });
  addGap(page);
  page.row = Math.max(addSteps(page, steps), addMeasurements(page, measurements));
  addList(page, t`Settings used`, settings);
  addList(page, t`Notes`, notes);
  addSignatures(page, certificate.signers);
  addGap(page);
  addLine(page, smallPrint, { style: "remark" });
  return {
    name: t`Certificate ${boat}`,
    blocks: page.blocks,
    widths: { ...WIDTHS },
    heights: page.heights,
    gridlines: false,
    print: { onePage: true, narrowMargins: true },
  };
}

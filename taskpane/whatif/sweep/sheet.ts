import type { Value } from "../../../src/tables/cells";
import type { Heading } from "../../../src/tables/results";
import { t } from "../../../src/text/language";
import type { Measurement } from "../../../src/whatif/measurements";
import { sensitivityTable } from "../../../src/whatif/sensitivity";
import { sweepTable } from "../../../src/whatif/sweep";
import type { OpenSubject } from "../with-subject";
import { withZeros } from "../../excel/narrowing";
import { rowsOfBoats } from "../../registers/formulas";
import { spillBlocks, spillWidths } from "../../sheets/fields";
import type { SheetPlan } from "../../sheets/plan";

/** The inputs' values are in B3 and below. */
const INPUTS = { row: 2, column: 0 };
const FORMATTED_ROWS = 300;

interface Parts {
  name: string;
  remark: string;
  inputs: Value[][];
  formula: string;
  headings: readonly Heading[];
  widths: Record<number, number>;
}

function sheetOf({ name, remark, inputs, formula, headings, widths }: Parts): SheetPlan {
  const place = { row: INPUTS.row + inputs.length + 1, column: 0 };
  return {
    name,
    widths: { ...spillWidths(place, headings), ...widths },
    heights: { 0: 24 },
    print: { landscape: true, titleRow: place.row },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[name]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[remark]] },
      { kind: "cells", ...INPUTS, align: "Left", values: inputs },
      { kind: "area", ...INPUTS, column: 1, rows: inputs.length, columns: 1, style: "input" },
      { kind: "area", ...place, rows: FORMATTED_ROWS + 1, columns: headings.length - 1, align: "Center" },
      ...spillBlocks(place, formula, headings, FORMATTED_ROWS),
    ],
  };
}

export function sensitivitySheet({ subject, register, boatCell }: OpenSubject, percent: number): SheetPlan {
  return sheetOf({
    name: t`What matters most`,
    remark: t`Each measurement alone is changed down and up. A positive number of seconds costs her time.`,
    inputs: [
      [t`Boat`, boatCell],
      [t`Change (%)`, percent],
    ],
    formula: `=WHATIF_SENSITIVITY(${rowsOfBoats(subject.profile.rule, register.ref, "B3")},B3,${register.settingsReference || '""'},B4,TRUE)`,
    headings: sensitivityTable(subject, []).columns,
    widths: { 0: 22, 1: 32 },
  });
}

function typed(text: string): Value {
  return text.trim() && Number.isFinite(Number(text)) ? Number(text) : text;
}

export function sweepSheet(
  { subject, register, boatCell }: OpenSubject,
  { field }: Measurement,
  { from, to }: { from: string; to: string },
): SheetPlan {
  const ends = ["B5", "B6"].map(withZeros).join();
  return sheetOf({
    name: t`Sweep`,
    remark: t`A step or cliff is named at the first value above it. Leave From and To blank to take in the nearby ones.`,
    inputs: [
      [t`Boat`, boatCell],
      [t`Measurement`, field.header],
      [t`From`, typed(from)],
      [t`To`, typed(to)],
    ],
    formula: `=WHATIF_SWEEP(${rowsOfBoats(subject.profile.rule, register.ref, "B3")},B3,B4,${register.settingsReference || '""'},${ends})`,
    headings: sweepTable(subject, []).columns,
    widths: { 0: 16, 1: 22, 3: 34, 4: 18 },
  });
}

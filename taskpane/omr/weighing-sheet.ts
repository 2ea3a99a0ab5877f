import { OMR } from "../../src/omr/rule";
import { SETTING_FIELDS } from "../../src/omr/settings";
import { weighingTable } from "../../src/omr/weighing";
import { cellText, isBlank } from "../../src/tables/cells";
import type { Day } from "../../src/tables/dates";
import { matchHeader } from "../../src/tables/headers";
import { InputError } from "../../src/tables/input-error";
import { messages } from "../../src/tables/messages";
import { t } from "../../src/text/language";
import { cellAddress, columnLetters } from "../../src/xlsx/address";
import { tablePart } from "../../src/xlsx/table-references";
import type { NamedTable } from "../excel/narrowing";
import { headerOf, lineCall } from "../registers/formulas";
import { caveatsCall, headingBlocks } from "../registers/heading";
import type { OpenRegister } from "../registers/open-register";
import { spillBlocks, spillWidths } from "../sheets/fields";
import type { Block, Content, Place, SheetPlan } from "../sheets/plan";
import { OMR_REGISTER } from "./kind";

const SETTINGS = "OmrWeighingSettings";
const SETTINGS_ROW = 2;
const ROW_COLUMN = { header: "Row", format: 0 };
/** Few, as a row with a formula is printed even while it is empty. */
export const SPARE_ROWS = 30;

/** The numbers of the due boats' rows in the register, at `numbers`, and under the list's header a line for each. */
export function dueBlocks(
  register: NamedTable,
  settings: string,
  place: Place,
  numbers: Place,
  rows: number,
): Block[] {
  const weighed = headerOf(OMR, register, "weighed");
  if (!weighed) throw new InputError(messages.missingColumn(OMR.fields.weighed.header));
  const lines = Array.from({ length: rows }, (_, at) => {
    const number = cellAddress(place.row + 1 + at, numbers.column);
    // Row 0 of a table is all of it, and so a spare line asks for row 1.
    const call = lineCall(
      "OMR_WEIGHING",
      register.name,
      settings,
      `INDEX(${register.name},MAX(1,${number}),0)`,
      "TRUE",
    );
    return [{ formula: `=IF(${number}="","",${call})` }];
  });
  const [line, number] = [place.column, numbers.column].map(columnLetters);
  const last = `ROW(${cellAddress(place.row, place.column)})+COUNT(${number}:${number})`;
  const advice = t`More boats are due than the list has rows for. Copy its last row's formula down.`;
  return [
    ...spillBlocks(
      numbers,
      `=OMR_DUE(${tablePart(register.name, "All", [weighed])},${settings},TRUE)`,
      [ROW_COLUMN],
      rows,
    ),
    { kind: "cells", row: place.row + 1, column: place.column, values: lines },
    ...headingBlocks(
      { row: 0, column: place.column + 2 },
      [{ condition: `ISBLANK(INDEX(${line}:${line},${last}))`, text: advice }],
      caveatsCall(OMR_REGISTER, register, settings),
    ),
  ];
}

/** Each setting's name, with a formula that follows its value in the register's settings. */
function followedSettings({ settings, settingsReference }: OpenRegister): Content[][] {
  const others = settings.filter(
    ([name]) => !isBlank(name) && matchHeader(SETTING_FIELDS, name)?.key !== "ratingDate",
  );
  return others.map(([name], at) => {
    const value = `VLOOKUP(A${SETTINGS_ROW + 2 + at},${settingsReference},2,FALSE)`;
    return [cellText(name), { formula: `=IF(${value}="","",${value})` }];
  });
}

/** The boats due for weighing. The list has a date of its own, so that the user can look ahead without moving any rating. */
export function weighingSheet(register: OpenRegister, today: Day): SheetPlan {
  const { columns: headings, rows: due } = weighingTable(register.cells, register.settings, today, true);
  const settings = [[SETTING_FIELDS.ratingDate.header, today], ...followedSettings(register)];
  const corner = { row: SETTINGS_ROW, column: 0 };
  const place = { row: SETTINGS_ROW + settings.length + 1, column: 0 };
  const rows = due.length + SPARE_ROWS;
  const named = `{${SETTINGS}}`;
  const remark = t`Change the date to look ahead. The boats and the other settings follow the register.`;
  return {
    name: t`Due for weighing`,
    widths: spillWidths(place, headings),
    heights: { 0: 24 },
    print: { landscape: true, titleRow: place.row },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`Due for weighing`]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[remark]] },
      { kind: "cells", ...corner, align: "Left", values: settings },
      { kind: "area", ...corner, rows: settings.length, columns: 2, name: SETTINGS },
      { kind: "area", ...corner, column: 1, rows: 1, columns: 1, style: "input", format: "date" },
      ...spillBlocks(place, `=${lineCall("OMR_WEIGHING", register.ref.name, named)}`, headings, rows),
      // The column of row numbers would cut a long note short.
      { kind: "area", row: place.row + 1, column: headings.length - 1, rows, columns: 1, wrap: true },
      ...dueBlocks(register.ref, named, place, { ...place, column: headings.length }, rows),
    ],
  };
}

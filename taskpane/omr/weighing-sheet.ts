import { SETTING_FIELDS } from "../../src/omr/settings";
import { cellText, isBlank } from "../../src/tables/cells";
import type { Day } from "../../src/tables/dates";
import { matchHeader } from "../../src/tables/headers";
import type { Heading } from "../../src/tables/results";
import { t } from "../../src/text/language";
import type { OpenRegister } from "../registers/open-register";
import { spillBlocks, spillWidths } from "../sheets/fields";
import type { Content, SheetPlan } from "../sheets/plan";

const SETTINGS = "OmrWeighingSettings";
const SETTINGS_ROW = 2;
/** Results are formatted for this many boats more than the register has. */
const ROOM_TO_GROW = 200;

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

/** The boats due for weighing. The list has a date of its own, so that she can look ahead without moving any rating. */
export function weighingSheet(register: OpenRegister, headings: readonly Heading[], today: Day): SheetPlan {
  const settings = [[SETTING_FIELDS.ratingDate.header, today], ...followedSettings(register)];
  const corner = { row: SETTINGS_ROW, column: 0 };
  const place = { row: SETTINGS_ROW + settings.length + 1, column: 0 };
  const formula = `=OMR_WEIGHING(${register.ref.name}[#All],{${SETTINGS}})`;
  const remark = t`Change the date to look ahead. The boats and the other settings follow the register.`;
  return {
    name: t`Due for weighing`,
    widths: spillWidths(place, headings),
    print: { landscape: true, titleRow: place.row },
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "title", values: [[t`Due for weighing`]] },
      { kind: "cells", row: 1, column: 0, style: "remark", values: [[remark]] },
      { kind: "cells", ...corner, align: "Left", values: settings },
      { kind: "area", ...corner, rows: settings.length, columns: 2, name: SETTINGS },
      { kind: "area", ...corner, column: 1, rows: 1, columns: 1, style: "input", format: "date" },
      ...spillBlocks(place, formula, headings, register.cells.length + ROOM_TO_GROW),
    ],
  };
}

import { OMR_REGISTER } from "../../../taskpane/omr/kind";
import { entrySheets } from "../../../taskpane/finrating/entries/sheets";
import { publishedSheet } from "../../../taskpane/racing/publish-sheet";
import { certificatesSheet } from "../../../taskpane/certificates/sheet";
import { NEW_YEAR_2000, withDateWarning } from "../../../taskpane/sheets/date-warning";
import type { Block, SheetPlan } from "../../../taskpane/sheets/plan";
import { methodNamed } from "../../../src/scoring/methods/list";
import { sampleOffer } from "../../../taskpane/racing/new-regatta";
import { regattaSheets } from "../../../taskpane/racing/regatta-sheets";
import { registerSheets } from "../../../taskpane/registers/register-sheets";

const [register, settings] = registerSheets(OMR_REGISTER, [["Boat"], ["Aava"]], 46_000);
const [entryList, entrySettings] = entrySheets({ name: "Cup", entries: [], settings: {} });
const [entries, races] = regattaSheets(sampleOffer(methodNamed("OMR")!));

function warnings({ blocks }: SheetPlan) {
  return blocks.flatMap((block) =>
    block.kind === "cells" && JSON.stringify(block.values).includes("1904") ? [block] : [],
  );
}

test("the first of January 2000 is counted from 30 December 1899", () => {
  expect(NEW_YEAR_2000).toBe((Date.UTC(2000, 0, 1) - Date.UTC(1899, 11, 30)) / 86_400_000);
});

test.each([
  ["register", register, 0, 3],
  ["settings", settings, 1, 0],
  ["entry list", entryList, 1, 0],
  ["entry settings", entrySettings, 1, 0],
  ["races", races, 1, 0],
])("the %s sheet has one warning formula at its top, and nothing moves", (_, plan, row, column) => {
  const warned = withDateWarning(plan, false);
  const formula = expect.stringMatching(/^=IF\(DATE\(2000,1,1\)=36526,.*,"⚠ .*1904 date system.*"\)$/);
  expect(warnings(warned)).toMatchObject([{ row, column, values: [[{ formula }]] }]);
  const isElsewhere = (block: Block) => block.row !== row || block.column !== column;
  expect(warned.blocks.filter(isElsewhere)).toEqual(plan.blocks.filter(isElsewhere));
  expect(withDateWarning(plan, true)).toEqual(warned);
});

test("a line of advice keeps its words in the 1900 system", () => {
  const plan: SheetPlan = {
    name: "Log",
    blocks: [
      { kind: "cells", row: 0, column: 0, style: "remark", values: [['Type "yes".']] },
      { kind: "area", row: 1, column: 0, rows: 1, columns: 1, format: "date" },
      { kind: "cells", row: 2, column: 0, values: [[{ formula: "=A2" }]] },
    ],
  };
  const formula = expect.stringContaining('=36526,"Type ""yes"".","⚠');
  expect(warnings(withDateWarning(plan, false))).toMatchObject([{ values: [[{ formula }]] }]);
});

test("a sheet without dates is left alone", () => {
  expect(withDateWarning(entries, true)).toBe(entries);
});

test("a published sheet gets plain text, and only if it is made in the 1904 system", () => {
  const plan = publishedSheet({ title: "Cup", status: "Final", lines: [], sections: [] });
  expect(withDateWarning(plan, false)).toBe(plan);
  expect(warnings(withDateWarning(plan, true))).toMatchObject([
    { row: 2, style: "warning", values: [[expect.stringContaining("was made in the 1904 date system")]] },
  ]);
});

test("a table at A1 stays there, unless it is made in the 1904 system", () => {
  const plan = certificatesSheet({
    columns: [{ header: "Issued", format: "datetime" }, { header: "Notes" }],
    rows: [],
  });
  expect(withDateWarning(plan, false)).toBe(plan);
  expect(withDateWarning(plan, true)).toMatchObject({
    freeze: { rows: 3 },
    print: { titleRow: 2 },
    blocks: [
      { kind: "table", row: 2 },
      { kind: "area", row: 3, when: [{ formula: expect.stringContaining("LEFT($B4)") }] },
      { row: 0, style: "warning" },
    ],
  });
});

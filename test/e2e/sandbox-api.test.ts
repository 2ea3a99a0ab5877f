import type { Sandbox } from "./support";
import { openProbe } from "./support/probe";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openProbe();
});
afterAll(() => sandbox.close());

test("sheets are added, moved, listed and deleted", async () => {
  const seen = await sandbox.excelRun(async (context) => {
    const sheets = context.workbook.worksheets;
    const added = sheets.add("Race 1");
    await context.sync();
    added.position = 0;
    added.tabColor = "#112233";
    added.showGridlines = false;
    const missing = sheets.getItemOrNullObject("Race 2");
    const active = sheets.getActiveWorksheet().load("name");
    const unused = added.getUsedRangeOrNullObject(true).load("address");
    sheets.load("items/name,items/tabColor,items/showGridlines");
    await context.sync();
    const listed = sheets.items.map((sheet) => [sheet.name, sheet.tabColor, sheet.showGridlines]);
    sheets.items[0].delete();
    return [listed, active.name, missing.isNullObject, unused.isNullObject];
  });
  expect(seen).toEqual([
    [
      ["Race 1", "#112233", false],
      ["Sheet1", "", true],
    ],
    "Sheet1",
    true,
    true,
  ]);
  expect(await sandbox.sheetNames()).toEqual(["Sheet1"]);
});

test("a range reports its place and contents, calculated within the batch", async () => {
  const seen = await sandbox.excelRun(async (context) => {
    const sheet = context.workbook.worksheets.add("Ann's boats");
    const range = sheet.getRangeByIndexes(1, 1, 1, 5);
    range.formulas = [[0.96904, "=B2*2", "", "=1/0", "Aava"]];
    range.numberFormat = [["0.0000", "0.0", null, null, null]];
    range.select();
    const shared = sheet.getUsedRange(true).getIntersectionOrNullObject("C:D").load("address");
    const selected = context.workbook
      .getSelectedRange()
      .load("address,values,text,formulas,valueTypes,numberFormat,worksheet/name");
    await context.sync();
    range.untrack();
    return { ...selected.toJSON(), shared: shared.address, sheet: selected.worksheet.name };
  });
  expect(seen).toMatchObject({
    address: "'Ann''s boats'!B2:F2",
    shared: "'Ann''s boats'!C2:D2",
    values: [[0.96904, 1.93808, "", "#DIV/0!", "Aava"]],
    text: [["0.9690", "1.9", "", "#DIV/0!", "Aava"]],
    formulas: [[0.96904, "=B2*2", "", "=1/0", "Aava"]],
    valueTypes: [["Double", "Double", "Empty", "Error", "String"]],
    numberFormat: [["0.0000", "0.0", "General", "General", "General"]],
    sheet: "Ann's boats",
  });
});

test("a defined name feeds formulas, follows its sheet's name and breaks with its sheet", async () => {
  const addressOfName = () =>
    sandbox.excelRun(async (context) => {
      const range = context.workbook.names
        .getItemOrNullObject("limits")
        .getRangeOrNullObject()
        .load("address");
      await context.sync();
      return range.isNullObject ? null : range.address;
    });
  expect(await addressOfName()).toBeNull();
  await sandbox.excelRun(async ({ workbook }) => {
    const range = workbook.worksheets.add("Class limits").getRange("A1:B1");
    range.values = [["Crew", 80]];
    workbook.names.add("Limits", range);
    workbook.names.add("Three", "=1+2");
    workbook.worksheets.getItem("Sheet1").getRange("A1:B1").formulas = [["=Three", "=PROBE_COPY(Limits)"]];
  });
  expect(await sandbox.read("Sheet1", "A1:C1")).toEqual([[3, "Crew", 80]]);
  await sandbox.renameSheet("Class limits", "New limits");
  await sandbox.write("New limits", "B1", [[85]]);
  expect(await addressOfName()).toBe("'New limits'!A1:B1");
  expect(await sandbox.read("Sheet1", "C1")).toEqual([[85]]);
  await sandbox.deleteSheet("New limits");
  expect(await addressOfName()).toBeNull();
  expect(await sandbox.read("Sheet1", "B1")).toEqual([["#REF!"]]);
  await sandbox.excelRun(async ({ workbook }) => workbook.names.getItem("Three").delete());
  expect(await sandbox.read("Sheet1", "A1")).toEqual([["#NAME?"]]);
});

test("cells are inserted, deleted and cleared", async () => {
  await sandbox.excelRun(async (context) => {
    const sheet = context.workbook.worksheets.add("Shifts");
    sheet.getRange("A1:C2").values = [
      [1, 2, 3],
      [4, 5, "=A2+B2"],
    ];
    sheet.getRange("2:2").insert("Down");
    sheet.getRange("A1").delete("Left");
    sheet.getRange("B1").clear("Contents");
    sheet.getRange("A:A").insert("Right");
  });
  expect(await sandbox.readFormulas("Shifts", "A1:D3")).toEqual([
    ["", 2, "", ""],
    ["", "", "", ""],
    ["", 4, 5, "=B3+C3"],
  ]);
});

test("formats, validation and page layout are kept", async () => {
  const seen = await sandbox.excelRun(async (context) => {
    const sheet = context.workbook.worksheets.add("Looks");
    sheet.getRange("A1:C4").values = [
      ["A title across", "", ""],
      ["Boards", "A header long enough to wrap", "Weighed"],
      ["none", 5, "2026-06-01"],
      ["effective", 50, ""],
    ];
    sheet.getRange("A1:C1").merge();
    const { format } = sheet.getRange("A2:C2");
    format.font.set({ bold: true, italic: true, color: "#FFFFFF", size: 12 });
    format.fill.color = "#14395B";
    format.set({ horizontalAlignment: "Center", verticalAlignment: "Top", wrapText: true, columnWidth: 90 });
    format.borders.getItem("EdgeBottom").set({ style: "Continuous", color: "#FF0000", weight: "Thick" });
    sheet.getRange("A1").format.rowHeight = 30;
    sheet.getRange("E:E").columnHidden = true;
    sheet.getRange("B:B").format.horizontalAlignment = "Center";
    const choices = sheet.getRange("A3:A9").dataValidation;
    choices.rule = { list: { source: "none,effective", inCellDropDown: true } };
    choices.prompt = { title: "Boards", message: "Choose one.", showPrompt: true };
    choices.errorAlert = { title: "Boards", message: "Not a choice.", showAlert: true, style: "Stop" };
    sheet.getRange("B3:B9").dataValidation.rule = { wholeNumber: { operator: "GreaterThan", formula1: 0 } };
    sheet.getRange("C3:C9").dataValidation.rule = {
      date: { operator: "GreaterThan", formula1: "2000-01-01" },
    };
    const { custom } = sheet.getRange("B3:B9").conditionalFormats.add("Custom");
    custom.rule.formula = "=$B3>10";
    custom.format.fill.color = "#FFC7CE";
    sheet.freezePanes.freezeAt(sheet.getRange("A1:A2"));
    sheet.pageLayout.set({ orientation: "Landscape", paperSize: "A4", zoom: { horizontalFitToPages: 1 } });
    sheet.pageLayout.setPrintArea("A1:C4");
    sheet.pageLayout.setPrintTitleRows("$2:$2");
    sheet.getRange("A9").dataValidation.clear();
    format.load("columnWidth,wrapText,verticalAlignment,font/bold,font/size,fill/color");
    await context.sync();
    return format.toJSON();
  });
  expect(seen).toMatchObject({
    columnWidth: 90,
    wrapText: true,
    verticalAlignment: "Top",
    font: { bold: true, size: 12 },
    fill: { color: "#14395B" },
  });
  expect(await sandbox.pageLayout("Looks")).toEqual({
    orientation: "Landscape",
    paperSize: "A4",
    zoom: { horizontalFitToPages: 1 },
    printArea: "Looks!A1:C4",
    printTitleRows: "Looks!2:2",
  });
  expect(await sandbox.cellNote("Looks", "A9")).toBeUndefined();
  expect(await sandbox.cellNote("Looks", "A4")).toBe("Choose one.");
  await sandbox.screenshot("sandbox-formats");
  const drawn = await sandbox.page.evaluate(() => {
    const sheet = window.sandbox.api.getActiveWorkbook()!.getActiveSheet();
    const fills = [2, 3].map((row) => sheet.getSheet().getComposedCellStyle(row, 1).bg?.rgb);
    return {
      fills,
      frozen: [sheet.getFrozenRows(), sheet.getFrozenColumns()],
    };
  });
  expect(drawn).toEqual({ fills: [undefined, "#FFC7CE"], frozen: [2, 1] });
  // The grid measures wrapped text when the browser is idle.
  await sandbox.page.waitForFunction(
    () => window.sandbox.api.getActiveWorkbook()!.getActiveSheet().getRowHeight(1) > 30,
  );
});

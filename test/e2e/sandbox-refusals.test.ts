import { once } from "node:events";
import http from "node:http";
import type { AddressInfo } from "node:net";
import type { Sandbox } from "./support";
import { addTableSheet, openProbe } from "./support/probe";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openProbe({ isDrawn: false });
  await addTableSheet(sandbox, "Fleet", [
    ["Boat", "LOA"],
    ["Aava", 9],
  ]);
});
afterAll(() => sandbox.close());

function setValues(address: string, values: unknown[][]) {
  return sandbox.excelRun(
    async (context, write) => {
      context.workbook.worksheets.getItem("Sheet1").getRange(write.address).values = write.values;
    },
    { address, values },
  );
}

test("written text is read as if it were typed", async () => {
  await setValues("A1:H1", [
    ["=1+1", "+BRAVISSIMO", "04590004860", "2026-06-01", "12:00", "50%", "true", "FIN-12"],
  ]);
  // 1 June 2026 is 151 days after 1 January 2026, whose serial number is 46023.
  expect(await sandbox.read("Sheet1", "A1:H1")).toEqual([
    [2, "#NAME?", 4590004860, 46174, 0.5, 0.5, true, "FIN-12"],
  ]);
  await setValues("A2", [["3-4"]]);
  expect(await sandbox.read("Sheet1", "A2")).toEqual([[expect.any(Number)]]);
});

test("an apostrophe or the text format keeps text, formatting doesn't spoil it, and null leaves a cell alone", async () => {
  await sandbox.excelRun(async (context) => {
    const range = context.workbook.worksheets.getItem("Sheet1").getRange("A3:D3");
    range.numberFormat = [["General", "General", "@", "@"]];
    range.values = [["'007", "'=1+1", "3-4", "=1+1"]];
    range.format.font.bold = true;
  });
  await setValues("A3:B3", [[null, null]]);
  expect(await sandbox.read("Sheet1", "A3:D3")).toEqual([["007", "=1+1", "3-4", "=1+1"]]);
});

test("an array of the wrong shape is refused", async () => {
  await expect(setValues("A4:B5", [[1, 2]])).rejects.toThrow("InvalidArgument");
  await expect(setValues("A4:B5", [[1, 2], [3]])).rejects.toThrow("InvalidArgument");
});

test.each([
  ["sheet", "a/b", "InvalidArgument"],
  ["sheet", "x".repeat(32), "InvalidArgument"],
  ["sheet", "FLEET", "ItemAlreadyExists"],
  ["name", "two words", "InvalidArgument"],
  ["name", "OMR2026", "InvalidArgument"],
  ["name", "fleet", "ItemAlreadyExists"],
  ["table", "R1C1", "InvalidArgument"],
])("a %s called %s is refused with %s", async (kind, name, code) => {
  const naming = sandbox.excelRun(
    async ({ workbook }, wanted) => {
      if (wanted.kind === "sheet") workbook.worksheets.add(wanted.name);
      else if (wanted.kind === "name") workbook.names.add(wanted.name, "=1");
      else workbook.tables.getItem("Fleet").name = wanted.name;
    },
    { kind, name },
  );
  await expect(naming).rejects.toThrow(code);
});

test("a batch stops at an overlapping table, with the earlier actions done", async () => {
  const batch = sandbox.excelRun(async (context) => {
    const sheet = context.workbook.worksheets.getItem("Fleet");
    sheet.getRange("E1").values = [["before"]];
    sheet.tables.add("B2:C3", true);
    sheet.getRange("F1").values = [["after"]];
  });
  await expect(batch).rejects.toThrow("InvalidOperation");
  expect(await sandbox.read("Fleet", "E1:F1")).toEqual([["before", ""]]);
});

test("a request or a reply over 5 MB is refused", async () => {
  // 200 cells of 30,000 characters are 6 MB.
  const half = Array.from({ length: 100 }, () => ["x".repeat(30_000)]);
  await expect(setValues("Z101:Z300", [...half, ...half])).rejects.toThrow("RequestPayloadSizeLimitExceeded");
  expect((await sandbox.requests()).at(-1)?.bytes).toBeGreaterThan(6_000_000);
  await setValues("Z101:Z200", half);
  await setValues("Z201:Z300", half);
  const reading = sandbox.excelRun(async (context) => {
    context.workbook.worksheets.getItem("Sheet1").getRange("Z101:Z300").load("values");
  });
  await expect(reading).rejects.toThrow("ResponsePayloadSizeLimitExceeded");
  await setValues("Z101:Z300", [[""]]);
});

test("office.js refuses an unloaded property, and an API newer than the manifest's", async () => {
  const unloaded = sandbox.excelRun(async (context) => context.workbook.getSelectedRange().address);
  await expect(unloaded).rejects.toThrow("PropertyNotLoaded");
  const newer = sandbox.excelRun(
    async (context) => void context.workbook.getSelectedRange().getSpillParent(),
  );
  await expect(newer).rejects.toThrow("ApiNotFound");
});

test("an API that the sandbox lacks is a page error too, which an add-in can't swallow", async () => {
  const lacking = sandbox.excelRun(async (context) => context.workbook.getSelectedRange().showCard());
  await expect(lacking).rejects.toThrow("SandboxNotImplemented");
  expect(sandbox.takePageErrors()).toEqual([expect.stringContaining("Range.showCard")]);
});

test("the chosen write batch fails half way", async () => {
  await sandbox.failWriteBatch(2);
  await setValues("A6", [[1]]);
  const batch = sandbox.excelRun(async (context) => {
    const sheet = context.workbook.worksheets.getItem("Sheet1");
    sheet.getRange("B6").values = [[2]];
    sheet.getRange("C6").values = [[3]];
  });
  await expect(batch).rejects.toThrow("GeneralException");
  await setValues("D6", [[4]]);
  expect(await sandbox.read("Sheet1", "A6:D6")).toEqual([[1, 2, "", 4]]);
});

test("cell-edit mode and protection refuse writes", async () => {
  await sandbox.setCellEditMode(true);
  await expect(setValues("A7", [[1]])).rejects.toThrow("InvalidOperationInCellEditMode");
  await sandbox.setCellEditMode(false);
  await sandbox.protectSheet("Sheet1");
  await expect(setValues("A7", [[1]])).rejects.toThrow("AccessDenied");
  await sandbox.protectSheet("Sheet1", false);
  await sandbox.protectWorkbook();
  await expect(addTableSheet(sandbox, "More", [["Boat"]])).rejects.toThrow("AccessDenied");
  await sandbox.protectWorkbook(false);
  expect(await sandbox.read("Sheet1", "A7")).toEqual([[""]]);
});

test("a batch with delayForCellEdit waits for the edit to end", async () => {
  await sandbox.setCellEditMode(true);
  const delayed = sandbox.paneFrame.evaluate(`Excel.run({ delayForCellEdit: true }, async (context) => {
    context.workbook.worksheets.getItem("Sheet1").getRange("A8").values = [[1]];
  })`);
  expect(await sandbox.read("Sheet1", "A8")).toEqual([[""]]);
  await sandbox.setCellEditMode(false);
  await delayed;
  expect(await sandbox.read("Sheet1", "A8")).toEqual([[1]]);
});

test("a loopback stand-in answers for ORC's service", async () => {
  const standIn = http.createServer((request, response) => response.end(request.url)).listen(0, "127.0.0.1");
  await once(standIn, "listening");
  try {
    await sandbox.routeOrcService(`http://127.0.0.1:${(standIn.address() as AddressInfo).port}`);
    const answer = await sandbox.paneFrame.evaluate(async () =>
      (await fetch("https://data.orc.org/list?country=FIN")).text(),
    );
    expect(answer).toBe("/list?country=FIN");
  } finally {
    standIn.close();
    standIn.closeAllConnections();
  }
});

test("a rule over cells with different validations is refused until they are cleared", async () => {
  const validate = (address: string, clears = false) =>
    sandbox.excelRun(
      async (context, step) => {
        const { dataValidation } = context.workbook.worksheets.getItem("Sheet1").getRange(step.address);
        if (step.clears) dataValidation.clear();
        dataValidation.rule = { list: { inCellDropDown: true, source: "Y,N" } };
      },
      { address, clears },
    );
  await validate("M1:M2");
  await validate("M1:M2");
  await expect(validate("M1:M3")).rejects.toThrow("InvalidOperation");
  await validate("M1:M3", true);
});

test("freezing a sheet shows it, and is refused while another workbook is in front", async () => {
  const freeze = () =>
    sandbox.excelRun(async (context) =>
      context.workbook.worksheets.getItem("Fleet").freezePanes.freezeRows(1),
    );
  await sandbox.activate("Sheet1");
  await sandbox.setFocus(false);
  await expect(freeze()).rejects.toThrow("GeneralException");
  await sandbox.setFocus(true);
  await freeze();
  expect(await sandbox.activeSheet()).toBe("Fleet");
});

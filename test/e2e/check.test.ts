import { FUNCTION_NAMES } from "../../src/reference/examples";
import { readPhrasebook } from "../../scripts/locales/phrasebook";
import { openSandbox, type Sandbox } from "./support";
import { button, openView } from "./support/pane";

const SHEET = "Installation check";

let sandbox: Sandbox;
afterEach(() => sandbox.close());

const shown = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();

async function runCheck(say = (english: string) => english) {
  await openView(sandbox, say("Check this installation"));
  await button(sandbox, say("Run the check")).click();
  return sandbox.pane.getByRole("textbox").inputValue({ timeout: 150_000 });
}

test.each([
  ["0", "web", "number 0", "too many"],
  ["null", "desktop", "null", "works"],
  ["empty", "web", 'string ""', "too many"],
] as const)(
  "the check passes with blanks as %s, in Excel for the %s",
  async (blank, excel, arrives, large) => {
    sandbox = await openSandbox({ blank, excel });
    const report = await runCheck();
    await sandbox.screenshot("check-passes");
    expect(report).toMatch(/^All \d+ checks pass\./);
    expect(report.split("\n")).toEqual(
      expect.arrayContaining([
        "Platform: PC",
        "Display language: en-US",
        "Requirement sets: ExcelApi 1.9, CustomFunctionsRuntime 1.3, SharedRuntime 1.1",
        `A blank cell arrives as: ${arrives}`,
        `A blank in a range arrives as: ${arrives}`,
        "An error cell arrives as: error #N/A",
        "An error in a range arrives as: error #N/A",
        "A date is shown as: 1998-07-05",
        "A time is shown as: 13:05:09",
        "A decimal is shown as: 0.969",
        "A call with 9000 cells: works",
        `A call with 11000 cells: ${large}`,
        `A call with 60000 cells: ${large}`,
      ]),
    );
    expect(await button(sandbox, "Dismiss").count()).toBe(0);
    const total = /\d+/.exec(report)![0];
    expect(await sandbox.read(SHEET, "B2:C2")).toEqual([["pass", `${total} / ${total}`]]);
    const formulas = (await sandbox.readFormulas(SHEET)).flat().filter((cell) => /^=/.test(String(cell)));
    expect(FUNCTION_NAMES.filter((name) => !formulas.join().includes(`${name}(`))).toEqual([]);
  },
);

test("the check passes in Finnish", async () => {
  sandbox = await openSandbox({ lang: "fi-FI" });
  const phrasebook = readPhrasebook();
  const say = (english: string) => phrasebook[english] ?? english;
  const report = await runCheck(say);
  await sandbox.screenshot("check-finnish");
  expect(report.split("\n")[0].replace(/\d+/, "{0}")).toBe(say("All {0} checks pass."));
  expect(report).toContain("fi-FI");
});

test("a wrong number and a function that throws both show as failures, and the verdicts are live", async () => {
  sandbox = await openSandbox();
  await sandbox.pane.getByRole("heading", { level: 1 }).waitFor();
  await sandbox.paneFrame.evaluate(() => {
    const { mappings } = (CustomFunctions as never as { _association: { mappings: object } })._association;
    Object.assign(mappings, { OMR_RATING: () => 0.991, PHRF_FLEET: () => JSON.parse("") });
  });
  const report = await runCheck();
  await sandbox.screenshot("check-fails");
  expect(report.split("\n").slice(0, 3)).toEqual([
    expect.stringMatching(/^Checks that fail: 2 of \d+\.$/),
    "OMR_RATING gave 0.991, and should give 0.99.",
    expect.stringMatching(/^PHRF_FLEET gave #.+, and should give 124\.$/),
  ]);
  const rows = await sandbox.read(SHEET);
  const failing = rows.filter(([, verdict]) => verdict === "fail").map(([name]) => name);
  expect(failing).toEqual(["Overall", "OMR_RATING", "PHRF_FLEET"]);

  await sandbox.write(SHEET, `D${rows.findIndex(([name]) => name === "OMR_RATING") + 1}`, [[0.991]]);
  await button(sandbox, "Read it again").click();
  await shown(/^Checks that fail: 1 of/);
});

test("a cell that stays busy after its error is corrected fails the check", async () => {
  sandbox = await openSandbox();
  await sandbox.breakFunctions("busy after an error");
  // The pane waits a minute for such a cell.
  await sandbox.paneFrame.evaluate(() => {
    const wait = window.setTimeout;
    Object.assign(window, { setTimeout: (work, delay = 0) => wait(work, delay / 20) });
  });
  const report = await runCheck();
  expect(report.split("\n").slice(0, 2)).toEqual([
    expect.stringMatching(/^Checks that fail: 1 of/),
    "A corrected error goes away gave #BUSY!, and should give 10.",
  ]);
});

test("repairing brings back our formulas on every open sheet, and touches nothing else", async () => {
  sandbox = await openSandbox();
  await openView(sandbox, "Repair formulas");
  await button(sandbox, "Repair").click();
  await shown("Nothing was changed.");

  await sandbox.excelRun(async (context) => {
    for (const name of ["Second", "Locked"]) {
      context.workbook.worksheets.add(name).getRange("C3").formulas = [["=_xldudf_OMR_RATED_LENGTH(10,1)"]];
    }
    context.workbook.worksheets.getItem("Second").getRange("C3").numberFormat = [["@"]];
    const sheet = context.workbook.worksheets.getItem("Sheet1");
    sheet.getRange("A1:D2").values = [
      ["Boat", "RL", "RSA", "RW"],
      ["'=OMR_DRAG()", 10, 100, 2000],
    ];
    sheet.getRange("A4:D4").values = [["'04590004860", "'3-4", "=B2*2", "=_xldudf_OTHER_ADD(1)"]];
    sheet.getRange("A6").formulas = [['=OMR_FLEET(A1:D2,,"Boat, OMR")']];
    sheet.getRange("D6").formulas = [['=_xldudf_OMR_FLEET(A1:D2,,"OMR")']];
    await context.sync();
  });
  await sandbox.protectSheet("Locked");
  expect(await sandbox.read("Sheet1", "D6")).toEqual([["#NAME?"]]);
  const before = await sandbox.readFormulas("Sheet1", "A1:D4");

  await button(sandbox, "Repair").click();
  await shown(/Formulas entered again: 3\.\s+Sheet1: 2\s+Second: 1/);
  await shown('Protected sheets were skipped: "Locked".');
  await sandbox.screenshot("repair");
  expect(await sandbox.readFormulas("Sheet1", "A1:D4")).toEqual(before);
  expect(await sandbox.read("Sheet1", "A4:C4")).toEqual([["04590004860", "3-4", 20]]);
  // 0.93 × 10^0.3 × 100^0.4 / 2000^0.325. A cell written into either spill would have given #SPILL!.
  expect(await sandbox.read("Sheet1", "A6:D7")).toEqual([
    ["Boat", "OMR", "", "OMR"],
    ["=OMR_DRAG()", 0.99, "", 0.99],
  ]);
  expect(await sandbox.read("Second", "C3")).toEqual([[9]]);
  expect(await sandbox.readFormats("Second", "C3")).toEqual([["@"]]);
  expect(await sandbox.read("Locked", "C3")).toEqual([["#NAME?"]]);
});

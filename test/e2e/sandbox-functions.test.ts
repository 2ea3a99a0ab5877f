import type { Sandbox } from "./support";
import { openProbe } from "./support/probe";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openProbe();
  await sandbox.write("Sheet1", "A1", [
    ["'04590004860", "'=1+1", "'3-4", "'TRUE", "'12", null, "=NA()", true],
  ]);
});
afterAll(() => sandbox.close());

async function evaluate(formula: string, address = "A3") {
  await sandbox.write("Sheet1", "A3", [[formula]]);
  return sandbox.read("Sheet1", address);
}

test.each([
  ["=PROBE_ARGS(1)", [[[1]], null, null, "object"]],
  ["=PROBE_ARGS(1,,5)", [[[1]], null, "5", "object"]],
  ["=PROBE_ARGS(E1:H1,E1,H1)", [[["12", 0, "error #N/A", true]], 12, "TRUE", "object"]],
])("%s passes its arguments as Excel does", async (formula, expected) => {
  const [[shown]] = await evaluate(formula);
  expect(JSON.parse(String(shown))).toEqual(expected);
});

test("a number parameter refuses text, passes an error on, and is called for each cell of a range", async () => {
  expect(await evaluate('=PROBE_DOUBLE("long")')).toEqual([["#VALUE!"]]);
  expect(await evaluate("=PROBE_DOUBLE(G1)")).toEqual([["#N/A"]]);
  expect(await evaluate("=PROBE_DOUBLE({1,2})", "A3:B3")).toEqual([[2, 4]]);
});

test("returned text stays text", async () => {
  expect(await evaluate("=PROBE_COPY(A1:E1)", "A3:E3")).toEqual([
    ["04590004860", "=1+1", "3-4", "TRUE", "12"],
  ]);
  expect(await evaluate("=PROBE_COPY(A1)")).toEqual([["04590004860"]]);
});

test("a spill grows, shrinks and is blocked, and a chain of spills follows", async () => {
  await sandbox.write("Sheet1", "K1", [
    [2, "=PROBE_ROWS(K1)", null, "=PROBE_COPY(L1:L4)", "=PROBE_COPY(N1:N4)"],
  ]);
  expect(await sandbox.read("Sheet1", "O1:O4")).toEqual([[1], [2], [0], [0]]);
  await sandbox.write("Sheet1", "K1", [[4]]);
  expect(await sandbox.read("Sheet1", "O1:O4")).toEqual([[1], [2], [3], [4]]);
  await sandbox.write("Sheet1", "K1", [[1]]);
  expect(await sandbox.read("Sheet1", "L1:O2")).toEqual([
    [1, "row", 1, 1],
    ["", "", 0, 0],
  ]);
  await sandbox.write("Sheet1", "M2", [["In the way"]]);
  await sandbox.write("Sheet1", "K1", [[3]]);
  expect(await sandbox.read("Sheet1", "L1")).toEqual([["#SPILL!"]]);
  await sandbox.write("Sheet1", "M2", [[""]]);
  expect(await sandbox.read("Sheet1", "L3:M3")).toEqual([[3, "row"]]);
});

test("a spill is blocked by another that it would cross, and not by one beside it", async () => {
  await sandbox.write("Sheet1", "T21", [["=SEQUENCE(3)", "=SEQUENCE(3)"]]);
  expect(await sandbox.read("Sheet1", "T23:U23")).toEqual([[3, 3]]);
  await sandbox.write("Sheet1", "S22", [["=SEQUENCE(1,2)"]]);
  expect(await sandbox.read("Sheet1", "S22")).toEqual([["#SPILL!"]]);
});

test.each([
  ["#VALUE!", "#VALUE!", "LOA is missing."],
  ["#NUM!", "#NUM!", undefined],
  ["plain", "#VALUE!", undefined],
  ["#N/A", "#N/A", "LOA is missing."],
])("a thrown %s error shows as %s, with the message %s", async (thrown, shown, message) => {
  expect(await evaluate(`=PROBE_FAIL("${thrown.replace("#", "")}")`)).toEqual([[shown]]);
  expect(await sandbox.cellNote("Sheet1", "A3")).toBe(message);
  await sandbox.page.locator("#cell-note").waitFor({ state: message ? "visible" : "hidden" });
});

test("typing a function's name offers its help", async () => {
  await sandbox.typeInCell("Sheet1", "A9", "=PROBE_DOUBLE(21)");
  expect(await sandbox.read("Sheet1", "A9")).toEqual([[42]]);
  await sandbox.page.keyboard.type("=PROBE_DO", { delay: 50 });
  await sandbox.page.getByText("Doubles a number.").waitFor();
  await sandbox.screenshot("sandbox-help");
  await sandbox.page.keyboard.press("Escape");
  await sandbox.page.keyboard.press("Escape");
});

test("office.js's own dispatch reaches the same functions", async () => {
  expect(await sandbox.dispatchFunction("PROBE_DOUBLE", [21])).toEqual({ succeeded: true, value: 42 });
  expect(await sandbox.dispatchFunction("PROBE_ROWS", [1])).toEqual({ succeeded: true, value: [[1, "row"]] });
  expect(await sandbox.dispatchFunction("PROBE_FAIL", ["VALUE!"])).toEqual({
    succeeded: false,
    value: "LOA is missing.",
  });
});

test("a call may have 10,000 cells in all its arguments, and no more", async () => {
  await sandbox.forgetCalls();
  expect(await evaluate("=LEFT(PROBE_ARGS(AA1:AJ1000),3)")).toEqual([["[[["]]);
  expect(await evaluate("=PROBE_ARGS(AA1:AJ1000,1)")).toEqual([["#CALC!"]]);
  expect(await sandbox.calls()).toEqual({ PROBE_ARGS: { calls: 2, cells: 20_001, mostCells: 10_001 } });
  await evaluate("");
});

test("the address chooses the language, the theme, how blanks arrive and the lack of a limit", async () => {
  const finnish = await openProbe({ lang: "fi-FI", theme: "dark", blank: "null", excel: "desktop" });
  try {
    const context = await finnish.paneFrame.evaluate(() => [
      Office.context.displayLanguage,
      Office.context.officeTheme.bodyBackgroundColor,
    ]);
    expect(context).toEqual(["fi-FI", "#262626"]);
    await finnish.write("Sheet1", "A1", [["=PROBE_ARGS(B1:C1)"]]);
    expect(await finnish.read("Sheet1", "A1")).toEqual([['[[[null,null]],null,null,"object"]']]);
    await finnish.write("Sheet1", "A2", [["=LEFT(PROBE_ARGS(AA1:AJ6000),3)"]]);
    expect(await finnish.read("Sheet1", "A2")).toEqual([["[[["]]);
    await finnish.screenshot("sandbox-dark");
  } finally {
    await finnish.close();
  }
});

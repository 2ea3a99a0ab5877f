import { openSandbox, type Sandbox } from "./support";
import { workbookOf } from "./support/import";
import { button, createRegister, openView } from "./support/pane";
import { createSampleRegatta, ratingsKept, typeRow } from "./support/regatta";

// The tests share one workbook, in order.
let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox();
});
afterAll(() => sandbox.close());

const see = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();
const alert = () => sandbox.pane.getByRole("alert").innerText();
const press = (name: string | RegExp) => button(sandbox, name).first().click();

const definedNames = () =>
  sandbox.excelRun(async (context) => {
    const names = context.workbook.names.load("items/name,items/formula");
    await context.sync();
    return Object.fromEntries(names.items.map(({ name, formula }) => [name, formula]));
  });
const everything = async () => ({ ...(await workbookOf(sandbox)), names: await definedNames() });

const markAs = (format: number) =>
  sandbox.excelRun(async (context, value) => {
    context.workbook.properties.custom.add("Scratchsheet format", value);
    await context.sync();
  }, format);

test("a new register leaves alone the user's sheet, table and name that are called as ours would be", async () => {
  await sandbox.write("Sheet1", "A1", [["Crew"], ["Bow"]]);
  await sandbox.renameSheet("Sheet1", "omr REGISTER");
  await sandbox.excelRun(async (context) => {
    const sheet = context.workbook.worksheets.getActiveWorksheet();
    sheet.tables.add(sheet.getRange("A1:A2"), true).name = "OmrSettings";
    context.workbook.names.add("OmrRegister", sheet.getRange("A2"));
    await context.sync();
  });
  const hers = await everything();
  await createRegister(sandbox, "sample");
  expect(await everything()).toMatchObject(hers);
  expect(await sandbox.read("OMR register (2)", "A4:B4")).toEqual([["Albatross", expect.any(Number)]]);
  const format = await sandbox.excelRun(async (context) => {
    const mark = context.workbook.properties.custom.getItem("Scratchsheet format").load("value");
    await context.sync();
    return mark.value;
  });
  expect(format).toBe(2);
});

test("undoing spares a sheet and a name that the user makes meanwhile, called as ours would be", async () => {
  await openView(sandbox, "PHRF register");
  await sandbox.editCellAfterWrite(1);
  await press("Create with sample boats");
  await see("Press Enter or Esc in the sheet.");
  await sandbox.screenshot("faults-waiting");
  await sandbox.renameSheet("PHRF register", "Unfinished");
  await sandbox.renameSheet("omr REGISTER", "PHRF register");
  await sandbox.page.evaluate(() => {
    window.sandbox.api.getActiveWorkbook().insertDefinedName("PhrfSettings", "'PHRF register'!$A$1");
  });
  await sandbox.setCellEditMode(false);
  expect(await alert()).toMatch(/^A cell is being edited/);
  expect(await sandbox.read("PHRF register")).toEqual([["Crew"], ["Bow"]]);
  expect((await sandbox.sheetNames()).filter((name) => !name.startsWith("OMR"))).toEqual(["PHRF register"]);
  expect(await definedNames()).toHaveProperty("PhrfSettings");
});

async function chooseBoat(view: string, field: string, label: string) {
  await openView(sandbox, view);
  await sandbox.pane.getByRole("combobox", { name: field }).selectOption({ label });
}

/** `sheet` is the one to protect; without one, it is the workbook. */
const WRITES = [
  {
    kind: "new sheets",
    prepare: () => openView(sandbox, "PHRF register"),
    action: "Create with sample boats",
    done: "Show the register",
  },
  {
    kind: "a table's row",
    async prepare() {
      await chooseBoat("OMR boat form", "Boat to edit", "Brolga, SAMPLE 2");
      await sandbox.pane.getByRole("textbox", { name: /^Sail/ }).fill("007");
    },
    sheet: "OMR register (2)",
    action: "Save",
    done: /is saved in the register/,
  },
  {
    kind: "a certificate with its history",
    async prepare() {
      await chooseBoat("OMR certificate", "Boat", "Albatross, SAMPLE 1");
      await press("Issue the certificate");
      await see(/^The certificate is on/);
      await chooseBoat("OMR certificate", "Boat", "Curlew, SAMPLE 3");
    },
    sheet: "OMR history",
    action: "Issue the certificate",
    done: /^The certificate is on/,
  },
  {
    kind: "updated ratings",
    async prepare() {
      await createSampleRegatta(sandbox);
      await ratingsKept(sandbox, (await sandbox.readRecords("RegattaEntries")).length);
      await typeRow(sandbox, "entries", {}, { Class: "B" });
      await openView(sandbox, "Update ratings");
    },
    sheet: "Ratings",
    action: "Update from race 4",
    done: /^The update holds/,
  },
  {
    kind: "several tables",
    prepare: () => openView(sandbox, "Races"),
    sheet: "Finishes",
    action: "Add a race",
    done: /has been added/,
  },
  {
    kind: "a setting, on a sheet renamed since the pane read it",
    async prepare() {
      await press("Back");
      await press("Try a sample fleet");
      await see(/The made-up boats/);
      await openView(sandbox, "Entry list");
      await sandbox.pane.getByLabel("Name of the event").fill("Event");
      await sandbox.pane.getByLabel("First start").fill("2026-06-13 11:00");
      await sandbox.pane.getByLabel("Sail numbers").fill("FIN-90101\nFIN-90103\nFIN-90105\nFIN-90109");
      await press("Create the entry list");
      await press("Suggest classes");
      await see("Use these limits");
      await sandbox.renameSheet("Event", "Ann's list");
      await sandbox.renameSheet("Entry settings", "Choices");
    },
    sheet: "Choices",
    action: "Use these limits",
    done: /late entries won't move them/,
  },
];

test.each(WRITES)("$kind: each fault is explained, and loses nothing", async (write) => {
  const { sheet, action, done } = write;
  await write.prepare();
  await button(sandbox, action).waitFor();
  const before = await everything();
  const faults: [(isOn: boolean) => Promise<unknown>, string][] = [
    sheet
      ? [(isOn) => sandbox.protectSheet(sheet, isOn), `The sheet "${sheet}" is protected`]
      : [sandbox.protectWorkbook, "The workbook is protected"],
    [sandbox.setCellEditMode, "A cell is being edited"],
    [(isOn) => markAs(isOn ? 99 : 1), "from a newer Scratchsheet (format 99"],
  ];
  for (const [inject, message] of faults) {
    await inject(true);
    await press(action);
    expect(await alert()).toContain(message);
    if (!sheet) await sandbox.screenshot(`faults-${message.split(" ")[1]}`);
    await inject(false);
  }
  expect(await everything()).toEqual(before);

  // Each of its requests fails half way in turn, until none is left to fail.
  const outcome = sandbox.pane.getByRole("alert").or(sandbox.pane.getByText(done));
  for (let nth = 1; ; nth++) {
    await sandbox.failWriteBatch(nth);
    await press(action);
    if (!(await outcome.innerText()).includes("That did not work")) {
      expect(nth).toBeGreaterThan(1);
      break;
    }
    expect(await everything()).toEqual(before);
  }
  await sandbox.failWriteBatch(0);
  expect(await outcome.innerText()).toMatch(done);
  expect(await everything()).not.toEqual(before);
});

test("a cell edit that begins at any point of a refresh leaves the update and its ticks on the page", async () => {
  await typeRow(sandbox, "entries", { Sail: "912" }, { Class: "B" });
  await openView(sandbox, "Update ratings");
  const tick = sandbox.pane.getByRole("checkbox", { name: /^Bittern/ });
  await tick.uncheck();
  /** Gives how many batches it sent. It is taken to be over when none has come for `pause` milliseconds. */
  const refresh = async (pause: number) => {
    const start = (await sandbox.requests()).length;
    await button(sandbox, "Refresh").dispatchEvent("click");
    for (let sent = -1; ; await sandbox.page.waitForTimeout(pause)) {
      const before = sent;
      sent = (await sandbox.requests()).length - start;
      if (sent === before) return sent;
    }
  };
  const batches = await refresh(3000);
  expect(batches).toBeGreaterThan(1);
  try {
    for (let nth = 1; nth < batches; nth++) {
      await sandbox.setCellEditMode(false);
      await sandbox.editCellAfterBatch(nth);
      await refresh(200);
      expect([nth, await tick.count()]).toEqual([nth, 1]);
    }
  } finally {
    await sandbox.editCellAfterBatch(0);
    await sandbox.setCellEditMode(false);
  }
  expect(await tick.isChecked()).toBe(false);
});

test("a row that is typed while a race is being added is kept when that is undone", async () => {
  const races = await sandbox.readTable("RegattaRaces");
  await openView(sandbox, "Races");
  await sandbox.editCellAfterWrite(1);
  await press("Add a race");
  await see("Press Enter or Esc in the sheet.");
  // The header is in row 4, and the new race has the row under the old ones.
  await sandbox.write("Races", `A${4 + races.length + 1}`, [["Night"]]);
  await sandbox.setCellEditMode(false);
  expect(await alert()).toMatch(/^A cell is being edited/);
  expect(await sandbox.readTable("RegattaRaces")).toEqual([...races, expect.arrayContaining(["Night"])]);
});

test("a write that stands is not called a failure when its sheet can't be shown", async () => {
  await sandbox.editCellAfterWrite(2);
  await press("Add a race");
  await see(/has been added/);
  await see(/^This page could not be updated/);
  await sandbox.screenshot("faults-out-of-date");
  await sandbox.setCellEditMode(false);
});

test("no sheet is made with the old name of a table that is renamed while the page is open", async () => {
  await openView(sandbox, "Due for weighing");
  await button(sandbox, "Write a sheet").waitFor();
  await sandbox.excelRun(async (context) => {
    context.workbook.tables.getItem("OmrRegister2").name = "Multihulls";
    await context.sync();
  });
  await press("Write a sheet");
  expect(await alert()).toMatch(/^The table "OmrRegister2" has been renamed/);
  await openView(sandbox, "Due for weighing");
  await press("Write a sheet");
  await see(/^The list is on/);
});

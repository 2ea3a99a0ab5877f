// The rating officer's and the handicapper's rarer jobs. All boats and names here are made up.
import { readWorkbook } from "../../src/xlsx/read/workbook";
import { columnLetters } from "../../src/xlsx/address";
import { partsOf } from "../support/xlsx";
import { openSandbox, type Sandbox } from "./support";
import { titleBar } from "./support/files";
import { button, openView } from "./support/pane";
import { bringBoats, makeSheet, troublesOn } from "./support/registers";

// §10, for RL 10 and RSA 60. Each boat's crew weighs 240 + 3 × 4 = 252.
const omr = (rw: number) => Math.round((930 * 10 ** 0.3 * 60 ** 0.4) / rw ** 0.325) / 1000;

let sandbox: Sandbox;
beforeAll(async () => void (sandbox = await openSandbox()));
afterAll(() => sandbox.close());

const fill = (label: string | RegExp, text: string) =>
  sandbox.pane.getByRole("textbox", { name: label }).fill(text);
const choose = (name: string, label: string) =>
  sandbox.pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
const shows = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();
async function save() {
  await button(sandbox, "Save").click();
  await shows(/is saved in the register/);
  await sandbox.waitForCalculation();
}

describe("under OMR", () => {
  const isHidden = async (header: string) => {
    const column = (await sandbox.readTable("OmrRegister"))[0].indexOf(header);
    return sandbox.paneFrame.evaluate(
      (at) =>
        Excel.run(async (context) => {
          const range = context.workbook.worksheets
            .getItem("OMR register")
            .getCell(0, at)
            .load("columnHidden");
          await context.sync();
          return range.columnHidden;
        }),
      column,
    );
  };

  test("a new register folds the sails that few boats carry, and the pane shows them", async () => {
    const boat = [10, 2000, 60, 240, 3, "2025-01-10"];
    await bringBoats(sandbox, "OMR", [
      ["Boat", "Sail", "Owner", "Division", "LOA", "WM", "RSA", "WCD", "NC", "Weighed"],
      ["Tern", "1", "An owner", "Open", ...boat],
      ["Gull", "2", "", "Cruising", ...boat],
    ]);
    expect([await isHidden("Mizzen P (m)"), await isHidden("P (m)")]).toEqual([true, false]);
    await openView(sandbox, "OMR register");
    await sandbox.pane.getByRole("checkbox", { name: "Mizzen (boats: 0)" }).click();
    await sandbox.pane.getByRole("checkbox", { name: /^Mizzen/, checked: true }).waitFor();
    expect([await isHidden("Mizzen P (m)"), await isHidden("Drifter LL (m)")]).toEqual([false, true]);
  });

  test("a boat is weighed again on load cells, and her items are listed", async () => {
    await openView(sandbox, "OMR boat form");
    await choose("Boat to edit", "Tern, 1");
    await button(sandbox, /^Hull/).click();
    await shows("Her HCE is 0.25 m above the water.");
    await button(sandbox, /^Load cells/).click();
    await fill("Load cell 1", "2180");
    await button(sandbox, "Release WM").click();
    await fill("Tank contents", "80");
    await shows("The load cells give a WM of 2100 kg.");
    await button(sandbox, /^Weight/).click();
    await fill("Weighed items", "Life raft 30; Dinghy 70");
    await button(sandbox, "Save").click();
    await shows("Her weight is new, but Weighed is still 2025-01-10.");
    await button(sandbox, "Keep editing").click();
    await fill("(Weighed)", "2025-06-01");
    await save();
    expect((await sandbox.readRecords("OmrRegister"))[0]).toMatchObject({
      OMR: omr(2452),
      Notes: "",
      "WM (kg)": "",
    });
  });

  test("her forms are a workbook with our diagrams", async () => {
    await openView(sandbox, "OMR paper forms");
    await choose("Fill them in for", "Tern, 1");
    await button(sandbox, "Make the forms").click();
    const { name, bytes } = await titleBar(sandbox.page).downloadAfter(() =>
      button(sandbox, "Download the workbook").click(),
    );
    expect(name).toBe("OMR-forms-Tern.xlsx");
    expect(Object.keys(partsOf(bytes)).filter((part) => part.endsWith(".png"))).toHaveLength(5);
    expect((await readWorkbook(bytes)).workbook.sheets[0].cells.map(({ value }) => value)).toEqual(
      expect.arrayContaining([2180, 80, 2100]),
    );
  });

  test("every certificate that is due is issued at once, after its cautions", async () => {
    await openView(sandbox, "OMR certificate");
    await fill("Issued by", "The officer");
    await button(sandbox, "Issue all that are due (2)").click();
    await shows(/will be marked PROVISIONAL/);
    await button(sandbox, "Issue them").click();
    await shows("Every boat's certificate is up to date.");
    await shows(/^2 certificates are in the history/);
    expect((await sandbox.sheetNames()).slice(-3)).toEqual([
      "OMR history",
      "Certificate Tern",
      "Certificate Gull",
    ]);
    expect(await sandbox.readRecords("OmrHistory")).toMatchObject([
      { Number: 1, OMR: omr(2452), "Issued by": "The officer" },
      { Number: 2, OMR: omr(2252), "Issued by": "The officer" },
    ]);
    expect((await sandbox.read("Certificate Tern")).flat()).toEqual(
      expect.arrayContaining(["Issued by: The officer", "Owner: An owner", "Signature:"]),
    );
  });

  test("an owner's items are ticked for an event, and the divisions become its classes", async () => {
    await openView(sandbox, "OMR regatta declarations");
    await fill("Name of the event", "Bay Race");
    await sandbox.pane.getByRole("checkbox", { name: /^All \(/ }).check();
    await makeSheet(sandbox, "Create the declarations sheet");
    // The second and third ticks come while the first is being written.
    for (const name of ["Life raft, 30 kg", "Dinghy, 70 kg", "Life raft, 30 kg"])
      await sandbox.pane.getByRole("checkbox", { name }).dispatchEvent("click");
    await shows("Tern (1): WE 30 kg");
    await sandbox.waitForCalculation();
    const [headers, , tern] = await sandbox.read("Bay Race", "A4:Q6");
    expect(
      ["Items aboard", "OMR", "Register WCD", "Register WE"].map((header) => tern[headers.indexOf(header)]),
    ).toEqual(["Life raft", omr(2382), 240, 100]);

    await openView(sandbox, "New regatta");
    await fill("Name of the regatta", "Bay Race");
    const ratings = sandbox.pane.getByRole("combobox", { name: "Ratings" });
    await ratings.selectOption({
      label: await ratings.getByRole("option", { name: /Bay Race/ }).innerText(),
    });
    await sandbox.pane.getByRole("checkbox", { name: /^All \(/ }).check();
    await button(sandbox, "Create the regatta").click();
    await shows(/^The regatta is ready/);
    expect((await sandbox.readRecords("RegattaEntries")).map(({ Boat, Class }) => [Boat, Class])).toEqual([
      ["Gull", "Cruising"],
      ["Tern", "Open"],
    ]);
  });
});

describe("under PHRF", () => {
  const ratings = async () => (await sandbox.readRecords("PhrfRegister")).map(({ Rating }) => Rating);

  test("a list of classes moves no rating, and then supplies those that are left blank", async () => {
    await bringBoats(sandbox, "PHRF", [
      ["Boat", "Sail", "Design", "Base rating", "SACF"],
      ["Alpha", "1", "J/2*", 150, 1],
      ["Bravo", "2", "J/24", 171, 1],
    ]);
    await openView(sandbox, "PHRF classes");
    await makeSheet(sandbox, "Add a list of classes");
    await shows(/No rating has changed/);
    expect(await ratings()).toEqual([150, 171]);
    expect((await sandbox.readTable("PhrfClasses")).slice(1)).toEqual([
      ["J/2*", 150, "", ""],
      ["J/24", 171, "", ""],
    ]);

    const base = columnLetters(
      (await sandbox.readTable("PhrfRegister"))[0].findIndex((header) => /^Base rating/.test(String(header))),
    );
    await sandbox.write("PHRF register", `${base}4`, [[""]]);
    await sandbox.write("PHRF classes", "B4", [[144], [168]]);
    expect(await ratings()).toEqual([144, 171]);
  });

  test("a new boat takes her class's figures in the form and on the sheet", async () => {
    await openView(sandbox, "PHRF boat form");
    await fill(/^Boat$/, "Charlie");
    await fill("Design", "j/24");
    await shows("Her class has 168.");
    await button(sandbox, /^Given outright/).click();
    await fill(/SACF/, "1");
    expect(await sandbox.pane.getByRole("group", { name: "Rating" }).innerText()).toMatch(/^Rating\s+168/);
    await save();
    expect(await ratings()).toEqual([144, 171, 168]);
  });

  test("a class that is listed twice takes its boats' ratings away, and the list outlasts a file", async () => {
    await sandbox.write("PHRF classes", "A6", [["J/24 ", 160]]);
    expect(await ratings()).toEqual([144, "", ""]);
    expect((await sandbox.readRecords("PhrfRegister"))[2].Notes).toMatch(/class listed twice/);
    await sandbox.write("PHRF classes", "A6", [["Other"]]);
    const bar = titleBar(sandbox.page);
    await bar.open("again.xlsx", (await bar.save()).bytes);
    expect([await bar.dialog.count(), await ratings(), await troublesOn(sandbox, "PHRF classes")]).toEqual([
      0,
      [144, 171, 168],
      [],
    ]);
  });
});

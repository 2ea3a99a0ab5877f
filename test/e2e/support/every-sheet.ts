import { sampleFleet } from "../../../src/orc/sample-fleet";
import { columnLetters } from "../../../src/xlsx/address";
import { orcJson } from "../../support/orc-files";
import { importView } from "./import";
import { button, createRegister, openView } from "./pane";
import { createSampleRegatta, typeRow } from "./regatta";
import type { Sandbox } from "./sandbox";

const TYPES = "Type,FinRating,P,E,J,HLP,HLU,SL,SHW\nKuikka 27,0.8431,9.2,3.1,3.1,4.6,9.7,9.5,5.6";
const BROUGHT = "Boat,Mooring,LOA\nAlbatross,North Bay,7.4";

/** Works the pane until the workbook has every kind of sheet but the installation check, all with made-up boats. */
export async function makeEverySheet(sandbox: Sandbox) {
  const { pane } = sandbox;
  // The grid calculates the whole workbook again for each new table, which gets slow.
  sandbox.page.setDefaultTimeout(300_000);
  const open = (title: string) => openView(sandbox, title);
  const fill = (label: string, text: string) => pane.getByLabel(label).fill(text);
  const choose = (name: string, label: string) =>
    pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
  async function make(action: string | RegExp) {
    const { length } = await sandbox.sheetNames();
    await button(sandbox, action).click();
    await sandbox.page.waitForFunction((count) => window.sandbox.sheetNames().length > count, length);
    await button(sandbox, "Cancel").waitFor({ state: "detached" });
    expect((await sandbox.sheetNames()).length).toBeGreaterThan(length);
    // Reading the formulas back found nothing to warn of.
    expect(await button(sandbox, "Dismiss").count()).toBe(0);
  }

  await createRegister(sandbox, "sample");
  const [headers] = await sandbox.readTable("OmrRegister");
  const ratings = await sandbox.read("OMR register", "B4:B7");
  await sandbox.write("OMR register", `${columnLetters(headers.indexOf("Published OMR"))}4`, ratings);
  await open("OMR audit and calibration");
  await make("Write a sheet");
  await open("OMR regatta declarations");
  await fill("Name of the event", "Bay Race");
  await pane.getByRole("checkbox", { name: "Albatross" }).check();
  await make("Create the declarations sheet");
  await sandbox.write("Bay Race", "C5", [[4, 320, 50, 310]]);
  await open("OMR certificate");
  await choose("Boat", "Albatross, SAMPLE 1");
  await make("Issue the certificate");
  await open("Due for weighing");
  await make("Write a sheet");

  await open("Try a change");
  await choose("Boat", "Curlew, SAMPLE 3");
  await pane.getByRole("textbox", { name: "(WM)" }).fill("1870");
  await pane.getByRole("textbox", { name: "Name of the scenario" }).fill("Lighter");
  await make("Save as a scenario");
  await open("What matters most");
  await make("Write to sheets");
  await open("Free room");
  await make("Write a sheet");
  await open("Reach a target");
  await pane.getByLabel("Measurement").selectOption("wm");
  await fill("Target rating", String((await sandbox.read("OMR register", "B6"))[0][0]));
  await button(sandbox, "Find the value").click();
  await make("Write a sheet");
  await open("Best inventory");
  await make("Create her inventory sheet");

  await createRegister(sandbox, "sample", "PHRF register");
  await open("PHRF certificate");
  await choose("Boat", "Alewife, SAMPLE 21");
  await make("Issue the certificate");
  await open("PHRF classes");
  await make("Add a list of classes");

  await importView(sandbox).importFiles({ "fleet.json": orcJson(sampleFleet().slice(0, 4)) });
  await open("Compare certificates");
  await pane.getByRole("combobox", { name: "Boat", exact: true }).selectOption({ index: 1 });
  await pane.getByRole("combobox", { name: "Compare with" }).selectOption({ index: 2 });
  await make("Write a sheet");
  await open("FinRating table boats");
  await pane
    .locator("input[type=file]")
    .setInputFiles({ name: "types.csv", mimeType: "text/csv", buffer: Buffer.from(TYPES) });
  await make(/^Import 1 type/);
  await open("Sail check");
  await make("Create with sample boats");
  await open("Largest legal sails");
  await choose("Boat or type", "Sample Puuska");
  await make("Write a sheet to print");
  await open("Entry list");
  await fill("Name of the event", "Harbour Cup");
  await fill("First start", "2026-06-13 11:00");
  await fill("Sail numbers", "FIN-90101\nFIN-90103\nFIN-90104");
  await make("Create the entry list");
  await make("Write a sheet to print");
  await button(sandbox, "Back").click();
  await button(sandbox, "Try a sample fleet").click();
  await pane.getByText(/The made-up boats/).waitFor();

  await createSampleRegatta(sandbox);
  await open("Publish");
  await make("Write a sheet to print");
  await open("Cockpit card");
  await pane.getByRole("combobox", { name: "Your boat" }).selectOption({ index: 1 });
  await make("Write a sheet to print");
  await typeRow(sandbox, "races", { Race: "9" }, { Start: "12:00", Pursuit: "yes", Distance: 10 });
  await open("Pursuit starts");
  await make("Write a sheet to print");
  await open("Scorings");
  await choose("Score the same finishes as", "A progressive handicap, such as PHS");
  await make("Add the scoring");

  await open("New regatta");
  await fill("Name of the regatta", "Harbour series");
  await choose("Ratings", 'The entry list on "Harbour Cup"');
  await make("Create the regatta");

  await open("Bring an OMR workbook");
  await pane
    .locator("input[type=file]")
    .setInputFiles({ name: "boats.csv", mimeType: "text/csv", buffer: Buffer.from(BROUGHT) });
  await pane.getByLabel(/^B: Mooring/).selectOption("club");
  await button(sandbox, "Next").click();
  await make("Fill the register");
}

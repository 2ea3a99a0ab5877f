import { openSandbox, type Sandbox } from "./support";
import { button, createRegister, openView } from "./support/pane";

let sandbox: Sandbox;

const box = (name: string) => sandbox.pane.getByRole("textbox", { name });
const slider = (name: string) => sandbox.pane.getByRole("slider", { name });
const choose = (name: string, label: string) =>
  sandbox.pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
const openGroup = (name: string) =>
  button(sandbox, new RegExp(`^${name}( changed| added| removed)?$`)).click();
const textOf = (name: string) => sandbox.pane.getByRole("group", { name }).innerText();
const outcome = async () => (await textOf("Rating before and after")).split("\n");
const details = () => textOf("Notes and steps");

async function addSail(name: string) {
  await button(sandbox, "Add a sail").click();
  await sandbox.pane
    .getByRole("group", { name: "Add a sail" })
    .getByRole("button", { name, exact: true })
    .click();
}

async function save(name: string, answer = "is saved on the sheet") {
  await box("Name of the scenario").fill(name);
  await button(sandbox, "Save as a scenario").click();
  await sandbox.pane.getByText(answer).waitFor();
}

async function load(name: string) {
  await box("Name of the scenario").fill("");
  await choose("Load a saved scenario", name);
  await sandbox.pane.getByText("Saving replaces").waitFor();
}

beforeAll(async () => {
  sandbox = await openSandbox();
});
afterAll(() => sandbox?.close());

describe("an OMR owner", () => {
  let register: unknown;
  let now: string;
  let lighter: string;
  let withoutKite: string;
  const after = async () => (await outcome())[0].split(" → ")[1];

  beforeAll(async () => {
    await openView(sandbox, "Try a change");
    await button(sandbox, "Create with sample boats").click();
    await choose("Boat", "Curlew, SAMPLE 3");
    register = await sandbox.readTable("OmrRegister");
  });

  test("slides her weight, and sees the rating, the cost and the steps", async () => {
    await sandbox.write("Sheet1", "A1", [["=OMR_FLEET(OmrRegister[#All],OmrSettings)"]]);
    const [headers, , , curlew] = await sandbox.read("Sheet1");
    const [rl, rsa, rw] = ["RL", "RSA", "RW"].map((header) => Number(curlew[headers.indexOf(header)]));
    // §10, without drag. Her crew is under the allowance at both weights.
    const omr = (weight: number) => ((0.93 * rl ** 0.3 * rsa ** 0.4) / weight ** 0.325).toFixed(3);
    expect(rw).toBe(1900 + 4 * (82 + 4));
    [now, lighter] = [omr(rw), omr(rw - 30)];
    expect(await outcome()).toEqual([`OMR ${now} → ${now}`, "No cost and no gain"]);
    await sandbox.screenshot("change-start");

    await slider("(WM)").fill("1870");
    const cost = (3600 * (Number(lighter) - Number(now))).toFixed(1);
    expect(await outcome()).toEqual([`OMR ${now} → ${lighter}`, `Costs ${cost} seconds per hour`]);
    expect(await box("(WM)").inputValue()).toBe("1870");
    expect(await details()).toMatch(/Rated weight\s+2244.0 → 2214.0 kg/);
  });

  test("gets no rating and no scenario from a slip", async () => {
    await box("(WCD)").fill("heavy");
    expect(await outcome()).toEqual([`OMR ${now} → –`, "She can't be rated like this."]);
    expect(await details()).toMatch(/WCD.*heavy/);
    expect(await slider("(WM)").inputValue()).toBe("1870");
    await save("Slip", "A scenario needs a rating");
    await sandbox.screenshot("change-slip");
    await box("(WCD)").fill("");
    expect(await after()).toBe(lighter);
  });

  test("saves scenarios side by side, on a sheet that she may rename", async () => {
    await save("Lighter");
    await sandbox.renameSheet("Scenarios Curlew", "Winter plans");
    await button(sandbox, "Reset").click();
    await openGroup("Spinnaker");
    await button(sandbox, "Remove this sail").click();
    await addSail("Staysail");
    await button(sandbox, "Single measurements").click();
    await box("(LL)").fill("6,5");
    withoutKite = await after();
    await save("=No kite", 'is saved on the sheet "Winter plans"');
    expect(await sandbox.readTable("Scenarios")).toEqual([
      ["Scenario", "Measurement", "Value"],
      ["Lighter", "WM (kg)", 1870],
      ["=No kite", "Spinnaker", "remove"],
      ["=No kite", "Staysail", "add"],
      ["=No kite", "Staysail LL (m)", 6.5],
    ]);
    expect(await sandbox.readText("Winter plans", "G4:I5")).toEqual([
      ["Now", "Lighter", "=No kite"],
      [now, lighter, withoutKite],
    ]);
    await sandbox.screenshot("change-omr");
  });

  test("loads one back, and replaces it wholly or not at all", async () => {
    await openView(sandbox, "Try a change");
    await load("=No kite");
    expect(await after()).toBe(withoutKite);
    await button(sandbox, "Reset").click();
    await openGroup("Hull");
    await choose("Propellers", "1 fixed");
    expect(await details()).toMatch(/Propellers in the water\s+1.0000 → 0.9750/);
    const before = await sandbox.readTable("Scenarios");
    await sandbox.failWriteBatch(1);
    await save("=no kite", "Try again");
    expect(await sandbox.readTable("Scenarios")).toEqual(before);
    await save("=no kite", "is replaced");
    expect((await sandbox.readTable("Scenarios")).slice(1).filter(([name]) => name)).toEqual([
      ["Lighter", "WM (kg)", 1870],
      ["=no kite", "Propellers", "1 fixed"],
    ]);
    expect(await sandbox.readText("Winter plans", "I5")).toEqual([[await after()]]);
    expect(await sandbox.readTable("OmrRegister")).toEqual(register);
  });

  test("deletes one, and can put it back", async () => {
    const lines = async () => (await sandbox.readTable("Scenarios")).filter(([name]) => name).sort();
    const before = await lines();
    await load("Lighter");
    await button(sandbox, "Delete this scenario").click();
    await sandbox.pane.getByText('"Lighter" is deleted.').waitFor();
    expect(await lines()).toEqual(before.filter(([name]) => name !== "Lighter"));
    expect((await sandbox.read("Winter plans")).flat()).not.toContain("Lighter");
    await button(sandbox, 'Put back "Lighter"').click();
    await sandbox.pane.getByText("is saved on the sheet").waitFor();
    expect(await lines()).toEqual(before);
  });

  test("keeps her boat when the register is sorted", async () => {
    await sandbox.sortTable("OmrRegister", "Boat", false);
    await openView(sandbox, "Try a change");
    expect(await box("(WM)").inputValue()).toBe("1900");
  });
});

describe("a PHRF owner", () => {
  const gain = (from: number, to: number) => (3600 * (650 / (550 + from) - 650 / (550 + to))).toFixed(1);
  // Flounder: I 35, J 10.8, P 36.4, E 13.1, so the forestay is 36.63 ft.
  // SACF = (LP × 36.63 + 476.84) / 1062.31: 1.0074 (0 s) at her 16.2 ft, and 0.9516 (+4 s) at 135 % = 14.58 ft.
  const smallerJib = ["Rating 138 → 142", `Gains ${gain(138, 142)} seconds per hour`];
  const ratingAndCost = async () => (await outcome()).filter((line) => !line.startsWith("Non-spin"));

  test("tries a smaller jib and a solid propeller, on a sheet of her own", async () => {
    await createRegister(sandbox, "sample", "PHRF register");
    const register = await sandbox.readTable("PhrfRegister");
    await openView(sandbox, "Try a change");
    await sandbox.pane.getByRole("radio", { name: "PHRF" }).check();
    await choose("Boat", "Flounder, SAMPLE 26");
    await box("(LP)").fill("135 %");
    expect(await slider("(LP)").inputValue()).toBe("14.58");
    expect(await ratingAndCost()).toEqual(smallerJib);
    expect(await details()).toContain("1.0074 → 0.9516");
    await save("Smaller jib");

    await button(sandbox, "Reset").click();
    await openGroup("Engine");
    await choose("Propeller", "solid 3 blade exposed shaft");
    expect(await ratingAndCost()).toEqual(["Rating 138 → 150", `Gains ${gain(138, 150)} seconds per hour`]);
    await save("Solid propeller");
    expect(await sandbox.read("Scenarios Flounder", "E5:I5")).toEqual([["Rating", "s/NM", 138, 142, 150]]);

    await load("Smaller jib");
    expect(await ratingAndCost()).toEqual(smallerJib);
    await openGroup("Headsail");
    await sandbox.paneFrame.evaluate(() => window.scrollTo(0, 0));
    await sandbox.screenshot("change-phrf");
    expect(await sandbox.readTable("PhrfRegister")).toEqual(register);
  });

  test("swaps her spinnaker for an asymmetric, which earns +9 only at the bow", async () => {
    await button(sandbox, "Reset").click();
    await openGroup("Spinnaker");
    await button(sandbox, "Remove this sail").click();
    await addSail("Asymmetric");
    expect((await outcome())[0]).toBe("Rating 138 → 147");
    await choose("Asym tack", "pole");
    expect((await outcome())[0]).toBe("Rating 138 → 138");
    await sandbox.screenshot("change-asymmetric");
  });
});

import { collectAllowances, WIND_SPEEDS } from "../../src/orc/allowances";
import { computeRating } from "../../src/certificates/finrating";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { allowanceGrid, orcJson } from "../support/orc-files";
import { openSandbox, type Sandbox } from "./support";
import { importView } from "./support/import";
import { button, openView } from "./support/pane";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 1280, height: 1000 } });
});
afterAll(() => sandbox.close());

const [, brisa, , , , fokka] = sampleFleet();
const choose = (name, label) =>
  sandbox.pane.getByRole("combobox", { name, exact: true }).selectOption({ label });
const rowsOf = (name) => importView(sandbox).rowsOf(name);
const show = (name) =>
  sandbox.pane.getByRole("heading", { name, exact: true }).evaluate((heading) => heading.scrollIntoView());
/** The fifth wind is 12 kt. */
const beatIn12 = ({ allowances }) => allowances.rows.Beat[4];

test("an owner compares her boat with a rival, and writes the sheet", async () => {
  await openView(sandbox, "Compare certificates");
  await button(sandbox, "Try a sample fleet").click();
  await choose("Boat", "Brisa, FIN-90102");
  await choose("Compare with", "Fokka, FIN-90106");
  await sandbox.pane.getByRole("img", { name: "Polar diagram in 12 kt of wind" }).waitFor();
  await show("FinRatings");
  await sandbox.screenshot("compare-favoured");

  const [hers, rivals] = [brisa, fokka].map(({ allowances }) => computeRating(allowances, "base").tot!);
  const ratings = ["FinRating", hers.toFixed(4), rivals.toFixed(4), ((rivals - hers) * 3600).toFixed(1)];
  expect((await rowsOf("FinRatings"))[0]).toEqual(ratings);
  const gain = Math.round(3600 * ((beatIn12(brisa) / beatIn12(fokka)) * hers - rivals));
  expect((await rowsOf("Gain after handicap"))[0][5]).toBe(String(gain));

  await choose("True wind", "8 kt");
  await sandbox.pane.getByRole("img", { name: "Polar diagram in 8 kt of wind" }).waitFor();
  // The sample boats beat at 38 + 32 / 8 degrees.
  expect((await rowsOf("Boat speeds"))[0]).toEqual(["Beat angle", "42.0°", "42.0°"]);
  await show("Polar diagram");
  await sandbox.screenshot("compare-polar");
  // Between the marks, a row of pixels crosses a coloured curve.
  const crossesCurve = await sandbox.pane.locator("canvas").evaluate((canvas: HTMLCanvasElement) =>
    [0.35, 0.5].map((share) => {
      const { data } = canvas.getContext("2d")!.getImageData(0, canvas.height * share, canvas.width, 1);
      return data.some((red, at) => at % 4 === 0 && data[at + 3] > 200 && Math.abs(red - data[at + 2]) > 60);
    }),
  );
  expect(crossesCurve).toEqual([true, true]);
  const overflows = await sandbox.pane
    .getByRole("group")
    .evaluateAll(
      (frames) =>
        frames.filter((frame) => frame.tabIndex === 0 && frame.scrollWidth > frame.clientWidth).length,
    );
  expect(overflows).toBe(0);

  await button(sandbox, "Write a sheet").click();
  await sandbox.pane.getByText('The comparison is on the sheet "Comparison".').waitFor();
  await show("Polar diagram");
  await sandbox.select("Comparison", "H1");
  await sandbox.screenshot("compare-sheet");
  const written = (await sandbox.read("Comparison")).find(
    ([wind, angle]) => wind === 12 && angle === "Beat VMG",
  )!;
  expect(written.slice(5, 7)).toEqual([gain, gain > 0 ? "Fokka" : "Brisa"]);

  await sandbox.write("Sheet1", "A1", [['=FINRATING_COMPARE(SampleFleet[#All],"Brisa","Fokka")']]);
  expect(await sandbox.read("Sheet1", "A1:G120")).toContainEqual(written.slice(0, 7));
});

test("she compares a trial certificate, pasted or from a file, and her table stays as it was", async () => {
  const before = await sandbox.readTable("SampleFleet");
  // 600 s/NM everywhere is 6 kt, and a FinRating of 1.
  const trial = {
    ...brisa,
    allowances: collectAllowances(WIND_SPEEDS, (row) => (/Angle/.test(row) ? undefined : 600)),
  };
  await choose("Compare with", "A trial certificate");
  const paste = async (text) => {
    await sandbox.pane.getByLabel("Or paste its time allowances").fill(text);
    await button(sandbox, "Read the table").click();
  };
  await paste("Dear owner");
  await sandbox.pane.getByRole("alert").waitFor();
  await sandbox.screenshot("compare-trial-source");
  await paste(
    allowanceGrid(trial)
      .map((row) => row.join("\t"))
      .join("\n"),
  );
  await sandbox.pane.getByText(/^Trial has no beat or gybe angles/).waitFor();
  expect((await rowsOf("FinRatings"))[0][2]).toBe("1.0000");
  expect((await rowsOf("Difference in speed"))[0][5]).toBe((6 - 3600 / beatIn12(brisa)).toFixed(2));

  await button(sandbox, "Read another trial").click();
  const file = { name: "trial.json", mimeType: "application/json", buffer: Buffer.from(orcJson([brisa])) };
  await sandbox.pane.locator("input[type=file]").setInputFiles(file);
  await sandbox.pane.getByText(/^Trial: FIN-90102 Brisa/).waitFor();
  expect((await rowsOf("FinRatings")).map((row) => row[3])).toEqual(["0.0", "0.0", "0.0"]);
  expect(await sandbox.readTable("SampleFleet")).toEqual(before);
});

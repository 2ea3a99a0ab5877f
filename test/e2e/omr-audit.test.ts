import { madeUpFleet } from "../support/published-fleet";
import { recordsOf } from "../support/tables";
import { openSandbox, type Sandbox } from "./support";
import { button, createRegister, openView } from "./support/pane";

const VIEW = "OMR audit and calibration";
const boats = madeUpFleet(21, (rl) => Math.min(0.31, Math.max(0.29, 0.25 + 0.005 * rl)));
boats[16]["Published OMR"] -= 0.027;

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 1440, height: 1300 } });
});
afterAll(() => sandbox.close());

const shown = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor();

test("the officer recovers a curve from published ratings, adopts it, and finds the mistyped one", async () => {
  await createRegister(sandbox, "empty");
  await openView(sandbox, VIEW);
  await shown("Type the official ratings");

  const [headers] = await sandbox.readTable("OmrRegister");
  const rows = boats.map((boat) => headers.map((header) => boat[String(header).split(" (")[0]] ?? null));
  await sandbox.write("OMR register", "A4", rows);
  expect((await sandbox.read("OMR register", "A2"))[0][0]).toContain("provisional");
  await button(sandbox, "Refresh").click();
  await shown("Not reproduced: Made-up 17. Published ratings reproduced: 20 of 21.");
  await sandbox.pane.getByRole("img", { name: /implied length factor against rated length/ }).waitFor();
  await sandbox.screenshot("omr-audit-before");

  await button(sandbox, "Adopt the curve").click();
  await shown("no longer provisional");
  await shown("Ratings that differ from the published ones: 1 of 21.");
  expect(await sandbox.read("OMR settings", "A4:B4")).toEqual([
    ["Length factor", "6: 0.29; 8: 0.29; 12: 0.31; 16: 0.31"],
  ]);
  expect(await sandbox.read("OMR register", "B4:C4")).toEqual([[boats[0]["Published OMR"], ""]]);

  await button(sandbox, "Write a sheet").click();
  await shown('The sheet "OMR audit"');
  const audit = recordsOf(await sandbox.read("OMR audit", "A3:K24"));
  expect(audit.filter((row) => row.Difference !== 0)).toMatchObject([
    { Boat: "Made-up 17", Difference: 0.027, "Seconds per hour": 97.2 },
  ]);
});

test("the chart is redrawn when Excel turns dark", async () => {
  const picture = () =>
    sandbox.pane.locator("canvas").evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  const light = await picture();
  await sandbox.paneFrame.evaluate(() => {
    const dark = { ...Office.context, officeTheme: { bodyBackgroundColor: "#262626" } };
    Object.assign(window, { Office: Object.create(Office, { context: { value: dark } }) });
    window.dispatchEvent(new Event("focus"));
  });
  await sandbox.screenshot("omr-audit-dark");
  expect(await picture()).not.toBe(light);
});

// All boats and names here are made up.
import { strFromU8, unzipSync } from "fflate";
import { openSandbox, type Sandbox } from "./support";
import { bytesOf } from "./support/browser";
import { button, openView } from "./support/pane";
import { bringBoats } from "./support/registers";

const VIEW = "Publish the OMR register";
// §10, with the provisional length factor.
const omr = (rw: number) => ((0.93 * 10 ** 0.3 * 64 ** 0.4) / rw ** 0.325).toFixed(3);

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 1280, height: 1100 } });
  await bringBoats(sandbox, "OMR", [
    ["Boat", "Sail", "LOA", "WM", "RSA", "Owner", "Phone"],
    ["Alpha", "1", 10, 2000, 64, "Owner Qq", "555-0199"],
  ]);
  await openView(sandbox, VIEW);
});
afterAll(() => sandbox.close());

async function download(name: string) {
  const [file] = await Promise.all([sandbox.page.waitForEvent("download"), button(sandbox, name).click()]);
  return { name: file.suggestedFilename(), bytes: await bytesOf(file) };
}
const unzipped = ({ bytes }) =>
  Object.values(unzipSync(bytes))
    .map((part) => strFromU8(part))
    .join();
const tick = (name: string) => sandbox.pane.getByRole("checkbox", { name, exact: true });

async function type(header: string, value: string | number) {
  await sandbox.paneFrame.evaluate(
    ([column, typed]) =>
      Excel.run(async (context) => {
        const table = context.workbook.tables.getItem("OmrRegister");
        table.getDataBodyRange().getCell(0, column).values = [[typed]];
        await context.sync();
      }),
    [(await sandbox.readTable("OmrRegister"))[0].indexOf(header), value],
  );
}

test("the files have the ratings, and nothing private", async () => {
  await button(sandbox, "Make the files").click();
  const [page, workbook] = [await download("Download"), await download("Download the workbook")];
  expect([page.name, workbook.name]).toEqual(["index.html", "ratings.xlsx"]);
  expect(String(page.bytes)).toContain(omr(2000));
  expect(page.bytes + unzipped(workbook)).not.toMatch(/Owner Qq|555-0199/);
  // The sandbox downloads what Excel would open.
  expect((await download("Open it in Excel")).bytes).toEqual(workbook.bytes);
  await sandbox.screenshot("register-publish");
});

test("a new choice withdraws the files, and the next are made from the sheet as it is now", async () => {
  await tick("Owner").check();
  expect(await button(sandbox, "Download").count()).toBe(0);
  await sandbox.pane.getByLabel("Title").fill("Bay fleet");
  await type("WM (kg)", 2500);
  await button(sandbox, "Make the files").click();
  const page = String((await download("Download")).bytes);
  for (const text of [omr(2500), "Owner Qq", "Bay fleet"]) expect(page).toContain(text);
  expect(page).not.toContain("555-0199");
});

test("the workbook remembers the choices, and a note that is new stops the files once", async () => {
  await openView(sandbox, VIEW);
  expect([await tick("Owner").isChecked(), await tick("Phone").isChecked()]).toEqual([true, false]);
  expect(await sandbox.pane.getByLabel("Title").inputValue()).toBe("Bay fleet");
  await type("WM (kg)", "heavy");
  await button(sandbox, "Make the files").click();
  await sandbox.pane.getByText("There are new notes above").waitFor();
  expect(await sandbox.pane.getByRole("list", { name: "Notes" }).innerText()).toMatch(
    /Alpha \(1\): WM is "heavy"/,
  );
  await button(sandbox, "Make the files").click();
  expect(String((await download("Download")).bytes)).not.toContain(omr(2500));
});

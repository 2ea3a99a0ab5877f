import fs from "node:fs";
import path from "node:path";
import { openSandbox, type Sandbox } from "./support";
import { ROOT } from "./support/server";

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ isDrawn: true });
});
afterAll(() => sandbox.close());

test("the built add-in's functions answer alike in the grid and through office.js", async () => {
  await sandbox.typeInCell("Sheet1", "A1", "=OMR_RATING(10,60,2000)");
  const [[rating]] = await sandbox.read("Sheet1", "A1");
  expect(rating).toEqual(expect.any(Number));
  const dispatched = await sandbox.dispatchFunction("OMR_RATING", [10, 60, 2000, null, null]);
  expect(dispatched).toEqual({ succeeded: true, value: rating });
});

test("a date with full stops is not taken month first, whether it is typed or written", async () => {
  await sandbox.typeInCell("Sheet1", "C1", "4.8.2026");
  await sandbox.write("Sheet1", "C2", [["4.8.2026"]]);
  expect(await sandbox.read("Sheet1", "C1:C2")).toEqual([["4.8.2026"], ["4.8.2026"]]);
});

test("the sandbox offers the manifest's version of the Excel API, and no newer", async () => {
  const manifest = fs.readFileSync(path.join(ROOT, "manifest.xml"), "utf8");
  const minor = Number(/"ExcelApi" MinVersion="1\.(\d+)"/.exec(manifest)?.[1]);
  const supported = await sandbox.paneFrame.evaluate(
    (versions) => versions.map((version) => Office.context.requirements.isSetSupported("ExcelApi", version)),
    [`1.${minor}`, `1.${minor + 1}`],
  );
  expect(supported).toEqual([true, false]);
});

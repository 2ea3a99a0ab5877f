import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { version } from "../../package.json";
import { FORMAT } from "../../taskpane/excel/format-version";
import { readWorkbook } from "../../src/xlsx/read/workbook";
import { IS_ADDING, RELEASED } from "../compatibility/released";
import { validatorFaults } from "../support/xlsx";
import { openSandbox, type Sandbox, type Value } from "./support";
import { makeEverySheet } from "./support/every-sheet";
import { titleBar } from "./support/files";
import { button, loadScenario, openView } from "./support/pane";

const THIS_RELEASE = `workbook-${version}-format-${FORMAT}.json.gz`;
const isNew = IS_ADDING && !existsSync(path.join(RELEASED, THIS_RELEASE));
const files = [
  ...readdirSync(RELEASED).filter((name) => name.endsWith(".gz")),
  ...(isNew ? [THIS_RELEASE] : []),
];

let sandbox: Sandbox;
beforeAll(async () => {
  sandbox = await openSandbox({ viewport: { width: 700, height: 700 } });
  if (!isNew) return;
  await makeEverySheet(sandbox);
  const saved = { results: await results(), workbook: withoutResults(await sandbox.saveWorkbook()) };
  writeFileSync(path.join(RELEASED, THIS_RELEASE), gzipSync(JSON.stringify(saved), { level: 9 }));
}, 1_800_000);
afterAll(() => sandbox.close());

/** A formula's cell is saved without its value, so that only calculating can give it one. */
function withoutResults(workbook: string): unknown {
  return JSON.parse(workbook, (_, cell) => (cell?.f ? { ...cell, v: undefined } : cell));
}

/** What each formula shows, by its place and then by each column's first cell. Notes may change, and are left out. */
async function results() {
  const found: Record<string, Record<string, Value[]>> = {};
  for (const sheet of await sandbox.sheetNames()) {
    const [values, formulas] = [await sandbox.read(sheet), await sandbox.readFormulas(sheet)];
    const isFormula = (row: number, column: number) =>
      formulas[row][column] !== values[row][column] && /^=/.test(String(formulas[row][column]));
    values.forEach((cells, top) =>
      cells.forEach((_, left) => {
        if (!isFormula(top, left)) return;
        const next = values.findIndex((_, row) => row > top && isFormula(row, left));
        const rows = values.slice(top + 1, next < 0 ? undefined : next);
        const end = cells.findIndex(
          (header, column) => column > left && (header === "" || header === "Notes"),
        );
        const columns = cells
          .slice(left, end < 0 ? undefined : end)
          .map((header, at) => [header, rows.map((row) => row[left + at])]);
        found[`${sheet}, row ${top + 1}: ${formulas[top][left]}`] = Object.fromEntries(columns);
      }),
    );
  }
  return found;
}

/** A later release may put a note into other words, also where it stands in a heading or a cell of its own. */
function withoutWording(results: object): unknown {
  const isSentence = (text: string) => / .*[.?]"$/.test(text);
  return JSON.parse(
    JSON.stringify(results).replace(/"(?:[^"\\]|\\.)*"/g, (text) =>
      isSentence(text) ? '"A sentence."' : text,
    ),
  );
}

/** The last digits of a power or a root may differ between browsers. */
function nearly(results: unknown) {
  return JSON.parse(JSON.stringify(results), (_, value) =>
    typeof value === "number" ? expect.closeTo(value, 8) : value,
  );
}

const see = (text: string | RegExp) => sandbox.pane.getByText(text).first().waitFor({ state: "attached" });
const open = (title: string) => openView(sandbox, title);

/** All that the sandbox can tell of each sheet, and its tables. */
async function everything() {
  const found: Record<string, unknown> = { order: await sandbox.sheetNames() };
  for (const sheet of await sandbox.sheetNames()) {
    found[sheet] = {
      values: await sandbox.read(sheet),
      formulas: await sandbox.readFormulas(sheet),
      formats: await sandbox.readFormats(sheet),
      page: (await sandbox.pageLayout(sheet)) ?? {},
    };
  }
  for (const table of await sandbox.tableNames()) found[`Table ${table}`] = await sandbox.readTable(table);
  return found;
}

/** It saves twice, and reads every sheet twice, while another browser may have the other core. */
const ROUND_TRIP_MS = 600_000;

describe.each(files)("%s", (file) => {
  const format = Number(/format-(\d+)/.exec(file)![1]);
  let saved: { workbook: unknown; results: object };
  beforeAll(async () => {
    saved = JSON.parse(gunzipSync(readFileSync(path.join(RELEASED, file))).toString());
    await sandbox.loadWorkbook(JSON.stringify(saved.workbook));
  });

  test("calculates to its saved values", async () => {
    expect(Object.keys(saved.results).length).toBeGreaterThan(15);
    expect(JSON.stringify(saved.results)).not.toMatch(/"#[A-Z/]+[!?A]"/);
    expect(withoutWording(await results())).toMatchObject(nearly(withoutWording(saved.results)));
  });

  test(
    "goes to .xlsx and back unchanged",
    async () => {
      const bar = titleBar(sandbox.page);
      const before = await everything();
      const { bytes } = await bar.save();
      await bar.open("Club.xlsx", bytes);
      expect(await bar.dialog.allInnerTexts()).toEqual([]);
      expect(await bar.name.inputValue()).toBe("Club");
      expect(await everything()).toEqual(before);
      expect(validatorFaults(bytes)).toEqual([]);

      // Widths, rules, names and the rest have no reader above, but would differ in a second file.
      const [first, second] = [await readWorkbook(bytes), await readWorkbook((await bar.save()).bytes)];
      expect(second.workbook).toEqual(first.workbook);
      const { sheets, properties } = first.workbook;
      expect(properties).toEqual({ "Scratchsheet format": format });
      for (const part of ["columns", "merges", "tables", "validations", "highlights"]) {
        expect([part, sheets.some((sheet) => sheet[part].length > 0)]).toEqual([part, true]);
      }
      const register = sheets.find(({ name }) => name === "OMR register")!;
      const ratings = register.cells.filter(({ row, column }) => column === 1 && row >= 2 && row < 11);
      expect(ratings.map(({ value }) => [value])).toEqual(await sandbox.read("OMR register", "B3:B11"));
      expect(ratings.at(-1)!.isSpilled ?? false).toBe(format === 1);
      expect(register.frozen).toEqual({ rows: 3, columns: format === 1 ? 3 : 2 });
    },
    ROUND_TRIP_MS,
  );

  test("then takes a new boat, and rates her as her sister ship", async () => {
    const [headers, first] = await sandbox.readTable(
      (await sandbox.tableNames()).find((name) => /^OMR.?Register/i.test(name))!,
    );
    const measurements = first.slice(headers.indexOf("Sail") + 1);
    const [boat, sail] = format === 1 ? ["D12", "E12"] : ["A12", "D12"];
    await sandbox.write("OMR register", boat, [["Ibis"]]);
    await sandbox.write("OMR register", sail, [["SAMPLE 9", ...measurements]]);
    const [[, sister]] = await sandbox.read("OMR register", "A4:B4");
    expect(await sandbox.read("OMR register", "A12:B12")).toEqual([["Ibis", sister]]);
  });

  test("is then found by the pane, even with every sheet and table renamed", async () => {
    const sheets = await sandbox.sheetNames();
    const renamed = (sheet: string) => `Ann's ${sheets.indexOf(sheet)}`;
    await sandbox.excelRun(async (context) => {
      const worksheets = context.workbook.worksheets.load("items/name");
      const tables = context.workbook.tables.load("items/name");
      await context.sync();
      worksheets.items.forEach((sheet, at) => (sheet.name = `Ann's ${at}`));
      tables.items.forEach((table, at) => (table.name = `Renamed${at}`));
      await context.sync();
    });

    for (const [rule, unissued, issued] of [
      ["OMR", "Brolga", "Albatross"],
      ["PHRF", "Bluefish", "Alewife"],
    ]) {
      await open(`${rule} register`);
      await see(`From the sheet "${renamed(`${rule} register`)}"`);
      await button(sandbox, "Show the settings").click();
      await sandbox.page.waitForFunction(
        (name) => window.sandbox.activeSheet() === name,
        renamed(`${rule} settings`),
      );
      await open(`${rule} certificate`);
      const waiting = await sandbox.pane.getByRole("region", { name: /^No certificate yet/ }).innerText();
      expect([waiting.includes(unissued), waiting.includes(issued)]).toEqual([true, false]);
    }

    await open("New regatta");
    await see(`The certificates on "${renamed("Certificates")}"`);
    await see(`The entry list on "${renamed("Harbour Cup")}"`);
    await see(`The OMR declarations on "${renamed("Bay Race")}"`);
    await open("Entry list");
    await see("Entries: 3.");
    await open("Sail check");
    await see("Sample Puuska: needs a certificate");
    await open("Largest legal sails");
    await see("Any Kuikka 27");
    await open("Races");
    if (format === 1) {
      await button(sandbox, "Unlock the ratings of race 1").click();
      await see("Race 1 uses the present ratings again.");
    } else {
      const regattas = sandbox.pane.getByRole("combobox", { name: "Regatta" });
      await regattas.selectOption({ label: "Sample regatta (made-up boats)" });
      await see(/^PHS – Placed/);
      await open("Update ratings");
      await regattas.selectOption({ label: "Harbour series" });
      await see(/the ratings and classes are up to date/);
    }

    await open("Try a change");
    await loadScenario(sandbox, "Curlew, SAMPLE 3", "Lighter");
    await open("Best inventory");
    await see(/^Combinations rated/);
  });
});

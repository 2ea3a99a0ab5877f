import fs from "node:fs";
import path from "node:path";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { allowanceGrid, orcJson, orcRecord, orcScorerFile, withExampleRatings } from "../support/orc-files";
import { openSandbox, type Sandbox } from "./support";
import { editTableByHand, importView, typeFormula, workbookOf } from "./support/import";

const [first, brisa, cirrus, diomedea, fifth] = sampleFleet();
const aallotar = withExampleRatings(first);
const FINNISH_FLEET = path.join(__dirname, "../../../shared/data/orc/FIN-2026.json");

let sandbox: Sandbox;
let view: ReturnType<typeof importView>;
let emptyWorkbook: string;

beforeAll(async () => {
  sandbox = await openSandbox();
  view = importView(sandbox);
  emptyWorkbook = await sandbox.saveWorkbook();
});
beforeEach(() => sandbox.loadWorkbook(emptyWorkbook));
afterAll(() => sandbox.close());

const column = async (header: string) =>
  (await sandbox.readRecords("Certificates")).map((row) => row[header]);

test("one click gives a rated sample fleet, which real certificates never join", async () => {
  for (let click = 0; click < 2; click++) {
    await view.button("Try a sample fleet").click();
    await sandbox.pane.getByText(/made-up boats and their FinRatings/).waitFor();
  }
  expect(await sandbox.tableNames()).toEqual(["SampleFleet"]);
  const samples = await sandbox.readRecords("SampleFleet");
  expect(samples.map((row) => typeof row.FinRating)).toEqual(sampleFleet().map(() => "number"));
  expect(await typeFormula(sandbox, await view.formula())).toBe(samples[0].FinRating);

  await view.importFiles({ "fleet.json": orcJson([aallotar]) });
  expect(await column("Boat")).toEqual(["Aallotar"]);
  expect(await sandbox.readRecords("SampleFleet")).toEqual(samples);
});

test("an ORC Scorer event loses no certificate: not a boat's second, nor one without a reference", async () => {
  const shortHanded = { ...aallotar, ref: "SAMPLE00099", numbers: { ...aallotar.numbers, crewWeight: 200 } };
  const fleet = [aallotar, shortHanded, { ...brisa, ref: "N/A" }, { ...cirrus, ref: "N/A" }];
  const files = {
    "event.orcsc": orcScorerFile(fleet.map((each) => ({ RMS: JSON.stringify(orcRecord(each)) }))),
  };
  expect(await view.importFiles(files)).toBe("4 added, 0 updated, 0 unchanged, 0 skipped.");
  await sandbox.pane.getByText(/Aallotar has 2 certificates.*SAMPLE00099.*crew 200 kg/).waitFor();
  expect(await view.importFiles(files)).toBe("0 added, 0 updated, 4 unchanged, 0 skipped.");
  expect(await column("Ref")).toEqual(["SAMPLE00001", "SAMPLE00099", "", ""]);
});

test("a scorer imports a file, rates a boat, edits the table, and imports a reissue", async () => {
  expect(await view.importFiles({ "fleet.json": orcJson([aallotar, brisa, cirrus]) })).toBe(
    "3 added, 0 updated, 0 unchanged, 0 skipped.",
  );
  expect((await sandbox.readTable("Certificates"))[0].slice(0, 3)).toEqual(["Ref", "Sail", "Boat"]);
  expect(await view.formula()).toBe(
    '=FINRATING_TOT(Certificates[[#All],[Ref]:[Family]], "base", "FIN-90101")',
  );
  expect(await typeFormula(sandbox, await view.formula())).toBe(0.969);

  await editTableByHand(sandbox);
  const published = { ...aallotar.published, base: { tod: 600, tot: 1 } };
  const reissue = { ...aallotar, ref: "SAMPLE00099", issued: aallotar.issued + 30, published };
  expect(await view.importFiles({ "new.json": orcJson([reissue, brisa, cirrus, diomedea]) })).toBe(
    "1 added, 1 updated, 2 unchanged, 0 skipped.",
  );

  expect(await view.rowsOf("Ratings that changed")).toEqual([
    ["FIN-90101 Aallotar", "FinRating", "0.9690", "1.0000"],
  ]);
  expect(await column("Boat")).toEqual(["Cirrus", "Brisa", "Aallotar", "Our guest", "Diomedea"]);
  expect(await column("Paid")).toEqual(["", "", "yes", "", ""]);
  expect((await column("Ref"))[2]).toBe("SAMPLE00099");
  expect(await sandbox.read("Sheet1", "B2")).toEqual([[1]]);
});

test("text stays text, when added and when updated", async () => {
  const boats = [
    { ...aallotar, ref: "04590004860", sail: "3-4", boat: "+BRAVISSIMO" },
    { ...brisa, ref: "0414000E123", sail: "007", boat: "=1+1" },
    { ...cirrus, ref: "00000000001", sail: "1/2", boat: "<b>'Tis</b>" },
  ];
  const identities = async () =>
    (await sandbox.readTable("Certificates")).slice(1).map((row) => row.slice(0, 3));
  await view.importFiles({ "a.json": orcJson(boats.slice(0, 2)) });
  expect(await identities()).toEqual(boats.slice(0, 2).map(({ ref, sail, boat }) => [ref, sail, boat]));

  boats[0] = { ...boats[0], ref: "04590004861", issued: aallotar.issued + 1 };
  await view.choose({ "b.json": orcJson(boats) });
  await sandbox.pane.getByText("<b>'Tis</b>").waitFor();
  expect(await view.finish()).toBe("1 added, 1 updated, 1 unchanged, 0 skipped.");
  expect(await identities()).toEqual(boats.map(({ ref, sail, boat }) => [ref, sail, boat]));
});

test("a bad file or certificate is named, and stops no other", async () => {
  const rms = [orcRecord(brisa), { SailNo: "FIN-90103", YachtName: "Cirrus", Allowances: null }];
  const counts = await view.importFiles({
    "cut.json": orcJson([diomedea]).slice(0, 500),
    "mixed.json": JSON.stringify({ rms }),
    "twice.txt": orcJson([aallotar, brisa]),
  });
  expect(counts).toBe("2 added, 0 updated, 0 unchanged, 2 skipped.");
  await sandbox.pane.getByText(/cut\.json: .*cut off/).waitFor();
  expect(await view.rowsOf("Skipped")).toEqual([
    [expect.stringContaining("Cirrus"), expect.stringMatching(/allowances/i)],
    [expect.stringContaining("Brisa"), expect.stringMatching(/twice|more than once/)],
  ]);
});

test("a dropped file is searched, and some of its boats are chosen by keyboard", async () => {
  await view.open("Files");
  const dataTransfer = await sandbox.paneFrame.evaluateHandle(
    (text) => {
      const data = new DataTransfer();
      data.items.add(new File([text], "fleet.json"));
      return data;
    },
    orcJson([aallotar, brisa, cirrus, diomedea, fifth]),
  );
  await sandbox.pane.getByText("drop files here").dispatchEvent("drop", { dataTransfer });

  const search = sandbox.pane.getByRole("searchbox");
  await search.fill("ulappa");
  await view.button("Only these").click();
  await search.fill("etelatuuli");
  await sandbox.pane.getByRole("checkbox", { name: "All matches (1)" }).waitFor();
  await sandbox.pane.getByRole("checkbox", { name: "Etelätuuli" }).press("Space");
  await view.finish();
  expect(await column("Boat")).toEqual(["Brisa", "Cirrus", "Etelätuuli"]);
});

test("a pasted table gets the name and sail number that were typed", async () => {
  // 600 s/NM at every angle in every wind weighs to 600 s/NM, and 600 / 600 = 1.
  const [head, ...rows] = allowanceGrid(brisa);
  const text = [head, ...rows.map(([label, ...cells]) => [label, ...cells.map(() => "600.0")])];
  await view.open("Paste");
  await sandbox.pane.getByLabel("Time allowances").fill(text.map((row) => row.join(" ")).join("\n"));
  await view.button("Read the table").click();
  expect(await view.failure()).toMatch(/sail number/);

  await sandbox.pane.getByLabel("Boat's name").fill("Tasainen");
  await sandbox.pane.getByRole("textbox", { name: "Sail number" }).fill("L-77");
  await sandbox.page.keyboard.press("Enter");
  await view.finish();
  expect(await sandbox.readRecords("Certificates")).toMatchObject([
    { Sail: "L-77", Boat: "Tasainen", FinRating: 1 },
  ]);
});

describe.each([
  ["a first import", []],
  ["a later import", [first, brisa]],
])("%s leaves the workbook as it was", (_, earlier) => {
  let before: unknown;
  beforeEach(async () => {
    if (earlier.length > 0) await view.importFiles({ "old.json": orcJson(earlier) });
    before = await workbookOf(sandbox);
    await view.choose({
      "new.json": orcJson([{ ...aallotar, ref: "NEW1", issued: first.issued + 9 }, cirrus]),
    });
  });

  test("when Excel fails, and can be tried again", async () => {
    await sandbox.failWriteBatch(2);
    expect(await view.finish()).toMatch(/Try again/);
    expect(await workbookOf(sandbox)).toEqual(before);
    await view.start();
    await sandbox.pane.getByText(/^\d+ added/).waitFor();
    expect(await column("Boat")).toContain("Cirrus");
  });

  test("when it is cancelled part way", async () => {
    await view.cancelOnProgress();
    await view.start();
    await sandbox.pane.getByText("Cancelled. Your workbook is as it was.").waitFor();
    expect(await workbookOf(sandbox)).toEqual(before);
  });
});

(fs.existsSync(FINNISH_FLEET) ? test : test.skip)(
  "Finland's real fleet is imported, edited and imported again",
  async () => {
    const file = fs.readFileSync(FINNISH_FLEET);
    const { rms } = JSON.parse(new TextDecoder().decode(file));
    expect(await view.importFiles({ "FIN.json": file })).toBe(
      `${rms.length} added, 0 updated, 0 unchanged, 0 skipped.`,
    );
    const rows = await sandbox.readRecords("Certificates");
    expect(
      rows.map((row) => [row.Ref, row.FinRating, row["FinRating light"], row["FinRating heavy"]]),
    ).toEqual(
      rms.map((boat) => [
        boat.RefNo,
        boat.FIN_FinRating_TOT,
        boat.FIN_FinRating_L_TOT,
        boat.FIN_FinRating_H_TOT,
      ]),
    );
    const formula = `=FINRATING_TOT(Certificates[[#All],[Ref]:[Family]], "heavy", "${rms[100].RefNo}")`;
    expect(await typeFormula(sandbox, formula)).toBe(rms[100].FIN_FinRating_H_TOT);

    await editTableByHand(sandbox);
    const edited = await sandbox.readTable("Certificates");
    expect(await view.importFiles({ "FIN.json": file })).toBe(
      `0 added, 0 updated, ${rms.length} unchanged, 0 skipped.`,
    );
    expect(await sandbox.readTable("Certificates")).toEqual(edited);
    expect(await column("Paid")).toContain("yes");
  },
);

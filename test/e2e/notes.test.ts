import { STYLES } from "../../taskpane/sheets/styles";
import { openSandbox } from "./support";
import { titleBar } from "./support/files";
import { button, createRegister, openView } from "./support/pane";
import { createSampleRegatta, readSpill, typeRow } from "./support/regatta";
import type { Sandbox } from "./support/sandbox";

let sandbox: Sandbox;

const line = async (sheet: string, address = "A2") => String((await sandbox.read(sheet, address))[0][0]);

/** Waits until, of the cells of one column, just those at these places are marked. */
async function expectMarked(sheet: string, address: string, wanted: number[]) {
  await sandbox.activate(sheet);
  const marked = async () => {
    const fills = await sandbox.page.evaluate(([s, a]) => window.sandbox.fills(s, a), [sheet, address]);
    return fills.flatMap(([fill], at) => (fill.toUpperCase() === STYLES.stamp.fill ? at : []));
  };
  for (let tries = 0; tries < 100 && String(await marked()) !== String(wanted); tries++)
    await sandbox.page.waitForTimeout(200);
  expect(await marked()).toEqual(wanted);
}

// These share one workbook, in order.
describe("on the drawn grid", () => {
  beforeAll(async () => void (sandbox = await openSandbox({ isDrawn: true })));
  afterAll(() => sandbox.close());

  test("a regatta's headings tell of a slip while it lasts, also after Save and Open", async () => {
    await createSampleRegatta(sandbox);
    const sheets = ["Entries", "Races", "Finishes", "Results", "Standings", "Settings"];
    for (const sheet of sheets) expect(await line(sheet)).toMatch(/^\p{L}/u);
    await expectMarked("Standings", "A5:A12", []);

    await typeRow(sandbox, "finishes", { Race: 1, Sail: "912" }, { Sail: "XX 77" });
    const expectWarned = async () => {
      for (const sheet of sheets)
        expect(await line(sheet)).toMatch(/^⚠ .*Rows that need action: 1\. (Row|Results row) 5: .*XX 77/);
      await expectMarked("Results", "A5:A12", [0]);
      await expectMarked("Standings", "C5:C12", [0]);
    };
    await expectWarned();
    await openView(sandbox, "Races");
    await sandbox.pane.getByText(/^Earlier races need action: 1\./).waitFor();

    const bar = titleBar(sandbox.page);
    const { name, bytes } = await bar.save();
    await bar.open(name, bytes);
    await expectWarned();
    await typeRow(sandbox, "finishes", { Race: 1, Sail: "XX 77" }, { Sail: "912" });
    expect(await line("Results")).toMatch(/^Worked out for you/);
    await expectMarked("Results", "A5:A12", []);

    await sandbox.write("Settings", "B5", [["Guesswork"]]);
    expect(await line("Standings")).toMatch(/^⚠ /);
  });

  test("the heading and the marks follow a result that its table pushes to the right", async () => {
    await createRegister(sandbox, "sample");
    await openView(sandbox, "OMR regatta declarations");
    await sandbox.pane.getByLabel("Name of the event").fill("Bay Race");
    await sandbox.pane.getByRole("checkbox", { name: "Albatross" }).check();
    await button(sandbox, "Create the declarations sheet").click();
    await sandbox.page.waitForFunction(() => window.sandbox.tableNames().includes("OmrDeclarations"));
    await button(sandbox, "Cancel").waitFor({ state: "detached" });
    await sandbox.excelRun(async (context) => {
      context.workbook.tables.getItem("OmrDeclarations").columns.add(null, null, "Notes");
      await context.sync();
    });
    expect(await line("Bay Race")).toMatch(/^Type each boat's/);
    await sandbox.write("Bay Race", "C5", [["many"]]);
    expect(await line("Bay Race")).toMatch(/action: 1\. Row 5, Albatross SAMPLE 1: NC is "many"/);
    await expectMarked("Bay Race", "A5:A7", [0]);
  });

  test("a register's heading names the first boat that needs action, even for an error", async () => {
    const heading = async () => (await sandbox.read("OMR register", "A1:H2")).flat().join("|");
    expect(await heading()).not.toMatch(/need action/);
    const [headers] = await sandbox.readTable("OmrRegister");
    const column = (header: string) => String.fromCharCode(65 + headers.indexOf(header));
    await sandbox.write("OMR register", `${column("LOA (m)")}6`, [["long"]]);
    expect(await heading()).toMatch(/Rows that need action: 1\. Row 6, Curlew SAMPLE 3: LOA is "long"/);
    await sandbox.write("OMR register", `${column("Notes")}5`, [["=1/0"]]);
    expect(await heading()).toMatch(
      /Rows that need action: 2\. Row 5, Brolga SAMPLE 2: Its formula gives an error/,
    );
    await expectMarked("OMR register", "A4:A11", [1, 2]);
  });
});

describe("on each platform", () => {
  afterEach(() => sandbox.close());

  test.each(["0", "null", "empty"] as const)(
    "0 points are 0 points where a blank arrives as %s",
    async (blank) => {
      sandbox = await openSandbox({ blank });
      await createSampleRegatta(sandbox);
      await typeRow(sandbox, "finishes", { Race: 1, Sail: "901" }, { Code: "RDG", Points: 0 });
      await typeRow(sandbox, "finishes", { Race: 2, Sail: "923" }, { Points: "=1/0" });
      const results = await readSpill(sandbox, "Results");
      const of = (race: string, sail: string) =>
        results.find((row) => row.Race === race && row.Sail === sail);
      expect(of("1", "901")).toMatchObject({ Points: 0, Notes: "" });
      expect(of("2", "923").Notes).toMatch(/Points holds the error #DIV\/0!/);
      expect(of("2", "945")).toMatchObject({ Place: 1, Points: 1, Notes: "" });
    },
  );
});

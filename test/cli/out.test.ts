// All boats here are made up.
import fs from "node:fs";
import path from "node:path";
import { sampleRegister as omrRegister } from "../../src/omr/sample-fleet";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { parseCsv } from "../../src/tables/csv";
import { readSheet } from "../../src/xlsx/files";
import { readWorkbook } from "../../src/xlsx/read/workbook";
import { scratchsheet, textFile } from "../support/cli";
import { orcJson } from "../support/orc-files";
import { describeLibreOffice, throughLibreOffice, validatorFaults } from "../support/xlsx";

const set = (...settings: string[]) => settings.flatMap((setting) => ["--set", setting]);
const [one, two] = sampleFleet();
const FLEET = textFile(
  "fleet.json",
  orcJson([
    { ...one, boat: "=1+1", ref: "04590004860" },
    { ...two, boat: "+BRAVISSIMO" },
  ]),
);
const RACE = textFile(
  "race.csv",
  "Race,Sail,Boat,Class,Rating,Elapsed,Code\n1,1,Ääni,A,0.9,1:00:00,\n1,2,<b>Bora</b>,A,1,,DNF\n1,3,Cirrus,B,,1:00:00,\n",
);
const POINTS = textFile("points.csv", "Race,Sail,Points\n1,A,1\n1,B,2\n2,A,3\n2,B,1\n");
const OMR = set("Method=OMR");
const COMMANDS = [
  ["orc", FLEET],
  ["omr", textFile("omr.csv", omrRegister(46_000).join("\n"))],
  ["phrf", textFile("phrf.csv", "Boat,Base rating,SACF\nAava,120,0.85\nBora,,")],
  ["race", RACE, ...OMR],
  ["series", POINTS, ...set("Discards=1")],
];

const folder = path.dirname(FLEET);
const beside = (name: string) => path.join(folder, name);
const SILENT = { out: "", errors: [], status: 0 };
const refusal = (message: RegExp) => ({ out: "", errors: [expect.stringMatching(message)], status: 1 });

async function written(name: string, ...args: string[]) {
  expect(await scratchsheet(...args, "--out", beside(name))).toMatchObject({ out: "", status: 0 });
  return fs.readFileSync(beside(name));
}

afterEach(() => jest.restoreAllMocks());

describe(".xlsx", () => {
  test("of every command has the printed table's headers and rows, and passes Microsoft's validator", async () => {
    const files: Buffer[] = [];
    for (const args of COMMANDS) {
      const file = await written(`${args[0]}.XLSX`, ...args);
      const printed = parseCsv((await scratchsheet(...args)).out);
      const cells = await readSheet(file, { holds: () => true });
      expect([cells[0], cells.length]).toEqual([printed[0], printed.length]);
      files.push(file);
    }
    expect(validatorFaults(...files)).toEqual([]);
  });

  test("holds a time as a number of days", async () => {
    const file = await written("times.xlsx", "race", RACE, ...OMR, ...set("Columns=Boat,Corrected"));
    expect((await readSheet(file, { holds: () => true }))[1]).toEqual(["Ääni", (0.9 * 3600) / 86_400]);
  });

  test("lines a discard up with the other scores, and has room for a long name", async () => {
    const name = "A boat with a very long name";
    const points = textFile("long.csv", `Race,Sail,Boat,Points\n1,A,${name},3\n2,A,,1\n1,B,,1\n2,B,,2`);
    const { workbook } = await readWorkbook(
      await written("long.xlsx", "series", points, ...set("Discards=1")),
    );
    const [{ cells, columns }] = workbook.sheets;
    expect(cells.find(({ value }) => value === "(3)")?.style?.horizontal).toBe("right");
    // A digit is 7 pixels wide.
    expect(columns.find(({ start }) => start === 2)?.size).toBeGreaterThan(name.length * 7);
  });

  test("of orc reads back as the same table", async () => {
    await written("back.xlsx", "orc", FLEET);
    expect(await scratchsheet("orc", beside("back.xlsx"))).toEqual(await scratchsheet("orc", FLEET));
  });

  describeLibreOffice("in LibreOffice", () => {
    test("has names and references as text", async () => {
      const flat = String(throughLibreOffice(await written("fleet.xlsx", "orc", FLEET), "xlsx", "fods"));
      const cells = [...flat.matchAll(/<table:table-cell ([^>]*[^/])>\s*<text:p>(.*?)<\/text:p>/g)];
      const typeOf = (text: string) =>
        /office:value-type="(\w+)"/.exec(cells.find((cell) => cell[2] === text)![1])![1];
      expect(["=1+1", "+BRAVISSIMO", "04590004860"].map(typeOf)).toEqual(["string", "string", "string"]);
      expect(flat).toContain('office:value-type="float"');
      expect(flat).not.toContain("table:formula=");
    });
  });
});

test(".csv is what would be printed, after a byte-order mark only where Excel needs one", async () => {
  expect(String(await written("plain.csv", "series", POINTS, ...set("Columns=Sail,Nett")))).toBe(
    "Sail,Nett\nB,3\nA,4\n",
  );
  const marked = await written("marked.Csv", "race", RACE, ...OMR, ...set("Columns=Boat"));
  expect(String(marked)).toBe("\ufeffBoat\nÄäni\n<b>Bora</b>\nCirrus\n");
});

describe(".html", () => {
  test("of a race has a table for each class and the method, and the notes go to the scorer", async () => {
    expect(await scratchsheet("race", RACE, ...OMR, "--out", beside("race.html"))).toEqual({
      ...SILENT,
      errors: ["Check before you publish: 3: Rating is missing."],
    });
    const page = fs.readFileSync(beside("race.html"), "utf8");
    // 3600 s × 0.9 is 54 minutes.
    for (const text of [
      "Race 1",
      "Class: A",
      "Class: B",
      "Method: OMR.",
      "0.900",
      "0:54:00",
      "&lt;b&gt;Bora&lt;/b&gt;",
    ])
      expect(page).toContain(`>${text}<`);
    expect(page).toMatch(/Provisional results, published \d{4}-\d\d-\d\d( \d\d:\d\d)?\./);
    expect(page).not.toMatch(/<b>|is missing/);
  });

  test("takes a title, finality and columns, and keeps the classes apart", async () => {
    const settings = set("Title=Cup & <i>", "Final=yes", "Columns=Place,Boat");
    const page = String(await written("final.html", "race", RACE, ...OMR, ...settings));
    expect(page).toMatch(/<h1>Cup &amp; &lt;i&gt;<\/h1><p>Final results.*Class: A.*Class: B/s);
    expect(page).not.toContain("0:54:00");
  });

  test("of a series has the standings, and each race that was scored from times", async () => {
    const page = String(await written("points.html", "series", POINTS, ...set("Discards=1")));
    expect(page).toMatch(/Races sailed: 2\. Discards: 1\..*>R2<.*>\(3\)</s);
    expect(String(await written("times.html", "series", RACE, ...OMR))).toMatch(
      /<h2>Standings<.*<h2>Race 1<.*Method: OMR.*0:54:00/s,
    );
  });

  test("has the helm and the venue, and any other column only when it is asked for", async () => {
    const file = textFile(
      "helms.csv",
      "Race,Sail,Helm,Phone,Elapsed\n1,1,Aino,040 555,1:00:00\n2,2,Pat,,0:50:00\n2,1,Aino,040 555,1:00:00\n",
    );
    const level = set("Method=Level", "Venue=Harmaja");
    const usual = String(await written("helms.html", "series", file, ...level));
    expect(usual).toMatch(/>Harmaja<.*>1<\/th><td>Aino<.*>2<\/th><td>Pat</s);
    expect(usual).not.toContain("040 555");
    const asked = String(
      await written("phones.html", "race", file, ...level, ...set("Race=2", "Show=phone")),
    );
    expect([asked.includes("040 555"), asked.includes("Aino")]).toEqual([true, false]);
    expect(
      await scratchsheet("series", file, ...level, ...set("Show=Crew"), "--out", beside("crew.html")),
    ).toEqual(refusal(/no column "Crew".*Helm, Phone, none/));
  });

  test("is not written without results", async () => {
    const empty = textFile("empty.csv", "Sail,Elapsed\n");
    expect(await scratchsheet("race", empty, ...OMR, "--out", beside("empty.html"))).toEqual(
      refusal(/no results/),
    );
  });
});

describe("the file", () => {
  test.each([
    [["omr", "no-such-file", "--out", "page.html"], /End the file's name with \.csv or \.xlsx\.$/],
    [["race", "no-such-file", "--out", "results.xls"], /\.csv, \.xlsx or \.html\.$/],
    [["omr", "no-such-file", "--out", beside("absent/a.csv")], /There is no folder .*absent\./],
    [["omr", "no-such-file", "--out"], /--out needs one value/],
    [["omr", "no-such-file", "--out", "a.csv", "--out", "b.csv"], /--out needs one value/],
    [["site", "https://club.example/", "--sheet", "A"], /takes no --sheet/],
  ])("is refused before anything is read (%#)", async (args, message) => {
    expect(await scratchsheet(...args)).toEqual(refusal(message));
  });

  test("is never a folder", async () => {
    fs.mkdirSync(beside("folder.csv"));
    expect(await scratchsheet("series", POINTS, "--out", beside("folder.csv"))).toEqual(
      refusal(/is a folder/),
    );
  });

  test("is never an input, by whatever name", async () => {
    const before = fs.readFileSync(POINTS);
    fs.linkSync(POINTS, beside("linked.csv"));
    for (const out of [POINTS, path.relative(".", POINTS), beside("linked.csv")]) {
      expect(await scratchsheet("series", POINTS, "--out", out)).toEqual(refusal(/would overwrite/));
      for (const option of ["--ratings", "--legs"])
        expect(await scratchsheet("race", RACE, option, POINTS, "--out", out)).toEqual(
          refusal(/would overwrite/),
        );
    }
    expect(fs.readFileSync(POINTS)).toEqual(before);
  });

  test("is replaced whole, or stays as it was", async () => {
    const out = textFile("old.csv", "old");
    const names = fs.readdirSync(folder);
    expect((await scratchsheet("race", RACE, "--out", out)).status).toBe(1);
    // As Windows answers while Excel has the file open.
    jest.spyOn(fs, "renameSync").mockImplementationOnce(() => {
      throw Object.assign(new Error("busy"), { code: "EBUSY" });
    });
    expect(await scratchsheet("series", POINTS, "--out", out)).toEqual(refusal(/open in another program/));
    expect(fs.readFileSync(out, "utf8")).toBe("old");
    expect(await scratchsheet("series", POINTS, "--out", out)).toEqual(SILENT);
    expect(fs.readFileSync(out, "utf8")).toMatch(/^Rank,/);
    expect(fs.readdirSync(folder)).toEqual(names);
  });
});

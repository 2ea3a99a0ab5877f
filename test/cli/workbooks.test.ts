// All boats here are made up.
import { OMR } from "../../src/omr/rule";
import { sampleRegister as omrRegister } from "../../src/omr/sample-fleet";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { PHRF } from "../../src/phrf/rule";
import { sampleRegister as phrfRegister } from "../../src/phrf/sample-fleet";
import { certificatesTable } from "../../src/certificates/table";
import { fleetTable } from "../../src/register/tables";
import { parseCsv, toCsv } from "../../src/tables/csv";
import { toGrid } from "../../src/tables/results";
import { parseArea } from "../../src/xlsx/references";
import { scratchsheet, textFile } from "../support/cli";
import { gridOf } from "../support/tables";
import { describeLibreOffice, sheetOf, throughLibreOffice, xlsxFile } from "../support/xlsx";

type Rows = (string | number)[][];

const set = (...settings: string[]) => settings.flatMap((setting) => ["--set", setting]);
const csvOf = ([headers, ...rows]: Rows) =>
  toCsv({ columns: headers.map((header) => ({ header: `${header}` })), rows });
let count = 0;
const workbook = (sheets) => textFile(`book-${count++}.xlsx`, xlsxFile(sheets));
const refusal = (message: RegExp) => ({ out: "", errors: [expect.stringMatching(message)], status: 1 });

/** A CSV's cells as a spreadsheet stores them. */
const typed = (csv: string) =>
  parseCsv(csv).map((row) =>
    row.map((text) => {
      const [, h, m, s] = (/^(\d+):(\d\d):(\d\d)$/.exec(text) ?? []).map(Number);
      if (h !== undefined) return { value: (h * 3600 + m * 60 + s) / 86_400, style: { format: "h:mm:ss" } };
      return /^-?(0|[1-9]\d*)(\.\d+)?$/.test(text) ? Number(text) : text;
    }),
  );

const CERTIFICATES = toCsv(certificatesTable(sampleFleet().slice(0, 2)));
const ORC_NAMES = { Beat: "UP", Run: "D", BeatAngle: "UA", GybeAngle: "DA" };
const ORC_CSV = csvOf(
  gridOf(
    sampleFleet()
      .slice(0, 2)
      .map(({ sail, boat, allowances: { windSpeeds, rows } }, at) => ({
        SAILNUMB: sail,
        NAME: boat,
        ReferenceNo: `MADEUP${at}`,
        ...Object.fromEntries(
          Object.entries(rows).flatMap(([row, values]) =>
            windSpeeds.map((speed, column) => [`${ORC_NAMES[row] ?? row}${speed}`, values[column]]),
          ),
        ),
      })),
  ),
);
const [FIRST, SECOND] = sampleFleet().map(({ sail }) => sail);
const FINISHES = "Sail,Start,Finish,Code\n1,18:00:00,19:00:00,\n2,18:00:00,18:58:00,\n3,18:00:00,,DNF\n";
const RATINGS = "Sail,Boat,Rating\n1,Ääni,0\n2,Bora,-50\n3,Cirrus,100\n";
/** 3600 s × 650 / (550 + 0), and 3480 s × 650 / (550 − 50). */
const RESULT = "Boat,Corrected (s)\nÄäni,4255\nBora,4524\nCirrus,\n";
const SCORING = set("Method=PHRF ToT", "Columns=Boat,Corrected (s)");
const LEGS = "Distance,Bearing,Wind direction\n2.5,0,0\n2.5,180,0\n";
const SAILWAVE =
  "RaceNo,SailNo,Fleet,Rating,Start,Finish\n1,1,A,100,18:00:00,19:00:00\n1,2,A,50,18:00:00,18:50:00\n2,1,A,100,18:00:00,19:00:00\n";

/** Sheets that are no command's table. */
const OTHERS = {
  Cover: [["Spring Cup"], ["Race", "Wednesday"], ["Boat", "see the next sheet"]],
  Settings: [
    ["Setting", "Value"],
    ["Start", "18:00"],
    ["Distance", 5],
    ["Rating", "PHRF"],
  ],
  Owners: [
    ["Sail", "Boat", "Class", "LOA", "Owner"],
    [1, "Ääni", "A", 9.1, "A. Owner"],
  ],
};

/** Each is a command, its files by option, and its settings. */
const CASES: [name: string, command: string, files: Record<string, string>, settings: string[]][] = [
  ["our certificates", "orc", { FILE: CERTIFICATES }, []],
  ["ORC's columns", "orc", { FILE: ORC_CSV }, []],
  ["an OMR register", "omr", { FILE: csvOf(omrRegister(46_000)) }, []],
  ["a PHRF register", "phrf", { FILE: csvOf(phrfRegister()) }, []],
  ["finishes and ratings", "race", { FILE: FINISHES, "--ratings": RATINGS }, SCORING],
  [
    "a constructed course",
    "race",
    { FILE: `Sail,Elapsed\n${FIRST},1:00:00\n${SECOND},0:55:00\n`, "--ratings": ORC_CSV, "--legs": LEGS },
    set("Method=ORC PCS", "Course=constructed"),
  ],
  ["points", "series", { FILE: "Race,Sail,Points,Code\n1,7,0,\n1,8,2.5,\n2,7,,DNF\n2,8,1,\n" }, []],
  ["Sailwave's times", "series", { FILE: SAILWAVE }, set("Method=PHRF ToT")],
  ["Sailwave's places", "series", { FILE: "RaceNo,SailNo,Place\n1,7,1\n1,8,2\n" }, []],
];

async function expectSameAsCsv(
  [, command, files, settings]: (typeof CASES)[number],
  fileOf: (csv: string) => string,
) {
  const runWith = (pathOf: typeof fileOf) => {
    const named = Object.entries(files).flatMap(([option, csv]) => [
      ...(option === "FILE" ? [] : [option]),
      pathOf(csv),
    ]);
    return scratchsheet(command, ...named, ...settings);
  };
  const expected = await runWith((csv) => textFile(`table-${count++}.csv`, csv));
  expect(expected.status).toBe(0);
  expect(parseCsv(expected.out).length).toBeGreaterThan(2);
  expect(await runWith(fileOf)).toEqual(expected);
}

test.each(CASES)("one workbook with %s among other sheets gives what the CSVs give", async (...each) => {
  const sheets = Object.entries(each[2]).map(([option, csv]) => [option, typed(csv)]);
  const file = workbook({ ...OTHERS, ...Object.fromEntries(sheets) });
  await expectSameAsCsv(each, () => file);
});

describeLibreOffice("a workbook that LibreOffice made of a CSV", () => {
  const made = new Map<string, string>();
  /** UTF-8 with commas, in English, with times and dates recognised. */
  const convert = (csv: string) =>
    throughLibreOffice(csv, "csv", "xlsx", "--infilter=CSV:44,34,76,1,,1033,false,true");

  test.each(CASES)("of %s gives what the CSV gives", (...each) =>
    expectSameAsCsv(each, (csv) => {
      if (!made.has(csv)) made.set(csv, textFile(`made-${count++}.xlsx`, convert(csv)));
      return made.get(csv)!;
    }),
  );
});

describe("choosing the sheet", () => {
  const SLOWER = RATINGS.replace("-50", "100");
  const twoRaces = workbook({
    "Race 1": typed(FINISHES),
    "Race 2": typed(FINISHES.replace("19:00", "19:50")),
  });
  const twoLists = workbook({ Finishes: typed(FINISHES), Old: typed(SLOWER), New: typed(RATINGS) });
  const [finishes, ratings] = [textFile("finishes.csv", FINISHES), textFile("ratings.csv", RATINGS)];
  const race = (file: string, list: string, ...sheets: string[]) =>
    scratchsheet("race", file, "--ratings", list, ...SCORING, ...sheets.flatMap((name) => ["--sheet", name]));

  test("the names go to the workbooks in order, and a CSV takes none", async () => {
    const done = { out: RESULT, errors: [], status: 0 };
    expect(await race(twoRaces, ratings, "race 1")).toEqual(done);
    expect(await race(finishes, twoLists, "New")).toEqual(done);
    expect(await race(twoRaces, twoLists, "Race 1", "New")).toEqual(done);
    // 3480 s × 650 / (550 + 100)
    expect((await race(twoLists, twoLists, "Finishes", "Old")).out).toContain("Bora,3480");
  });

  test.each<[Parameters<typeof race>, RegExp]>([
    [[twoRaces, ratings], /xlsx: Several.*"Race 1", "Race 2"\. Choose one with --sheet NAME\.$/],
    [
      [twoLists, twoLists],
      /^--ratings .*: Several.*"Old", "New".*in this order: .*xlsx, --ratings .*xlsx\.$/,
    ],
    [[twoRaces, ratings, "Race 3"], /no sheet "Race 3"/],
    [[twoRaces, ratings, "Race 1", "New"], /"New" is one too many/],
    [[finishes, ratings, "Race 1"], /no file to read is a workbook/],
    [[finishes, ratings, ""], /--sheet needs NAME/],
    [[workbook(OTHERS), ratings], /No sheet has the columns.*"Cover", "Settings", "Owners"/],
    [[ratings, ratings], /^[^-].*ratings\.csv: .*Finish/],
    [[finishes, textFile("twice.csv", "Sail,Rating,Rating\n1,2,3")], /^--ratings .*twice\.csv: .*two Rating/],
    [
      [finishes, textFile("cut.xlsx", xlsxFile(OTHERS).subarray(0, 900))],
      /^--ratings .*cut\.xlsx: .*cut off/,
    ],
  ])("a refusal names the file and the next step (%#)", async (args, message) => {
    expect(await race(...args)).toEqual(refusal(message));
  });

  test("legs that the method doesn't use may lack their columns", async () => {
    const legs = textFile("legs.csv", "Distance,Bearing\n1,0");
    const own = textFile("rated.csv", "Sail,Elapsed,Rating\n1,1:00:00,0.9");
    const args = ["--set", "Method=OMR", "--set", "Columns=Corrected"];
    expect((await scratchsheet("race", own, "--legs", legs, ...args)).out).toBe("Corrected\n0:54:00\n");
  });

  test("a sheet with a column twice is refused for that, and never passed over for another", async () => {
    const twice = typed("Sail,Elapsed,Sail\n1,1:00:00,2");
    for (const sheets of [{ twice }, { ...OTHERS, twice }])
      expect(await scratchsheet("race", workbook(sheets), ...SCORING)).toEqual(
        refusal(/^The table has two Sail/),
      );
    expect(await race(workbook({ twice, sound: typed(FINISHES) }), ratings)).toEqual(
      refusal(/"twice", "sound"/),
    );
  });

  test("an empty form, and finishes with a Rating column, give way to the tables that are meant", async () => {
    const rated = typed(FINISHES.replace("Code", "Code,Rating"));
    const file = workbook({ Next: [["Sail", "Finish"]], Finishes: rated, Ratings: typed(RATINGS) });
    expect((await race(file, file)).out).toBe(RESULT);
  });
});

describe.each([
  ["omr", OMR, omrRegister(46_000)],
  ["phrf", PHRF, phrfRegister()],
] as const)("a %s workbook that the pane built", (command, rule, register) => {
  const fleet = toGrid(fleetTable(rule as typeof OMR, register));
  const rows = register.map((row, at) => [fleet[at][0], fleet[at][1], fleet[at].at(-1), ...row]);
  const area = { startRow: 1, endRow: rows.length, startColumn: 3, endColumn: rows[0].length - 1 };
  const tables = [
    { name: "Boats", area, headers: register[0], hasTotals: false, hasFilterButtons: true, style: "" },
  ];
  const file = workbook({
    Register: sheetOf("Register", [["Register"], ...rows], { tables }),
    Settings: OTHERS.Settings,
    Fleet: fleet,
  });

  test("is rated from its register's table, and not from the results beside it", async () => {
    const { out, errors } = await scratchsheet(command, textFile(`${command}.csv`, csvOf(register)));
    expect(await scratchsheet(command, file)).toEqual({ out, errors, status: 0 });
    expect(errors.filter((line) => /provisional/.test(line))).toHaveLength(command === "omr" ? 1 : 0);
  });

  test("gives its fleet's ratings to a race", async () => {
    const finishes = textFile("one.csv", `Sail,Elapsed\n${register[1][1]},1:00:00`);
    const settings = set(`Method=${command === "omr" ? "OMR" : "PHRF ToT"}`, "Columns=Rating");
    expect((await scratchsheet("race", finishes, "--ratings", file, ...settings)).out).toBe(
      `Rating\n${fleet[1][1]}\n`,
    );
  });
});

test("a header that is merged down beside a row of units is no boat", async () => {
  const rows = [
    ["Boat", "LOA", "RSA", "RW"],
    ["", "ft", "m²", "kg"],
    ["Aava", 30, 60, 1500],
  ];
  const file = workbook({ Boats: sheetOf("Boats", rows, { merges: [parseArea("A1:A2")] }) });
  // 30 ft is 9.144 m.
  expect((await scratchsheet("omr", file, ...set("Columns=Boat,RL"))).out).toBe("Boat,RL\nAava,9.144\n");
});

test("a workbook's own settings are not passed over without a word", async () => {
  const file = workbook({
    Register: [
      ["Boat", "LOA", "RSA", "RW"],
      ["Aava", 9, 60, 1500],
    ],
    Ours: [
      ["Setting", "Value"],
      ["Crew weight", "as printed"],
      ["Rating date", ""],
    ],
  });
  const errorsWith = async (...settings) =>
    (await scratchsheet("omr", file, ...set("Length factor=0.3", ...settings))).errors;
  expect(await errorsWith()).toEqual([expect.stringMatching(/"Ours" sets Crew weight, but/)]);
  expect(await errorsWith("Crew weight=capped")).toEqual([]);
});

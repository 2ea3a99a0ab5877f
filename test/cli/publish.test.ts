// All boats and names here are made up.
import fs from "node:fs";
import path from "node:path";
import { strFromU8, unzipSync } from "fflate";
import { parseCsv } from "../../src/tables/csv";
import { readWorkbook } from "../../src/xlsx/read/workbook";
import { scratchsheet, textFile } from "../support/cli";

const HEADERS = "Boat,Sail,RL,RSA,RW,Owner,Phone";
const OMR = textFile("register.csv", `${HEADERS}\nAlpha,1,10,64,2000,Owner Qq,555-0199\n`);
const PHRF = textFile("phrf.csv", "Boat,Sail,Base rating,SACF,Owner\nBravo,2,123,1,Owner Qq\n");
const FACTOR = ["--set", "Length factor=0.3"];
// §10: 0.93 × 10^0.3 × 64^0.4 / 2000^0.325
const RATING = (0.93 * 10 ** 0.3 * 64 ** 0.4) / 2000 ** 0.325;

let folders = 0;
const newFolder = () => path.join(path.dirname(OMR), `site-${++folders}`, "ratings");
const pageIn = (folder) => fs.readFileSync(path.join(folder, "index.html"), "utf8");
const workbookIn = (folder) => fs.readFileSync(path.join(folder, "ratings.xlsx"));
const workbookText = (folder) =>
  Object.values(unzipSync(workbookIn(folder)))
    .map((part) => strFromU8(part))
    .join();

function folderWith(name, content) {
  const folder = newFolder();
  fs.mkdirSync(folder, { recursive: true });
  fs.writeFileSync(path.join(folder, name), content);
  return folder;
}

test("omr writes a page and a workbook, into folders that it makes", async () => {
  const folder = newFolder();
  expect(await scratchsheet("omr", OMR, "--publish", folder, ...FACTOR)).toEqual({
    out: "",
    errors: [],
    status: 0,
  });
  expect(fs.readdirSync(folder)).toEqual(["index.html", "ratings.xlsx"]);
  expect(pageIn(folder)).toContain(RATING.toFixed(3));
  expect(pageIn(folder)).toContain('href="ratings.xlsx"');
  const [{ name, cells }] = (await readWorkbook(workbookIn(folder))).workbook.sheets;
  expect(name).toBe("Ratings");
  const { column } = cells.find(({ row, value }) => row === 0 && value === "OMR");
  expect(cells.find((cell) => cell.row === 1 && cell.column === column).value).toBeCloseTo(RATING, 3);
});

test("phrf writes a page alone", async () => {
  const folder = newFolder();
  expect((await scratchsheet("phrf", PHRF, "--publish", folder)).status).toBe(0);
  expect(fs.readdirSync(folder)).toEqual(["index.html"]);
  expect(pageIn(folder)).toContain("Bravo");
  expect(pageIn(folder)).not.toMatch(/Owner Qq|href="ratings.xlsx"/);
});

test("owners and own columns are in neither file until Show names them", async () => {
  const folder = newFolder();
  await scratchsheet("omr", OMR, "--publish", folder);
  expect(pageIn(folder) + workbookText(folder)).not.toMatch(/Owner Qq|555-0199|Phone/);
  await scratchsheet("omr", OMR, "--publish", folder, "--set", "Show=owner", "--set", "Title=Bay & <fleet>");
  for (const text of [pageIn(folder), workbookText(folder)]) {
    expect(text).toContain("Owner Qq");
    expect(text).not.toContain("555-0199");
  }
  expect(pageIn(folder)).toContain("<title>Bay &amp; &lt;fleet&gt;</title>");
});

test("a column that Show can't find is refused, and nothing is written", async () => {
  const folder = newFolder();
  const { status, errors } = await scratchsheet("omr", OMR, "--publish", folder, "--set", "Show=Email");
  expect([status, fs.existsSync(folder)]).toEqual([1, false]);
  expect(errors.at(-1)).toMatch(/"Email".*Owner, Phone, none/);
});

test("what needs action is told to the officer, and the public note quotes no private column", async () => {
  const folder = newFolder();
  const doubtful = textFile(
    "doubtful.csv",
    "Boat,LOA,WM,RSA,Crew weight\nAlpha,10,2000,64,177\nBravo,10,,64,\n",
  );
  const { status, errors } = await scratchsheet("omr", doubtful, "--publish", folder, ...FACTOR);
  expect(status).toBe(0);
  expect(errors).toEqual(
    expect.arrayContaining([
      expect.stringMatching(/Alpha: .*Crew weight/),
      expect.stringMatching(/Bravo: .*WM/),
    ]),
  );
  expect(pageIn(folder)).toContain("The register has a query about her row");
});

test("--out still writes the table", async () => {
  const out = path.join(path.dirname(OMR), "table.csv");
  await scratchsheet(
    "omr",
    OMR,
    "--publish",
    newFolder(),
    "--out",
    out,
    "--set",
    "Columns=Boat,OMR",
    ...FACTOR,
  );
  expect(parseCsv(fs.readFileSync(out, "utf8"))[1]).toEqual(["Alpha", RATING.toFixed(3)]);
});

test.each(["index.html", "ratings.xlsx"])("the club's own %s is left alone", async (name) => {
  const folder = folderWith(name, "the club's own");
  const { status, errors } = await scratchsheet("omr", OMR, "--publish", folder, ...FACTOR);
  expect([status, errors]).toEqual([
    1,
    [expect.stringContaining(`${name} is not from an earlier --publish`)],
  ]);
  expect(fs.readdirSync(folder)).toEqual([name]);
  expect(fs.readFileSync(path.join(folder, name), "utf8")).toBe("the club's own");
});

test("the file that is read is never overwritten, and a file is no folder", async () => {
  const folder = newFolder();
  await scratchsheet("omr", OMR, "--publish", folder, ...FACTOR);
  const again = await scratchsheet("omr", path.join(folder, "ratings.xlsx"), "--publish", folder, ...FACTOR);
  expect([again.status, again.errors.at(-1)]).toEqual([
    1,
    expect.stringContaining("which this command reads"),
  ]);
  const { errors } = await scratchsheet("omr", OMR, "--publish", PHRF, ...FACTOR);
  expect(errors).toEqual([`${PHRF} is a file, and --publish needs a folder.`]);
});

test("a register without boats is refused", async () => {
  const { status, errors } = await scratchsheet(
    "omr",
    textFile("empty.csv", `${HEADERS}\n`),
    "--publish",
    newFolder(),
    ...FACTOR,
  );
  expect([status, errors]).toEqual([1, ["The register has no boats to publish."]]);
});

import { readFileSync } from "node:fs";
import { parseCsv } from "../../src/tables/csv";
import { blwText, clubSeries } from "../support/blw";
import { scratchsheet, textFile } from "../support/cli";
import { recordsOf } from "../support/tables";

const club = (name = "club.blw") => textFile(name, blwText(clubSeries()));
const lines = (out) =>
  recordsOf(parseCsv(out)).map(({ Scoring, Class, Sail, Nett }) => [Scoring, Class, Sail, Nett].join("/"));

test.each(["club.blw", "renamed.txt"])("%s gives the standings of every fleet", async (name) => {
  const { status, out, errors } = await scratchsheet("series", club(name));
  expect([status, errors]).toEqual([0, [expect.stringContaining("the same as Sailwave's")]]);
  expect(lines(out).slice(3)).toEqual([
    "Cruisers HPH/Cruisers/IRL 4/5",
    "Cruisers IRC/Cruisers/IRL 2/1",
    "Cruisers IRC/Cruisers/IRL 1/2",
    "One-design/Lasers/12/1",
    "One-design/Lasers/11/2",
  ]);
});

test("--set comes before the file's settings, those of a fleet too", async () => {
  const { out, errors } = await scratchsheet("series", club(), "--set", "DNF=20", "--set", "method=Level");
  expect(lines(out).slice(3, 5)).toEqual(["Cruisers HPH/Cruisers/IRL 4/20", "Cruisers IRC/Cruisers/IRL 1/1"]);
  expect(errors).toEqual([expect.stringContaining("before --set")]);
});

test.each([
  ["csv", /^Scoring,Rank/],
  ["xlsx", /^PK/],
  ["html", /Made-up series.*Made-up Harbour.*Cruisers IRC.*Helm 2/s],
])("--out writes .%s", async (extension, content) => {
  const out = club().replace(/blw$/, extension);
  expect((await scratchsheet("series", club(), "--out", out)).status).toBe(0);
  expect(readFileSync(out, "utf8")).toMatch(content);
});

test.each(["race", "omr", "phrf", "orc"])("%s names the format", async (command) => {
  const { status, errors } = await scratchsheet(command, club());
  expect([status, errors]).toEqual([1, [expect.stringContaining("Sailwave series (.blw)")]]);
});

test("a .blw that is something else is refused", async () => {
  const { status, errors } = await scratchsheet("series", textFile("wrong.blw", "Dear scorer,\nhello\n"));
  expect([status, errors]).toEqual([1, [expect.stringContaining("not a Sailwave series")]]);
});

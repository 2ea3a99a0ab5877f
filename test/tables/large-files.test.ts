import { parseCsv } from "../../src/tables/csv";
import { scratchsheet, textFile } from "../support/cli";

const race = (text) =>
  scratchsheet("race", textFile("race.csv", text), "--set", "Method=Level", "--set", "Columns=Sail,Points");
const EMPTY_ROWS = ",,\n".repeat(65_533);

test.each([
  ["after", `Sail,Elapsed,\n1,1:00:00,\n2,DNF,\n${EMPTY_ROWS}`],
  ["between", `Sail,Elapsed,\n1,1:00:00,\n${EMPTY_ROWS}2,DNF,\n`],
  ["before", `${EMPTY_ROWS}Sail,Elapsed,\n1,1:00:00,\n2,DNF,\n`],
])("empty rows %s the boats count towards no limit", async (_, text) => {
  expect((await race(text)).out).toBe("Sail,Points\n1,1.0\n2,3.0\n");
});

test("empty columns at the end are not kept", () => {
  const padded = (line) => `${line}${",".repeat(16_382)}\n`;
  expect(parseCsv(padded("Sail,Code") + padded("1,"))).toEqual([
    ["Sail", "Code"],
    ["1", ""],
  ]);
});

test.each([
  ['<event applicationversion="1.8">\n<Fleet>\n<Sail>\n</Fleet>\n</event>', /ORC Scorer/],
  ['<?xml version="1.0"?>\n<Sail>1</Sail>', /is XML/],
  ["<!DOCTYPE html>\n<p>Sail</p>", /is HTML/],
  ['[{"Sail": 1, "Elapsed": "1:00:00"}]', /is JSON/],
])("a file that is no table is refused by its format: %#", async (text, format) => {
  expect(await race(text)).toEqual({ out: "", errors: [expect.stringMatching(format)], status: 1 });
});

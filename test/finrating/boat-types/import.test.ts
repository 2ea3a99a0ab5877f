import { typesInGrid, typesInText } from "../../../src/finrating/boat-types/import";
import { mergeTypes } from "../../../src/finrating/boat-types/merge";
import { sampleTypes } from "./sample";

// Every type's figures here are made up.
const HEADERS = ["Tyyppi", "FR,perus", "FR,kevyt", "FR,kova", "M.paino", "Syväys", "Uppouma", "LP", "Huom"];
const ROW = ["First 31.7", "0,9124", "0,9013", "0,9188", "520", "1,80", "3900", "4,90", "syvä köli"];
const FIRST = {
  type: "First 31.7",
  base: 0.9124,
  light: 0.9013,
  heavy: 0.9188,
  crewWeight: 520,
  d: 1.8,
  displ: 3900,
  hlp: 4.9,
  remarks: "syvä köli",
};
const spaced = (...lines: string[]) => typesInText([HEADERS.join(" "), ...lines].join("\n"));

test.each(["\t", ";", " "])("Finnish headers and decimal commas, between %j", (gap) => {
  const text = ["FinRating-taulukko 2026", HEADERS.join(gap), ROW.join(gap), "", HEADERS.join(gap)].join(
    "\r\n",
  );
  expect(typesInText(text)).toMatchObject({ types: [FIRST], skipped: [], warnings: [] });
});

test("the comma in FR,kevyt separates nothing, and an unquoted decimal comma is refused", () => {
  const { types, skipped } = typesInText("Tyyppi,FR,FR,kevyt\nA 1,0.9124,0.9013\nB 2,1,0124,1,0013");
  expect(types).toEqual([{ type: "A 1", base: 0.9124, light: 0.9013 }]);
  expect(skipped[0].reason.text()).toMatch(/more cells/);
});

test("a row that is cut off is refused", () => {
  expect(typesInText("Type;FR;LOA\nA;0,9124;9,5\nB;0,9").skipped[0].reason.text()).toMatch(/cut off/);
});

test("spaced headers may have several words and units", () => {
  const { types } = typesInText(
    "Boat type FinRating FinRating light Crew weight (kg) P E LOA (cm)\n606 0.7812 - 240 7.1 2.5 650",
  );
  expect(types).toEqual([{ type: "606", base: 0.7812, crewWeight: 240, p: 7.1, e: 2.5, loa: 6.5 }]);
});

test.each([
  ["an empty cell", "First 31.7 0,9124 0,9013 0,9188 520 3900 4,90"],
  ["an empty rating, after a name that ends like one", "Tuuli 1.1 0,9013 0,9188 520 1,80 3900 4,90"],
  ["a space in a number", "First 31.7 0,9124 0,9013 0,9188 520 1,80 3 900 4,90"],
  ["an empty cell, and remarks that start with a number", "Tuuli 0,9124 0,9013 0,9188 520 1,80 3900 2 köliä"],
  ["no name", "0,9124 0,9013 0,9188 520 1,80 3900 4,90"],
])("a spaced row with %s is refused, and the others are read", (_, line) => {
  const { types, skipped } = spaced(line, ROW.join(" "));
  expect(types).toEqual([FIRST]);
  expect(skipped.map(({ reason }) => reason.text())).toEqual([
    expect.stringMatching(/can't be told apart.* 7 values/),
  ]);
});

test("bad, unrated and contradictory rows are skipped, and unknown columns named", () => {
  const found = typesInGrid([
    ["Type", "FR", "Owner"],
    ["A", 91],
    ["B", ""],
    ["C", 0.9],
    ["c", 0.8],
    ["D", 1],
    ["D", 1],
  ]);
  expect(found.types).toEqual([{ type: "D", base: 1 }]);
  expect(found.skipped.map(({ name }) => name)).toEqual(["A", "B", "C", "c"]);
  expect(found.warnings.map((note) => note.text())).toEqual(["These columns are not imported: Owner."]);
});

test("other tables are refused", () => {
  expect(() => typesInText("Sail;Type;FinRating\nFIN-1;A;0,9")).toThrow(/single boats/);
  expect(() => typesInText("hello")).toThrow(/not a table of boat types/);
});

test("the sample types are all read", () => {
  expect(typesInGrid(sampleTypes()).types).toHaveLength(sampleTypes().length - 1);
});

test("importing again writes only what changed, by type", () => {
  const table = [
    ["Type", "Mine", "FinRating", "FinRating light", "D (cm)"],
    ["Old", "x", 0.8, 0.7, ""],
    ["X-35", "y", 1, 1, 200],
    ["Same", "z", 0.9, "", ""],
  ];
  const found = typesInGrid([
    ["Type", "FR", "D", "J"],
    ["x 35", 1.01, 2.5, 4],
    ["Same", 0.9],
    ["New", 0.7],
  ]);
  expect(mergeTypes(table, found)).toEqual({
    newColumns: ["j"],
    changes: [{ row: 1, values: [null, null, 1.01, null, 250, 4] }],
    newRows: [["New", null, 0.7, null, "", ""]],
    kept: ["Old"],
    keptRatings: ["light"],
  });
});

test("what the reader doubts about the rows is told once", () => {
  const { warnings } = typesInText("Type,FinRating,Crew wieght\nTiira 22,0.7812,320\nKuikka 27,0.8431,400\n");
  expect(warnings.filter(({ code }) => !code.startsWith("types.")).map((note) => note.text())).toEqual([
    expect.stringMatching(/Crew wieght.*Crew weight/),
  ]);
});

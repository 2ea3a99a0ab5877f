import { refusal } from "../support/functions";
import { finratingTod, finratingTot, WindRange } from "../../functions/finrating";
import { finratingType, finratingWindRange } from "../../functions/finrating-types";
import { CERTIFICATE_HEADINGS, isCertificatesTable } from "../../src/certificates/table";
import { TYPE_FIELDS } from "../../src/finrating/boat-types/fields";
import { isTypesTable } from "../../src/finrating/boat-types/table";

/** Made-up figures. */
const TYPES = [
  ["Tyyppi", "FR,perus", "FR,kevyt", "FR,kova"],
  ["First 31.7", "0,9600", 0.8, ""],
  [606, 0.75, "fast", 0.76],
];

test("a type's number, whatever its case and spacing", () => {
  expect(finratingType(TYPES, [["first31,7"]])).toEqual([[0.96]]);
  expect(finratingType(TYPES, [["606"], [""]], "kova")).toEqual([[0.76], [""]]);
  expect(finratingTot(TYPES, WindRange.light, [["First 31.7"]])).toEqual([[0.8]]);
  expect(finratingTod(TYPES, undefined, [["First 31.7"]])).toEqual([[600 / 0.96]]);
  expect(finratingTod(TYPES, WindRange.light, [["First 31.7"]])).toEqual([[1000 / 0.8]]);
});

test("no near name or other wind stands in", () => {
  expect(refusal(() => finratingType(TYPES, [["First 317"]]))).toMatch(/Did you mean "First 31.7"/);
  expect(refusal(() => finratingType(TYPES, [["First 31.7"]], "heavy"))).toMatch(/no FinRating heavy/);
  expect(refusal(() => finratingType(TYPES, [[606]], "light"))).toMatch(/"fast"/);
  expect(refusal(() => finratingType([...TYPES, ["606", 0.8]], [[606]]))).toMatch(/more than once/);
  expect(refusal(() => finratingTot(TYPES))).toMatch(/which type/);
});

test("types and certificates are never taken for each other", () => {
  const types = Object.values(TYPE_FIELDS).map(({ header }) => header);
  const kinds = (headers: string[]) => [isTypesTable(headers), isCertificatesTable(headers)];
  expect(kinds(types)).toEqual([true, false]);
  expect(kinds([...types, "Boat", "Sail"])).toEqual([true, false]);
  expect(kinds(CERTIFICATE_HEADINGS.map(({ header }) => header))).toEqual([false, true]);
  expect(kinds(["Type", "Sail", "FinRating"])).toEqual([false, true]);
});

test.each([
  [0, 8, "light"],
  [0, 8.1, "base"],
  [15.9, 25, "base"],
  [16, 16, "heavy"],
  [4, 20, "base"],
  ["2 m/s", "4 m/s", "light"], // 7.78 kt
  ["2 m/s", "4,2 m/s", "base"], // 8.16 kt
  ["8 m/s", "12 m/s", "base"], // 15.55 kt
  ["8.3 m/s", "12 m/s", "heavy"], // 16.13 kt
])("§6.2: wind from %s to %s is %s", (lowest, highest, range) => {
  expect(finratingWindRange(lowest, highest)).toBe(range);
});

test("winds that are missing, negative or the wrong way round are refused", () => {
  expect(refusal(() => finratingWindRange(0, 0))).toBe("Highest wind is missing.");
  expect(refusal(() => finratingWindRange(null, 20))).toBe("Lowest wind is missing.");
  expect(refusal(() => finratingWindRange(-1, 5))).toMatch(/expected 0 to 80/);
  expect(refusal(() => finratingWindRange(18, 6))).toMatch(/above the highest/);
});

import { certificatesTable } from "../../src/certificates/table";
import { mergeCertificates } from "../../src/certificates/merge";
import { blankCertificate } from "../../src/orc/certificate";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { toGrid } from "../../src/tables/results";
import { applyMerge, withExampleRatings } from "../support/orc-files";

const fleet = sampleFleet();
const boat = withExampleRatings(fleet[0]);
const gridOf = (...certificates) => toGrid(certificatesTable(certificates));
const cell = (grid, header, row = 1) => grid[row][grid[0].indexOf(header)];
const counts = ({ added, updated, unchanged, skipped }) => [added, updated, unchanged, skipped.length];
const rerated = { ...boat.published, base: { tod: 600, tot: 1 } };
const reissue = (changes = {}) => ({
  ...boat,
  ref: "NEW",
  issued: boat.issued! + 30,
  published: rerated,
  ...changes,
});

function edited(edits) {
  const grid = gridOf(boat);
  for (const header in edits) grid[1][grid[0].indexOf(header)] = edits[header];
  return grid;
}

test("a first import writes every certificate, and a second changes nothing", () => {
  const grid = applyMerge([], mergeCertificates([], fleet));
  expect(grid).toEqual(gridOf(...fleet));
  expect(counts(mergeCertificates(grid, fleet))).toEqual([0, 0, 12, 0]);
});

test("a reissue goes into the old row, wherever the user has put it, and leaves her columns alone", () => {
  const [header, ...rows] = gridOf(boat, fleet[1]).map((row, at) => [at ? "paid" : "Fee", ...row.reverse()]);
  const grid = [header, ...rows.reverse()];
  const merge = mergeCertificates(grid, [reissue()]);
  expect(merge.changes.map(({ row, values }) => [row, values[0]])).toEqual([[1, null]]);
  expect(merge.ratingChanges).toEqual([
    { sail: "FIN-90101", boat: "Aallotar", family: "ORC", column: "FinRating", before: 0.969, after: 1 },
  ]);
  expect(cell(applyMerge(grid, merge), "Ref", 2)).toBe("NEW");
});

test.each([
  ["renamed", { boat: "Uusi" }, 0],
  ["with a new sail number", { sail: "FIN-7" }, 0],
  ["with a new file and a bare sail number", { bin: "L90101", sail: "90101" }, 0],
  ["measured abroad", { country: "EST", bin: "E1" }, 0],
  ["of another family", { family: "DH" }, 1],
  ["a sister with the same sail number", { boat: "Sisar", bin: "OTHER" }, 1],
  ["a namesake", { sail: "FIN-7", bin: "FIN7" }, 1],
  ["with only the file's name in common", { sail: "FIN-7", boat: "Uusi" }, 1],
  ["another country's file of the same name", { country: "SWE", sail: "90101" }, 1],
])("a new certificate, %s", (_, changes, added) => {
  expect(counts(mergeCertificates(gridOf(boat), [reissue(changes)]))).toEqual([added, 1 - added, 0, 0]);
});

test("boats without sail numbers stay apart", () => {
  const unnumbered = fleet.slice(0, 3).map((each) => ({ ...each, sail: "", bin: "" }));
  expect(counts(mergeCertificates(gridOf(unnumbered[0]), unnumbered))).toEqual([2, 0, 1, 0]);
});

test("an older, repeated or undated certificate is skipped with its reason", () => {
  const reasons = (grid, ...incoming) =>
    mergeCertificates(grid, incoming).skipped.map(({ reason }) => reason.text());
  expect(reasons(gridOf(reissue()), boat)).toEqual([expect.stringMatching(/2026-05-01.*newer.*NEW/)]);
  expect(reasons([], boat, reissue())).toEqual([expect.stringMatching(/import has a newer/)]);
  expect(reasons([], boat, boat)).toEqual([expect.stringMatching(/twice/)]);
  const pasted = { ...blankCertificate(), sail: boat.sail, boat: boat.boat, allowances: boat.allowances };
  expect(reasons(gridOf(boat), pasted)).toEqual([expect.stringMatching(/no issue date/)]);
  expect(counts(mergeCertificates(gridOf(pasted), [boat]))).toEqual([0, 1, 0, 0]);
});

test("edits outlive the same certificate; a reissue replaces numbers but not names or notes", () => {
  const grid = edited({ Boat: "Aallotar II", FinRating: 0.95, CDL: 9, Notes: "Protest pending." });
  expect(counts(mergeCertificates(grid, [boat]))).toEqual([0, 0, 1, 0]);
  const after = applyMerge(grid, mergeCertificates(grid, [reissue()]));
  expect(["Boat", "FinRating", "CDL", "Notes"].map((header) => cell(after, header))).toEqual([
    "Aallotar II",
    1,
    boat.numbers.cdl,
    "Protest pending.",
  ]);
});

test.each([{ FinRating: "" }, { FinRating: 0 }, { FinRating: 0.95, "Import code": "" }])(
  "%j is restored",
  (edits) => {
    const grid = edited(edits);
    expect(applyMerge(grid, mergeCertificates(grid, [boat]))).toEqual(gridOf(boat));
  },
);

test("new data under the same reference number updates the row", () => {
  const changed = { ...boat, boat: "Uusi", published: rerated };
  expect(applyMerge(gridOf(boat), mergeCertificates(gridOf(boat), [changed]))).toEqual(gridOf(changed));
});

test("a reference number that became a number still finds its row", () => {
  const merge = mergeCertificates(edited({ Ref: 4590004860, Sail: "x", Boat: "y" }), [
    { ...boat, ref: "04590004860" },
  ]);
  expect(counts(merge)).toEqual([0, 0, 1, 0]);
});

test("a hand-made table gains our columns, and keeps its other rows", () => {
  const grid = [
    ["Sail", "Skipper", "FinRating"],
    ["L-5", "A", 0.8],
    ["FIN 90101", "B", 0.9],
  ];
  const after = applyMerge(grid, mergeCertificates(grid, [boat]));
  expect(after.map((row) => row.slice(0, 4))).toEqual([
    ["Sail", "Skipper", "FinRating", "Ref"],
    ["L-5", "A", 0.8, ""],
    ["FIN-90101", "B", 0.969, "SAMPLE00001"],
  ]);
});

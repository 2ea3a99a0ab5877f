import { mergeCertificates } from "../../src/certificates/merge";
import { certificatesTable } from "../../src/certificates/table";
import type { Certificate } from "../../src/orc/certificate";
import { readCertificateText } from "../../src/orc/read";
import { sampleFleet } from "../../src/orc/sample-fleet";
import type { Grid } from "../../src/tables/cells";
import { toGrid } from "../../src/tables/results";
import { applyMerge, orcJson } from "../support/orc-files";

const [boat, second] = sampleFleet();
const file = (...certificates: Certificate[]) =>
  readCertificateText(orcJson(certificates).slice(1)).certificates;
const into = (grid: Grid, certificates: Certificate[]) =>
  applyMerge(grid, mergeCertificates(grid, certificates));
const column = (grid: Grid, header: string) => grid.slice(1).map((row) => row[grid[0].indexOf(header)]);
const issue = (ref: string, bin: string, days: number, crewWeight: number): Certificate => ({
  ...boat,
  ref,
  bin,
  issued: boat.issued! + days,
  numbers: { ...boat.numbers, crewWeight },
});

describe("certificates without a reference number", () => {
  test.each(["N/A", "n.a.", "", " ", "-", "0", "00000000000", "none", "TBA"])("%j is none", (ref) => {
    const both = file({ ...boat, ref }, { ...second, ref });
    const grid = into([], both);
    expect(column(grid, "Boat")).toEqual([boat.boat, second.boat]);
    expect(column(grid, "Ref")).toEqual(["", ""]);
    expect(mergeCertificates(grid, both)).toMatchObject({ added: 0, updated: 0, unchanged: 2, skipped: [] });
  });

  test("a word that we don't know, on two boats, makes no one certificate of them", () => {
    const both = file({ ...boat, ref: "DRAFT" }, { ...second, ref: "DRAFT" });
    const grid = into(into([], [both[0]]), [both[1]]);
    expect(grid).toEqual(into([], both));
    expect(column(into(grid, both), "Boat")).toEqual([boat.boat, second.boat]);
  });

  test("a row that has N/A from an earlier import stays its own boat's", () => {
    const grid = toGrid(certificatesTable([{ ...second, ref: "N/A" }]));
    const after = into(grid, file({ ...boat, ref: "N/A" }, { ...second, ref: "N/A" }));
    expect(column(after, "Boat")).toEqual([second.boat, boat.boat]);
  });

  test("one that comes twice is kept once, and its reissue replaces it", () => {
    const grid = into([], file(issue("", "A", 0, 500), issue("", "A", 0, 500)));
    expect(column(into(grid, file(issue("", "A", 7, 520))), "Crew weight")).toEqual([520]);
  });

  test("a boat's two are told apart by what they hold", () => {
    const [full, short] = [issue("", "", 0, 500), issue("", "", 0, 200)];
    const grid = into([], file(full, short));
    expect(column(grid, "Crew weight")).toEqual([500, 200]);
    expect(into(grid, file(short, full))).toEqual(grid);
  });
});

describe.each([
  ["under two file ids", "B"],
  ["under one file id", "A"],
])("two active certificates %s", (_, bin) => {
  const [full, short] = [issue("F1", "A", 0, 500), issue("S1", bin, 3, 200)];
  const [newFull, newShort] = [issue("F2", "A", 7, 510), issue("S2", bin, 8, 190)];
  const grid = into([], file(full, short));

  test("both are kept, and said to be, however often they are imported", () => {
    expect(column(grid, "Ref")).toEqual(["F1", "S1"]);
    const again = mergeCertificates(grid, file(short, full));
    expect(again).toMatchObject({ added: 0, updated: 0, unchanged: 2, skipped: [] });
    expect(again.remarks.map((note) => note.text())).toEqual([
      expect.stringMatching(/^FIN-90101 Aallotar has 2 .*S1 \(.*crew 200 kg\); F1 \(.*crew 500 kg\)/),
    ]);
  });

  test.each([
    ["the first, in a file of both", [short, newFull], ["F2", "S1"]],
    ["the second, in a file of both", [newShort, full], ["F1", "S2"]],
    ["the first, alone", [newFull], ["F2", "S1"]],
    ["the second, alone", [newShort], ["F1", "S2"]],
    ["both", [newShort, newFull], ["F2", "S2"]],
  ])("a reissue of %s", (_, certificates, refs) => {
    const after = into(grid, file(...certificates));
    expect(column(after, "Ref")).toEqual(refs);
    expect(into(after, file(full, short))).toEqual(after);
  });

  test("of two weeks' files at once, only the replaced one is skipped", () => {
    const after = into([], [...file(full, short), ...file(newFull, short)]);
    expect(column(after, "Ref").sort()).toEqual(["F2", "S1"]);
  });

  test("ticking only one leaves the other's row alone", () => {
    const one = into([], file(full));
    expect(column(into(one, [file(full, short)[1]]), "Ref")).toEqual(["F1", "S1"]);
    expect(column(into(one, [file(newFull, short)[1]]), "Ref")).toEqual(["F1", "S1"]);
  });
});

test.each([
  ["the same day under another file id is kept beside", issue("X1", "B", 0.01, 500), ["F1", "X1"]],
  ["for another crew under another file id is kept beside", issue("X1", "B", 20, 200), ["F1", "X1"]],
  ["for another crew under the same file id replaces", issue("X1", "A", 7, 200), ["X1"]],
  ["next year under another file id replaces", issue("X1", "B", 365, 480), ["X1"]],
])("fetched on its own, one issued %s the first", (_, later, refs) => {
  const grid = into([], file(issue("F1", "A", 0, 500)));
  const merge = mergeCertificates(grid, file(later));
  expect(column(applyMerge(grid, merge), "Ref")).toEqual(refs);
  expect(merge.remarks).toHaveLength(refs.length - 1);
});

test("a sound import has no remarks, and a fault in a row is told with its boat", () => {
  expect(mergeCertificates([], file(boat, second)).remarks).toEqual([]);
  const { remarks } = mergeCertificates(
    [],
    file({ ...boat, numbers: { ...boat.numbers, cdl: 900 } }, second),
  );
  expect(remarks.map((note) => note.text())).toEqual([
    expect.stringMatching(/^FIN-90101 Aallotar.*: CDL .*left out/),
  ]);
});

import { OMR } from "../../../src/omr/rule";
import { rateRegister } from "../../../src/register/rate";
import { dayOf } from "../../../src/tables/dates";
import { OMR_CERTIFICATE as kind } from "../../../taskpane/omr/certificate-kind";
import { certificateStatuses, dueBoats } from "../../../taskpane/registers/certificate/changes";
import { certificateOf } from "../../../taskpane/registers/certificate/content";
import {
  historyEdit,
  historyEntry,
  isHistory,
  nextNumber,
  readHistory,
} from "../../../taskpane/registers/certificate/history";
import { certificateSheet } from "../../../taskpane/registers/certificate/sheet";
import { fullyRiggedBoat } from "../../support/omr-boats";
import { gridOf } from "../../support/tables";

const DAY = dayOf(2026, 3, 1);
const SET = [["Length factor", 0.3]];
// Made up. RSA = 40 + 20 + 0.36 × 40 = 74.4, and RW = 2000 + 240 + 3 × 4 = 2252.
const TERN = { Boat: "Tern", Sail: "T 1", LOA: 10, WM: 2000, WCD: 240, NC: 3, MSAM: 40, MSAG: 20 };
const omr = (rw) => ((0.93 * 10 ** 0.3 * 74.4 ** 0.4) / rw ** 0.325).toFixed(3);

const rate = (rows, settings = SET) => rateRegister(OMR, gridOf(rows), OMR.readSettings(settings));
const certificate = (row, settings = SET) => certificateOf(kind, rate([row], settings)[0], settings, DAY);

/** A history of one day's certificates, numbered in order. */
function historyOf(rows, settings = SET) {
  const entries = rate(rows, settings).map((boat, at) => historyEntry(kind, boat, DAY, at + 1));
  return gridOf(entries.map((entry) => Object.fromEntries(entry.map(({ name, value }) => [name, value]))));
}

const compare = (rows, history) =>
  certificateStatuses(kind, rate(rows), readHistory(history)).map(({ state, changes }) => [
    state,
    ...changes,
  ]);

describe("a certificate", () => {
  test("has the measurements given, the steps with their clauses, and the notation", () => {
    const { measurements, steps, remarks, provisional } = certificate({
      ...TERN,
      Notation: "Measured abroad",
    });
    expect(measurements.map(({ group }) => group)).toEqual(["Hull", "Weight", "Mainsail", "Genoa"]);
    expect(steps).toContainEqual({
      name: "Rated weight (RW)",
      strong: true,
      value: 2252,
      unit: "kg",
      clause: "§6.6",
      format: 1,
    });
    expect(remarks).toEqual(["Notation (§3.4): Measured abroad"]);
    expect(provisional).toBeUndefined();
  });

  test("is provisional until the setting or the boat has a length factor", () => {
    const isMarked = (row) =>
      JSON.stringify(certificateSheet(certificate(row, []), 1)).includes("PROVISIONAL");
    expect([isMarked(TERN), isMarked({ ...TERN, LF: 0.31 })]).toEqual([true, false]);
  });

  test("is refused to a boat without a rating or a name", () => {
    expect(() => certificate({ ...TERN, LOA: 1000 })).toThrow(/has no rating.*LOA/);
    expect(() => certificate({ ...TERN, Boat: "", Sail: "" })).toThrow(/a name or a sail number/);
  });

  test("of a boat with every sail prints on A4 or Letter at 7 points or more, and holds only values", () => {
    const { blocks, widths, heights } = certificateSheet(certificate(fullyRiggedBoat(), []), 1);
    const rows = 1 + Math.max(...blocks.map(({ row }) => row));
    const height = Array.from({ length: rows }, (_, row) => heights[row] ?? 15).reduce((a, b) => a + b);
    const width = Object.values(widths).reduce((sum, characters) => sum + characters * 5.25 + 3.75, 0);
    // A4 is the narrower and Letter the shorter, in points less the margins. The type is 11 points.
    expect(11 * Math.min((595 - 2 * 28) / width, (792 - 2 * 54) / height)).toBeGreaterThanOrEqual(7);
    expect(JSON.stringify(blocks)).not.toContain('"formula"');
  });
});

describe("the history", () => {
  const history = historyOf([TERN]);

  test("is known by its headers, and is not taken for a register", () => {
    expect([isHistory(kind, history[0]), kind.register.isRegister(history[0])]).toEqual([true, false]);
    expect(isHistory(kind, gridOf([TERN])[0])).toBe(false);
  });

  test.each([
    [{}, ["current"]],
    [{ "Published OMR": 0.9 }, ["current"]],
    [{ WM: 2200 }, ["rating changed", `OMR: ${omr(2252)} → ${omr(2452)}`, "WM: 2000 → 2200"]],
    [{ WM: "" }, ["rating changed", `OMR: ${omr(2252)} → –`, "WM: 2000 → –"]],
    [{ BOA: 6 }, ["details changed", "BOA: – → 6"]],
    [{ Boat: "Petrel" }, ["details changed", "Boat: Tern → Petrel"]],
    [{ Boat: "Petrel", Sail: "P 2" }, ["none"]],
  ])("sees %j as %j", (change, expected) => {
    expect(compare([{ ...TERN, ...change }], history)).toEqual([expected]);
  });

  test("doesn't give one boat's certificate to her namesake", () => {
    expect(compare([TERN, { ...TERN, Sail: "T 2" }], history)).toEqual([["current"], ["none"]]);
  });

  test("keeps a notation that looks like measurements", () => {
    const boat = { ...TERN, Notation: "Abroad; WM = 5" };
    expect(compare([boat], historyOf([boat]))).toEqual([["current"]]);
  });

  test("says when a provisional certificate can be replaced", () => {
    expect(compare([TERN], historyOf([TERN], []))).toEqual([["details changed", "No longer provisional"]]);
  });

  test("knows the last certificate however it is sorted", () => {
    const [headers, first, second] = historyOf([{ ...TERN, WM: 2200 }, TERN]);
    expect(compare([TERN], [headers, second, first])).toEqual([["current"]]);
    expect(nextNumber(readHistory([headers, second, first]))).toBe(3);
  });

  test("follows the user's order of columns, skips her own, and puts back a deleted one", () => {
    const entry = [
      { name: "Boat", value: "Tern" },
      { name: "OMR", value: 0.8 },
      { name: "RL", value: 10 },
    ];
    const { newColumns, newRows } = historyEdit(["omr", "Fee paid", "Boat"], entry);
    expect([newColumns.map(({ header }) => header), newRows]).toEqual([["RL"], [[0.8, null, "Tern", 10]]]);
  });
});

describe("a boat's particulars", () => {
  const NAMED = { ...TERN, Design: "Tern 33", Owner: "An owner", Division: "Open", Measurer: "A measurer" };

  test("are named on her certificate, with a line for each who signs", () => {
    const { particulars, signers, measurements } = certificateOf(
      kind,
      rate([NAMED])[0],
      SET,
      DAY,
      "The officer",
    );
    expect(particulars.split("  ·  ")).toEqual(["Design: Tern 33", "Owner: An owner", "Division: Open"]);
    expect(signers.map(({ role, name }) => `${role}: ${name}`)).toEqual([
      "Issued by: The officer",
      "Measurer: A measurer",
      "Owner: An owner",
    ]);
    expect(measurements.map(({ group }) => group)).not.toContain("Boat");
  });

  test("make her certificate due when one that it names has changed", () => {
    expect(compare([NAMED], historyOf([TERN]))).toEqual([["current"]]);
    expect(compare([{ ...NAMED, Owner: "Another" }], historyOf([NAMED]))).toEqual([
      ["details changed", "Owner: An owner → Another"],
    ]);
  });
});

test("the boats that are due are those without a current certificate that can have one", () => {
  const others = [
    { Boat: "New", Sail: 2 },
    { Boat: "Unrated", Sail: 3, WM: "" },
    { Boat: "", Sail: "" },
  ].map((cells) => ({ ...TERN, ...cells }));
  const statuses = certificateStatuses(kind, rate([TERN, ...others]), readHistory(historyOf([TERN])));
  expect(dueBoats(statuses).map(({ record }) => record.boat)).toEqual(["New"]);
});

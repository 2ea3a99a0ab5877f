import { readFileSync } from "node:fs";
import { certificatesTable } from "../../src/certificates/table";
import { collectAllowances, WIND_SPEEDS } from "../../src/orc/allowances";
import { blankCertificate, type Certificate } from "../../src/orc/certificate";
import { readCertificates } from "../../src/orc/read";
import { toGrid } from "../../src/tables/results";
import { compare, sideOf } from "../../src/whatif/compare/compare";
import { polarOf } from "../../src/whatif/compare/polar";
import { favouredTable } from "../../src/whatif/compare/summary";
import { compareTable } from "../../src/whatif/compare/tables";
import { allowanceGrid } from "../support/orc-files";
import { describeShared, sharedPath } from "../support/shared";

/** A boat that beats at 45° and gybes at 140°, with the allowances that `pace` gives. */
function boat(name, sail, pace, winds: readonly number[] = WIND_SPEEDS): Certificate {
  const allowances = collectAllowances(
    winds,
    (row, wind) => ({ BeatAngle: 45, GybeAngle: 140 })[row] ?? pace(row, wind),
  );
  return { ...blankCertificate(), boat: name, sail, allowances };
}

// Even does 600 s/NM everywhere: her FinRatings are 600/600, 1000/600 and 500/600.
const even = boat("Even", "FIN-1", () => 600);
// Pointer beats at 500. Beating is 30 % of the base number, 40 % of the light and 20 % of the heavy: 570, 560 and 580 s/NM.
const pointer = boat("Pointer", "FIN-2", (row) => (row === "Beat" ? 500 : 600));
const table = (...boats) => toGrid(certificatesTable(boats));
const fleet = table(even, pointer);
const rowOf = ({ rows }, wind, angle) => rows.find((row) => row[0] === wind && row[1] === angle);

test("the three FinRatings, and their cost in seconds per hour", () => {
  expect(compareTable(fleet, "Even", [["Pointer"]], null, "ratings").rows).toEqual([
    ["FinRating", 1, 1.0526, 189.4, ""], // 600/570; 0.0526 × 3600
    ["FinRating light", 1.6667, 1.7857, 428.4, ""], // 1000/560; 0.1190 × 3600
    ["FinRating heavy", 0.8333, 0.8621, 103.7, ""], // 500/580; 0.0288 × 3600
  ]);
});

test("she is favoured only where her speed beats what her FinRating charges for", () => {
  const result = compareTable(fleet, "Even", [["Pointer"]]);
  // Pointer's hour upwind corrects to 3789 s, and the same 7.2 miles take Even 4320 s.
  expect(rowOf(result, 12, "Beat VMG")).toEqual([12, "Beat VMG", 6, 7.2, 1.2, 531, "Pointer", ""]);
  // On a reach both take 3600 s.
  expect(rowOf(result, 12, "90°")).toEqual([12, "90°", 6, 6, 0, -189, "Even", ""]);
  // 4320 × 0.8333 − 3600 × 0.8621 = 496.3
  expect(rowOf(compareTable(fleet, "Even", [["Pointer"]], "heavy"), 20, "Beat VMG")[5]).toBe(496);
});

test("a boat that is faster by the same share everywhere is favoured nowhere", () => {
  const quick = boat("Quick", "FIN-3", () => 480); // 1.25 times the speed, and a FinRating of 1.25
  const { rows } = compareTable(table(even, quick), "FIN-1", [["FIN-3"]]);
  expect(new Set(rows.map((row) => row.slice(4, 7).join()))).toEqual(new Set(["1.5,0,Neither"]));
});

test("a trial's table of allowances gives what her row would", () => {
  const trial = compareTable(fleet, "Even", allowanceGrid(pointer));
  expect(rowOf(trial, 12, "Beat VMG").slice(2, 7)).toEqual([6, 7.2, 1.2, 531, "Trial"]);
});

test("the summary joins neighbouring winds", () => {
  // The base number weighs only 8, 12 and 16 kt, so both rate 1.0000.
  const paces = { 4: 550, 6: 550, 10: 650, 20: 550 };
  const patchy = boat("Patchy", "FIN-4", (row, wind) => (row === "Beat" && paces[wind]) || 600);
  const { rows } = favouredTable(compare(sideOf(even, "Even"), sideOf(patchy, "Patchy")));
  expect(rows.slice(0, 2)).toEqual([
    ["Upwind", "10 kt", "4–6, 20 kt"],
    ["Beam reach", "never", "never"],
  ]);
});

test("the polar runs from the beat angle to the gybe angle, in speed through the water", () => {
  const polar = polarOf(even.allowances, 12);
  expect(polar.map(({ angle }) => angle)).toEqual([45, 52, 60, 75, 90, 110, 120, 135, 140]);
  expect(polar[0].speed).toBeCloseTo(8.485, 3); // 6 kt made good / cos 45°
  expect(polar[4].speed).toBe(6);
  expect(polar[8].speed).toBeCloseTo(7.832, 3); // 6 / cos 40°
});

test("an older certificate is compared in the winds that it has, and a missing FinRating favours nobody", () => {
  const old = { ...boat("Old", "FIN-5", () => 600, [6, 8, 10, 12, 14, 16, 20]), vppYear: 2021 };
  const { rows } = compareTable(table({ ...even, vppYear: 2026 }, old), "Even", [["Old"]], "light");
  expect([...new Set(rows.map(([wind]) => wind))]).toEqual([6, 8, 10, 12, 14, 16, 20]);
  expect(rows.filter((row) => row[5] !== "" || row[6] !== "")).toEqual([]);
  expect(rows[0][7]).toMatch(/^Old: FinRating light needs allowances at 4 kt.* 2026 and 2021/);
});

test("namesakes are told apart", () => {
  const result = compareTable(table(even, { ...pointer, boat: "Even" }), "FIN-1", [["FIN-2"]]);
  expect(rowOf(result, 12, "Beat VMG")[6]).toBe("Even (FIN-2)");
});

test("bad input is refused with its cause", () => {
  expect(() => compareTable(fleet, "Even", [["Nobody"]])).toThrow(/Nobody/);
  expect(() => compareTable(fleet, "Even", [[0]])).toThrow(/Other/);
  expect(() => compareTable(fleet, "Even", [["FIN-1", "FIN-2"]])).toThrow(/one boat, or a table/);
  expect(() => compareTable(fleet, "Even", [["Pointer"]], "gale")).toThrow(/gale/);
  const bare = table(even, { ...blankCertificate(), boat: "Bare" });
  expect(() => compareTable(bare, "Even", [["Bare"]])).toThrow(/no time allowances in common/);
});

describeShared("real certificates", () => {
  test("two Finnish boats, by their published numbers", () => {
    const { certificates } = readCertificates(readFileSync(sharedPath("data/orc/FIN-2026.json")));
    const real = (show?) =>
      compareTable(table(...certificates), "04140004VE8", [["04140004WH2"]], "base", show);
    // (0.8359 − 0.9730) × 3600 = −493.56
    expect(real("ratings").rows[0]).toEqual(["FinRating", 0.973, 0.8359, -493.6, ""]);
    // Upwind in 12 kt they take 743.4 and 912.3 s/NM: 3600 × (743.4 / 912.3 × 0.9730 − 0.8359) = −154.9
    expect(rowOf(real(), 12, "Beat VMG").slice(2, 7)).toEqual([4.84, 3.95, -0.9, -155, certificates[0].boat]);
  });
});

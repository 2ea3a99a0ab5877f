import { finratingFleet, finratingTod, finratingTot } from "../../functions/finrating";
import { certificatesTable } from "../../src/certificates/table";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { toGrid } from "../../src/tables/results";
import { refusal } from "../support/functions";
import { allowanceGrid, withExampleRatings } from "../support/orc-files";

const tot = (source, wind: unknown = null, boat: unknown = null) =>
  finratingTot(source, wind as never, boat as never);
const tod = (source, wind: unknown = null, boat: unknown = null) =>
  finratingTod(source, wind as never, boat as never);

test.each([
  [619.2, null, 0.969],
  [619.2, "perus", 0.969],
  [1069.2, "light", 0.9353],
  ["1069,2", "Kevyt", 0.9353],
  [498.9, "heavy", 1.0022],
  [498.9, "kova", 1.0022],
])("the rule's example: %s in %s wind is %f", (number, wind, expected) => {
  expect(tot([[number]], wind)).toEqual([[expected]]);
});

test.each([
  [[[0]], null, /Time on distance is missing/],
  [[[0.969]], null, /0.969 s\/NM; expected 60/],
  [[[{ code: "#N/A" }]], null, /holds the error #N\/A/],
  [[[600]], "medium", /base, light, heavy/],
  [[[600, 700]], null, /Source must be/],
])("refuses %j with wind %s", (source, wind, message) => {
  expect(refusal(() => tot(source, wind))).toMatch(message);
});

describe("an allowance grid", () => {
  // Made up: 600 everywhere but on the beat.
  const flat = ["60°", 90, "120°", "150 °", "Run VMG"].map((label) => [label, 600, 600, 600]);
  const grid = [["", 8, 12, 16], ["Beat VMG", 1000, 800, 700.9], ...flat];

  test("is weighted as §6.1.2 says, and time on time comes from the unrounded sum", () => {
    // 600 + 10 % × 400 + 15 % × 200 + 5 % × 100.9 = 675.045. 600 / 675.045 = 0.88883, but 600 / 675.0 = 0.88889.
    expect(tod(grid)).toEqual([[675]]);
    expect(tot(grid)).toEqual([[0.8888]]);
  });

  test("may have a title, angle rows, kt and blanks of any kind", () => {
    const head = [
      ["Time Allowances in secs/NM", 0, null, ""],
      [0, "8 kt", "12 kt", "16 kt"],
      ["Beat Angles", "42.1°", 40, 39],
    ];
    expect(tot([...head, ...grid.slice(1), [0, 0, 0, 0]])).toEqual([[0.8888]]);
  });

  test("names what is missing or wrong", () => {
    expect(refusal(() => tot(grid, "light"))).toMatch(/FinRating light needs allowances at 4 kt/);
    expect(refusal(() => tot(grid.slice(0, -1)))).toMatch(/Run VMG 8 kt/);
    expect(refusal(() => tot([...grid.slice(0, -1), ["Run VMG", 600, 6, 600]]))).toMatch(
      /Run VMG 12 kt is 6 s\/NM/,
    );
  });
});

describe("the certificates table", () => {
  const fleet = sampleFleet();
  const published = { ...withExampleRatings(fleet[0]), ref: "04590004860" };
  const table = (edits = {}) => {
    const grid = toGrid(certificatesTable([published, ...fleet.slice(1)]));
    for (const header in edits) grid[1][grid[0].indexOf(header)] = edits[header];
    return grid;
  };

  test.each(["04590004860", 4590004860, "fin 90101", 90101, "AALLOTAR"])(
    "gives %s her published numbers",
    (boat) => {
      expect(tot(table(), "light", [[boat]])).toEqual([[0.9353]]);
      expect(tod(table(), "heavy", [[boat]])).toEqual([[498.9]]);
    },
  );

  test("gives the standard certificate by sail number, and the double-handed one by its reference", () => {
    expect(tod(table(), null, [["FIN-90102"]])).toEqual(tod(allowanceGrid(fleet[1])));
    expect(tod(table(), null, [[fleet[10].ref]])).toEqual(tod(allowanceGrid(fleet[10])));
    expect(tod(allowanceGrid(fleet[1]))).not.toEqual(tod(allowanceGrid(fleet[10])));
  });

  test("lists the references of boats that share a sail number", () => {
    expect(refusal(() => tot(table({ Sail: "FIN 90103" }), null, [[90103]]))).toMatch(
      /04590004860.*SAMPLE00003/,
    );
  });

  test("keeps the shape of a range of boats, bad ones included", () => {
    expect(
      tot(table(), null, [
        [90101, "nobody"],
        [0, { code: "#N/A" }],
      ]),
    ).toEqual([
      [0.969, 'No boat matches "nobody".'],
      ["", expect.stringMatching(/holds the error/)],
    ]);
  });

  test("may be a hand-made list of ratings", () => {
    const list = [
      ["FinRating", "Fee", "Sail"],
      ["0,9123", 20, "L-5"],
      [1.01, 20, "L-6"],
    ];
    expect(tot(list, null, [["l5"]])).toEqual([[0.9123]]);
    expect(refusal(() => tot(list))).toMatch(/Say which boat/);
    expect(refusal(() => tod(list, null, [["l5"]]))).toMatch(/no allowances/);
  });

  test("FINRATING_FLEET sets published beside computed, and notes a gap", () => {
    const [[computed]] = tot(allowanceGrid(published));
    const columns = [["Boat,FinRating,Published,Computed,Notes"]];
    const [, first, second] = finratingFleet(table(), undefined, columns);
    expect(first).toEqual([
      "Aallotar",
      0.969,
      0.969,
      computed,
      expect.stringMatching(/^FinRating is 0.9690, but/),
    ]);
    expect(second).toEqual(["Brisa", second[3], "", tot(allowanceGrid(fleet[1]))[0][0], ""]);
    expect(finratingFleet(table(), [["Tolerance", 0.5]], [["Notes"]])[1]).toEqual([""]);
  });

  test("FINRATING_FLEET keeps rows level, and a bad cell spoils only its own", () => {
    const grid = table({ "Beat VMG 8 kt": "#N/A" });
    grid.splice(
      2,
      0,
      grid[0].map(() => 0),
    );
    const [headers, bad, empty, good] = finratingFleet(grid);
    expect(bad.slice(2, 6)).toEqual(["Aallotar", "", "", ""]);
    expect(bad.at(-1)).toMatch(/Beat VMG 8 kt holds the error/);
    expect(empty).toEqual(headers.map(() => ""));
    expect(good.slice(0, 6)).toEqual(grid[3].slice(0, 6));
  });
});

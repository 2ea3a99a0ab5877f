import fc from "fast-check";
import { changedBoat, anyBoat, EASY_CAT, EASY_SLOOP, measuredHeaders, omrOf, RULES } from "./boats";
import { whatifChange, whatifScenarios } from "../../functions/whatif";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";

const byFigure = (grid) => Object.fromEntries(recordsOf(grid).map((row) => [row.Figure, row]));
const change = (boat, changes, settings = []) =>
  byFigure(whatifChange(gridOf([boat]), boat.Boat, Object.entries(changes), settings));

test("a larger spinnaker under OMR: the rating, its cost, and only the steps that moved", () => {
  const figures = change(EASY_CAT, { MSASp: 100 });
  const [before, after] = [omrOf(10, 78, 1100), omrOf(10, 84, 1100)];
  expect(figures.OMR).toMatchObject({
    Before: before,
    After: after,
    Notes: expect.stringMatching(/provisional/),
  });
  expect(figures["Seconds per hour"].After).toBeCloseTo(3600 * (after - before), 6);
  expect(figures.RSA).toMatchObject({ Before: 78, After: 84, Change: 6, Clause: "§7.8" });
  expect(Object.keys(figures)).toEqual([
    "OMR",
    "Seconds per hour",
    "MSASp",
    "RSA offwind",
    "RSA",
    "Unrounded",
  ]);
});

test("PHRF's cost is by time on time, with the club's own constants if it has them", () => {
  const changes = { G: 16.3 }; // G/JS = 1.811, which is −1
  expect(change(EASY_SLOOP, changes).Rating).toMatchObject({ Before: 150, After: 149 });
  expect(change(EASY_SLOOP, changes)["Seconds per hour"].After).toBeCloseTo(
    3600 * (650 / 699 - 650 / 700),
    1,
  );
  const own = change(EASY_SLOOP, changes, [["PHRF B", 480]]);
  expect(own["Seconds per hour"].After).toBeCloseTo(3600 * (650 / 629 - 650 / 630), 1);
});

test("sails are removed and added", () => {
  expect(change(EASY_CAT, { Spinnaker: "remove" }).RSA.After).toBe(40 + 20 + 0.36 * 40);
  expect(change(EASY_CAT, { MSASp: "none" }).RSA.After).toBe(40 + 20 + 0.36 * 40);
  expect(change(EASY_CAT, { Genoa: "remove" }).RSA.After).toBe(40 + 0.3 * 80);
  expect(change(EASY_CAT, { Staysail: "add", "Staysail LL": 8, "Staysail LPG": 2 }).RSA.After).toBe(78 + 8);
  expect(change(EASY_SLOOP, { Spinnaker: "remove", Asymmetric: "add" }).Rating.After).toBe(150 + 9);
});

test("a unit in a change is converted, and a blank changes nothing", () => {
  expect(change(EASY_SLOOP, { "G (m)": 6.096 }).G.After).toBe(20);
  expect(change(EASY_SLOOP, { LP: "150 %" }).LP.After).toBe(13.5);
  expect(change(EASY_CAT, { WM: 0, MSAG: "" }).OMR.Change).toBe(0);
});

test("a 0 that may have been meant is pointed out", () => {
  expect(change({ ...EASY_CAT, WE: 50 }, { WE: 0 }).OMR.Notes).toMatch(/WE is 0 or blank.*Type none/);
});

test("a change is in the unit of the register's column", () => {
  const { G: _, ...others } = EASY_SLOOP;
  expect(change({ ...others, "G (m)": 4.8 }, { G: 6.096 }).G.After).toBe(20);
});

test("a change that a given figure hides is pointed out", () => {
  expect(change({ ...EASY_CAT, RW: 1100 }, { WM: 1200 }).OMR.Notes).toMatch(
    /RW is given outright, so changing WM/,
  );
});

test.each([
  [{ MSAZ: 3 }, /no measurement "MSAZ"/],
  [{ LOA: 1000 }, /LOA is 1000 m.*cm/],
  [{ WM: "+50" }, /not the difference/],
  [{ Spinnaker: 90 }, /expected add or remove/],
  [{ Mainsail: "remove" }, /can't be added or removed/],
  [{ "Screacher SF": 6 }, /Screacher SL1/],
  [{ WM: "#N/A" }, /WM holds the error/],
])("%j is refused", (changes, message) => {
  expect(refusal(() => change(EASY_CAT, changes))).toMatch(message);
});

test("a boat without a rating is refused with the register's reason", () => {
  expect(refusal(() => change({ ...EASY_CAT, WM: "" }, { LOA: 9 }))).toMatch(
    /Easy has no rating.*WM is missing/,
  );
});

test("scenarios stand side by side, and a bad one spoils no other", () => {
  const scenarios = [
    ["Scenario", "Measurement", "Value"],
    ["Big kite", "MSASp", 100],
    ["Slip", "WM", 1.2],
    ["big kite", "WM", 1100],
  ];
  const grid = whatifScenarios(gridOf([EASY_CAT]), "Easy", scenarios);
  expect(grid[0]).toEqual(["Figure", "Unit", "Now", "Big kite", "Slip", "Notes"]);
  const { OMR, WM } = byFigure(grid);
  expect(OMR).toMatchObject({ Now: omrOf(10, 78, 1100), "Big kite": omrOf(10, 84, 1200), Slip: "" });
  expect(OMR.Notes).toMatch(/^Slip: WM is 1.2 kg/);
  expect(WM).toMatchObject({ Now: 1000, "Big kite": 1100 });
});

test.each(Object.entries(RULES))(
  "under %s, a change gives the register's answer for a boat so changed",
  (_, rule) => {
    const picks = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 70, max: 130 })), {
      minLength: 1,
      maxLength: 4,
    });
    fc.assert(
      fc.property(anyBoat(rule), picks, (boat, picked) => {
        const headers = measuredHeaders(boat);
        const changes = Object.fromEntries(
          picked.map(([at, percent]) => {
            const header = headers[at % headers.length];
            return [header, (boat[header] * percent) / 100];
          }),
        );
        const expected = rule.rate(changedBoat(boat, changes))[rule.rating];
        if (expected === "") expect(refusal(() => change(boat, changes, rule.settings))).not.toBe("");
        else expect(change(boat, changes, rule.settings)[rule.rating].After).toBe(expected);
      }),
      { seed: 6, numRuns: 150 },
    );
  },
);

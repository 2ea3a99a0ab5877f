import { PLAIN, SETTINGS } from "./boats";
import { omrEvent, omrExplain, omrFleet, omrWeighing } from "../../functions/omr-tables";
import { sampleRegister } from "../../src/omr/sample-fleet";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";

const omrAt = (rw) => +((0.93 * 10 ** 0.3 * 74.4 ** 0.4) / rw ** 0.325).toFixed(3);
const register = gridOf([
  { ...PLAIN, Sail: "AUS 7", WE: 40 },
  { ...PLAIN, Boat: "Fixed", Sail: "AUS 8", RW: 2168 },
]);
const declare = (...rows) => recordsOf(omrEvent(register, gridOf(rows), SETTINGS));

describe("declarations", () => {
  test("replace what they give, and keep the rest", () => {
    expect(declare({ Sail: "aus-7", NC: 4, WCD: 320, WE: 0 })[0]).toMatchObject({
      Boat: "Plain",
      OMR: omrAt(2000 + 40 + 336),
      "Register OMR": omrAt(2208),
    });
    expect(declare({ Boat: "plain", WE: "none" })[0].RW).toBe(2168);
  });

  test("question a figure of the register's that may have been meant to change", () => {
    expect(declare({ Boat: "Plain", WE: "-" })[0]).toMatchObject({
      OMR: omrAt(2208),
      Notes: expect.stringMatching(/register's 40 kg is aboard. Type 0/),
    });
    expect(declare({ Boat: "Plain", NC: 1 })[0].Notes).toMatch(
      /^NC is 1, but WCD is still the register's 160 kg for 2/,
    );
    for (const sound of [
      { NC: 2, WE: "" },
      { NC: 1, WCD: 80 },
    ])
      expect(declare({ Boat: "Plain", ...sound })[0].Notes).toBe("");
  });

  test("give provisional ratings until the length factor is set", () => {
    const [headers, ...rows] = omrEvent(register, [["Boat"], ["Plain"], ["Nobody"]]);
    expect(headers.slice(-2)).toEqual(["Provisional", "Notes"]);
    expect(rows.map((row) => row.at(-2))).toEqual(["yes", ""]);
    expect(declare({ Boat: "Plain" })[0].Provisional).toBe("");
  });

  test("flag a crew more than 2.5 % light", () => {
    expect(declare({ Boat: "Plain", WCD: 200, "Spot check": 195 })[0]["Crew check"]).toBe("ok");
    expect(declare({ Boat: "Plain", WCD: 200, "Spot check": 194.9 })[0]).toMatchObject({
      "Crew check": "UNDER",
      Notes: expect.stringMatching(/^Spot check: 194.9 kg is 2.55 % under/),
    });
  });

  test.each([
    [[{ Boat: "Nobody" }], /No boat matches/],
    [[{ Boat: "Plain", Sail: "AUS 8" }], /AUS 8 is Fixed, and Plain is AUS 7/],
    [[{ Boat: "Plain" }, { Sail: 7 }], /more than once/],
    [[{ Boat: "Fixed", WCD: 300 }], /given outright/],
    [[{ Boat: "Plain", WCD: "lots" }], /WCD is "lots"/],
  ])("give no rating for %j", (rows, note) => {
    expect(declare(...rows)[0]).toMatchObject({ OMR: "", Notes: expect.stringMatching(note) });
  });
});

test("boats are due for weighing in the year before their penalty", () => {
  const dates = ["2017-07-01", "2017-06-30", "2016-07-01", "2016-06-30", ""];
  const boats = gridOf(dates.map((Weighed) => ({ ...PLAIN, Boat: `W${Weighed}`, Weighed })));
  const due = recordsOf(omrWeighing(boats, SETTINGS));
  expect(due.map((row) => [row.Boat, row["Days left"]])).toEqual([
    ["W2016-07-01", 1],
    ["W2017-06-30", 365],
  ]);
  const [before, after] = [omrAt(2168), omrAt(2168 - 300)];
  expect(due[0]).toMatchObject({
    OMR: before,
    "With penalty": after,
    "Seconds per hour": Math.round((after - before) * 3600),
  });
  expect(refusal(() => omrWeighing(boats))).toMatch(/Rating date/);
});

test("an explanation needs one boat that can be rated", () => {
  expect(refusal(() => omrExplain(gridOf([PLAIN, PLAIN]), "Plain"))).toMatch(/ambiguous/);
  expect(refusal(() => omrExplain(gridOf([{ ...PLAIN, WM: "" }]), "Plain"))).toBe("WM is missing.");
});

test("every sample boat has a rating, and two are due for weighing", () => {
  const sample = sampleRegister(46_204); // 2026-07-01
  for (const { OMR } of recordsOf(omrFleet(sample, SETTINGS))) expect(OMR).toBeGreaterThan(0.5);
  expect(recordsOf(omrWeighing(sample, SETTINGS)).map(({ Boat }) => Boat)).toEqual(["Curlew", "Heron"]);
});

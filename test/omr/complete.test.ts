// Figures that a register gives in parts. All boats here are made up.
import "../support/functions";
import { omrDue, omrEvent, omrFleet, omrWeighing } from "../../functions/omr-tables";
import { gridOf, recordsOf } from "../support/tables";

const SET = [
  ["Length factor", 0.3],
  ["Rating date", "2026-07-01"],
];
// RL = 10, RSA = 60, and the crew weighs 240 + 3 × 4 = 252.
const TERN = { Boat: "Tern", LOA: 10, RSA: 60, WCD: 240, NC: 3 };
const omr = (rw) => Math.round((930 * 10 ** 0.3 * 60 ** 0.4) / rw ** 0.325) / 1000;
const rated = (cells) => recordsOf(omrFleet(gridOf([{ ...TERN, ...cells }]), SET))[0];
const THREE = { "Load cell 1": 900, "Load cell 2": 950.5, "Load cell 3": 700, "Trolley weight": 500 };

describe("WM from load cells", () => {
  test.each([
    [{ "Load cell 1": 2000 }, 2000],
    [{ "Load cell 1": 2000, "Tank contents": 80 }, 1920],
    [THREE, 2050.5],
    [{ ...THREE, WM: 2051 }, 2051],
  ])("%j", (cells, wm) => {
    expect(rated(cells)).toMatchObject({ RW: wm + 252, OMR: omr(wm + 252), Notes: "" });
  });

  test.each([
    [{ ...THREE, WM: 2400 }, 2400, /WM is 2400 kg, and is used, but the load cells give 2050.5 kg/],
    [{ ...THREE, "Load cell 3": "", "Trolley weight": "" }, 1850.5, /one or three/],
    [{ ...THREE, "Trolley weight": "" }, 2550.5, /Trolley weight is blank/],
    [{ WM: 2400, "Tank contents": 80 }, 2400, /taken off the load cells only/],
  ])("%j is rated, with a warning", (cells, wm, note) => {
    expect(rated(cells)).toMatchObject({ RW: wm + 252, Notes: expect.stringMatching(note) });
  });

  test.each([
    [{ ...THREE, "Load cell 2": "9S0" }, /Load cell 2 is "9S0"/],
    [{ ...THREE, "Trolley weight": 5000 }, /give -2449.5 kg/],
  ])("%j gets no rating", (cells, note) => {
    expect(rated(cells)).toMatchObject({ OMR: "", Notes: expect.stringMatching(note) });
  });
});

test.each([
  [{ "Second length": 10.02 }, ""],
  [{ "Second length": 10.03 }, "Her length was measured as 10 m and as 10.03 m. Measure it again (§5)."],
  [{ LOAA: 10.4, "Second length": 10.41 }, ""],
  [{ LOAA: 9, "Second length": 9 }, "Her length was measured as 10 m and as 9 m. Measure it again (§5)."],
])("a second length is checked against the first: %j", (cells, Notes) => {
  expect(rated({ WM: 2000, ...cells }).Notes).toBe(Notes);
});

describe("WE as weighed items", () => {
  const ITEMS = "Life raft 32; Dinghy 45.5; Outboard 15 hp 38";

  test.each([
    ITEMS,
    "Raft 32 + Dinghy 45.5 kg + No. 2 jib 38",
    "Life raft: 32 kg, dinghy 45,5kg\nOutboard 15 hp (38)",
  ])("%j make 115.5 kg", (items) => {
    expect(rated({ WM: 2000, "Weighed items": items })).toMatchObject({ RW: 2367.5, Notes: "" });
  });

  test.each([
    ["Life raft", /expected each item with its weight/],
    ["Life raft 32 lb", /expected each item with its weight/],
    ["Life raft 32 Dinghy 45", /expected each item with its weight/],
    ["Raft 32 and dinghy 45", /expected each item with its weight/],
    ["Raft 32 kg & dinghy 45", /expected each item with its weight/],
    ["Code 0", /expected each item with its weight/],
    ["Anchor 12; anchor 15", /"anchor" twice/],
  ])("%j is not guessed at", (items, note) => {
    expect(rated({ WM: 2000, "Weighed items": items })).toMatchObject({
      RW: 2252,
      Notes: expect.stringMatching(note),
    });
  });

  test("a WE that is typed wins, and says so", () => {
    expect(rated({ WM: 2000, WE: 32, "Weighed items": ITEMS })).toMatchObject({
      RW: 2284,
      Notes: expect.stringMatching(/^ⓘ.*out of 115.5 kg/),
    });
    expect(rated({ WM: 2000, WE: 150, "Weighed items": ITEMS }).Notes).toMatch(/^WE is 150 kg, and is used/);
  });

  const register = gridOf([
    { ...TERN, WM: 2000, "Weighed items": ITEMS, Division: "Open" },
    { ...TERN, Boat: "Gull", WM: 2000, WE: 20 },
  ]);
  const declared = (cells) => recordsOf(omrEvent(register, gridOf([{ Boat: "Tern", ...cells }]), SET))[0];

  test.each([
    ["", 115.5],
    ["all", 115.5],
    ["none", 0],
    ["dinghy, LIFE RAFT", 77.5],
    ["Dinghy 45.5; Dinghy", 45.5],
  ])("with %j aboard, WE is %d", (aboard, we) => {
    expect(declared({ "Items aboard": aboard })).toMatchObject({
      RW: 2252 + we,
      OMR: omr(2252 + we),
      Notes: "",
    });
  });

  test.each([
    [
      { "Items aboard": "Kayak" },
      /"Kayak", which is none of her weighed items: Life raft, Dinghy, Outboard 15 hp/,
    ],
    [{ "Items aboard": "Dinghy", WE: 80 }, /declared as 80 kg, but the items aboard weigh 45.5 kg/],
    [{ Boat: "Gull", "Items aboard": "Dinghy" }, /no weighed items for her/],
  ])("a declaration of %j gets no rating", (cells, note) => {
    expect(declared(cells)).toMatchObject({ OMR: "", Notes: expect.stringMatching(note) });
  });

  test("a declaration shows the register's figures, which a blank keeps", () => {
    expect(declared({ NC: 5, WCD: 400 })).toMatchObject({
      "Register NC": 3,
      "Register WCD": 240,
      "Register WE": 115.5,
      Division: "Open",
    });
  });
});

test("the weighing list has the boats that are penalised already, when it is asked to", () => {
  const dates = ["2017-01-01", "2012-03-01", "2024-01-01"];
  const register = gridOf(
    dates.map((Weighed, at) => ({ ...TERN, Boat: `Boat ${at + 1}`, WM: 2000, Weighed })),
  );
  const [free, penalised] = [omr(2252), omr(2252 - 300)];
  expect(recordsOf(omrWeighing(register, SET)).map(({ Boat }) => Boat)).toEqual(["Boat 1"]);
  expect(recordsOf(omrWeighing(register, SET, undefined, undefined, true))).toMatchObject([
    {
      Boat: "Boat 2",
      OMR: penalised,
      Change: expect.closeTo(penalised - free, 9),
      Notes: expect.stringContaining(`would rate ${free.toFixed(3)}`),
    },
    { Boat: "Boat 1", OMR: free, "With penalty": penalised, Notes: "" },
  ]);
  expect(omrDue([["Weighed"], ...dates.map((date) => [date])], SET, true)).toEqual([["Row"], [2], [1]]);
});

import { PLAIN, SETTINGS } from "../omr/boats";
import { omrFleet } from "../../functions/omr-tables";
import { seriesResults } from "../../functions/series";
import { score } from "../scoring/race-support";
import { gridOf, recordsOf } from "../support/tables";

const notesOn = (...boats) => recordsOf(omrFleet(gridOf(boats), SETTINGS)).map(({ Notes }) => Notes);
const race = (...changes) =>
  score(
    changes.map((change, at) => ({ Sail: `FIN ${at + 1}`, Rating: 1, Elapsed: `1:0${at}:00`, ...change })),
    { Method: "OMR" },
  ).map(({ Notes }) => Notes);

describe("an unused column is named", () => {
  test.each([
    ["Propellors", "2 fixed", "Propellers"],
    ["Propellors", "twin screws", "Propellers"],
    ["Drive", "2 fixed", "Propellers"],
    ["ACO", 0.4, "AOC"],
    ["Aft overhang", 0.4, "AOC"],
    ["AOC measured 2024", 0.4, "AOC"],
    ["EW", 200, "WE"],
    ["MSASp sq yd", 90, "MSASp"],
    ["Kite", 90, "MSASp"],
    ["MSASpin", 90, "MSASp"],
    ["Weighd", "2001-01-01", "Weighed"],
  ])("as %s with %s, on the row that it could affect", (header, cell, ours) => {
    expect(notesOn({ ...PLAIN, [header]: cell }, { ...PLAIN, Boat: "Other" })).toEqual([
      expect.stringMatching(`"${header}".* ${ours}`),
      "",
    ]);
  });

  test.each([
    ["Status", "DSQ"],
    ["Result", "dnf"],
    ["Remarks", "DSQ after a protest"],
    ["Remarks", "Retired, hit a mark"],
    ["Place", "(4 OCS)"],
    ["Cdoe", "SCP 30"],
    ["Penalty", "20%"],
    ["OCS", "x"],
    ["Jury", "dsq, rule 10"],
    ["Status", "TLE"],
    ["Status", "DQ"],
    ["Status", "varaslähtö"],
    ["Strat", "12:05"],
    ["Pionts", 3],
  ])("as %s with %s in a race", (header, cell) => {
    expect(race({ [header]: cell }, {})).toEqual([expect.stringContaining(`"${header}"`), ""]);
  });

  test("even without a header", () => {
    expect(race({ "": "DSQ" })).toEqual([expect.stringMatching(/"DSQ" has no header/)]);
  });

  test.each([{ Boat: "Aava (DSQ)" }, { Class: "DSQ" }])("and so is a code in %j", (cells) => {
    expect(race(cells)).toEqual([expect.stringMatching(/^DSQ in her name or class/)]);
  });

  test("in a series", () => {
    const rows = gridOf([{ Race: 1, Sail: "7", Points: 1, Status: "DSQ" }]);
    expect(recordsOf(seriesResults(rows))[0].Notes).toMatch(/Race 1.*"DSQ" under "Status"/);
  });

  test("when it would part the boats into classes", () => {
    expect(race({ Division: "A" }, { Division: "B" })).toEqual(
      Array(2).fill(expect.stringContaining('"Division"')),
    );
    expect(race({ Division: "A" }, { Division: "A" })).toEqual(["", ""]);
  });

  test("in the refusal of a table that lacks the column", () => {
    expect(() => score([{ Sail: 1, Rating: 1, Elasped: "1:00:00" }], { Method: "OMR" })).toThrow(/"Elasped"/);
  });
});

test("a boat with no result of her own takes the code in another column", () => {
  const rows = [
    { Sail: 1, Elapsed: "1:00:00" },
    { Sail: 2, Place: "DNF" },
    { Sail: 3, "Last week": "DNF" },
  ];
  expect(score(rows, { Method: "Level" }).map(({ Code, Notes }) => Code + Notes)).toEqual(["", "DNF", "DNC"]);
});

describe("the user's own columns stay quiet", () => {
  test("in a register", () => {
    const own = {
      ...{
        Owner: "A. Sailor",
        Design: "F-27",
        Club: "MYC",
        Email: "a@example.org",
        Year: 1998,
        No: 3,
        ID: 12,
      },
      ...{
        LWL: 9.4,
        Draft: 1.5,
        Berth: "B4",
        Fee: 40,
        Paid: "yes",
        "Boat type": "Trimaran",
        "Sail maker": "Own",
      },
      ...{ "Engine make": "Tohatsu", "Old WM": 2400, "WM 2019": 2400, "Imported RW": 2500, "My AOC": 0.4 },
      ...{ TCW: 168, CWA: 360, RSAM: 40, OMR: 0.9, Notes: "New mast", Date: "2001-01-01", Colour: "none" },
    };
    expect(notesOn({ ...PLAIN, ...own })).toEqual([""]);
  });

  test("in a race", () => {
    const own = {
      ...{
        Helm: "Ned",
        OCS: "no",
        Club: "HSS",
        Status: "Paid",
        Place: 1,
        Rank: 1,
        Corrected: "1:00:00",
        "Start order": 2,
      },
      ...{
        "Boat type": "H-boat",
        "Post code": "00100",
        Mail: "a@example.org",
        Remarks: "Great start",
        Crew: 4,
      },
    };
    expect(race(own)).toEqual([""]);
  });

  test("and so does one that only repeats her code", () => {
    expect(race({}, { Elapsed: "DNF", Place: "DNF" }, { Elapsed: "", Place: "DNC" })).toEqual(["", "", ""]);
  });
});

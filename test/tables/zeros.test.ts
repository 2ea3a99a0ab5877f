import { PLAIN, SETTINGS } from "../omr/boats";
import { omrEvent, omrFleet } from "../../functions/omr-tables";
import { seriesResults } from "../../functions/series";
import { bySail, score } from "../scoring/race-support";
import { gridOf, recordsOf } from "../support/tables";

describe("a declared WE of 0", () => {
  const register = gridOf([{ ...PLAIN, WE: 40 }]);
  const declare = (NC, WE) => {
    const [{ RW, Notes }] = recordsOf(
      omrEvent(
        register,
        [
          ["Boat", "NC", "WE"],
          ["Plain", NC, WE],
        ],
        SETTINGS,
      ),
    );
    return [RW, Notes];
  };

  // WM 2000 and a crew of 168, with or without 40 kg.
  test("leaves it all ashore when it comes as text, or beside true blanks", () => {
    expect(declare(0, "0")).toEqual([2168, ""]);
    expect(declare(null, 0)).toEqual([2168, ""]);
    expect(declare("", 0)).toEqual([2168, "ⓘ WE is read as 0, and not as blank."]);
  });

  test("gets a warning where it can't be told from a blank", () => {
    expect(declare(0, 0)).toEqual([2208, expect.stringMatching(/^WE is either 0 or blank/)]);
    expect(declare("", "")).toEqual([2208, ""]);
  });
});

test("a boat with an MSAG of 0 has no headsail", () => {
  // 40 m² of mainsail, and 0.36 of it for no offwind sail.
  expect(recordsOf(omrFleet(gridOf([{ ...PLAIN, MSAG: "0" }]), SETTINGS))[0]).toMatchObject({
    RSA: 54.4,
    Notes: "",
  });
});

test("beside a measured genoa, an MSAG of 0 is a blank, as any other sail's area of 0 is", () => {
  // 10 m by 4 m, halved.
  const [boat] = recordsOf(omrFleet(gridOf([{ ...PLAIN, MSAG: "0", LL: 10, LPG: 4 }]), SETTINGS));
  expect(boat).toMatchObject({ MSAG: 20, Notes: "" });
});

test("points may be 0", () => {
  const rows = [
    { Sail: 1, Elapsed: "1:00:00" },
    { Sail: 2, Code: "RDG", Points: "0" },
    { Sail: 3, Code: "DNS" },
  ];
  const results = bySail(score(rows, { Method: "Level", "DNS points": "0" }));
  expect([results[2].Points, results[3].Points]).toEqual([0, 0]);
  const series = seriesResults([
    ["Race", "Sail", "Points", "Code"],
    [1, "A", 0, null],
  ]);
  expect(recordsOf(series)[0]).toMatchObject({ Nett: 0, Notes: "" });
});

test("where 0 is no answer, a look-up of a blank cell is a blank", () => {
  const zeros = (keys) => Object.fromEntries(keys.map((key) => [key, "0"]));
  const boats = [{ ...PLAIN, ...zeros(["Weighed", "Boards", "FOC", "WE"]) }, zeros(Object.keys(PLAIN))];
  expect(recordsOf(omrFleet(gridOf(boats), SETTINGS))).toMatchObject([
    { RW: 2168, Notes: "" },
    { Boat: "", Notes: "" },
  ]);
  const [row] = score([{ Sail: 1, Elapsed: "1:00:00", ...zeros(["Start", "Finish", "Code"]) }], {
    Method: "Level",
  });
  expect(row).toMatchObject({ Place: 1, Notes: "" });
});

import { PLAIN, rate, SETTINGS } from "./boats";
import { omrDrag, omrLengthFactor, omrRatedLength, omrRatedWeight } from "../../functions/omr";
import { omrGenoaArea, omrMainArea, omrSpinnakerArea } from "../../functions/omr-sails";
import { omrFleet } from "../../functions/omr-tables";
import { refusal } from "../support/functions";
import { describeShared, sharedCsv } from "../support/shared";
import { gridOf, recordsOf } from "../support/tables";

describe("§5 length", () => {
  test("takes off the overhangs, unless the ama is at least as long as the hull", () => {
    expect(omrRatedLength(10, 0.3, 0.2, 9.99)).toBe(9.5);
    expect(omrRatedLength(10, 0.3, 0.2, 10)).toBe(10);
    expect(omrRatedLength(10, null, null, 10.4)).toBe(10.4);
  });
});

describe("§6 weight", () => {
  test.each([
    [6, 300],
    [6.7, 300],
    [9.45, 200],
    [12.2, 100],
    [15, 100],
  ])("at %f m, a 1000 kg boat counts %i kg of crew", (rl, allowance) => {
    expect(omrRatedWeight(1000, rl, 400, 5)).toBeCloseTo(1000 + allowance, 9);
  });

  test("adds equipment, and 4 kg a head", () => {
    expect(omrRatedWeight(1000, 6, 150, 2, 30)).toBe(1000 + 30 + 150 + 8);
  });

  test("as printed, counts the larger of crew and allowance", () => {
    expect(omrRatedWeight(1000, 6, 150, 2, null, null, null, [["Crew weight", "as printed"]])).toBe(1300);
  });

  test("the penalty starts the day after the tenth anniversary, and leaves the allowance alone", () => {
    expect(omrRatedWeight(1000, 6, 400, 5, 0, "2016-07-01", "2026-07-01")).toBe(1300);
    expect(omrRatedWeight(1000, 6, 400, 5, 0, "2016-07-01", "2026-07-01 18:00")).toBe(1300);
    expect(omrRatedWeight(1000, 6, 400, 5, 0, "2016-07-01", "2026-07-02")).toBe(1300 - 150);
    expect(omrRatedWeight(1000, 6, 400, 5, 0, "2016-06-30", null, SETTINGS)).toBe(1300 - 150);
  });

  test("a date of weighing needs a rating date", () => {
    expect(refusal(() => omrRatedWeight(1000, 6, 400, 5, 0, "2016-07-01"))).toMatch(/Rating date is missing/);
    expect(rate({ Weighed: "2010-01-01" }, [])).toHaveProperty(
      "Notes",
      expect.stringMatching(/Rating date is not set/),
    );
  });
});

describe("§7 sails", () => {
  const main = 0.5 * 12 * 4 + 0.5 * 12 * 1 + 0.66 * (11 * 0.1 + 11.5 * 0.4 + 4.2 * 0.05);
  const mainWith = (b, tb) => omrMainArea(12, 4, 1, 11, 0.1, 11.5, 0.4, 4.2, 0.05, b, tb);

  test("a main loses 6 % only when both batten limits hold", () => {
    expect(mainWith(null, null)).toBeCloseTo(main, 9);
    expect(mainWith(4.2, 1.26)).toBeCloseTo(0.94 * main, 9);
    expect(mainWith(4.21, 1.26)).toBeCloseTo(main, 9);
    expect(mainWith(4.2, 1.27)).toBeCloseTo(main, 9);
  });

  test("a rotating mast adds half its circumference along VLM, or else P", () => {
    expect(rate({ MC: 0.8, P: 10 }).RSAM).toBe(44);
    expect(rate({ MC: 0.8, P: 10, VLM: 11 }).RSAM).toBe(44.4);
    expect(rate({ MAM: 3 }).RSAM).toBe(43);
  });

  test("genoa and spinnaker areas", () => {
    expect(omrGenoaArea(10, 3, 9, 0.1, -0.05, 8.8, 0.1, 3.2, 0.2)).toBeCloseTo(
      15 + 0.45 + 0.66 * (-0.5 + 0.88 + 0.64),
      9,
    );
    expect(omrSpinnakerArea(13, 11, 6, 5)).toBe((6 * 24) / 4 + ((5 - 3) * 24) / 3);
  });

  // With sides of 12 m and a foot of 8.4 m, the area is 50.4 + 8 × (SMG − 4.2).
  const sail = (prefix, smg) => ({
    [`${prefix}SL1`]: 12,
    [`${prefix}SL2`]: 12,
    [`${prefix}SF`]: 8.4,
    [`${prefix}SMG`]: smg,
  });
  const beyondGenoa = (smg) => 50.4 + 8 * (smg - 4.2) - 20;

  test("75 % girth is a spinnaker and less is a screacher, wherever it is entered", () => {
    expect(rate(sail("Screacher ", 6.3))).toMatchObject({
      RSA: expect.closeTo(60 + 0.3 * beyondGenoa(6.3), 9),
      Notes: expect.stringMatching(/Screacher SMG is 75 %.*spinnaker/),
    });
    expect(rate(sail("", 6.29))).toMatchObject({
      RSA: expect.closeTo(60 + 0.35 * beyondGenoa(6.29), 9),
      Notes: expect.stringMatching(/rated as a screacher/),
    });
  });

  test.each([
    [0.52, 0],
    [0.51, 20],
    [0.47, 100],
    [0.445, 150],
    [0.4, 150],
  ])("a screacher with a girth of %f has a utility of %i", (ratio, utility) => {
    const beyond = beyondGenoa(8.4 * ratio);
    expect(rate(sail("Screacher ", 8.4 * ratio)).RSA).toBeCloseTo(
      60 + 0.35 * beyond + 0.25 * (utility / 100) * beyond,
      9,
    );
  });

  test("the smallest screacher decides the utility, whichever columns it is in", () => {
    const expected = 60 + 0.35 * beyondGenoa(5) + 0.25 * beyondGenoa(3.948);
    expect(rate({ ...sail("Screacher ", 5), ...sail("Small screacher ", 3.948) }).RSA).toBeCloseTo(
      expected,
      9,
    );
    expect(rate({ ...sail("Screacher ", 3.948), ...sail("Small screacher ", 5) }).RSA).toBeCloseTo(
      expected,
      9,
    );
  });

  test("other sails are read by their prefixes", () => {
    const others = {
      "Staysail LL": 6,
      "Staysail LPG": 2,
      "Drifter LL": 12,
      "Drifter LPG": 5,
      "Mizzen ML1": 8,
      "Mizzen LPM": 2,
      "Mizzen P": 8,
      "Mizzen MC": 0.5,
      "Second main MSAM": 30,
    };
    expect(rate(others).RSA).toBeCloseTo(60 + 0.36 * 40 + 6 + 0.3 * (30 - 20) + 0.5 * (8 + 2) + 0.8 * 30, 9);
  });

  test("a sail that adds nothing, or lowers the rating, gets a note", () => {
    expect(rate({ MSASp: 19 }).Notes).toMatch(/spinnaker is under 20 m²/);
    expect(rate({ MSASp: 25 }).Notes).toMatch(/rates lower/);
    expect(rate({ MSASc: 50 }).Notes).toMatch(/not rated as an upwind screacher/);
  });
});

test("§9: the factors multiply, and the officer may give her own", () => {
  expect(omrDrag("none", "1 fixed")).toBe(0.98 * 0.975);
  expect(omrDrag("Open Case", "two feathering")).toBe(0.99 * 0.99);
  expect(omrDrag(null, "0,96")).toBe(0.96);
  expect(omrDrag(0, 0)).toBe(1);
  expect(refusal(() => omrDrag("foils"))).toMatch(/Boards is "foils"; expected one of/);
});

describe("the length factor", () => {
  test("is recovered from a rating", () => {
    expect(omrLengthFactor(0.93, 10, 100, 1000)).toBeCloseTo(0.175, 12); // 0.175 + 0.8 − 0.975 = 0
  });

  test("is provisional until it is set", () => {
    expect(rate({}, [])).toMatchObject({
      LF: 0.3,
      Provisional: "yes",
      Notes: "",
    });
    expect(rate()).toMatchObject({ Provisional: "", Notes: expect.not.stringMatching(/provisional/) });
    expect(rate({ WM: "" }, [])).toMatchObject({ OMR: "", Provisional: "" });
    expect(rate({ LF: 0.31 }, [])).toMatchObject({
      LF: 0.31,
      Provisional: "",
      Notes: expect.not.stringMatching(/provisional/),
    });
  });

  test.each([
    [[["Length factor", "12: 0,32; 8: 0,28"]]],
    [
      [
        ["Length factor at 8 m", 0.28],
        ["Length factor (12)", 0.32],
      ],
    ],
  ])("may be a curve: %j", (settings) => {
    expect([6, 9, 14].map((LOA) => rate({ LOA }, settings).LF)).toEqual([
      0.28,
      expect.closeTo(0.29, 12),
      0.32,
    ]);
  });

  test("refuses a curve that it can't read", () => {
    expect(refusal(() => rate({}, [["Length factor", "8: 0.28; 12"]]))).toMatch(/Length factor has "12"/);
  });
});

describe("a register", () => {
  test.each([
    [{ LOA: 1000 }, /^LOA is 1000 m.*Is it in cm\?/],
    [{ WM: 2 }, /^WM is 2 kg.*Is it in tonnes\?/],
    [{ FOC: 6, AOC: 5 }, /^FOC is 6 m and AOC is 5 m/],
    [{ SL1: 12, SF: 6 }, /^SL2 is missing/],
    [{ "Screacher SL1": 12, "Screacher SL2": 11, "Screacher SF": 6 }, /^Screacher SMG is missing/],
    [{ MSAM: "", ML1: 12, LPM: 4, RDM: 0.3 }, /^ML2 is missing/],
    [{ MSAG: 0 }, /^The genoa is missing/],
    [{ WM: null }, /^WM is missing/],
    [{ WE: "#REF!" }, /^WE holds the error/],
  ])("gives no rating for %j", (changes, note) => {
    expect(rate(changes)).toMatchObject({
      Boat: "Plain",
      OMR: "",
      RL: "",
      Notes: expect.stringMatching(note),
    });
  });

  test.each([
    [{ WM: 20_000 }, "WM and LOA"],
    [{ LOAA: 19.2 }, "LOAA and LOA"],
    [{ MSAM: 400 }, "RSA and RL"],
    [{ MSAS: 120 }, "MSAS and MSAG"],
  ])("asks for %j to be checked", (changes, columns) => {
    expect(rate(changes).Notes).toContain(`Check ${columns}: they are out of proportion.`);
  });

  test("a given value wins, with a note only if the measurements disagree", () => {
    expect(rate({ RL: 9 })).toMatchObject({
      RL: 9,
      Notes: expect.stringMatching(/RL is given as 9.*give 10/),
    });
    expect(rate({ RSA: 74.4 }).Notes).not.toMatch(/given as/);
    expect(recordsOf(omrFleet(gridOf([{ RL: 10, RSA: 100, RW: 1000 }]), SETTINGS))[0]).toMatchObject({
      OMR: 1.24,
      Notes: "",
    });
  });

  test("says what the other reading of crew weight would give", () => {
    const other = (0.93 * 10 ** 0.3 * 74.4 ** 0.4) / (2000 + 0.18 * 2000) ** 0.325;
    expect(rate()).toMatchObject({ "OMR by other reading": +other.toFixed(3), Notes: "" });
    expect(rate({}, [["Crew weight", "as printed"]])["OMR by other reading"]).toBe(
      +((0.93 * 10 ** 0.3 * 74.4 ** 0.4) / 2168 ** 0.325).toFixed(3),
    );
  });

  test("keeps its rows in order, an empty one included, and is not stopped by a bad record", () => {
    const [headers, row] = gridOf([{ ...PLAIN, "Published OMR": "soon" }]);
    const fleet = omrFleet([headers, headers.map(() => 0), row], SETTINGS);
    expect(fleet[0].slice(0, 7)).toEqual(["Boat", "OMR", "RL", "RSA", "RW", "Drag", "LF"]);
    expect(new Set(fleet[1])).toEqual(new Set([""]));
    expect(recordsOf(fleet)[1]).toMatchObject({ RW: 2168, Notes: expect.stringMatching(/Published OMR/) });
  });
});

describeShared("the worked examples", () => {
  test("all 40 match", () => {
    const examples = sharedCsv("data/examples/omr.csv");
    const fleet = recordsOf(omrFleet(examples, [["Rating date", "2026-07-01"]]));
    expect(fleet).toHaveLength(40);
    recordsOf(examples).forEach((example, index) => {
      const figures = ["RL", "RSA", "RW", "Drag"].map((name) => [
        name,
        expect.closeTo(+example[`Expect ${name}`], 4),
      ]);
      expect(fleet[index].Notes).toMatch(/^(ⓘ|$)/);
      expect(fleet[index]).toMatchObject({
        Boat: example.Boat,
        OMR: +example["Expect OMR"],
        ...Object.fromEntries(figures),
      });
    });
  });
});

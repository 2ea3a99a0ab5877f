import { refusal } from "../support/functions";
import {
  phrfMg,
  phrfPoleLimit,
  phrfRmf,
  phrfRmr,
  phrfSa,
  phrfSacf,
  phrfSad,
  phrfSlim,
  phrfWhiskerLimit,
} from "../../functions/phrf-factors";
import { phrfExplain, phrfFleet } from "../../functions/phrf-tables";
import { sampleRegister } from "../../src/phrf/sample-fleet";
import { describeShared, sharedCsv } from "../support/shared";
import { gridOf, recordsOf } from "../support/tables";

// A made-up boat with a 37 ft forestay (12, 35, 37), and 8000 lb = 64 × 5³.
const BOAT = {
  Boat: "Plain",
  "Base rating": 150,
  DISPL: 8000,
  DRAFT: 6,
  I: 35,
  J: 12,
  P: 30,
  E: 11,
  LP: 17.76,
};
const RIG = [35, 12, 30, 11];
const rate = (changes = {}, settings = undefined) =>
  recordsOf(phrfFleet(gridOf([{ ...BOAT, ...changes }]), settings))[0];

describe("the factors", () => {
  test("SA, SA/D, C and SLIM", () => {
    expect(phrfSa(...RIG)).toBe(375);
    expect(phrfSad(8000, ...RIG)).toBeCloseTo(375 / 25, 9);
    expect(rate().C).toBeCloseTo(21 - 15, 9);
    expect(phrfSlim(35, 12)).toBeCloseTo(0.95 * 37, 9);
  });

  test.each([18, 1.5, 150, "150 %", "18'", "5.4864 m"])("SACF with an LP of %s", (lp) => {
    expect(phrfSacf(lp, ...RIG)).toBeCloseTo((18 * 37 + 330) / (1.48 * 12 * 37 + 330), 9);
  });

  test("SACF is measured against the base boat's J, and refuses an impossible jib", () => {
    expect(phrfSacf(18, ...RIG, 11)).toBeCloseTo((18 * 37 + 330) / (1.48 * 11 * 37 + 330), 9);
    expect(refusal(() => phrfSacf(60, ...RIG))).toMatch(/LP is 5 times J/);
  });

  test.each([
    [null, 1],
    ["scheel", 1.15],
    ["wing", 1.33],
    ["bulb", 1.33],
  ])("RMR with keel %s", (keel, factor) => {
    expect(phrfRmr(8000, 6, ...RIG, keel)).toBeCloseTo(((0.3 * 48_000) / (9900 + 14_700)) * factor, 9);
  });

  test("RMF", () => expect([0.139, 0.25, 0.43].map(phrfRmf)).toEqual([0, 0.66, 1]));

  test("M/G adds a mizzen, and twice any SA/D beyond 21", () => {
    expect(phrfMg(8000, ...RIG, 36, 13, 20, 8)).toBeCloseTo((330 + 0.6 * 160) / (36 * 13), 9);
    expect(phrfMg(64 * 27, ...RIG)).toBeCloseTo(330 / 420 + (2 * (375 / 9 - 21)) / 45, 9);
    expect(refusal(() => phrfMg(8000, ...RIG, null, null, 20))).toBe("EY is missing.");
  });

  test("pole limits", () => {
    expect([phrfPoleLimit(12, 21.6), phrfPoleLimit(12, 27)]).toEqual([12, 15]);
    expect([phrfWhiskerLimit(125, 12, 11), phrfWhiskerLimit(20, 12), phrfWhiskerLimit(15.1, 12, 13)]).toEqual(
      [11, 16, 13],
    );
  });
});

describe("a register", () => {
  test("adds each adjustment to the right rating", () => {
    const changes = {
      LP: 12,
      G: 23,
      MSL: 35,
      Rig: "masthead",
      "Standard I": 34,
      Engine: "inboard",
      Propeller: "solid 3 blade exposed shaft",
      Adjustment: -6,
      Reason: "New keel",
    };
    // SACF 774 / 987.12 = 0.7841; G/JS 1.917; mast 1.029; M/G 0.79.
    expect(rate(changes)).toMatchObject({
      Rating: 150 + 15 - 3 - 3 + 12 - 6,
      "Non-spin rating": 150 + 15 - 3 + 12 - 6 + 22,
      Notes: "ⓘ Handicapper's -6: New keel",
    });
    expect(rate({ ...changes, Rig: "fractional" })["Rig adj"]).toBe(0);
  });

  test("with both kinds aboard, takes the larger penalty and no credit", () => {
    const both = { G: 22, MSL: 35, ASF: 24, AMG: 20, ALU: 36, ALE: 33, "Asym tack": "bow" };
    expect(rate(both)).toMatchObject({ "Spinnaker adj": -4, Notes: expect.stringMatching(/both kinds/) });
    expect(rate({ ...both, G: "", MSL: "" })["Spinnaker adj"]).toBe(-4 + 9);
  });

  test("converts metric headers, and reads feet and inches", () => {
    const { J, DISPL, LP, ...rest } = BOAT;
    const metric = {
      ...rest,
      "J (m)": J * 0.3048,
      "DISPL (kg)": DISPL * 0.45359237,
      "LP (m)": LP * 0.3048,
      P: `30' 0"`,
    };
    expect(recordsOf(phrfFleet(gridOf([metric])))[0]).toMatchObject({
      SACF: expect.closeTo(1, 9),
      "SA/D": expect.closeTo(15, 9),
      Rating: 150,
    });
    expect(rate({ E: `12' 6"` }).SA).toBe(0.5 * (420 + 375));
  });

  test("takes SACF, JC and M/G outright", () => {
    expect(recordsOf(phrfFleet(gridOf([{ "Base rating": 90, SACF: 0.9, "M/G": 1.05 }])))[0]).toMatchObject({
      Rating: 97,
      "Non-spin rating": 116,
      Notes: "",
    });
    expect(rate({ JC: 15 })["M/G"]).toBeCloseTo(330 / (35 * 15), 9);
  });

  test.each([
    [{ "Base rating": 0 }, /Base rating is 0/],
    [{ G: 21, MSL: 35, SPL: 12.1 }, /SPL is 12.1 ft, over the limit of 12 ft/],
    [{ JS: 3.66 }, /Check JS and J/],
    [{ I: 12, J: 35 }, /Check I and J/],
    [{ ASF: 20, AMG: 19, "Asym tack": "bow", RSL: 17 }, /RSL and the \+9 credit/],
    [{ WPL: 15 }, /WPL is 15 ft, over the limit of 14.21 ft/],
    [{ ASF: 20, AMG: 14.9, ALU: 35, ALE: 33, "Asym tack": "sprit" }, /refer the sail/],
    [{ "M/G": 0.29 }, /below Table 4/],
    [{ DISPL: "" }, /No non-spinnaker rating: DISPL is missing/],
    [{ Adjustment: 3 }, /no reason/],
  ])("rates %j with a note", (changes, note) => {
    expect(rate(changes)).toMatchObject({ Rating: expect.any(Number), Notes: expect.stringMatching(note) });
  });

  test.each([
    [{ "Base rating": "" }, /^Base rating is missing/],
    [{ LP: 0 }, /^LP is missing/],
    [{ Type: "HP-2", DRAFT: "" }, /^DRAFT is missing/],
    [{ MSL: 35 }, /^G is missing/],
    [{ ASF: 20 }, /^AMG is missing/],
    [{ "Standard I": 33 }, /^Rig is missing/],
    [{ I: 420 }, /^I is 420 ft/],
  ])("gives no rating for %j", (changes, note) => {
    expect(rate(changes)).toMatchObject({ Rating: "", Notes: expect.stringMatching(note) });
  });

  test("gives the other reading of each setting in a column, and not in a note", () => {
    // G/JS 1.833 × 39 / 35.15 = 2.034, or divided by the same, 1.652.
    expect(rate({ G: 22, MSL: 39 })).toMatchObject({
      Rating: 145,
      "Rating by other reading": 150,
      Notes: "",
    });
    expect(rate({ "M/G": 1.95 })).toMatchObject({ "Non-spin rating": 159, "Non-spin by other reading": 160 });
  });

  test("explains a boat with the fleet's figures", () => {
    const [fleet, steps] = [rate(), recordsOf(phrfExplain(gridOf([BOAT]), "Plain"))];
    expect(steps.find(({ Step }) => Step === "Non-spin adj")).toMatchObject({ Value: 22, Clause: "Table 4" });
    for (const { Step, Value } of steps) expect(Value).toBe(fleet[Step]);
  });

  test("rates every sample boat", () => {
    for (const boat of recordsOf(phrfFleet(sampleRegister())))
      expect(boat["Non-spin rating"]).toBeGreaterThan(boat.Rating);
  });
});

describeShared("the worked examples", () => {
  test("all 40 match", () => {
    const examples = sharedCsv("data/examples/phrf.csv");
    const fleet = recordsOf(phrfFleet(examples));
    expect(fleet).toHaveLength(40);
    recordsOf(examples).forEach((example, index) => {
      const expected = Object.entries(example).filter(([header]) => header.startsWith("Expect "));
      expect(expected).toHaveLength(10);
      expect(fleet[index].Notes).toMatch(/^(ⓘ|$)/);
      expect(fleet[index]).toMatchObject(
        Object.fromEntries(expected.map(([header, value]) => [header.slice(7), expect.closeTo(+value, 4)])),
      );
    });
  });
});

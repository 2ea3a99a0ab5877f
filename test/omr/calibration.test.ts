import fc from "fast-check";
import { omrAudit, omrCalibrate } from "../../functions/omr-audit";
import { interpolate } from "../../src/maths/interpolation";
import { refusal } from "../support/functions";
import { madeUpFleet, publishedBoat } from "../support/published-fleet";
import { gridOf, recordsOf } from "../support/tables";

const SEEDED = { seed: 20231, numRuns: 15 };
const bent = (rl) => 0.3 + (rl - 10) * (rl < 10 ? 0.005 : 0.002);

function calibration(boats) {
  const [verdict, constant, curve] = recordsOf(omrCalibrate(gridOf(boats)));
  return { verdict, constant, curve };
}

const audit = (boats, lengthFactor) => recordsOf(omrAudit(gridOf(boats), [["Length factor", lengthFactor]]));

/** The boats that still differ once a length factor is adopted. */
const differing = (boats, lengthFactor) =>
  audit(boats, lengthFactor)
    .filter((row) => row.Difference !== 0)
    .map((row) => row.Boat);

function mistype(boats, index, error) {
  boats[index]["Published OMR"] += error;
  return boats[index].Boat;
}

/** Made-up fleets spread from 6 m to 16 m, each waiting for its length factor. */
const fleets = fc
  .array(fc.tuple(fc.nat(99), fc.nat(99), fc.nat(99)), { minLength: 40, maxLength: 90 })
  .map(
    (draws) => (lengthFactor) =>
      draws.map(([length, sail, weight], index) =>
        publishedBoat(
          index,
          6 + (10 * (index + length / 100)) / draws.length,
          lengthFactor,
          0.9 + sail / 500,
          0.9 + weight / 300,
        ),
      ),
  );

describe("the audit", () => {
  const boat = { Boat: "Tern", Sail: "T1", RL: 10, RSA: 60, RW: 2000, "Published OMR": 0.81 };

  test("gives the difference, its cost in an hour, and the length factors that round to the published rating", () => {
    const withoutLength = (0.93 * 60 ** 0.4) / 2000 ** 0.325;
    expect((withoutLength * 10 ** 0.3).toFixed(3)).toBe("0.807");
    expect(audit([boat], 0.3)).toEqual([
      {
        Boat: "Tern",
        Sail: "T1",
        "Given outright": "RL, RSA, RW",
        Provisional: "",
        "Published OMR": 0.81,
        OMR: 0.807,
        Difference: -0.003,
        "Seconds per hour": -10.8,
        RL: 10,
        "Implied LF": expect.closeTo(Math.log10(0.81 / withoutLength), 8),
        "Lowest LF": expect.closeTo(Math.log10(0.8095 / withoutLength), 8),
        "Highest LF": expect.closeTo(Math.log10(0.8105 / withoutLength), 8),
        Notes: "",
      },
    ]);
  });

  test("keeps a row for each row, and says why one can't be compared", () => {
    const rows = audit(
      [{ ...boat, "Published OMR": "" }, {}, { ...boat, Boat: "Skua", Sail: "T2", RW: "heavy" }],
      0.3,
    );
    expect(rows.map((row) => row.Difference)).toEqual(["", "", ""]);
    expect(rows.map((row) => row.Notes)).toEqual([
      expect.stringContaining("No published OMR."),
      "",
      expect.stringContaining("RW"),
    ]);
  });

  test("shows only the columns asked for", () => {
    expect(omrAudit(gridOf([boat]), undefined, [["Boat, Difference"]])).toEqual([
      ["Boat", "Difference"],
      ["Tern", -0.003],
    ]);
  });

  test("refuses a register without published ratings", () => {
    const register = gridOf([{ Boat: "Tern", RL: 10, RSA: 60, RW: 2000 }]);
    expect(refusal(() => omrAudit(register))).toContain("Published OMR");
    expect(refusal(() => omrCalibrate(gridOf([{ ...boat, "Published OMR": "" }])))).toContain(
      "Published OMR",
    );
  });
});

describe("calibration", () => {
  test("recovers a hidden constant", () => {
    fc.assert(
      fc.property(fleets, fc.integer({ min: 250, max: 350 }), (fleet, thousandths) => {
        const { verdict, constant } = calibration(fleet(() => thousandths / 1000));
        expect([verdict.Value, constant.Value]).toEqual(["constant", thousandths / 1000]);
      }),
      SEEDED,
    );
  });

  test("recovers a hidden curve, whose adoption reproduces every rating", () => {
    const rise = fc.integer({ min: 8, max: 25 }).chain((size) => fc.constantFrom(size / 1000, -size / 1000));
    fc.assert(
      fc.property(fleets, fc.integer({ min: 85, max: 135 }), rise, rise, (fleet, tenths, first, second) => {
        const hidden = [
          [6, 0.3 - first],
          [tenths / 10, 0.3],
          [16, 0.3 + second],
        ] as const;
        const boats = fleet((rl) => interpolate(hidden, rl));
        const { verdict, curve } = calibration(boats);
        expect(verdict.Value).toBe("curve");
        expect(differing(boats, curve.Value)).toEqual([]);
        const knots = curve.Value.split(";").map((knot) => knot.split(":").map(Number));
        expect(knots.length).toBeLessThanOrEqual(4);
        for (const rl of [7, 9, 11, 13, 15])
          expect(Math.abs(interpolate(knots, rl) - interpolate(hidden, rl))).toBeLessThan(0.001);
      }),
      SEEDED,
    );
  });

  test("names a mistyped rating, and bends neither the constant nor the curve to it", () => {
    fc.assert(
      fc.property(fleets, fc.nat(39), fc.constantFrom(-0.09, -0.018, 0.027, 0.1), (fleet, index, error) => {
        const [level, curved] = [fleet(() => 0.315), fleet(bent)];
        const name = mistype(level, index, error);
        mistype(curved, index, error);
        expect(calibration(level)).toMatchObject({
          verdict: { Value: "neither" },
          constant: { Value: 0.315, Notes: expect.stringContaining(`Not reproduced: ${name}.`) },
          curve: { Value: "" },
        });
        expect(differing(curved, calibration(curved).curve.Value)).toEqual([name]);
      }),
      SEEDED,
    );
  });

  test("finds a curve that is level at both ends, in a fleet of 400", () => {
    const boats = madeUpFleet(400, (rl) => Math.min(0.31, Math.max(0.29, 0.25 + 0.005 * rl)));
    expect(calibration(boats).curve).toMatchObject({
      Value: "6: 0.29; 8: 0.29; 12: 0.31; 16: 0.31",
      Reproduced: 400,
    });
  });

  test("follows a smooth curve with few knots", () => {
    const { curve } = calibration(madeUpFleet(120, (rl) => 0.25 + 0.02 * Math.log(rl)));
    expect(curve.Reproduced).toBe(120);
    expect(curve.Value.split(";").length).toBeLessThanOrEqual(6);
  });

  test("counts truly when the ratings follow no curve", () => {
    const boats = madeUpFleet(100, (rl) => 0.3 + 0.004 * Math.sin(rl ** 2 * 977));
    const { verdict, constant, curve } = calibration(boats);
    expect(verdict.Value).toBe("neither");
    for (const fit of [constant, curve].filter(({ Value }) => Value !== ""))
      expect(differing(boats, fit.Value)).toHaveLength(fit["Not reproduced"]);
  });

  test("leaves out a boat with its own length factor, and warns when the boats are few", () => {
    const boats = [...madeUpFleet(2, () => 0.32), { ...publishedBoat(2, 9, () => 0.25), LF: 0.25 }];
    expect(calibration(boats)).toMatchObject({
      verdict: { Value: "constant", Notes: expect.stringContaining("so few boats") },
      constant: { Value: 0.32, Reproduced: 2 },
    });
  });
});

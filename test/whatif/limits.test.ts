import fc from "fast-check";
import { changedBoat, anyBoat, EASY_CAT, EASY_SLOOP, measuredHeaders, omrOf, RULES } from "./boats";
import { whatifFreeRoom, whatifTarget } from "../../functions/whatif-limits";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";

const rooms = (boat, settings = []) =>
  Object.fromEntries(
    recordsOf(whatifFreeRoom(gridOf([boat]), boat.Boat, settings)).map((row) => [row.Measurement, row]),
  );
const reach = (boat, header, target, settings = []) =>
  recordsOf(whatifTarget(gridOf([boat]), boat.Boat, header, target, settings));
const moved = (value, by) => Math.round(100 * (value + by)) / 100;

describe("free room", () => {
  test("a PHRF boat's headsail, spinnaker and poles", () => {
    const { LP, G, MSL, SPL, WPL } = rooms(EASY_SLOOP);
    // SACF rounds to 1.0150 from LP = (1.01495 × 906.12 − 360) / 41 = 13.6504, and to 1.0000 from 13.3189.
    expect(LP).toMatchObject({ Now: 13.4, Limit: 13.65, Room: 0.25, "Gain at": 13.31, "Rating then": 151 });
    expect(LP["Seconds per hour"]).toBeCloseTo(3600 * (650 / 701 - 650 / 700), 1);
    // G/JS rounds to 1.801 from 1.8005 × 9 = 16.2045. Below 1.8 there is nothing to earn.
    expect(G).toMatchObject({ Limit: 16.2, "Gain at": "", Notes: "ⓘ At 16.21, Rating is 149." });
    // The luff's excess adds girth: 38.95 × 16.2045 / 16 = 39.4478.
    expect(MSL.Limit).toBe(39.44);
    expect([SPL.Limit, WPL.Limit]).toEqual([9, 0.8 * 13.4].map((feet) => moved(feet, 0)));
  });

  test("an OMR boat's crew allowance", () => {
    // At RL 10 the share is 0.3 − 0.2 × 3.3 / 5.5 = 0.18, and two crew have 8 kg of gear.
    expect(rooms(EASY_CAT).WCD).toMatchObject({ Limit: 172, Room: 80, "Rating then": omrOf(10, 78, 1180) });
    expect(rooms({ ...EASY_CAT, WCD: 200 }).WCD).toMatchObject({ Limit: 172, Room: -28, "Rating then": "" });
  });

  test("what reweighing would gain", () => {
    const on = (Weighed) => rooms({ ...EASY_CAT, Weighed }, [["Rating date", "2026-06-01"]]).Weighed;
    expect(on("2010-01-01")["Seconds per hour"]).toBeCloseTo(
      3600 * (omrOf(10, 78, 1100) - omrOf(10, 78, 950)),
      6,
    );
    expect(on("2020-03-31")).toMatchObject({
      "Rating then": "",
      Notes: expect.stringMatching(/before 2030-04-01/),
    });
    expect(rooms(EASY_CAT).Weighed.Notes).toMatch(/needs her Weighed date/);
  });

  test.each(Object.entries(RULES))(
    "under %s, the rating holds at a limit, and moves one step further",
    (_, rule) => {
      /** Both PHRF ratings, and whether a pole is over its limit. */
      const standing = (boat, header) => {
        const row = rule.rate(boat);
        return [
          row[rule.rating],
          row["Non-spin rating"],
          /PL$/.test(header) && row.Notes.includes(`${header} is`),
        ];
      };
      let checked = 0;
      fc.assert(
        fc.property(anyBoat(rule), (boat) => {
          for (const [header, row] of Object.entries(rooms(boat, rule.settings))) {
            if (["WCD", "Weighed"].includes(header) || row.Limit === "") continue;
            const step = header === "WM" ? -1 : 0.01;
            const at = (value) => standing({ ...boat, [header]: value }, header);
            const today = standing(boat, header);
            if (!today[2]) expect(at(row.Limit)).toEqual(today);
            expect(at(moved(row.Limit, step))).not.toEqual(at(row.Limit));
            checked++;
            if (row["Gain at"] === "") continue;
            expect(at(row["Gain at"])[0]).toBe(row["Rating then"]);
            expect(Math.sign(row["Rating then"] - today[0])).toBe(rule.rating === "OMR" ? -1 : 1);
            expect(at(moved(row["Gain at"], step))[0]).toBe(today[0]);
          }
        }),
        { seed: 6, numRuns: 20 },
      );
      expect(checked).toBeGreaterThan(50);
    },
  );
});

describe("a target", () => {
  test("is reached by the nearest value of a PHRF band", () => {
    // +2 is SACF 0.9700 to 0.9849: LP from (0.96995 × 906.12 − 360) / 41 = 12.656 to 12.987.
    expect(reach(EASY_SLOOP, "LP", 152)).toMatchObject([
      { Value: 12.98, Change: -0.42, From: 12.66, To: 12.98 },
    ]);
  });

  test("is reached on both sides of a cliff", () => {
    // RSA 74.4 is that of a spinnaker too small to count, and of one of 20 + 14.4 / 0.3 = 68 m².
    const [near, far] = reach(EASY_CAT, "MSASp", omrOf(10, 74.4, 1100));
    expect([near.From <= 68, near.To >= 68, near.To < 69]).toEqual([true, true, true]);
    expect(far).toMatchObject({ From: 0.5, To: 19.99, Value: 19.99 });
  });

  test("that a jump passes over, or that is out of reach, is said to be so", () => {
    const asymmetric = { ...EASY_SLOOP, G: "", MSL: "", ASF: 16, AMG: 15, "Asym tack": "bow", Pennant: 1 };
    expect(reach(asymmetric, "Pennant", 155)).toMatchObject([
      {
        Value: "",
        Notes: expect.stringMatching(/^No Pennant gives 155: at 2.01 the rating jumps from 159 to 150\./),
      },
    ]);
    expect(reach(EASY_SLOOP, "G", 151)[0].Notes).toBe("No G gives 151. The nearest is 150, at 16.");
  });

  test.each([
    ["WM", 0.81234, /Target is 0.81234/],
    ["WM", 812, /Target is 812/],
    ["WM", null, /Target is missing/],
    ["Boards", 0.8, /not a measurement/],
    ["WM (lb)", 0.8, /WM is varied in kg/],
    ["SMG", 0.8, /MSASp is given outright/],
    ["LPG", 0.8, /MSAG is given outright/],
  ])("%s to %s is refused", (header, target, message) => {
    expect(refusal(() => reach(EASY_CAT, header, target))).toMatch(message);
  });

  test.each(Object.entries(RULES))(
    "under %s is found when a value gives it, and its answers give it",
    (_, rule) => {
      fc.assert(
        fc.property(anyBoat(rule), fc.nat(), fc.integer({ min: 60, max: 140 }), (boat, pick, percent) => {
          const headers = measuredHeaders(boat);
          const header = headers[pick % headers.length];
          const exact = (boat[header] * percent) / 100;
          const value = /^(WM|WCD|DISPL)$/.test(header) ? Math.round(exact) : moved(exact, 0);
          const ratingAt = (tried) => rule.rate(changedBoat(boat, { [header]: tried }))[rule.rating];
          fc.pre(ratingAt(value) !== "");
          const answers = reach(boat, header, ratingAt(value), rule.settings);
          expect(answers.some(({ From, To }) => From <= value && value <= To)).toBe(true);
          for (const { Value, From, To } of answers)
            expect([Value, From, To].map(ratingAt)).toEqual(Array(3).fill(ratingAt(value)));
        }),
        { seed: 6, numRuns: 25 },
      );
    },
  );
});

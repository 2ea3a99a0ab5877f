// A sail changes as a sail. All boats here are made up.
import { problemIn } from "../../src/whatif/form/draft";
import { openSubject } from "../../src/whatif/open-subject";
import { EASY_CAT, EASY_SLOOP, omrOf } from "./boats";
import { whatifChange } from "../../functions/whatif";
import { whatifFreeRoom } from "../../functions/whatif-limits";
import { whatifSensitivity } from "../../functions/whatif-sweep";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";

const figures = (boat, changes) =>
  Object.fromEntries(
    recordsOf(
      whatifChange(
        gridOf([boat]),
        boat.Boat,
        Object.entries(changes),
        [["Length factor", 0.3]].slice(0, "LOA" in boat ? 1 : 0),
      ),
    ).map((row) => [row.Figure, row]),
  );
const after = (boat, changes) =>
  Object.fromEntries(Object.entries(figures(boat, changes)).map(([name, { After }]) => [name, After]));
const notesOf = (boat, changes) =>
  Object.values(figures(boat, changes))
    .map(({ Notes }) => Notes)
    .join(" ");

// Right-angled sails: the main is 12 by 5 with a leech of 13, so LPM = 60 / 13. The genoa's luff is 10 and its LPG 4.
const { MSAM: _, MSAG: __, MSASp: ___, ...HULL } = EASY_CAT;
const CAT = {
  ...HULL,
  P: 12,
  E: 5,
  ML1: 13,
  ML2: 13,
  LPM: 4.615,
  LL: 10,
  LPG: 4,
  FG: 4.2,
  SL1: 14,
  SL2: 14,
  SF: 8,
  SMG: 7,
};

describe("under OMR", () => {
  test("a longer foot takes the leech and the perpendicular with it", () => {
    // 12 by 9 has a leech of 15, a perpendicular of 108 / 15, and an area of 54.
    expect(after(CAT, { "Mainsail foot": 9 })).toMatchObject({ E: 9, ML1: 15, ML2: 15, LPM: 7.2, MSAM: 54 });
    // RSA = 54 + 20 + 0.3 × (84 − 20), as the spinnaker is 8 × 28 / 4 + 3 × 28 / 3.
    expect(after(CAT, { "Mainsail foot": 9 }).OMR).toBe(omrOf(10, 93.2, 1100));
  });

  test("a longer luff does too, and leaves the foot", () => {
    // 16 by 12 has a leech of 20.
    expect(after(CAT, { "Mainsail luff": 16, "Mainsail foot": 12 })).toMatchObject({
      ML1: 20,
      LPM: 9.6,
      MSAM: 96,
    });
    expect(after(CAT, { "Genoa luff": 11 })).toMatchObject({ LL: 11, MSAG: 22 });
    expect(after(CAT, { "Spinnaker foot": 10 })).toMatchObject({ SF: 10, SMG: 8.75, MSASp: 105 });
  });

  test("an area keeps the sail's shape, or replaces one that was given", () => {
    // 1.21 times the area is 1.1 times each length.
    expect(after(CAT, { "Spinnaker size": 84 * 1.21 })).toMatchObject({
      SL1: 15.4,
      SF: 8.8,
      SMG: 7.7,
      MSASp: 101.64,
    });
    expect(after(EASY_CAT, { "Spinnaker size": 100 })).toMatchObject({ MSASp: 100, RSA: 84 });
  });

  test("a size that looks like a difference is questioned, and one with a plus sign refused", () => {
    expect(notesOf(CAT, { "Mainsail foot": 0.5 })).toMatch(/Mainsail foot goes from [\d.]+ to 0.5. Check/);
    const subject = openSubject(gridOf([CAT]), CAT.Boat);
    const draft = { sails: [], texts: { "main.foot": "+0.5" } };
    expect(problemIn(subject, draft, "main.foot")).toMatch(/new value, not the difference/);
  });

  test("a single measurement changes alone, and says so", () => {
    expect(after(CAT, { E: 5.2 })).not.toHaveProperty("LPM");
    expect(notesOf(CAT, { E: 5.2 })).toMatch(/E changes alone here.*change Mainsail foot/);
  });

  test.each([
    [CAT, { "Mainsail foot": 6, "Mainsail size": 40 }, /would both decide the sail/],
    [CAT, { "Screacher foot": 6 }, /don't give Screacher foot/],
    [EASY_CAT, { "Mainsail foot": 6 }, /don't give Mainsail foot/],
  ])("%#: what can't be recut is refused", (boat, changes, reason) => {
    expect(refusal(() => figures(boat, changes))).toMatch(reason);
  });

  test("what matters most leads with what an owner can change", () => {
    const rows = recordsOf(whatifSensitivity(gridOf([CAT]), "Easy", undefined, undefined, true)).map(
      ({ Measurement }) => Measurement,
    );
    expect(rows.indexOf("Mainsail size")).toBeGreaterThanOrEqual(0);
    for (const hers of ["Mainsail foot", "Spinnaker size", "WM", "WCD"])
      expect(rows.indexOf(hers)).toBeLessThan(rows.indexOf("LOA"));
  });

  test("free room says whether a limit is a most or a least", () => {
    const rows = recordsOf(whatifFreeRoom(gridOf([CAT]), "Easy"));
    expect(rows.find(({ Measurement }) => Measurement === "WM")["Limit is"]).toBe("least");
    expect(rows.filter((row) => row["Limit is"] === "most" && row.Limit >= row.Now).length).toBeGreaterThan(
      0,
    );
  });
});

describe("under PHRF", () => {
  const SLOOP = { ...EASY_SLOOP, Rig: "masthead" };

  test("today's I stays her standard, so a taller mast isn't free", () => {
    expect(after(SLOOP, { I: 42 })).toMatchObject({ "Standard I": 40, "Mast ratio": 1.05 });
    expect(after(SLOOP, { I: 42 })["Rig adj"]).toBeLessThan(0);
    expect(after(SLOOP, { J: 10 }).JS).toBe(9);
  });

  test("a change that the regulation doesn't rate says so", () => {
    expect(notesOf(SLOOP, { E: 11 })).toMatch(/no adjustment for a change of E/);
    expect(notesOf(SLOOP, { G: 16.3 })).not.toMatch(/no adjustment/);
  });
});

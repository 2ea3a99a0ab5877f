import { refusal } from "../support/functions";
import { omrAudit } from "../../functions/omr-audit";
import { omrCaveats, omrExplain, omrFleet } from "../../functions/omr-tables";
import { phrfFleet } from "../../functions/phrf-tables";
import { registerTwice } from "../../functions/register";
import { OMR } from "../../src/omr/rule";
import { sampleRegister } from "../../src/omr/sample-fleet";
import { PHRF } from "../../src/phrf/rule";
import { sampleRegister as phrfSample } from "../../src/phrf/sample-fleet";
import { rateRegister } from "../../src/register/rate";
import { overriddenBoats, releaseEdit } from "../../src/register/release";
import type { AnyRule } from "../../src/register/rule";
import { ratedFleet } from "../../src/register/tables";
import { dayOf } from "../../src/tables/dates";
import { withEdit } from "../../src/tables/edit";
import { needsAction } from "../../src/text/notes";
import { PLAIN, rate, SETTINGS } from "../omr/boats";
import { fullyRiggedBoat } from "../support/omr-boats";
import { describeShared, sharedCsv } from "../support/shared";
import { gridOf, recordsOf } from "../support/tables";

// Plain has an RSA of 40 + 20 + 0.36 × 40 = 74.4, and an RW of 2168.
const omr = (rw: number) => +((0.93 * 10 ** 0.3 * 74.4 ** 0.4) / rw ** 0.325).toFixed(3);
const SLOOP = { Boat: "Sloop", "Base rating": 150, DISPL: 8000, I: 35, J: 12, P: 30, E: 11, LP: 17.76 };
const ratePhrf = (changes) => recordsOf(phrfFleet(gridOf([{ ...SLOOP, ...changes }])))[0];
const alarms = (rule: AnyRule, register, settings = []) =>
  rateRegister(rule, register, rule.readSettings(settings)).flatMap((boat) =>
    (boat?.notes ?? []).filter(needsAction).map((note) => `${boat.record.boat}: ${note.text()}`),
  );

describe("what is true of the whole register", () => {
  const caveats = (boats, settings) =>
    ratedFleet(OMR, gridOf(boats), settings).caveats.map(({ code }) => code);
  const two = [PLAIN, { ...PLAIN, Boat: "Other" }];

  test("is said once, and in no boat's notes", () => {
    expect(caveats(two, [])).toEqual(["omr.provisional", "register.otherReadings"]);
    expect(recordsOf(omrFleet(gridOf(two))).map(({ Notes }) => Notes)).toEqual(["", ""]);
    expect(JSON.stringify(omrExplain(gridOf(two), "Other")).match(/provisional/g)).toHaveLength(1);
  });

  test("is not said where it bears on no boat", () => {
    expect(caveats([{ Boat: "Given", RL: 10, RSA: 60, RW: 2000, LF: 0.31 }], [])).toEqual([]);
    expect(ratedFleet(PHRF, gridOf([SLOOP])).caveats).toEqual([]);
    expect(ratedFleet(PHRF, gridOf([{ ...SLOOP, G: 22, MSL: 39 }])).caveats[0].text()).toMatch(
      /Luff excess "as printed"\.$/,
    );
  });

  test("heads a sheet", () => {
    expect(omrCaveats()).toMatch(/^Length factor 0.3 is provisional\. ⓘ .*"as printed"/);
    expect(omrCaveats([["Crew weight", "as printed"]], true)).toMatch(/^ⓘ .*"capped"/);
  });

  test("leaves the fleet her Division", () => expect(rate({ Division: "Cats" }).Division).toBe("Cats"));
});

describe("an override", () => {
  test("is told even where it equals the measured figure, and needs action where it doesn't", () => {
    expect(rate({ RL: 10, RW: 2168 })).toMatchObject({
      Overrides: "RL, RW",
      Notes: expect.stringMatching(/^ⓘ Overridden: RL, RW\./),
    });
    expect(rate({ RW: 2168, WM: 1800 })).toMatchObject({
      OMR: omr(2168),
      Overrides: "RW",
      Notes: expect.stringMatching(/^RW is given as 2168.*1968/),
    });
    expect(rate({ LL: 10, LPG: 4, Boards: "none", Drag: 0.98 }).Overrides).toBe("MSAG, Drag");
    expect(ratePhrf({ SACF: 1, JC: 12 }).Overrides).toBe("SACF, JC");
  });

  test("is no figure that stands alone", () => {
    expect(rate({ LOA: "", RL: 10, Drag: 0.98, MSASp: 80, SF: 7, SMG: 6 })).toMatchObject({
      Overrides: "",
      Notes: "",
    });
  });

  test("is named by the audit, as is a figure that stands alone", () => {
    const boats = [
      { ...PLAIN, RW: 2168 },
      { Boat: "Bare", RL: 10, RSA: 74.4, RW: 2168 },
    ];
    const audit = omrAudit(gridOf(boats.map((boat) => ({ ...boat, "Published OMR": omr(2168) }))), SETTINGS);
    expect(recordsOf(audit)).toMatchObject([
      {
        Difference: 0,
        "Given outright": "RW",
        Notes: expect.stringMatching(/^Her overrides \(RW\).*herself/),
      },
      { Difference: 0, "Given outright": "RL, RSA, RW", Notes: "" },
    ]);
  });

  describe("is released", () => {
    const rule = OMR as AnyRule;
    const settings = OMR.readSettings(SETTINGS);
    const register = gridOf([
      { Boat: "Bare", RL: 10, RSA: 60, RW: 2000 },
      { ...PLAIN, RL: 10, RW: 2500 },
    ]);
    const found = overriddenBoats(rule, rateRegister(rule, register, settings), settings);

    test("to the rating that was foretold, and leaves other boats alone", () => {
      expect(found).toMatchObject([{ keys: ["rl", "rw"], released: { omr: omr(2168) } }]);
      const after = withEdit(register, releaseEdit(rule, register, settings, found));
      expect(after[1]).toEqual(register[1]);
      expect(recordsOf(omrFleet(after as unknown[][], SETTINGS))[1]).toMatchObject({
        OMR: omr(2168),
        Notes: "",
      });
    });

    test("from no row that has been sorted into her place", () => {
      expect(() => releaseEdit(rule, [register[0], register[2], register[1]], settings, found)).toThrow(
        /changed meanwhile/,
      );
    });
  });
});

describe("impossible geometry", () => {
  const boat = fullyRiggedBoat();
  const notes = (changes) => alarms(OMR, gridOf([{ ...boat, ...changes }]), SETTINGS).join();

  test("is not found in a boat with every sail, nor within 2 % of a limit", () => {
    expect(notes({})).toBe("");
    expect(notes({ LPM: 5.09, LPG: 4.07 })).toBe("");
  });

  test.each([
    [{ LPM: 5.2 }, "LPM is longer than E"],
    [{ LPG: 4.2 }, "LPG is longer than FG"],
    [{ "Mizzen LPM": 2.7 }, "Mizzen LPM is longer than Mizzen E"],
    [{ "Second main LPM": 5.4 }, "Second main LPM is longer than Second main E"],
    [{ "Staysail LPG": 2.6 }, "Staysail LPG is longer than Staysail FG"],
    [{ "Drifter LG1": 4 }, "Drifter LPG is longer than Drifter LG1"],
    [{ ML2: 1.05 }, "HB is longer than ML2"],
    [{ ML2: 19.4 }, "ML1, ML2 and HB make no triangle"],
    [{ LL: 17 }, "LL, FG and LG1 make no triangle"],
    [{ "Screacher SL1": 27 }, "Screacher SL1, Screacher SL2 and Screacher SF make no triangle"],
    [{ "Small screacher SL2": 9 }, "Small screacher SL2 and Small screacher SF make no triangle"],
    [{ SMG: 18.4 }, "SMG is too long to go with SL1 + SL2"],
    [{ "Staysail Frg": 1.5 }, "Staysail Frg is too long to go with Staysail FG"],
    [{ Tb: 4.5 }, "Tb is too long to go with B"],
  ])("%j: %s", (changes, note) => expect(notes(changes)).toContain(note));

  test("names one slip once", () => expect(notes({ LPM: 16 }).match(/LPM/g)).toHaveLength(1));

  test.each([
    [{ ALU: 46, ALE: 23, ASF: 20, AMG: 19, "Asym tack": "pole" }, /^ALU, ALE and ASF make no triangle/],
    [{ ALU: 30, ALE: 26, ASF: 24, AMG: 30, "Asym tack": "pole" }, /^AMG is too long/],
    [{ LOA: 11.5 }, /^J is too long to go with LOA/],
  ])("under PHRF, %j", (changes, note) => expect(ratePhrf(changes).Notes).toMatch(note));
});

describe("a boat that is listed twice", () => {
  const cases: [string, [string, string | number][], RegExp[]][] = [
    [
      "one number, spelt twice",
      [
        ["Aava", "FIN-7"],
        ["aava", "fin 007"],
      ],
      [/^Aava is listed twice/, /^aava is listed twice/],
    ],
    [
      "one name, and no numbers",
      [
        ["Aava", ""],
        ["Aava", "TBA"],
      ],
      [/twice/, /twice/],
    ],
    [
      "one name, and one number",
      [
        ["Aava", ""],
        ["Aava", 7],
      ],
      [/twice/, /twice/],
    ],
    [
      "one name, with and without her country",
      [
        ["Aava", "FIN 7"],
        ["Aava", 7],
      ],
      [/twice/, /twice/],
    ],
    [
      "two names with one number",
      [
        ["Aava", 7],
        ["Bora", 7],
      ],
      [/^Bora has the sail number 7 too/, /^Aava has/],
    ],
    [
      "namesakes with their own numbers",
      [
        ["Aava", 7],
        ["Aava", 8],
      ],
      [/^$/, /^$/],
    ],
    [
      "two boats that await their numbers",
      [
        ["Aava", "TBA"],
        ["Bora", "TBA"],
      ],
      [/^$/, /^$/],
    ],
    [
      "one number in two countries",
      [
        ["Aava", "FIN 7"],
        ["Bora", "SWE 7"],
      ],
      [/^$/, /^$/],
    ],
  ];

  test.each(cases)("%s", (_, boats, notes) => {
    const fleet = omrFleet(gridOf(boats.map(([Boat, Sail]) => ({ ...PLAIN, Boat, Sail }))), SETTINGS);
    expect(recordsOf(fleet).map(({ Notes }) => Notes)).toEqual(
      notes.map((note) => expect.stringMatching(note)),
    );
    const [names, sails] = [0, 1].map((at) => [["Header"], ...boats.map((boat) => [boat[at]]), [0], [0]]);
    expect(registerTwice(names, sails, 3)).toMatch(
      notes[0].test("") ? /^$/ : /^⚠ .*: 4 \(Aava\), 5 \(\w+\)\.$/,
    );
  });

  test("needs a column of names", () =>
    expect(refusal(() => registerTwice([["Boat", "Sail"]]))).toMatch(/one column/));
});

test("no sample boat needs action", () => {
  const day = dayOf(2026, 7, 1)!;
  expect([...alarms(OMR, sampleRegister(day), SETTINGS), ...alarms(PHRF, phrfSample())]).toEqual([]);
});

describeShared("real and worked boats", () => {
  test("need no action", () => {
    expect(alarms(OMR, sharedCsv("data/examples/omr.csv"), SETTINGS)).toEqual([]);
    expect(alarms(PHRF, sharedCsv("data/examples/phrf.csv"))).toEqual([]);
  });

  test("of the officer's sheet have possible sails", () => {
    const [headers, ...rows] = sharedCsv("cases/reading/omr-officers-sheet.csv").slice(4);
    const screacher = headers.lastIndexOf("SL1");
    const boats = rows
      .filter((row) => row[headers.indexOf("LOA")])
      .map((row) => {
        const lengths = headers.flatMap((header, at) =>
          /^(LOA|Pr?|Er?|ML\d|HB|RDM|LPM|LL|LPG|FG|Frg|SL\d|SF|SMG)$/.test(String(header))
            ? [[at >= screacher ? `Screacher ${header}` : header, row[at]]]
            : [],
        );
        return {
          Boat: row[0],
          WM: row[headers.indexOf("Wt (kg)")],
          WCD: 240,
          NC: 3,
          ...Object.fromEntries(lengths),
        };
      });
    expect(boats).toHaveLength(15);
    expect(alarms(OMR, gridOf(boats), SETTINGS)).toEqual([]);
  });

  test("that are listed twice both get a note", () => {
    expect(alarms(OMR, sharedCsv("cases/reading/omr-duplicate.csv"), SETTINGS)).toEqual(
      Array(2).fill(expect.stringMatching(/^A: A is listed twice/)),
    );
  });
});

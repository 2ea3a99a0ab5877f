// All boats and classes here are made up.
import "../support/functions";
import { phrfFleet } from "../../functions/phrf-tables";
import { PHRF } from "../../src/phrf/rule";
import { rateRegister } from "../../src/register/rate";
import { display } from "../../src/tables/display";
import { stepOf } from "../../src/register/rule";
import { classesIn, suppliedBy, unlisted } from "../../taskpane/phrf/class-list";
import { gridOf, recordsOf } from "../support/tables";

const rated = (boat) => recordsOf(phrfFleet(gridOf([{ Boat: "Tern", ...boat }])))[0];
// SACF = (41 × 13.4 + 360) / (1.48 × 9 × 41 + 360) = 1.004, which Table 1 doesn't adjust for.
const SLOOP = { Rig: "masthead", I: 40, J: 9, P: 36, E: 10, LP: 13.4 };

test("her class's figures fill her blanks, as if they were her own", () => {
  const own = rated({ ...SLOOP, "Base rating": 150, JS: 8.5, "Standard I": 38 });
  expect(own["Mast ratio"]).toBeCloseTo(40 / 38, 3);
  expect(rated({ ...SLOOP, "Class rating": 150, "Class JS": 8.5, "Class I": 38 })).toEqual(own);
});

test("a class's base rating of 0 is a rating", () => {
  const boats = gridOf([{ Boat: "Tern", ...SLOOP, "Class rating": 0 }]);
  expect(recordsOf(phrfFleet(boats))[0].Rating).toBe(0);
});

test("a figure of her own wins, and a design that no class has is named", () => {
  expect(rated({ ...SLOOP, "Base rating": 147, "Class rating": 150 })).toMatchObject({
    Rating: 147,
    Notes: expect.stringMatching(/147, replaces her class's 150/),
  });
  expect(rated({ ...SLOOP, Design: "Tern 30", "Class rating": "" })).toMatchObject({
    Rating: "",
    Notes: expect.stringMatching(/no class called "Tern 30"/),
  });
});

test("a catboat has no headsail or non-spinnaker adjustment, and can have no jib", () => {
  const CAT = { "Base rating": 180, Rig: "cat", P: 40, E: 18, Engine: "outboard", Propeller: "retracted" };
  expect(rated(CAT)).toMatchObject({
    Rating: 180,
    "Non-spin rating": 180,
    "Headsail adj": 0,
    "Non-spin adj": 0,
  });
  expect(rated({ ...CAT, J: 9 })).toMatchObject({
    Rating: "",
    Notes: expect.stringMatching(/Rig is cat, but she has J/),
  });
});

test("the hull's figures are recorded, and a wrong one leaves her rated", () => {
  const boat = {
    ...SLOOP,
    "Base rating": 150,
    LWL: 25,
    BEAM: "10' 6\"",
    BALLAST: 3000,
    "INTERNAL BALLAST": "some",
  };
  expect(rateRegister(PHRF, gridOf([boat]), {})[0].record).toMatchObject({
    lwl: 25,
    beam: 10.5,
    ballast: 3000,
  });
  expect(rated(boat)).toMatchObject({
    Rating: 150,
    Notes: expect.stringMatching(/INTERNAL BALLAST is "some"/),
  });
});

test("a credit is printed with its sign", () => {
  expect([6, 0, -3].map((seconds) => display(seconds, stepOf(PHRF, "Prop adj").format))).toEqual([
    "+6",
    "0",
    "-3",
  ]);
});

describe("the list of classes", () => {
  const rows = [
    { Design: "Tern 30", "Base rating": 150, JS: 9 },
    { Design: "tern  30", "Base rating": 150 },
    { Design: "Gull 24", "Base rating": 171 },
    { Design: "Gull 24", "Base rating": 168 },
    { "Base rating": 99 },
  ];
  const boats = rateRegister(
    PHRF,
    gridOf(rows.map((row, at) => ({ Boat: `Boat ${at}`, ...SLOOP, ...row }))),
    {},
  );
  const list = [
    ["Base rating", "Design", "JS (ft)", "Standard I (ft)"],
    [150, "Tern 30 ", 9, ""],
    [1, "Twice", "", ""],
    [2, "twice", "", ""],
  ];

  test("starts with the figures on which sister ships agree, so that no rating moves", () => {
    expect(classesIn(boats)).toEqual([
      ["Gull 24", "", "", ""],
      ["Tern 30", 150, "", ""],
    ]);
    expect(unlisted(list, boats)).toEqual([["Gull 24", "", "", ""]]);
  });

  test("gives the form what the register's formulas will", () => {
    expect(suppliedBy(list, "TERN 30")).toEqual({ classBase: "150", classJs: "9", classI: "" });
    expect(suppliedBy(list, "Twice").classBase).toBe("class listed twice");
    expect(suppliedBy(list, undefined).classBase).toBe("");
  });
});

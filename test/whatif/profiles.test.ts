import { EASY_CAT, EASY_SLOOP, omrOf } from "./boats";
import { whatifChange } from "../../functions/whatif";
import { PROFILES } from "../../src/whatif/profiles";
import { KINDS } from "../../taskpane/whatif/kinds";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";

const ratingOf = (boat) => recordsOf(whatifChange(gridOf([boat]), "Easy", [["Sail", "7"]]))[0];
const offeredUnder = (boat) =>
  KINDS.filter((kind) => kind.isRegister(Object.keys(boat))).map(({ rule }) => rule.name);
const GIVEN_CAT = { Boat: "Easy", RL: 10, RSA: 78, RW: 1100 };

test.each([
  ["Base", { ...EASY_CAT, Base: "Manly" }],
  ["Base and J", { ...EASY_CAT, Base: "Manly", J: 3 }],
  ["more columns than OMR's", { ...GIVEN_CAT, Base: "Manly", Type: "cat", Rig: "sloop", Engine: "Yamaha" }],
])("an OMR register with %s of the user's own is OMR", (_, boat) => {
  expect(ratingOf(boat)).toMatchObject({ Figure: "OMR", Before: omrOf(10, 78, 1100) });
  expect(offeredUnder(boat)).toEqual(["OMR"]);
});

test.each([{ NC: 5 }, { LOA: 30, WM: "weighed in May" }])(
  "a PHRF register with the user's own %j is PHRF",
  (own) => {
    // SACF = (41 × 13.4 + 360) / 906.12 = 1.004, which Table 1 doesn't adjust for.
    const boat = { Boat: "Easy", "Base rating": 150, I: 40, J: 9, P: 36, E: 10, LP: 13.4, ...own };
    expect(ratingOf(boat)).toMatchObject({ Figure: "Rating", Before: 150 });
    expect(offeredUnder(boat)).toEqual(["PHRF"]);
  },
);

test("a register that lacks a needed column is told which", () => {
  const { WM: _, ...unweighed } = EASY_CAT;
  const { "Base rating": __, ...baseless } = EASY_SLOOP;
  expect(refusal(() => ratingOf(unweighed))).toMatch(/WM is missing/);
  expect(refusal(() => ratingOf(baseless))).toMatch(/Base rating is missing/);
});

test.each([
  { Boat: "Easy", LOA: 10 },
  { Boat: "Easy", RL: 10, RW: 1100, Base: 150, SACF: 1 },
])("%j is no one rule's register", (boat) => {
  expect(refusal(() => ratingOf(boat))).toMatch(/rule can't be told.*OMR: LOA, WM; PHRF: Base rating, I/);
});

test("an error in place of the register is named", () => {
  expect(refusal(() => whatifChange([["#REF!"]], "Easy", [["WM", 900]]))).toMatch(/holds the error #REF!/);
});

test("the pane has a register for every rule that has what-ifs", () => {
  expect(KINDS.map(({ rule }) => rule.name)).toEqual(PROFILES.map(({ rule }) => rule.name));
});

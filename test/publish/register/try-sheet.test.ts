// The open workbook's sheet Try a change gives the answers of the add-in's. All boats here are made up.
import { ratingsWorkbook } from "../../../src/publish/register/workbook/index";
import { OMR_PROFILE } from "../../../src/whatif/rules/omr";
import { subjectOf, trial } from "../../../src/whatif/subject";
import { calculate } from "../../../src/xlsx/calculate";
import { fullyRiggedBoat, randomBoats, registerOf } from "../../support/omr-boats";
import { gridOf, published, recalculated, typeIn } from "../../support/open-register";
import { describeLibreOffice } from "../../support/xlsx";

const SHEET = "Try a change";
const AREAS = { Boat: "Are*s", Sail: 77, LOA: 9, WM: 1500, WCD: 240, NC: 3, MSAM: 30, MSAG: 15 };
const publication = published(
  registerOf([
    fullyRiggedBoat(),
    AREAS,
    { ...AREAS, Boat: "Given", Sail: 78, RSA: 60 },
    ...randomBoats(12, 3),
  ]),
  [["Length factor", 0.3]],
);
const subjectAt = (at) => subjectOf(OMR_PROFILE, publication.boats[at], publication.settings);

function typed(boat, changes) {
  const workbook = ratingsWorkbook(publication);
  const labels = gridOf(workbook, SHEET).map((row) => row[0]?.value);
  typeIn(workbook, SHEET, 1, 1, boat);
  for (const [label, value] of Object.entries(changes)) {
    expect(labels).toContain(label);
    typeIn(workbook, SHEET, labels.indexOf(label), 2, value);
  }
  return workbook;
}

function answerIn(workbook) {
  const rows = gridOf(workbook, SHEET);
  const at = (row, column) => rows[row]?.[column]?.value ?? "";
  const unrounded = at(
    rows.findIndex((row) => /before rounding/.test(row?.[0]?.value)),
    3,
  );
  return { now: at(2, 1), rating: at(2, 3), cost: at(3, 3), problem: at(5, 0), unrounded };
}

function tried(boat, changes) {
  const workbook = typed(boat, changes);
  calculate(workbook);
  return answerIn(workbook);
}

function expected(at, changes) {
  const subject = subjectAt(at);
  const { rating, cost, result } = trial(subject, changes);
  return { now: subject.rating, rating, cost, problem: "", unrounded: expect.closeTo(result.unrounded, 10) };
}

const removal = (name) => OMR_PROFILE.sails.find((sail) => sail.name === name).removal;

test.each([
  [{}, {}],
  [
    { "Mainsail: Foot": 5.5, "Spinnaker: Area": 150 },
    { "main.foot": 5.5, "spinnaker.size": 150 },
  ],
  [
    { "Mainsail: Luff": 16, "Mainsail: Foot": 4.6, "Genoa: Foot": 4.4 },
    { "main.luff": 16, "main.foot": 4.6, "genoa.foot": 4.4 },
  ],
  [
    { "Mainsail: Area": 60, "Genoa: Area": 20, "Screacher: Luff": 18 },
    { "main.size": 60, "genoa.size": 20, "screacher.luff": 18 },
  ],
  [
    { "Mainsail: Foot": 5.5, "Mainsail: Perpendicular (LPM)": 5 },
    { "main.foot": 5.5, "main.lpm": 5 },
  ],
  [
    { "Measured weight (WM)": 4300, "Extra equipment (WE)": 0, Propellers: "none" },
    { wm: 4300, we: undefined, propellers: "none" },
  ],
  [{ "Genoa: Area": 0 }, removal("Genoa")],
  [
    { "Mizzen: Area": 0, "Spinnaker: Area": 0 },
    { ...removal("Mizzen"), ...removal("Spinnaker") },
  ],
])("%j", (cells, changes) => {
  expect(tried("1: Wandering Albatross, AUS 1234", cells)).toEqual(expected(0, changes));
});

test("a boat is found by her name or her number, and a sail is added or changed by its area", () => {
  const cells = { "Mainsail: Area": 33, "Spinnaker: Area": 70 };
  for (const boat of ["are*s ", "77"])
    expect(tried(boat, cells)).toEqual(expected(1, { "main.area": 33, "spinnaker.area": 70 }));
});

test("every size of the random boats changes as in the add-in", () => {
  const workbook = typed("", {});
  const labels = gridOf(workbook, SHEET).map((row) => row[0]?.value);
  let compared = 0;
  for (let at = 3; at < publication.boats.length; at++) {
    typeIn(workbook, SHEET, 1, 1, publication.boats[at].record.boat);
    for (const kinds of [/luff|foot/, /size/]) {
      const changes = {};
      for (const [key, { field, valueIn }] of Object.entries(OMR_PROFILE.sizes)) {
        const now = kinds.test(key) && valueIn(publication.boats[at].record);
        if (now) changes[key] = Number((now * (key.endsWith("foot") ? 1.1 : 0.95)).toFixed(2));
        typeIn(workbook, SHEET, labels.indexOf(`${field.group}: ${field.label}`), 2, changes[key]);
      }
      calculate(workbook);
      expect(answerIn(workbook)).toEqual(expected(at, changes));
      compared += Object.keys(changes).length;
    }
  }
  expect(compared).toBeGreaterThan(80);
});

test.each([
  ["Nobody", {}, /^Pick a boat/],
  ["", {}, /^Pick a boat/],
  ["Boat", {}, /^Pick a boat/],
  ["AUS 1234", { "Mainsail: Foot": "5,5 m" }, /^Type a number/],
  ["AUS 1234", { "Mainsail: Area": -3 }, /^Type a number/],
  ["AUS 1234", { "Mainsail: Foot": 550 }, /expected a number within/],
  ["AUS 1234", { "Mainsail: Foot": 5.5, "Mainsail: Area": 60 }, /not both/],
  ["AUS 1234", { "Mainsail: Area": 0 }, /mainsail is missing/],
  ["AUS 1234", { "Measured weight (WM)": "light" }, /^WM: expected/],
  ["77", { "Mainsail: Foot": 4 }, /MSAM is given outright/],
  ["77", { "Spinnaker: Luff": 14 }, /Type its area/],
  ["AUS 1234", { "Mainsail: Foot": 0.5 }, /not the difference/],
  ["Given", { "Genoa: Area": 20 }, /RSA is given outright/],
])("%s with %j gets no rating, and the reason", (boat, cells, reason) => {
  expect(tried(boat, cells)).toMatchObject({ rating: "", cost: "", problem: expect.stringMatching(reason) });
});

describeLibreOffice("in LibreOffice", () => {
  test("half a metre more foot and a larger spinnaker cost what they do in the add-in", async () => {
    const workbook = await recalculated(typed("aus 1234", { "Mainsail: Foot": 5.5, "Spinnaker: Area": 150 }));
    expect(answerIn(workbook)).toEqual(expected(0, { "main.foot": 5.5, "spinnaker.size": 150 }));
  });
});

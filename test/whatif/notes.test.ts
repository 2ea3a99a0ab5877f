import { EASY_CAT, omrOf, RULES } from "./boats";
import { whatifChange, whatifScenarios } from "../../functions/whatif";
import { openSubject } from "../../src/whatif/open-subject";
import { freeRoomTable } from "../../src/whatif/free-room/table";
import { searchInventory } from "../../src/whatif/inventory/search";
import { inventoryTable } from "../../src/whatif/inventory/table";
import { findMeasurement, measurementsOf } from "../../src/whatif/measurements";
import { effectsOf, sensitivityTable } from "../../src/whatif/sensitivity";
import { sweepOf, sweepTable } from "../../src/whatif/sweep";
import { answersFor, targetTable } from "../../src/whatif/target";
import { changeTable } from "../../src/whatif/change-tables";
import { gridOf, recordsOf } from "../support/tables";

/** The Notes cells of every kind of answer about a boat. */
function notesOf(boat, settings = []): string[][] {
  const subject = openSubject(gridOf([boat]), boat.Boat, settings);
  const usual = findMeasurement(subject, subject.profile.usualChange);
  return [
    changeTable(subject, []),
    sensitivityTable(subject, effectsOf(subject, 5)),
    freeRoomTable(subject),
    targetTable(subject, usual, answersFor(subject, usual, subject.rating)),
    ...(boat.RSA ? [] : [inventoryTable(subject, searchInventory(subject, [["Item", "Kind"]]))]),
    ...measurementsOf(subject).map((each) => sweepTable(subject, sweepOf(subject, each))),
  ].map(({ rows }) => rows.map((row) => String(row.at(-1))));
}

const needsAction = (cell: string) => cell !== "" && !cell.startsWith("ⓘ");

test.each(
  Object.values(RULES).flatMap(({ boats, settings }) => boats.map((boat) => [boat.Boat, boat, settings])),
)("no answer about the sample boat %s needs action", (_, boat, settings) =>
  expect([...new Set(notesOf(boat, settings).flat().filter(needsAction))]).toEqual([]),
);

test("each answer says once, as information, that the length factor is provisional", () => {
  for (const cells of notesOf(EASY_CAT))
    expect(cells.filter((cell) => cell.includes("provisional"))).toEqual([expect.stringMatching(/^ⓘ/)]);
  expect(notesOf(EASY_CAT, [["Length factor", 0.3]]).join()).not.toMatch(/provisional/);
});

test("each answer repeats a doubt about her own row", () => {
  // Two sailors of 15 kg each.
  for (const [first] of notesOf({ ...EASY_CAT, WCD: 30 })) expect(first).toMatch(/^[^ⓘ]*WCD/);
});

test("each answer names a column of hers that was left out and could matter", () => {
  for (const [first] of notesOf({ ...EASY_CAT, Propelers: "2 fixed" }))
    expect(first).toMatch(/^[^ⓘ]*Propelers/);
});

test("a true zero in a scenario takes the measurement away", () => {
  const scenarios = [
    ["Scenario", "Measurement", "Value"],
    ["Ashore", "WE", "0"],
    ["No kite", "MSASp", "0"],
    ["Bare", "Spinnaker", "0"],
    ["Undecided", "WE", ""],
  ];
  const register = gridOf([{ ...EASY_CAT, WE: 50 }]);
  const withoutKite = omrOf(10, 40 + 20 + 0.36 * 40, 1150);
  expect(recordsOf(whatifScenarios(register, "Easy", scenarios, [["Length factor", 0.3]]))[0]).toMatchObject({
    Now: omrOf(10, 78, 1150),
    Ashore: omrOf(10, 78, 1100),
    "No kite": withoutKite,
    Bare: withoutKite,
    Undecided: omrOf(10, 78, 1150),
    Notes: "",
  });
});

test("a register's own column Base leaves it OMR's", () => {
  const [rating] = recordsOf(whatifChange(gridOf([{ ...EASY_CAT, Base: 120 }]), "Easy", [["WM", 1100]]));
  expect(rating).toMatchObject({ Figure: "OMR", After: omrOf(10, 78, 1200) });
});

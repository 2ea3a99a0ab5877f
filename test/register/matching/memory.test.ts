import { type Match, rematch } from "../../../src/register/matching/match-columns";
import { MEMORY_HEADERS, memoryEdit, readMemory } from "../../../src/register/matching/memory";
import type { Grid } from "../../../src/tables/cells";
import { withEdit } from "../../../src/tables/edit";
import { bring, fields, OMR_WORDS } from "./support";

const EMPTY = [Object.values(MEMORY_HEADERS)];
const LINES = ["Boat|LOA|Scales|Weight|Fax|Props", "Tern|9|2000|7|123|Gori"];
const again = (table: Grid, lines = LINES, rule = "OMR") =>
  bring(lines, OMR_WORDS, readMemory(table, rule, fields));

function remembered(table: Grid, choices: Record<number, Partial<Match>>, choice?: string) {
  const { matches, brought } = again(table);
  const chosen = Object.entries(choices).reduce(
    (all, [at, match]) => rematch(all, { column: all[Number(at)].column, ...match }),
    matches,
  );
  const words = choice ? [{ ...brought.words[0], choice, by: "user" as const }] : brought.words;
  return withEdit(table, memoryEdit(table, "OMR", fields, chosen, words));
}

const TABLE = remembered(EMPTY, { 2: { key: "wm", unit: "lb" }, 4: {} }, "2 folding");

test("only the user's own choices are written, in words", () => {
  expect(TABLE.slice(1)).toEqual([
    ["OMR", "Scales", "WM", "lb", "", ""],
    ["OMR", "Fax", "Leave out", "", "", ""],
    ["OMR", "", "Propellers", "", "Gori", "2 folding"],
  ]);
  expect(remembered(EMPTY, {})).toEqual(EMPTY);
});

test("they hold for the next sheet, in any order, and win over our own matches", () => {
  const { brought, matches } = again(TABLE, ["Props|Weight|FAX|Boat|scales", "GORI|7|123|Skua|1000"]);
  expect(brought.boats[0].cells).toEqual({ boat: "Skua", wm: 453.59237, propellers: "2 folding" });
  expect(brought.ownHeaders).toEqual(["Weight"]);
  expect(matches.map(({ by }) => by)).toEqual([undefined, undefined, "memory", undefined, "memory"]);
});

test("they don't hold for another rule, nor for the same name in another unit", () => {
  expect(again(TABLE, LINES, "PHRF").headers).toBe("Boat|LOA||WM||Propellers");
  expect(again(TABLE, ["Boat|LOA|Scales (kg)", "Tern|9|900"]).headers).toBe("Boat|LOA|");
});

test("a later choice replaces its row", () => {
  const table = remembered(TABLE, { 2: { key: "wcd" } }, "1 folding");
  expect(table.map((row) => row[2] + "/" + row[3] + "/" + row[5]).slice(1)).toEqual([
    "WCD//",
    "Leave out//",
    "Propellers//1 folding",
  ]);
});

test("a row that has been typed into nonsense is passed over", () => {
  const table = [
    EMPTY[0],
    ["OMR", "Scales", "WM", "stone"],
    ["OMR", "Fax", "XYZ"],
    ["OMR", "", "Propellers", "", "Gori", "big"],
  ];
  const { headers, brought } = again(table);
  expect([headers, brought.words[0].choice]).toEqual(["Boat|LOA||WM||Propellers", undefined]);
});

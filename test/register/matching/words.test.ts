import { OMR_HINTS } from "../../../src/omr/sheet-hints";
import { PHRF } from "../../../src/phrf/rule";
import { PHRF_HINTS } from "../../../src/phrf/sheet-hints";
import { readBoats } from "../../../src/register/matching/read-boats";
import { suggestChoice } from "../../../src/register/matching/words";
import type { Fields } from "../../../src/tables/fields";
import { bring, fields, OMR_WORDS } from "./support";

test.each([
  ["boards", "2 x D/B", "effective"],
  ["boards", "Daggers", "effective"],
  ["boards", "twin mini-keels", "fixed keel"],
  ["boards", "no boards", "none"],
  ["boards", "keel + dagger", undefined],
  ["propellers", "Twin O/B", "none"],
  ["propellers", "twin foldng", "2 folding"],
  ["propellers", "1x feath.", "1 folding"],
  ["propellers", "2 blade folding", undefined],
  ["propellers", "2 non-folding", undefined],
  ["propellers", "3 fixed", undefined],
  ["propellers", "Gori", undefined],
])("%s: %s suggests %s", (key, text, choice) => {
  expect(suggestChoice(fields[key], text, OMR_HINTS)).toBe(choice);
});

test.each([
  ["rig", "7/8", "fractional"],
  ["engine", "Saildrive", "inboard"],
  ["propeller", "2-bl fold", "folding"],
  ["propeller", "3 blade, exposed", "solid 3 blade exposed shaft"],
  ["propeller", "3 blade solid", undefined],
])("PHRF %s: %s suggests %s", (key, text, choice) => {
  expect(suggestChoice((PHRF.fields as Fields)[key], text, PHRF_HINTS)).toBe(choice);
});

const LINES = [
  "Boat|LOA|Boards|Props",
  "A|9|Daggers|Gori",
  "B|9|DAGGERS|gori",
  "C|9|0.985|?",
  "D|9|none|#N/A",
];

test("each strange word is asked about once, and one without a meaning is carried over", () => {
  const { words, boats, unread } = bring(LINES).brought;
  expect(words.map(({ text, count, choice }) => [text, count, choice])).toEqual([
    ["Daggers", 2, "effective"],
    ["Gori", 2, undefined],
    ["?", 1, undefined],
  ]);
  expect(boats.map(({ cells }) => cells.boards)).toEqual(["effective", "effective", 0.985, "none"]);
  expect(unread.map(({ boat }) => boat.cells.propellers)).toEqual(["Gori", "gori", "?", "#N/A"]);
});

test("the user's meaning holds for the whole column", () => {
  const matching = bring(LINES);
  const [daggers, gori, query] = matching.brought.words;
  const chosen = [
    { ...daggers, choice: "open case" },
    { ...gori, choice: "2 folding" },
    { ...query, choice: "" },
  ];
  const { boats } = readBoats({ ...matching, chosen }, OMR_WORDS);
  expect(boats.slice(0, 3).map(({ cells }) => [cells.boards, cells.propellers])).toEqual([
    ["open case", "2 folding"],
    ["open case", "2 folding"],
    [0.985, ""],
  ]);
});

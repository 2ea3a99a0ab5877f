import { classKey } from "../../src/scoring/classes";
import { pick, regatta, standings } from "./regatta/support";
import { score } from "./race-support";

const APART = [
  ["-1.0", "1.0-"],
  ["LYS -1.0", "LYS 1.0-"],
  ["–1.0", "1.0"],
  ["First 31.7", "First 317"],
  ["<1.0", "1.0<"],
  ["ORC 1", "ORC 1+"],
  ["A", "A-"],
  ["1-2", "12"],
  ["1/2", "12"],
];

test.each(APART)("%s and %s are two classes, each with its winner", (one, other) => {
  const boats = [one, other].map((Class, at) => ({ Sail: at + 1, Class, Elapsed: `1:0${at}:00` }));
  expect(score(boats, { Method: "Level" }).map(({ Place }) => Place)).toEqual([1, 1]);
  const finishes = [
    [1, 1, "13:00"],
    [1, 2, "13:05"],
  ];
  const input = regatta({ entries: boats, finishes, settings: { Method: "Level" } });
  expect(pick(standings(input), "Rank").flat()).toEqual([1, 1]);
});

test.each([
  ["ORC-1", "orc 1"],
  ["ORC - 1", "ORC1"],
  ["ORC -1", "ORC 1"],
  ["J/80", "j 80"],
  ["First 31,7", "FIRST 31.7"],
  ["0.9 – 1.0", "0,9-1,0"],
  ["1.0 -", "1.0–"],
  ["Kevyt-ryhmä", "kevyt ryhma"],
  ["-", ""],
])("%s and %s are one class", (one, other) => {
  expect(classKey(one)).toBe(classKey(other));
});

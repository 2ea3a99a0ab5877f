import { readPhrasebook } from "../../scripts/locales/phrasebook";
import { dayOf } from "../../src/tables/dates";
import { display, localDisplay, printedValue } from "../../src/tables/display";
import { finnishFigures } from "../../src/text/figures";
import { addPhrases, forPublishing, t, withLanguage } from "../../src/text/language";

addPhrases("fi", readPhrasebook());

test.each([
  ["0.9123", "0,9123"],
  ["(2.5 SCP 12.5%)", "(2,5 SCP 12,5%)"],
  ["-0.5", "-0,5"],
  ["1:02:03", "1.02.03"],
  ["1:02:03.45", "1.02.03,45"],
  ["2026-07-01", "1.7.2026"],
  ["2026-07-31 08:05", "31.7.2026 klo 08.05"],
  ["0.912 × 1:02:03 = 3395.4.", "0,912 × 1.02.03 = 3395,4."],
  ["8: 0.3; 12: 0.31", "8: 0,3; 12: 0,31"],
  ["1.7.2026", "1.7.2026"],
])("%s is %s in Finnish", (english, finnish) => {
  expect(finnishFigures(english)).toBe(finnish);
});

test("only what is published has Finnish figures, and names keep their points", () => {
  const lines = () => [t`Distance: ${2.5} NM.`, t`Class ${"First 31.7"}`, display(2.5)];
  expect(withLanguage("fi", () => forPublishing(lines))).toEqual([
    "Matka: 2,5 mpk.",
    "Luokka First 31.7",
    "2.5",
  ]);
  expect(withLanguage("fi", lines)[0]).toBe("Matka: 2.5 mpk.");
  expect(forPublishing(lines)[0]).toBe("Distance: 2.5 NM.");
});

test("a failure while publishing leaves later texts as they were", () => {
  expect(() => forPublishing(() => JSON.parse("{"))).toThrow();
  expect(withLanguage("fi", () => t`Distance: ${2.5} NM.`)).toBe("Matka: 2.5 mpk.");
});

test("a printed cell is text only where Finnish writes it otherwise", () => {
  const cells = () => [printedValue(3, 0), printedValue(0.9, 3), printedValue(dayOf(2026, 7, 1), "date")];
  expect(withLanguage("fi", cells)).toEqual([3, "0,900", "1.7.2026"]);
  expect(cells()).toEqual([3, 0.9, dayOf(2026, 7, 1)]);
  expect(withLanguage("fi", () => localDisplay("31.7"))).toBe("31.7");
});

import { readPhrasebook } from "../../../scripts/locales/phrasebook";
import { entryList } from "../../../src/finrating/entries/entry-list";
import { rateRegister } from "../../../src/register/rate";
import { planPursuit } from "../../../src/scoring/race/pursuit-starts";
import { readSailings } from "../../../src/scoring/regatta/sailings";
import { dayOf } from "../../../src/tables/dates";
import { addPhrases, forPublishing, withLanguage } from "../../../src/text/language";
import { publishedList } from "../../../taskpane/finrating/entries/published-list";
import { OMR_CERTIFICATE } from "../../../taskpane/omr/certificate-kind";
import { PHRF_CERTIFICATE } from "../../../taskpane/phrf/certificate-kind";
import { pursuitSheet } from "../../../taskpane/racing/pursuit-sheet";
import { certificateOf } from "../../../taskpane/registers/certificate/content";
import { certificateSheet } from "../../../taskpane/registers/certificate/sheet";
import type { SheetPlan } from "../../../taskpane/sheets/plan";
import { printableSheet } from "../../../taskpane/sheets/printable";
import { gridOf } from "../../support/tables";

addPhrases("fi", readPhrasebook());

const DAY = dayOf(2026, 3, 1);

/** All that a sheet says in Finnish, once it is seen to have no English figure. */
function inFinnish(make: () => SheetPlan) {
  const { blocks } = withLanguage("fi", make);
  const text = blocks.flatMap((block) => (block.kind === "cells" ? block.values.flat() : [])).join(" | ");
  const others = text.replace(/§[\d.§,– ]+|klo \d+\.\d+|\d+\.\d+\.\d+/g, "");
  expect(others.match(/.{0,20}(\d[.:]\d|\d{4}-\d\d|todistu).{0,20}/gi)).toBeNull();
  return text;
}

test.each([
  [
    "OMR",
    OMR_CERTIFICATE,
    [
      ["Length factor", "8: 0.3; 12: 0.31"],
      ["Rating date", DAY],
    ],
  ],
  ["PHRF", PHRF_CERTIFICATE, [["Table 4", "even steps"]]],
])("every sample boat's %s certificate has Finnish figures", (_, kind, settings) => {
  const { rule, sample } = kind.register;
  const boats = rateRegister(rule, sample(DAY), rule.readSettings(settings)).filter((boat) => boat?.result);
  expect(boats.length).toBeGreaterThan(2);
  for (const boat of boats) {
    const make = () => forPublishing(() => certificateSheet(certificateOf(kind, boat, settings, DAY), 1));
    expect(inFinnish(make)).toContain("1.3.2026");
  }
});

test("so has an entry list, with its class limits", () => {
  const types = gridOf([
    { Type: "Tiira", FinRating: 0.95 },
    { Type: "Kuikka", FinRating: 1.05 },
  ]);
  const entries = gridOf([
    { Sail: "FIN-1", Type: "Tiira" },
    { Sail: "FIN-2", Type: "Kuikka" },
    { Sail: "FIN-3" },
  ]);
  const settings = [
    ["First start", "2026-06-13 11:00"],
    ["Class limits", "0.99"],
  ];
  const text = inFinnish(() =>
    printableSheet(publishedList("Kisa", entryList(entries, settings, [], types))),
  );
  expect(text).toMatch(/13\.6\.2026 klo 11\.00.*yli 0,9900.*1,0500/);
});

test("so have the starts of a pursuit race", () => {
  const input = {
    entries: gridOf([
      { Sail: 1, Rating: 1 },
      { Sail: 2, Rating: 0.8 },
    ]),
    races: gridOf([{ Race: 1, Start: "12:00", Distance: 2.5, Pursuit: "yes" }]),
    finishes: [["Race", "Sail", "Finish"]],
    settings: [["Method", "FinRating ToD"]],
  };
  // 2.5 NM at 750 s/NM is 31:15, and at 600 s/NM 6:15 less.
  expect(inFinnish(() => pursuitSheet("Kisa", "1", readSailings(input, 1).map(planPursuit)))).toMatch(
    /2,5 mpk.*12\.31\.15.*0,8000.*12\.06\.15/,
  );
});

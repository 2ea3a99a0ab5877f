// All boats and names here are made up. The page's script is tried in test/e2e/register-page.test.ts.
import fs from "node:fs";
import path from "node:path";
import { omrRegister, phrfRegister } from "../../../bench/made-up/registers";
import { PHRF } from "../../../src/phrf/rule";
import { registerPage } from "../../../src/publish/register/page";
import { pageData, recordIn } from "../../../src/publish/register/page-data";
import { rateRecord } from "../../../src/register/rate";
import { addPhrases, withLanguage } from "../../../src/text/language";
import { fullyRiggedBoat, randomBoats, registerOf } from "../../support/omr-boats";
import { published } from "../../support/open-register";

const ROOT = path.join(__dirname, "../../..");
const script = fs.readFileSync(path.join(ROOT, "dist/register-page.js"), "utf8");
const phrases = Object.assign(
  {},
  ...fs
    .readdirSync(path.join(ROOT, "locales/fi"))
    .map((name) => JSON.parse(fs.readFileSync(path.join(ROOT, "locales/fi", name), "utf8"))),
);
const kilobytes = (page) => Buffer.byteLength(page) / 1000;
const particulars = (at) => ({
  Design: `Grainger Raider ${at}`,
  Club: "Example Multihull Club",
  Division: `Division ${at % 4}`,
  Owner: `Owner number ${at}`,
});

describe("500 boats fit in 600 kB", () => {
  test("under OMR, in either language, with their owners", () => {
    const register = registerOf(randomBoats(500, 5).map((boat, at) => ({ ...boat, ...particulars(at) })));
    expect(kilobytes(registerPage(published(register, [], { shown: ["Owner"] }), { script }))).toBeLessThan(
      600,
    );
    addPhrases("fi", phrases);
    const finnish = withLanguage("fi", () =>
      registerPage(published(register, [], { shown: ["Owner"] }), { script, phrases }),
    );
    expect(finnish).toContain("Etsi vene");
    expect(kilobytes(finnish)).toBeLessThan(600);
  });

  test("when each has all nine sails, fully measured", () => {
    const register = registerOf(
      Array.from({ length: 500 }, (_, at) => ({
        ...fullyRiggedBoat(),
        Boat: `Wandering Albatross ${at}`,
        Sail: at + 1,
        ...particulars(at),
      })),
    );
    expect(kilobytes(registerPage(published(register), { script }))).toBeLessThan(600);
  });

  test("under PHRF", () => {
    expect(
      kilobytes(registerPage(published(phrfRegister(500), [], { rule: PHRF }), { script })),
    ).toBeLessThan(600);
  });
});

test.each([
  [
    "OMR",
    published(omrRegister(16), [
      ["Length factor", "7: 0.29; 14: 0.31"],
      ["Rating date", "2026-07-01"],
    ]),
  ],
  ["PHRF", published(phrfRegister(12), [["Table 4", "even steps"]], { rule: PHRF })],
])("the page's data gives each %s boat the register's result", (_, publication) => {
  const data = JSON.parse(JSON.stringify(pageData(publication)));
  const { rule, boats } = publication;
  expect(boats.filter(({ result }) => result)).toHaveLength(boats.length);
  expect(boats.map((__, at) => rateRecord(rule, recordIn(data, at), data.settings).result)).toEqual(
    boats.map(({ result }) => result),
  );
});

test("the list is by division, and says why a boat has no rating", () => {
  const boat = { RL: 10, RSA: 64, RW: 2000 };
  const rows = [
    { Boat: "Zulu", Division: "open " },
    { Boat: "Lone" },
    { Boat: "Alpha", Division: "Open" },
    { Boat: "Bad", Division: "Cruising", RW: "" },
  ];
  const page = registerPage(published(registerOf(rows.map((row) => ({ ...boat, ...row })))), { script: "" });
  const list = page
    .slice(page.indexOf("<section"), page.indexOf("<footer"))
    .replace(/<thead>.*?<tbody>/g, "")
    .replace(/(<[^>]*>|\s)+/g, " ");
  const omr = ((0.93 * 10 ** 0.3 * 64 ** 0.4) / 2000 ** 0.325).toFixed(3);
  expect(list.trim()).toBe(
    `Cruising Bad WM is missing. – Open Alpha ${omr} Zulu ${omr} No division Lone ${omr}`,
  );
});

import { existsSync } from "node:fs";
import { parseCsv } from "../../src/tables/csv";
import { scratchsheet, textFile } from "../support/cli";
import { describeShared, sharedCsv, sharedPath } from "../support/shared";
import { recordsOf } from "../support/tables";

const SETTINGS = {
  omr: ["Length factor=0.3", "Rating date=2026-07-01"],
  race: ["Method=FinRating ToT"],
};

async function run(command, file, settings = SETTINGS[command] ?? []) {
  const ratings = file.replace(/csv$/, "ratings.csv");
  const options = [
    ...settings.flatMap((text) => ["--set", text]),
    ...(existsSync(ratings) ? ["--ratings", ratings] : []),
  ];
  const { out, errors } = await scratchsheet(command, file, ...options);
  expect(errors).toEqual([]);
  return recordsOf(parseCsv(out));
}

const note = (pattern) => ({ Notes: expect.stringMatching(pattern) });

describeShared("an untidy file", () => {
  const read = (name) => run(name.split("-")[0], sharedPath("cases/reading", `${name}.csv`));

  test.each([
    ["omr-unit-in-remark", [{ OMR: "0.769", Notes: "" }]],
    ["omr-units-row-one-unknown", [{ OMR: "0.769", Notes: "" }]],
    ["omr-unit-without-brackets", [{ OMR: "0.769", Notes: "" }]],
    ["omr-misspelt-header", [note(/"Propellors"/)]],
    ["omr-two-row-header", [{ OMR: "0.720" }]],
    ["omr-duplicate", [note(/twice|more than once/), note(/twice|more than once/)]],
    ["phrf-unit-in-remark", [{ "Non-spin rating": "150", Notes: "" }]],
    ["phrf-near-miss-header", [note(/"Adjustments"/)]],
    ["phrf-thousands", [{ Rating: expect.stringMatching(/^\d+$/), Notes: "" }]],
    ["phrf-seconds-header", [{ Rating: "128", Notes: "" }]],
    ["race-status-column", [note(/"DSQ" under "Status"/), { Notes: "" }]],
    ["race-name-disagrees", [note(/FIN 5 is Alpha.*Beta is FIN 55/), { Notes: "" }]],
    [
      "race-tba-sail",
      [
        { Boat: "Gamma", Place: "1" },
        { Boat: "Beta", Rating: "", ...note(/Beta/) },
      ],
    ],
    [
      "race-na-sails",
      ["Alpha", "Beta", "Gamma"].map((Boat, at) => ({ Boat, Place: `${at + 1}`, Notes: "" })),
    ],
    ["race-remark-under-boat", [{ Points: "1.0" }, { Points: "3.0", Notes: "" }]],
    ["race-heading-rows", [{ Points: "1.0" }, { Points: "3.0", Notes: "" }]],
    [
      "series-own-notation",
      [
        { Nett: "4", Notes: "" },
        { Nett: "5", Notes: "" },
      ],
    ],
  ])("%s", async (name, expected) => {
    expect(await read(name)).toMatchObject(expected);
  });

  test("an officer's own sheet has the same 15 boats, in rows or in columns", async () => {
    const [down, across] = await Promise.all(["omr-officers-sheet", "omr-boats-across"].map(read));
    const ratings = (boats) => boats.map(({ Boat, OMR }) => [Boat, OMR]);
    expect(down.filter(({ OMR }) => OMR)).toHaveLength(15);
    expect(ratings(across)).toEqual(ratings(down));
    expect([...new Set(down.map(({ Division }) => Division))]).toEqual([
      "TRAILERABLE",
      "BRIDGEDECK",
      "HIGH PERFORMANCE",
    ]);
  });
});

describeShared("no false alarm about a column or a row", () => {
  const alarms = (rows) =>
    rows.map(({ Notes }) => Notes).filter((text) => /not read|heading|is read (as|in)|blank, /.test(text));

  test.each(["omr", "phrf"])("in the %s examples", async (rule) => {
    const boats = await run(rule, sharedPath("data/examples", `${rule}.csv`));
    expect(boats.length).toBe(40);
    expect(alarms(boats).filter((text) => !/^(WCD|NC) is blank/.test(text))).toEqual([]);
  });

  test.each([
    ["phrf-club-races.csv", "race_id", { race_id: "Race", boat_id: "Sail" }, ["Method=PHRF ToT"]],
    ["nhc1.csv", "Race", {}, ["Method=OMR"]],
    ["echo.csv", "Race", {}, ["Method=OMR"]],
  ])("in %s, with its own columns", async (name, race, renamed, settings) => {
    const [headers, ...rows] = sharedCsv("data/races", name);
    const keyOf = (row) => `${row[0]} ${row[headers.indexOf(race)]}`;
    const keys = [...new Set(rows.map(keyOf))].slice(0, 25);
    for (const key of keys) {
      const lines = [
        headers.map((header) => renamed[header] ?? header),
        ...rows.filter((row) => keyOf(row) === key),
      ];
      const file = textFile("race.csv", lines.map((cells) => cells.join()).join("\n"));
      expect(alarms(await run("race", file, settings))).toEqual([]);
    }
  });
});

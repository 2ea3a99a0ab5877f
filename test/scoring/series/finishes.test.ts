import { raceResults } from "../../../functions/race";
import { seriesResults } from "../../../functions/series";
import { parseCsv } from "../../../src/tables/csv";
import { scratchsheet, textFile } from "../../support/cli";
import "../../support/functions";
import { describeShared, sharedCsv, sharedPath } from "../../support/shared";
import { recordsOf } from "../../support/tables";

async function command(name, file, settings = {}) {
  const options = Object.entries(settings).flatMap(([setting, value]) => ["--set", `${setting}=${value}`]);
  const { out, errors } = await scratchsheet(name, file, ...options);
  expect(errors).toEqual([]);
  return recordsOf(parseCsv(out));
}

const asText = (table) => recordsOf(table.map((row) => row.map(String)));
const note = (pattern) => ({ Notes: expect.stringMatching(pattern) });

describe("a series of finishes", () => {
  async function both(text, settings = {}) {
    const rows = await command("series", textFile("series.csv", text), settings);
    expect(asText(seriesResults(parseCsv(text) as never, Object.entries(settings)))).toEqual(rows);
    return rows;
  }

  test("may have only places, with weights and the club's codes", async () => {
    const text = [
      "Race,Sail,Place,Code,Race weight",
      ...["1,A,1,DSQ,", "1,B,2,,", "1,C,5,,"],
      ...["2,A,1,,2", "2,B,RC,,", "2,C,2,DPI +1,"],
    ].join("\n");
    expect(await both(text, { "RC points": "average" })).toMatchObject([
      { Sail: "B", 1: "1", 2: "2 RC", Notes: "" },
      { Sail: "A", 1: "4 DSQ", 2: "2", Notes: "" },
      { Sail: "C", 1: "2", 2: "6 DPI +1", Notes: "" },
    ]);
  });

  test("may have laps, and says each thing once", async () => {
    const text = [
      "Race,Sail,Elapsed,Laps,Code,Points",
      ...["1,A,0:40:00,2,,", "1,B,0:45:00,3,,", "1,C,,,TLE,", "1,D,,,DSQ,1"],
      ...["2,A,,,DNF,", "2,B,,,DNF,"],
    ].join("\n");
    const rows = await both(text, { Method: "Level" });
    expect(rows.map(({ Sail, Nett }) => `${Sail} ${Nett}`)).toEqual(["B 1", "D 1", "A 2", "C 3"]);
    const notes = rows.map(({ Notes }) => Notes).join(" ");
    for (const words of [/Nobody finished,/g, /TLE scores/g, /DSQ scores/g])
      expect(notes.match(words)).toHaveLength(1);
  });

  test("is one of points where most finishers have them", async () => {
    const [first] = await both("Race,Sail,Place,Points\n1,A,1,0.75\n1,B,2,2\n1,C,3,");
    expect(first).toMatchObject({ Nett: "0.75", Notes: "" });
  });

  test("takes the club's codes beside points too", async () => {
    const [, second] = await both("Race,Sail,Points,Code\n1,A,1,\n1,B,,GST", { "GST points": 9 });
    expect(second).toMatchObject({ 1: "9 GST", Notes: "" });
  });
});

describeShared("a club's case", () => {
  const duty = { "OOD points": "average of counted", Discards: 1, "Non-finishers": "starters + 1" };

  test.each([
    ["dpi", "race", { Method: "Level" }, [{}, {}, { Sail: "C3", ...note(/makes her score better/) }, {}, {}]],
    [
      "time-limit",
      "race",
      { Method: "Level", "TLE points": "finishers + 2" },
      [{}, {}, { Sail: "C3", Points: "4" }, {}, {}],
    ],
    ["dsq-with-points", "series", {}, [{ Sail: "A1", ...note(/^Race 1.*DSQ scores 4/) }, {}, {}]],
    ["duty", "series", duty, [{ Sail: "A1", 2: "1 OOD" }, { Sail: "B2" }, { Sail: "C3", 2: "3 DNF" }]],
    [
      "nobody-finished",
      "series",
      {},
      [{ Nett: "2", ...note(/Nobody finished/) }, { Nett: "4" }, { Nett: "6" }],
    ],
    [
      "qualify",
      "series",
      { Qualify: 2 },
      [
        { Sail: "B2", Rank: "1" },
        { Sail: "A1", Rank: "", ...note(/qualify/) },
      ],
    ],
    [
      "weighted-race",
      "series",
      { Discards: 1 },
      [
        { Sail: "A1", Rank: "1", Nett: "11" },
        { Rank: "2", Nett: "11" },
      ],
    ],
  ])("%s", async (name, kind, settings, expected) => {
    const path = ["cases/scoring", `${name}.csv`];
    const cells = (kind === "race" ? raceResults : seriesResults)(
      sharedCsv(...path) as never,
      Object.entries(settings),
    );
    expect(asText(cells)).toMatchObject(expected);
    const rows = await command(kind, sharedPath(...path), settings);
    expect(rows.map((row) => ({ ...row, Points: String(Number(row.Points)) }))).toMatchObject(expected);
  });

  test.each([
    ["place-dsq", ["B2 1", "C3 2", "D4 3", "A1 5"]],
    ["place-tie", ["A1 1", "B2 2.5", "C3 2.5", "D4 4"]],
    ["place-shared-line", ["A1 1", "C3 2", "B2 1", "D4 2"]],
    ["place-scp", ["A1 2", "B2 2", "C3 3", "D4 4"]],
  ])("%s", async (name, expected) => {
    const rows = await command("series", sharedPath("cases/scoring", `${name}.csv`));
    expect(rows.map(({ Sail, Nett }) => `${Sail} ${Nett}`)).toEqual(expected);
  });

  test("same-number", async () => {
    const rows = await command("series", sharedPath("cases/scoring/same-number.csv"), { Method: "Level" });
    expect(rows.filter(({ Sail }) => Sail === "7")).toMatchObject([
      { Class: "Keel A", Nett: "1", Notes: "" },
      { Class: "Keel B", Nett: "2", Notes: "" },
    ]);
  });
});

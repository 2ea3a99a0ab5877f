import { readPhrasebook } from "../../scripts/locales/phrasebook";
import { entryColumns } from "../../src/publish/entry-columns";
import { htmlPage } from "../../src/publish/html";
import { notesToCheck, publicationOf } from "../../src/publish/regatta";
import { scoreScorings } from "../../src/scoring/regatta/score";
import { dayOf } from "../../src/tables/dates";
import { localDisplay } from "../../src/tables/display";
import { addPhrases, withLanguage } from "../../src/text/language";
import { publishedSheet } from "../../taskpane/racing/publish-sheet";
import { season } from "../support/season";
import { gridOf } from "../support/tables";

addPhrases("fi", readPhrasebook());

const ENTRIES = [
  { Sail: 1, Boat: "Ara", Rating: 0.9, Helm: "Aino", Club: "HSS", "Helm (phone)": "040 555", Crew: "Bo" },
  { Sail: 2, Boat: "Bora", Rating: 1, Helm: "Pat", Club: 0 },
  { Sail: 3, Boat: "Cora", Rating: 1.1, Helm: "#N/A" },
];
const AT_HALF_PAST_EIGHT = dayOf(2026, 6, 14) + 20.5 / 24;

/** Each race lists a finish time or a code for the three boats. They start at noon. */
function regatta(races: string[][], settings = {}, columns: object[] = []) {
  return {
    entries: gridOf(ENTRIES),
    races: gridOf(races.map((_, at) => ({ Race: at + 1, Start: "12:00:00", ...columns[at] }))),
    finishes: gridOf(
      races.flatMap((race, at) => race.map((Finish, boat) => ({ Race: at + 1, Sail: boat + 1, Finish }))),
    ),
    settings: Object.entries({ Method: "ToT", ...settings }),
  };
}
/** In the order Ara, Bora, Cora: 3240, 3600 and 3960 s. */
const LEVEL = ["13:00:00", "13:00:00", "13:00:00"];
/** In the order Bora, Ara, Cora: 3000, 3240 and 3960 s. */
const BORA_WINS = ["13:00:00", "12:50:00", "13:00:00"];

function publish(input, choice = {}) {
  return publicationOf(
    { name: "Cup", input, classLimits: [] },
    { final: true, date: AT_HALF_PAST_EIGHT, ...choice },
  );
}
const recordsIn = ({ columns, rows }) =>
  rows.map((row) =>
    Object.fromEntries(columns.map(({ header, format }, at) => [header, localDisplay(row[at], format)])),
  );
const rowsOf = ({ tables }) => recordsIn(tables[0].table);
const sheetCells = (publication) =>
  publishedSheet(publication).blocks.flatMap((block) => (block.kind === "cells" ? block.values.flat() : []));

describe("columns of the entries", () => {
  test("helm and club are published unasked, and nothing else is", () => {
    const publication = publish(regatta([LEVEL]));
    for (const section of publication.sections)
      expect(rowsOf(section)).toMatchObject([
        { Helm: "Aino", Club: "HSS" },
        { Helm: "Pat", Club: "" },
        { Helm: "" },
      ]);
    expect(htmlPage(publication) + sheetCells(publication).join()).not.toMatch(/040 555|Crew/);
  });

  test("the scorer's own choice replaces them, whatever the header says", () => {
    const input = regatta([LEVEL]);
    input.entries[0][input.entries[0].indexOf("Crew")] = '"}</style><i>';
    const publication = publish(input, { columns: entryColumns(input.entries).slice(-1) });
    expect(Object.values(rowsOf(publication.sections[0])[0])).toEqual(["1", "1", "Ara", "Bo", "1", "1", "1"]);
    expect(htmlPage(publication).match(/<\/style>|<i>/g)).toEqual(["</style>"]);
  });

  test("a column is the same choice in both languages", () => {
    const keysOf = (...headers) => entryColumns([headers]).map(({ key, isUsual }) => [key, isUsual]);
    expect(keysOf("Purjenumero", "Vene", "Kippari", "Seura", "Venetyyppi")).toEqual(
      keysOf("Sail", "Boat", "Helm", "Club", "Type"),
    );
  });
});

describe("a race", () => {
  test("has all that her corrected time comes from, with the venue, time and comment", () => {
    const publication = publish(regatta([LEVEL], { Venue: "Harmaja" }, [{ Comment: "Shortened." }]));
    expect(publication).toMatchObject({
      venue: "Harmaja",
      status: "Final results, published 2026-06-14 20:30.",
    });
    expect(publication.sections[1].comment).toBe("Shortened.");
    const figures = {
      Start: "12:00:00",
      Finish: "13:00:00",
      Elapsed: "1:00:00",
      Rating: "0.900",
      Corrected: "0:54:00",
    };
    expect(rowsOf(publication.sections[1])[0]).toMatchObject(figures);
    expect(recordsIn(publication.sections[0].tables[0].boats[0].table)).toEqual([
      { Race: "Race 1", Points: "1", Place: "1", ...figures },
    ]);
    expect(sheetCells(publication)).toEqual(expect.arrayContaining(["Harmaja", "Shortened."]));
  });

  test("shows laps and time penalties only where they are used", () => {
    const input = regatta([LEVEL, LEVEL]);
    input.finishes = gridOf([
      { Race: 1, Sail: 1, Finish: "13:00:00", Laps: 3, "Time penalty": "5%" },
      { Race: 1, Sail: 2, Finish: "12:50:00", Laps: 2 },
      { Race: 2, Sail: 1, Finish: "13:00:00" },
    ]);
    const [, first, second] = publish(input).sections;
    // 3600 s × 1.05 × 0.9 = 3402 s, and 3000 s × 3 / 2 = 4500 s.
    expect(rowsOf(first).slice(0, 2)).toMatchObject([
      { Laps: "3", "Time penalty": expect.stringMatching(/^5 ?%$/), Corrected: "0:56:42" },
      { Laps: "2", Corrected: "1:15:00" },
    ]);
    expect(Object.keys(rowsOf(second)[0]).join()).not.toMatch(/Laps|penalty/);
  });

  test("shows the parts of a second that decide it, and the dates of a race over several days", () => {
    const close = publish(regatta([["13:00:00", "12:54:00.4"]], { Rounding: "none" })).sections[1];
    expect(rowsOf(close).map(({ Corrected }) => Corrected)).toEqual(["0:54:00.0", "0:54:00.4", ""]);
    const long = publish(regatta([["2026-06-14 09:00:00"]], {}, [{ Start: "2026-06-13 12:00:00" }]))
      .sections[1];
    expect(rowsOf(long)[0]).toMatchObject({
      Start: "2026-06-13 12:00:00",
      Finish: "2026-06-14 09:00:00",
      Elapsed: "21:00:00",
    });
  });

  test("has the points of averaged redress, before its weight", () => {
    const input = regatta([LEVEL, BORA_WINS, ["RDGa", ...LEVEL.slice(1)]], {}, [
      {},
      {},
      { "Race weight": 2, Discardable: "no" },
    ]);
    const [standings, , , third] = publish(input).sections;
    // Her other scores are 1 and 2.
    expect(rowsOf(third).find(({ Boat }) => Boat === "Ara")).toMatchObject({ Code: "RDGa", Points: "1.5" });
    expect(rowsOf(standings).find(({ Boat }) => Boat === "Ara")["R3 ×2"]).toBe("3 RDGa");
    const counting = "Its points are multiplied by 2 in the standings. No boat may discard it.";
    expect([standings.lines.at(-1), third.lines.at(-1)]).toEqual([`Race 3: ${counting}`, counting]);
  });

  test("that nobody finished gives no points, and says so", () => {
    const [standings, , second] = publish(regatta([LEVEL, ["DNF", "DNF", "RET"]])).sections;
    expect(standings.lines).toContain("Race 2: Nobody finished, so it is not scored.");
    expect(rowsOf(second)[0]).not.toHaveProperty("Points");
  });

  test("under a progressive handicap has her next rating, and its working on request", () => {
    const input = regatta([LEVEL], { Progressive: "ECHO" });
    // In equal times all sailed to the mean rating, 1. Ara moves a quarter of the way from 0.9.
    const [, race] = publish(input).sections;
    expect(rowsOf(race)[0]).toMatchObject({ "Sailed to": "1.000", "Next rating": "0.925" });
    expect(race.tables[0].footnotes).toEqual([]);
    expect(publish(input, { working: true }).sections[1].tables[0].footnotes[0]).toMatch(/^Ara: .*0\.925/);
  });
});

test("the key has the codes that are used, and a footnote explains a boat without a rank", () => {
  const input = regatta([LEVEL, ["13:00:00", "TLE", "DNC"]], { Qualify: 2, "TLE points": "finishers + 2" });
  const [standings] = publish(input).sections;
  expect(standings.key).toEqual([
    { code: "DNC", meaning: expect.stringMatching(/entries plus 1/i) },
    { code: "TLE", meaning: expect.stringMatching(/finishers plus 2/i) },
  ]);
  expect(rowsOf(standings).map(({ Rank }) => Rank)).toEqual(["1", "2", "‡"]);
  expect(standings.tables[0].footnotes).toEqual([expect.stringMatching(/^‡ Not ranked.*qualify: 2\.$/)]);
});

describe("scorings", () => {
  const scorings = gridOf([
    { Scoring: "Handicap" },
    { Scoring: "Scratch", Method: "Level" },
    { Scoring: "Autumn", Races: "2" },
  ]);
  const input = () => ({ ...regatta([["13:00:00", "12:59:00", "12:58:00"], []]), scorings });
  const winners = ({ sections }) =>
    sections.map((section) => `${section.scoring} ${rowsOf(section)[0].Boat}`);

  test("all that have results are published, or the one that is chosen", () => {
    expect(winners(publish(input()))).toEqual([
      "Handicap Ara",
      "Handicap Ara",
      "Scratch Cora",
      "Scratch Cora",
    ]);
    expect(winners(publish(input(), { scoring: "Scratch" }))).toEqual(["Scratch Cora", "Scratch Cora"]);
    expect(() => publish(input(), { scoring: "Autumn" })).toThrow("no results to publish");
    expect(
      sheetCells(publish(input())).filter((cell) => /Handicap|Scratch|Autumn/.test(String(cell))),
    ).toEqual(["Handicap", "Scratch"]);
  });

  test("every link on the page leads somewhere", () => {
    const page = htmlPage(publish(input()));
    const links = [...page.matchAll(/href="#([^"]+)"/g)].map(([, id]) => id);
    expect(links).toContain("scoring-2");
    expect(links.filter((id) => page.split(` id="${id}"`).length !== 2)).toEqual([]);
  });

  test("a note names its scorings, unless it is true of them all", () => {
    const faulty = { ...input(), scorings: scorings.slice(0, 3) };
    faulty.entries[2][2] = "fast";
    faulty.finishes.push([1, 9, "13:00:00"]);
    const notes = notesToCheck(scoreScorings(faulty));
    expect(notes.filter((note) => note.includes("fast"))).toEqual([
      expect.stringMatching(/^Handicap: Race 1/),
    ]);
    expect(notes.filter((note) => /\b9\b/.test(note))).toEqual([expect.stringMatching(/^Race 1/)]);
  });
});

test("in Finnish, no figure has a decimal point, a colon or an ISO date", () => {
  const [page, cells] = withLanguage("fi", () => {
    const publication = publish(season(8, 4), { working: true });
    return [htmlPage(publication), sheetCells(publication)];
  });
  const words = page.replace(/<style>.*<\/style>/s, "").replace(/<[^>]*>/g, " ");
  for (const text of [words, cells.join(" ")]) {
    expect(text).toMatch(/julkaistu 14\.6\.2026 klo 20\.30.*First 31\.7.*\d,\d OOD.*18\.00\.00.*0,9\d\d/s);
    const figures = text.replace(/First 31\.7|A8\.\d|klo 20\.30|\d+\.\d+\.\d+/g, "");
    expect(figures.match(/.{0,20}(\d[.:]\d|\d{4}-\d\d).{0,20}/g)).toBeNull();
    expect(text.match(/\b(Race|Class|Helm|Club|Type|Start|Finish|Rating|Points|the|in|is)\b/g)).toBeNull();
  }
});

test("a season of 60 boats and 40 races is a page of about a megabyte, in tables of 20 races", () => {
  const page = htmlPage(publish({ ...season(60, 40), scorings: undefined }));
  expect(page.length).toBeLessThan(1_250_000);
  const headers = page.match(/<thead>.*>Nett<.*/g).map((row) => row.match(/>R\d+/g).length);
  expect(headers).toEqual([20, 20, 20, 20]);
});

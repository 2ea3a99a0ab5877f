import { certificatesTable } from "../../src/certificates/table";
import { withTypes } from "../../src/finrating/table-boats";
import { sampleFleet } from "../../src/orc/sample-fleet";
import { toGrid } from "../../src/tables/results";
import { emptyRegatta, withCopy } from "../../taskpane/racing/new-regatta";
import { ratingsByRace } from "../../taskpane/racing/ratings/keep";
import { readRegatta } from "../../src/scoring/regatta/open";
import { offeredEntries } from "../../taskpane/racing/offered-entries";
import { entryListSource } from "../../taskpane/racing/ratings/sources";
import { ORC_PCS } from "../../src/scoring/methods/polar";
import { sampleTypes } from "../finrating/boat-types/sample";
import { gridOf, recordsOf } from "../support/tables";
import { notesToCheck } from "../../src/publish/notes-to-check";
import { scoreScorings } from "../../src/scoring/regatta/score";
import {
  changesOf,
  kept,
  race,
  retyped,
  sailed,
  updated,
  warnings,
} from "../taskpane/racing/ratings/support";
import { score } from "./race-support";
import { regatta, results } from "./regatta/support";

const [holder, second] = sampleFleet();
const certificates = toGrid(certificatesTable(sampleFleet()));
const both = withTypes(certificates, sampleTypes());
const SWAPPED = holder.sail.replace(/(.)(.)(.)$/, "$2$1$3");
const TIIRA = { Sail: "L-77", Boat: "Lokki", Type: "tiira 22", Elapsed: "1:00:00" };
const scored = (boat, ratings = both, Wind = "base") =>
  score([boat], { Method: "FinRating ToT", Wind }, recordsOf(ratings))[0];

describe.each([
  ["among the certificates", both],
  ["alone", sampleTypes()],
])("with the boat types %s", (_, ratings) => {
  // 3600 × 0.7812 = 2812.3, × 0.7655 = 2755.8, × 0.7934 = 2856.2
  test.each([
    ["base", 2812],
    ["light", 2756],
    ["heavy", 2856],
  ])("a table boat gets her type's %s number", (wind, seconds) => {
    expect(scored(TIIRA, ratings, wind)).toMatchObject({ "Corrected (s)": seconds, Notes: "" });
  });

  test("a misspelt type gives no rating, and names the likely one", () => {
    expect(scored({ ...TIIRA, Type: "Tira 22" }, ratings)).toMatchObject({
      Points: "",
      Notes: expect.stringContaining('"Tiira 22"'),
    });
  });
});

test("a certificate comes before a type, with a question where they don't agree", () => {
  const row = scored({ ...TIIRA, Sail: holder.sail });
  expect(row.Rating).toBe(recordsOf(certificates)[0].FinRating);
  expect(row.Notes).toMatch(/same boat/i);
  expect(scored({ ...TIIRA, Sail: holder.sail, "Same boat": "no" })).toMatchObject({
    Rating: 0.7812,
    Notes: "",
  });
});

test("a holder whose number is mistyped is not silently rated by type", () => {
  expect(scored({ ...TIIRA, Sail: SWAPPED, Boat: holder.boat }).Notes).toMatch(/has a certificate/);
});

test("the base number never stands in for a missing light one", () => {
  const types = gridOf([{ Type: "Tiira 22", FinRating: 0.7812 }]);
  expect(scored(TIIRA, withTypes(certificates, types), "light").Notes).toMatch(/no FinRating light/);
});

test("types are not offered as boats", () => {
  expect([...offeredEntries(both).keys()]).toEqual([...offeredEntries(certificates).keys()]);
});

describe("in a regatta", () => {
  const made = (boat) =>
    withCopy(
      regatta({
        entries: [{ Sail: second.sail }, boat],
        races: [
          { Race: 1, Start: "12:00" },
          { Race: 2, Start: "12:00", Wind: "light" },
        ],
        finishes: [["", "", ""]],
        settings: { Method: "FinRating ToT" },
        ratings: both,
      }),
    );
  const raced = (input, sail) => kept(sailed(input, [1, sail, "13:00"], [2, sail, "13:00"]), both);
  const ratings = (input) => [1, 2].map((name) => race(input, name, "Rating")[0][0]);
  const LOKKI = { Sail: "L-77", Boat: "Lokki", Type: "Tiira 22" };

  test("she keeps her type's numbers until the ratings are updated", () => {
    const input = kept(retyped(raced(made(LOKKI), "L-77"), "L-77", { Type: "Kuikka 27" }), both);
    expect(ratings(input)).toEqual([0.7812, 0.7655]);
    expect(warnings(input)).toEqual([expect.stringContaining("Type")]);
    expect(ratings(updated(input, both, 1))).toEqual([0.7812, 0.8302]);
  });

  test("a type that is corrected before she races counts", () => {
    const input = kept(retyped(made(LOKKI), "L-77", { Type: "Kuikka 27" }), both);
    expect(ratings(raced(input, "L-77"))).toEqual([0.8431, 0.8302]);
  });

  test("with another boat's sail number, she gets them once Same boat is no", () => {
    const asked = made({ ...LOKKI, Sail: holder.sail });
    const input = raced(kept(retyped(asked, holder.sail, { "Same boat": "no" }), both), holder.sail);
    expect(ratings(input)).toEqual([0.7812, 0.7655]);
    expect(results(input).filter(({ Notes }) => Notes)).toEqual([]);
  });

  test("Same boat also answers whether she is the holder of her name", () => {
    const sail = SWAPPED;
    const asked = raced(made({ ...LOKKI, Sail: sail, Boat: holder.boat }), sail);
    expect(race(asked, 1, "Notes")[0][0]).toMatch(/has a certificate/);
    const input = kept(retyped(asked, sail, { "Same boat": "no" }), both);
    expect(race(input, 1, "Rating", "Notes")[0]).toEqual([0.7812, ""]);
  });
});

test("an entry list serves Polar Curve Scoring as the certificates do", () => {
  const entries = gridOf([{ Sail: holder.sail }, { Sail: second.sail }]);
  const settings = [["Year", holder.vppYear]];
  const listed = entryListSource({ entries, settings, certificates, types: [] }, true).ratingsOn({});
  const [fromList, direct] = [listed, certificates].map((ratings) => {
    const boats = recordsOf(entries).map(({ Sail }) => ({ Sail, Boat: "", Ref: "" }));
    const { input } = emptyRegatta("Cup", ORC_PCS, boats, { reference: "", ratings });
    return recordsOf(input.ratings!).map(({ Polar }) => Polar);
  });
  expect(fromList).toEqual(direct);
  expect(fromList).toEqual([expect.stringMatching(/\d/), expect.stringMatching(/\d/)]);
});

test("late entrants that an entry list lacks are rated and classed by its rules", () => {
  const entries = gridOf([{ Sail: holder.sail }]);
  const settings = [
    ["Year", holder.vppYear],
    ["Class limits", 0.79],
  ];
  const source = entryListSource({ entries, settings, certificates, types: sampleTypes() }, true);
  const late = [{ Sail: second.sail }, { Sail: "L-77", Type: "Tiira 22" }, { Sail: "L-78" }];
  const input = late.reduce(
    (now, { Sail, ...cells }) => retyped(now, Sail, cells),
    withCopy({ ...regatta({ finishes: [["", "", ""]] }), entries, ratings: source.ratingsOn({}) }),
  );
  expect(recordsOf(kept(input, ratingsByRace(source, readRegatta(input))(0)).ratings).slice(1)).toMatchObject(
    [
      { Boat: second.boat, FinRating: recordsOf(certificates)[1].FinRating, Class: "A" },
      { Sail: "L-77", FinRating: 0.7812, Class: "B" },
      { Sail: "L-78", FinRating: "", Notes: expect.stringContaining("give her Type") },
    ],
  );
});

describe("Polar Curve Scoring beside FinRating, from an entry list", () => {
  const entries = gridOf([{ Sail: holder.sail }, { Sail: "L-77", Type: "Tiira 22" }]);
  const cells = { entries, settings: [["Year", holder.vppYear]], certificates, types: sampleTypes() };
  const ratings = entryListSource(cells, true).ratingsOn({});
  const input = withCopy({
    ...regatta({
      races: [{ Race: 1, Start: "12:00", Distance: 6, Course: "coastal" }],
      finishes: [holder.sail, "L-77"].map((sail) => [1, sail, "13:00"]),
      settings: { Method: "FinRating ToT" },
      scorings: gridOf([{ Scoring: "FinRating" }, { Scoring: "PCS", Method: "ORC PCS" }]),
      ratings,
    }),
    entries,
  });

  test("leaves out the table boat without a warning", () => {
    expect(warnings(input)).toEqual([]);
    expect(results(input).filter(({ Sail }) => Sail === "L-77")).toMatchObject([{ Scoring: "FinRating" }]);
  });

  test("a dash as her Rating is no change of rating", () => {
    const dashed = retyped(input, "L-77", { Rating: "-" });
    expect([warnings(dashed), changesOf(dashed, ratings).changes]).toEqual([[], []]);
  });

  test("a scoring's own warning names it once", () => {
    const scorings = gridOf([{ Scoring: "FinRating" }, { Scoring: "Spring", Class: "A, Z" }]);
    expect(notesToCheck(scoreScorings({ ...input, scorings }))).toEqual([
      expect.stringMatching(/^Spring: (?!Spring)/),
    ]);
  });
});

import { datedRatings } from "../../../../src/omr/dated";
import { asksSameBoat } from "../../../../src/register/identity/messages";
import { readRegatta } from "../../../../src/scoring/regatta/open";
import { toGrid } from "../../../../src/tables/results";
import { entryListSource } from "../../../../taskpane/racing/ratings/sources";
import { emptyRegatta, withCopy } from "../../../../taskpane/racing/new-regatta";
import { methodNamed } from "../../../../src/scoring/methods/list";
import { regatta } from "../../../scoring/regatta/support";
import { gridOf } from "../../../support/tables";
import { changesOf, kept, race, retyped, sailed, updated } from "./support";

const CERTIFICATES = gridOf([
  { Ref: "A1", Sail: "FIN 71", Boat: "Tuuli", FinRating: 0.9, Issued: "2026-04-01" },
  { Ref: "B1", Sail: "FIN 710", Boat: "Myrsky", FinRating: 1.1, Issued: "2026-04-01" },
]);
const TYPES = gridOf([{ Type: "Tiira 22", FinRating: 0.75 }]);
const FINISH = [1, "FIN 71", "13:00:00"];

function entered(Boat, ratings = CERTIFICATES) {
  const settings = { Method: "FinRating ToT" };
  return withCopy(
    regatta({ entries: [{ Sail: "FIN 71", Boat }], finishes: [[1, "", ""]], settings, ratings }),
  );
}
const raced = (input, source = CERTIFICATES) => kept(sailed(input, FINISH), source);
const result = (input) => race(input, 1, "Rating", "Notes")[0];
const asked = [0.9, expect.stringMatching(/FIN 71 is Tuuli, and Myrsky is FIN 710/)];

test("the copy keeps a doubt after its source is gone", () => {
  expect(result(kept(raced(entered("Myrsky"))))).toEqual(asked);
});

test("a name that is typed after her number was copied is doubted, before and after her first race", () => {
  const rename = (input) => retyped(input, "FIN 71", { Boat: "Myrsky" });
  expect(result(sailed(rename(entered("")), FINISH))[1]).toMatch(/FIN 71 is Tuuli, not Myrsky/);
  expect(result(raced(rename(entered(""))))).toEqual(asked);
  expect(result(kept(rename(raced(entered(""))), CERTIFICATES))).toEqual(asked);
});

test("yes, or the right name, settles it without an update", () => {
  const input = raced(entered("Myrsky"));
  expect(result(retyped(input, "FIN 71", { "Same boat": "yes" }))).toEqual([0.9, ""]);
  const corrected = kept(retyped(input, "FIN 71", { Boat: "Tuuli" }), CERTIFICATES);
  expect(result(corrected)).toEqual([0.9, ""]);
  expect(changesOf(corrected, CERTIFICATES).changes).toEqual([]);
});

test("no takes the other boat's rating from her, and she races on her own", () => {
  const refused = kept(retyped(raced(entered("Myrsky")), "FIN 71", { "Same boat": "no" }), CERTIFICATES);
  expect(result(refused)).toEqual(["", expect.stringMatching(/Same boat is no/)]);
  expect(result(updated(retyped(refused, "FIN 71", { Rating: 0.7 }), CERTIFICATES, 0))).toEqual([0.7, ""]);
});

test("two boats with one sail number are each copied, and each get a finish", () => {
  const boats = [
    { Sail: "FIN 71", Boat: "Tuuli", FinRating: 0.9 },
    { Sail: "FIN 71", Boat: "Vihuri", FinRating: 0.75 },
  ];
  const ticked = boats.map(({ Sail, Boat }) => ({ Sail, Boat, Ref: "" }));
  const { input } = emptyRegatta("Cup", methodNamed("FinRating ToT")!, ticked, {
    reference: "List",
    ratings: gridOf(boats),
  });
  expect(input.finishes.slice(1).map(([, sail]) => sail)).toEqual(["FIN 71 Tuuli", "FIN 71 Vihuri"]);
  const finishes = input.finishes.map((row, at) => [...row, at === 0 ? "Elapsed" : "1:00:00"]);
  expect(race({ ...input, finishes }, 1, "Boat", "Corrected (s)", "Notes")).toEqual([
    ["Vihuri", 3600 * 0.75, ""],
    ["Tuuli", 3600 * 0.9, ""],
  ]);
});

describe("from an entry list", () => {
  const listed = (answer) =>
    entryListSource({
      entries: gridOf([{ Sail: "FIN 71", Boat: "Vihuri", Type: "Tiira 22", "Same boat": answer }]),
      settings: [["Year", 2026]],
      certificates: CERTIFICATES,
      types: TYPES,
    }).ratingsOn({}) as typeof CERTIFICATES;
  const input = raced(entered("Vihuri", listed("")), listed(""));
  const stillAsked = [
    0.9,
    expect.stringMatching(/^In the entry list: FIN 71 is Tuuli, not Vihuri.*Update ratings/),
  ];

  test("its question reaches the results, until it is answered there", () => {
    expect(result(input)).toEqual(stillAsked);
    expect(result(kept(input, listed("yes")))).toEqual([0.9, ""]);
  });

  test("it is not asked again in the regatta, where no would leave her without her type's rating", () => {
    const isAsked = (regatta) => readRegatta(regatta).entries[0].notes.some(asksSameBoat);
    expect([isAsked(input), isAsked(raced(entered("Myrsky")))]).toEqual([false, true]);
  });

  test("a race that was sailed on the other boat's rating is doubted until it is updated", () => {
    const answered = kept(input, listed("no"));
    expect(result(answered)).toEqual(stillAsked);
    expect(result(kept(updated(answered, listed("no")), listed("no")))).toEqual(stillAsked);
    expect(result(updated(answered, listed("no"), 0))).toEqual([0.75, ""]);
  });
});

test("a register's warning reaches the results, until it is put right there", () => {
  const registered = (cells) => {
    const boat = { Sail: "FIN 71", Boat: "Tuuli", RL: 10, RSA: 60, WM: 2000, WCD: 160, ...cells };
    return toGrid(datedRatings(gridOf([boat]), [["Length factor", 0.3]], 46_000));
  };
  const [doubtful, mended] = [registered({}), registered({ NC: 2 })];
  const empty = regatta({ entries: [{ Sail: "FIN 71" }], finishes: [[1, "", ""]], ratings: doubtful });
  const input = raced(withCopy(empty), doubtful);
  expect(result(input)[1]).toMatch(/^Of her rating: NC is blank/);
  expect(result(kept(updated(input, mended, 0), mended))[1]).toBe("");
});

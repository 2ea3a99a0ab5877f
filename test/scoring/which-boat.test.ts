import { entryList } from "../../src/finrating/entries/entry-list";
import { entriesTable } from "../../src/finrating/entries/tables";
import { rateSource } from "../../src/finrating/source";
import { notesToCheck } from "../../src/publish/regatta";
import { readRegatta } from "../../src/scoring/regatta/open";
import { scoreRegatta } from "../../src/scoring/regatta/score";
import { seriesTable } from "../../src/scoring/series/table";
import { toGrid } from "../../src/tables/results";
import { gridOf, recordsOf } from "../support/tables";
import { score } from "./race-support";
import { pick, regatta, results, standings } from "./regatta/support";

const certificate = (Ref, Sail, Boat, FinRating, more = {}) => ({
  ...{ Ref, Sail, Boat, FinRating, Type: "Kuikka 27", Family: "ORC", Issued: "2026-04-01", ...more },
});
const CERTIFICATES = [
  certificate("A1", "FIN 71", "Tuuli", 0.9),
  certificate("B1", "FIN 710", "Myrsky", 1.1),
  certificate("C1", "TBA", "Puuska", 0.8),
];
const TYPES = gridOf([{ Type: "Tiira 22", FinRating: 0.75, "FinRating light": 0.7, "FinRating heavy": 0.8 }]);
const OMR = CERTIFICATES.map(({ Sail, Boat, FinRating }) => ({ Sail, Boat, OMR: FinRating }));
const WHO_IS_WHO = /FIN 71 is Tuuli, and Myrsky is FIN 710.*Same boat/;

const listGrid = (entries, certificates = CERTIFICATES) =>
  toGrid(entriesTable(entryList(gridOf(entries), [["Year", 2026]], gridOf(certificates), TYPES)));
const list = (entries, certificates?) => recordsOf(listGrid(entries, certificates));

describe.each([
  ["certificates", "FinRating ToT", CERTIFICATES],
  ["a register", "OMR", OMR],
])("a race with ratings from %s", (_, Method, ratings) => {
  const one = (row) => score([{ Elapsed: "1:00:00", ...row }], { Method }, ratings)[0];

  test("warns of a name that is another boat's", () => {
    expect(one({ Sail: "FIN 71", Boat: "Myrsky" })).toMatchObject({
      Rating: 0.9,
      Notes: expect.stringMatching(WHO_IS_WHO),
    });
  });

  test("takes the user's answer", () => {
    const row = { Sail: "FIN 71", Boat: "Vihuri" };
    expect(one({ ...row, "Same boat": "kyllä" })).toMatchObject({ Rating: 0.9, Notes: "" });
    expect(one({ ...row, "Same boat": "no" })).toMatchObject({
      Rating: "",
      Notes: expect.stringMatching(/not taken for Tuuli/),
    });
    expect(one({ ...row, "Same boat": "no", Rating: 0.7 })).toMatchObject({ Rating: 0.7, Notes: "" });
  });

  test("finds a boat without a number by her name alone", () => {
    expect(one({ Sail: "tbc", Boat: "puuska" })).toMatchObject({ Rating: 0.8, Notes: "" });
    expect(one({ Sail: "FIN 9999", Boat: "Puuska" })).toMatchObject({ Rating: 0.8, Notes: "" });
    expect(one({ Sail: "TBA", Boat: "Vihuri" })).toMatchObject({
      Rating: "",
      Notes: 'No boat matches "Vihuri".',
    });
  });

  test("suggests a boat for swapped digits, and doesn't rate her", () => {
    expect(one({ Sail: "FIN 701" })).toMatchObject({
      Rating: "",
      Notes: expect.stringMatching(/Is she Myrsky \(FIN 710\)\?/),
    });
  });
});

test("boats without numbers are told apart by name, in a race, a series and a regatta", () => {
  const boats = ["Tuuli", "Myrsky"].map((Boat) => ({ Sail: "?", Boat, Rating: 1 }));
  const timed = boats.map((boat, at) => ({ ...boat, Race: 1, Elapsed: `1:0${at}:00`, Points: at + 1 }));
  const expected = [
    ["Tuuli", 1, ""],
    ["Myrsky", 2, ""],
  ];
  const race = score(
    timed.map((row) => ({ ...row, Points: "" })),
    { Method: "OMR" },
  );
  expect(pick(race, "Boat", "Place", "Notes")).toEqual(expected);
  const series = seriesTable(
    gridOf(timed.map(({ Race, Sail, Boat, Points }) => ({ Race, Sail, Boat, Points }))),
  );
  expect(pick(recordsOf(toGrid(series)), "Boat", "Rank", "Notes")).toEqual(expected);
  const finishes = [
    { Race: 1, Sail: "tuuli", Finish: "13:00:00" },
    { Race: 1, Sail: "?", Boat: "Myrsky", Finish: "13:01:00" },
  ];
  expect(pick(standings(regatta({ entries: boats, finishes })), "Boat", "Rank", "Notes")).toEqual(expected);
});

describe("a series with two names for one number", () => {
  const series = (Boat, answer = "") =>
    recordsOf(
      toGrid(
        seriesTable(
          gridOf([
            { Race: 1, Sail: "FIN 71", Boat: "Tuuli", Points: 1 },
            { Race: 2, Sail: "FIN 71", Boat, Points: 1, "Same boat": answer },
          ]),
        ),
      ),
    );

  test("asks, unless they agree", () => {
    expect(pick(series("Myrsky"), "Notes")).toEqual([[expect.stringMatching(/Myrsky \/ Tuuli.*Same boat/)]]);
    expect(pick(series("Acme Tuuli"), "Nett", "Notes")).toEqual([[2, ""]]);
  });

  test("takes the answer", () => {
    expect(pick(series("Myrsky", "yes"), "Nett", "Notes")).toEqual([[2, ""]]);
    // Each has a first and a DNC, which is two entries + 1.
    expect(pick(series("Myrsky", "no"), "Boat", "Nett")).toEqual([
      ["Myrsky", 4],
      ["Tuuli", 4],
    ]);
  });
});

describe("an entry list", () => {
  const tableBoat = { Sail: "FIN 71", Boat: "Vihuri", Type: "Tiira 22" };

  test("asks a table boat that has a certificate's number, by her name or else her type", () => {
    expect(list([tableBoat])).toMatchObject([
      { Eligible: "check", Doubt: expect.stringMatching(/is Tuuli, not Vihuri/) },
    ]);
    expect(list([{ ...tableBoat, Boat: "" }])).toMatchObject([
      { Eligible: "check", Notes: expect.stringMatching(/is Kuikka 27, not Tiira 22/) },
    ]);
    expect(list([{ Sail: "FIN 71", Type: "KUIKKA 27 (1.60)" }])).toMatchObject([
      { Eligible: "yes", Doubt: "" },
    ]);
  });

  test("gives her her type's rating when she is another boat, and the certificate's when she is the same", () => {
    const answered = (answer) =>
      pick(list([{ ...tableBoat, "Same boat": answer }]), "FinRating", "Source", "Eligible");
    expect(answered("no")).toEqual([[0.75, "table", "yes"]]);
    expect(answered("yes")).toEqual([[0.9, expect.stringMatching(/^certificate/), "yes"]]);
  });

  test("leaves the certificate to its owner while the other has not answered", () => {
    expect(pick(list([tableBoat, { Sail: "FIN 71" }]), "Boat", "FinRating")).toEqual([
      ["Vihuri", ""],
      ["Tuuli", 0.9],
    ]);
  });

  test("asks a table boat that has the name and nearly the number of a certificate", () => {
    const entry = { Sail: "FIN 701", Boat: "Myrsky", Type: "Tiira 22" };
    expect(list([entry])).toMatchObject([
      { FinRating: 0.75, Notes: expect.stringMatching(/Myrsky \(FIN 710\) has a cert/) },
    ]);
    expect(list([{ ...entry, "Same boat": "no" }])).toMatchObject([{ FinRating: 0.75, Notes: "" }]);
  });

  test("hands its question on to the results", () => {
    const [row] = score(
      [{ Sail: "FIN 71", Elapsed: "1:00:00" }],
      { Method: "FinRating ToT" },
      list([tableBoat]),
    );
    expect(row.Notes).toMatch(/^In the entry list: FIN 71 is Tuuli, not Vihuri/);
  });

  test.each(["Vihuri", ""])("lets the table boat %j and the number's owner race as two boats", (Boat) => {
    const ratings = listGrid([{ ...tableBoat, Boat, "Same boat": "no" }, { Sail: "FIN 71" }]);
    const name = Boat || "Tiira 22";
    const entries = [name, "Tuuli"].map((each) => ({ Sail: "FIN 71", Boat: each }));
    const finishes = [
      [1, name, "13:10:00"],
      [1, "FIN 71 Tuuli", "13:00:00"],
      [2, "71", "16:00:00"],
    ];
    const input = regatta({ entries, finishes, ratings, settings: { Method: "FinRating ToT" } });
    // 4200 s × 0.75, and 3600 s × 0.9.
    expect(pick(results(input, 1), "Boat", "Corrected (s)", "Notes")).toEqual([
      [name, 3150, ""],
      ["Tuuli", 3240, ""],
    ]);
    expect(pick(standings(input), "Boat", "Nett").slice(1)).toEqual([
      [name, 1],
      ["Tuuli", 2],
    ]);
    expect(standings(input)[0].Notes).toMatch(
      /^Race 2: "71" is not counted.*Tuuli \(FIN 71\).*Type her name/,
    );
    const read = readRegatta(input);
    expect(read.entries.map(read.labelOf)).toEqual([`FIN 71 ${name}`, "FIN 71 Tuuli"]);
  });
});

describe("two active certificates of one family", () => {
  const both = [
    certificate("A1", "FIN 71", "Tuuli", 0.9, { "Crew weight": 500 }),
    certificate("A2", "FIN 71", "Tuuli", 0.88, { "Crew weight": 180, Issued: "2026-04-02" }),
  ];
  const choice = expect.stringContaining(
    "A1 (FinRating 0.9000, crew 500 kg, 2026-04-01); A2 (FinRating 0.8800, crew 180 kg, 2026-04-02)",
  );
  const race = (Ref) =>
    score([{ Sail: "FIN 71", Ref, Elapsed: "1:00:00" }], { Method: "FinRating ToT" }, both);

  test("are both named, and neither is used", () => {
    expect(list([{ Sail: "FIN 71" }], both)).toMatchObject([{ FinRating: "", Notes: choice }]);
    expect(race("")).toMatchObject([{ Rating: "", Notes: choice }]);
    expect(rateSource(gridOf(both), "tot", "", [["Tuuli"], ["A2"]])).toEqual([[choice], [0.88]]);
  });

  test("are chosen between by Ref", () => {
    expect(list([{ Sail: "FIN 71", Ref: "A1" }], both)).toMatchObject([{ FinRating: 0.9, Eligible: "yes" }]);
    expect(race("A1")).toMatchObject([{ Rating: 0.9, Notes: "" }]);
  });
});

describe("a regatta", () => {
  const entries = [
    { Sail: "FIN 71", Boat: "Tuuli", Rating: 1 },
    { Sail: "FIN 710", Boat: "Myrsky", Rating: 1 },
    { Sail: "FIN 345", Boat: "Puuska", Rating: 1 },
  ];
  const toCheck = (input) => notesToCheck(scoreRegatta(input));

  test("says an entry's doubt with each result, and once in the standings and before publishing", () => {
    const finishes = [
      [1, "71", "13:00:00"],
      [2, "71", "16:00:00"],
    ];
    const input = regatta({ entries: [{ Sail: "FIN 71", Boat: "Myrsky" }], finishes, ratings: gridOf(OMR) });
    const [{ Notes }] = results(input);
    expect(Notes).toMatch(WHO_IS_WHO);
    expect(pick([...results(input), ...standings(input)], "Notes").flat()).toEqual([Notes, Notes, Notes]);
    expect(toCheck(input)).toEqual([`FIN 71: ${Notes}`]);
  });

  test("checks a name that the scorer has put in the finishes", () => {
    const finish = (Boat) =>
      regatta({ entries, finishes: [{ Race: 1, Sail: "71", Boat, Finish: "13:00:00" }] });
    const input = finish("Myrsky");
    expect(results(input, 1)[0]).toMatchObject({
      Boat: "Tuuli",
      Place: 1,
      Notes: expect.stringMatching(WHO_IS_WHO),
    });
    expect(standings(input)[0].Notes).toMatch(/^Race 1: FIN 71 is Tuuli/);
    expect(toCheck(input)).toEqual([expect.stringMatching(WHO_IS_WHO)]);
    for (const harmless of ["TUULI", "#N/A", 0])
      expect(results(finish(harmless), 1)[0]).toMatchObject({ Place: 1, Notes: "" });
  });

  test.each([
    ["354", [], "Is she Puuska (FIN 345)?"],
    ["711", ["71"], "Is she Myrsky (FIN 710)?"],
    ["9000", ["71", "710"], "Is she Puuska (FIN 345), the only one yet to finish?"],
    ["9000", ["71"], ""],
  ])("suggests whose the finish of %s is, after %j", (sail, finished, suggestion) => {
    const finishes = [sail, ...finished].map((each, at) => [1, each, `13:0${at}:00`]);
    expect(results(regatta({ entries, finishes }), 1)[0].Notes).toBe(
      `Race 1: "${sail}" is not in the entries, so her finish is not counted. ${suggestion}`.trim(),
    );
  });

  test("keeps the finishes of the one entry whose Sail is TBA", () => {
    const input = regatta({
      entries: [{ Sail: "TBA", Boat: "Tuuli", Rating: 1 }],
      finishes: [[1, "TBA", "13:00:00"]],
    });
    expect(pick(results(input, 1), "Boat", "Place", "Notes")).toEqual([["Tuuli", 1, ""]]);
  });

  test("has nothing to check in a tie, whether by rounding or in the standings", () => {
    // 3600 s × 1 and 3604 s × 0.999 = 3600.4 s.
    const tied = [entries[0], { ...entries[1], Rating: 0.999 }];
    const finishes = [
      [1, "71", "13:00:00"],
      [1, "710", "13:00:04"],
    ];
    const input = regatta({ entries: tied, finishes });
    expect(results(input, 1)[0].Notes).toMatch(/^ⓘ Tied only by rounding/);
    expect(standings(input)[0].Notes).toMatch(/^ⓘ The tie/);
    expect(toCheck(input)).toEqual([]);
  });
});

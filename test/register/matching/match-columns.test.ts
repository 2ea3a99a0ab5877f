import fc from "fast-check";
import { rematch } from "../../../src/register/matching/match-columns";
import { OMR_HINTS } from "../../../src/omr/sheet-hints";
import { bring, fields } from "./support";

const HEADERS = Object.values(fields).map(({ header }) => header);

test.each([
  [
    "words",
    ["Yacht name|Sail No.|Length overall|Crew weight|TCF|Owner"],
    "Boat|Sail|LOA|WCD|Published OMR|Owner",
  ],
  [
    "the sail in the header",
    ["Scr SF|Jib LL|SF (spinnaker)|Small scr. SF|LL staysail"],
    "Screacher SF|LL|SF|Small screacher SF|Staysail LL",
  ],
  [
    "merged headings",
    ["|Screacher||Spinnaker||Staysail|", "Boat|SF|SMG|SF|SMG|LL|Area"],
    "Boat|Screacher SF|Screacher SMG|SF|SMG|Staysail LL|MSAS",
  ],
  [
    "headers merged downwards",
    ["Boat|Sail|LOA|WM|Drifter||OMR", "||||LL|LPG|"],
    "Boat|Sail|LOA|WM|Drifter LL|Drifter LPG|Published OMR",
  ],
  [
    "headers merged downwards, as a workbook gives them",
    ["Boat|Sail|LOA|WM|Drifter||OMR", "Boat|Sail|LOA|WM|LL|LPG|OMR"],
    "Boat|Sail|LOA|WM|Drifter LL|Drifter LPG|Published OMR",
  ],
  ["a header on two lines", ["Boat|Sail|Rated|Crew", "Name|No|Length|Weight"], "Boat|Sail|RL|WCD"],
  ["order alone", ["Boat|SF|SMG|SF|SMG"], "Boat|SF?|SMG?|Screacher SF?|Screacher SMG?"],
  ["the sail before", ["Boat|LL|LPG|Drifter LL|LPG"], "Boat|LL|LPG?|Drifter LL|Drifter LPG?"],
  ["one heading twice", ["|Screacher|Screacher", "Boat|SF|SF"], "Boat|Screacher SF?|Small screacher SF?"],
  ["a sail that is taken", ["Boat|SF|Spin SF"], "Boat|Screacher SF?|SF"],
  ["two ratings", ["Boat|OMR|TCF"], "Boat|Published OMR?|"],
  ["our own header first", ["Boat|OMR|Published OMR"], "Boat||Published OMR"],
  ["a remark", ["Boat|LOA|WM (old)"], "Boat|LOA|WM?"],
  ["results that are no field", ["Boat|CWA|TCW|WP"], "Boat|||"],
])("matches by %s", (_, lines, expected) => {
  expect(bring(lines).headers).toBe(expected);
});

test.each([
  [["Mainsail register", "", "Boat|LOA", "Tern|9"], 2, 2],
  [["Mainsail register|", "Boat|LOA", "Tern|9"], 1, 1],
  [["Register", "|Hull|", "Boat|LOA|FOC", "|(ft)|in", "Tern|30|4"], 1, 3],
  [["Title", "Alpha|Beta", "1|2"], 1, 1],
])("finds the header rows of %j", (lines, first, last) => {
  expect(bring(lines).rows).toEqual({ first, last });
});

test("a register's own headers match themselves in any order, without a guess", () => {
  fc.assert(
    fc.property(fc.shuffledSubarray(HEADERS, { minLength: 1 }), (headers) => {
      expect(bring([headers.join("|")]).headers).toBe(headers.join("|"));
    }),
    { seed: 3, numRuns: 25 },
  );
});

test("two columns never go to one field", () => {
  const names = fc.constantFrom("SF", "Scr SF", "LL", "Jib LL", "Area", "OMR", "Rating", "Boat", "Name");
  fc.assert(
    fc.property(fc.array(names, { minLength: 1, maxLength: 12 }), (headers) => {
      const { keys } = bring([headers.join("|")]).brought;
      expect(new Set(keys).size).toBe(keys.length);
    }),
    { seed: 3, numRuns: 40 },
  );
  const { matches } = bring(["Boat|Owner"]);
  expect(rematch(matches, { column: matches[1].column, key: "boat" }).map(({ key }) => key)).toEqual([
    undefined,
    "boat",
  ]);
});

test("the hints name only fields and groups that exist", () => {
  const { groups, headers, computed } = OMR_HINTS;
  expect(HEADERS).toEqual(
    expect.arrayContaining([
      ...Object.keys(headers),
      ...Object.entries(computed).flatMap(([header, { from }]) => [header, ...from]),
    ]),
  );
  expect(Object.values(fields).map(({ group }) => group)).toEqual(
    expect.arrayContaining(Object.keys(groups)),
  );
});

test("the rating that our own register works out is not taken for a published one", () => {
  const matched = (headers: string) => bring([headers, "Tern|0.9|ok|10"]).headers;
  expect(matched("Boat|OMR|Notes|LOA (m)")).toBe("Boat|||LOA");
  expect(matched("Boat|OMR|Owner|LOA (m)")).toBe("Boat|Published OMR|Owner|LOA");
});

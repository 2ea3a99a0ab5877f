import { NAME_FIELDS } from "../../src/register/fields";
import { readField } from "../../src/tables/fields";
import { sailFinder, sailKey } from "../../src/tables/sail-numbers";

const find = sailFinder(
  ["FIN-123", "L-45", "SWE 45", "77", ""],
  (sail) => sail,
  () => "FIN",
);

test.each([
  ["fin 123", ["FIN-123"]],
  ["FIN0123", ["FIN-123"]],
  [123, ["FIN-123"]],
  ["45", ["L-45", "SWE 45"]],
  ["FIN-77", ["77"]],
  ["SWE-77", []],
  ["EST-123", []],
  ["", []],
])("%s fits %j", (typed, expected) => {
  expect(find(typed)).toEqual(expected);
});

test.each([
  "TBA",
  "t.b.c.",
  "N/A",
  "-",
  "???",
  "None",
  "unknown",
  "ei ole",
  "Ei tiedossa",
  "FIN-?",
  "FIN TBA",
])("%s is no sail number", (typed) => {
  expect([sailKey(typed), readField(NAME_FIELDS.sail, typed)]).toEqual(["", undefined]);
  expect(sailFinder([typed], String)(typed)).toEqual([]);
});

test.each(["NA 1", "X-7", "TBA 12", "K", "Nona"])("%s is kept", (typed) => {
  expect(readField(NAME_FIELDS.sail, typed)).toBe(typed);
});

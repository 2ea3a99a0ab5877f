import { withChanges } from "../../../../taskpane/racing/finishes/changes";
import { looseRowChanges } from "../../../../taskpane/racing/finishes/loose-rows";
import { planList, readList } from "../../../../taskpane/racing/finishes/pasted";
import { evening, filled, nightOf, typed } from "./support";

function planned(text, input = evening(), chosen = {}) {
  const night = nightOf(input);
  return planList(night, readList(night, text, night.kind), chosen);
}

function pasted(text, input = evening(), chosen = {}) {
  const changes = planned(text, input, chosen).flatMap(({ proposal }) => proposal?.changes ?? []);
  return filled(withChanges(input, changes)).map(({ Race: _, ...cells }) => Object.values(cells).join(" "));
}

test.each([
  "1234\t18:58:00\r\nSWE 12\t19:01:00\r\n446\tDNF\r\n",
  "1234,18.58.00\n\nswe12, 19.01.00\n446,dnf",
  "FIN 1234 5800\n12 0100\nX99 446 DNF",
  "1234;18.58.00\n12;19.01\n446;DNF",
  "1234;18:58\n12;19:01\n446;DNF",
  "Sail no Time\n1234 185800\n12 190100\n446 DNF",
  "1. 1234 Aava 18:58:00\n2. 12 Retro 19:01:00\n3. Höyhen Blue, 446, DNF",
  "Pos\tFinish\tHelm\tSail\tCode\n1\t18:58:00\tAl Lee\t1234\t\n2\t19:01:00\tBo\t12\t\n\t\tCy\t446\tDNF",
  'Purjenumero;Vene;Aika\n1234;"Aava";18.58.00\n12;Retro;19.01.00\n446;;DNF',
  "Sail Time Code\n1234 18:58:00\n12 19:01:00\n446 DNF",
])("%j", (text) => {
  expect(pasted(text)).toEqual(["FIN-1234 18:58:00", "SWE 12 19:01:00", "X99 446 DNF"]);
});

test("a header of elapsed times puts them in their column", () => {
  expect(
    planned("Sail,Elapsed\n12,45:10\n446,1:02:00").map(({ proposal }) => proposal.changes[0].to.elapsed),
  ).toEqual(["0:45:10", "1:02:00"]);
});

test("a doubtful line is flagged and left out, until the scorer says whose it is", () => {
  const text = "12 5800\n1243 5900\n770 0100\n12 0200\n446 soon\n12399 Retro 0300\n5 0400";
  const lines = planned(text);
  expect(lines.map(({ proposal }) => Boolean(proposal))).toEqual([true, ...Array(6).fill(false)]);
  expect(
    lines.slice(1).map(({ flag, likely }) => [flag, ...likely.map(({ label }) => label)].join("|")),
  ).toEqual([
    "Which boat is she?|FIN-1234",
    "Which boat is she?|7701",
    "She is in the list twice.|SWE 12",
    '"soon" is no time or code.|X99 446',
    "Which boat is she?|FIN 12399|SWE 12",
    "No entry has this number or name.",
  ]);
  expect(lines[2].later).toBe("770 19:01:00");
  expect(pasted(text, evening(), { 1: lines[1].likely[0].entry.key })).toEqual([
    "SWE 12 18:58:00",
    "FIN-1234 18:59:00",
  ]);
});

test("a list that is pasted again changes nothing unasked", () => {
  const input = typed(evening(), ["12 5800", "446 5900"]);
  const [same, other] = planned("12 5800\n446 5930", input);
  expect([same.isEntered, other.proposal, other.flag]).toEqual([
    true,
    undefined,
    "She has 18:59:00 already.",
  ]);
});

test("a line of another race is not taken for this one's", () => {
  expect(planned("Race,Sail,Finish\n2,12,19:00:00")[0].flag).toMatch(/race 2/);
});

test("an unknown boat keeps her place in a list of places", () => {
  const input = evening({ settings: { Method: "Level" } });
  expect(pasted("12\n555\n446", input)).toEqual(["SWE 12 1", "X99 446 3"]);
  expect(planned("12\n555\n446", input)[1].later).toBe("555 #2");
});

test("rows that were pasted on the sheet get their race, and are parted", () => {
  const input = evening({
    finishes: [
      ["", 12, "19:00:00"],
      [1, "FIN 1234, 19.01.00", ""],
      ["", "446 dnf", ""],
      [1, "J 80", ""],
    ],
  });
  expect(filled(withChanges(input, looseRowChanges(nightOf(input))))).toEqual([
    { Race: 1, Sail: 12, Finish: "19:00:00" },
    { Race: 1, Sail: "FIN 1234", Finish: "19:01:00" },
    { Race: 1, Sail: "446", Code: "DNF" },
    { Race: 1, Sail: "J 80" },
  ]);
});

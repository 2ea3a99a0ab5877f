import { certainBoat } from "../../../../taskpane/racing/finishes/line";
import { BOATS, evening, filled, lineOf, proposalFor, typed } from "./support";

const first = (text, input = evening()) => filled(typed(input, [text]))[0];
const names = ({ boats }) => boats.map(({ entry }) => entry.boat);

test.each([
  ["234", "FIN-1234"],
  ["1234", "FIN-1234"],
  ["fin 1234", "FIN-1234"],
  ["aava", "FIN-1234"],
  ["aava 2", "FIN 12399"],
  ["99 446", "X99 446"],
  ["hoyh", "X99 446"],
  ["HÖYHEN bl", "X99 446"],
  ["j 80", "7701"],
  ["12", "SWE 12"],
  ["1234 Aava", "FIN-1234"],
])("%s names %s, whatever separates her time", (query, Sail) => {
  for (const time of [
    " 4210",
    " 42 10",
    " 18 42 10",
    ",42:10",
    "\t18.42.10",
    "+184210",
    "; 18-42-10",
    " 6:42:10 pm",
    " 6.42.10",
  ])
    expect(first(query + time)).toEqual({ Race: 1, Sail, Finish: "18:42:10" });
});

test("a time is never taken for more of her number, nor a number for a time", () => {
  expect(first("234 1234").Finish).toBe("18:12:34");
  expect(first("12 3412")).toMatchObject({ Sail: "SWE 12", Finish: "18:34:12" });
  expect(lineOf(evening(), "SWE 4455")).toMatchObject({ query: "SWE 4455", boats: [] });
  expect(lineOf(evening(), "swe 4455 4210")).toMatchObject({ query: "swe 4455", rest: "4210", boats: [] });
  expect(lineOf(evening(), "New Boat 19:42:10")).toMatchObject({ query: "New Boat", boats: [] });
});

test("several boats are never chosen among, and those still out come first", () => {
  const line = lineOf(typed(evening(), ["1234 4210"]), "123 4300");
  expect([names(line), certainBoat(line)]).toEqual([["Aava 2", "Aava"], undefined]);
});

test("two boats with one number are told apart by class or by name", () => {
  const entries = [
    { Sail: 7, Boat: "", Class: "Keel A", Rating: 1 },
    { Sail: 7, Boat: "", Class: "Keel B", Rating: 1 },
    { Sail: 8, Boat: "Tern", Class: "Keel A", Rating: 1 },
    { Sail: 8, Boat: "Gull", Class: "Keel B", Rating: 1 },
  ];
  expect(certainBoat(lineOf(evening({ entries }), "7 4210"))).toBeUndefined();
  const rows = filled(typed(evening({ entries }), ["7 keel b 4210", "8 g 4300"]));
  expect(rows.map(({ Sail }) => Sail)).toEqual(["7 (Keel B)", "8 Gull"]);
});

test.each([
  ["12 ret", { Code: "RET" }],
  ["12 ood", { Code: "OOD" }],
  ["12 duty", { Code: "DUTY" }],
  ["12 4210 dpi +2", { Finish: "18:42:10", Code: "DPI +2" }],
  ["12 4210 scp 30%", { Finish: "18:42:10", Code: "SCP 30%" }],
  ["12 zfp 4210", { Finish: "18:42:10", Code: "ZFP" }],
  ["12 4210 5%", { Finish: "18:42:10", "Time penalty": "5%" }],
  ["12 4210 +2:00 l3", { Finish: "18:42:10", "Time penalty": "2:00", Laps: 3 }],
  ["12 18:42:10.5 2 laps", { Finish: "18:42:10.5", Laps: 2 }],
  ["12 2026-06-14 03:10:00", { Finish: "2026-06-14 03:10:00" }],
  ["12 #4", { Place: 4 }],
])("%s", (text, cells) => {
  const input = evening({ settings: { "DUTY points": "average" } });
  expect(first(text, input)).toEqual({ Race: 1, Sail: "SWE 12", ...cells });
});

test.each(["12 421", "12 4270", "12 18:61:00", "12 4210 xyz", "12 4210 3", "12 4210446 4300"])(
  "%s is not understood",
  (text) => {
    expect(lineOf(evening({ entries: BOATS }), text).result).toBeUndefined();
  },
);

test("a boat needs a time where the race does, and an hour where there is no start", () => {
  expect(proposalFor(evening(), "12").answer).toMatch(/her time or a code/);
  expect(proposalFor(evening({ races: [{ Race: 1 }] }), "12 4210").answer).toMatch(/Type the hour/);
  expect(proposalFor(evening(), "12 25:10:00").answer).toMatch(/Type the hour/);
});

import { namesAgree } from "../../../src/register/identity/names";
import { rollOf } from "../../../src/register/identity/roll";

test.each([
  ["Sääski", "SAASKI"],
  ["Sääski", "Saeaeski"],
  ["Bjørnøya", "Bjornoya"],
  ["L'Hirondelle", "l hirondelle"],
  ["Salt & Pepper", "Salt and Pepper"],
  ["Tuuli", "Tuuli - Acme Racing"],
  ["Sea Horse", "Team Acme Seahorse"],
  ["Acme Tuuli", "Tuuli Acme"],
  ["Tuuli", "Tuli"],
  ["Merilintu", "Acme Merilnitu"],
  ["Tuuli II", "Tuuli 2"],
  ["First 31.7", "Beneteau FIRST 31,7"],
])("%s may be %s", (a, b) => {
  expect([namesAgree(a, b), namesAgree(b, a)]).toEqual([true, true]);
});

test.each([
  ["Tuuli", "Myrsky"],
  ["Tuuli", "Tuulihaukka"],
  ["Tuuli II", "Tuuli III"],
  ["Blue Moon", "Blue Note"],
  ["Io", "Jo"],
  ["Sara", "Cara Mia"],
  ["First 31.7", "First 36.7"],
])("%s is not %s", (a, b) => {
  expect([namesAgree(a, b), namesAgree(b, a)]).toEqual([false, false]);
});

describe("a roll", () => {
  const boats = [
    { sail: "FIN 1234", boat: "Tuuli" },
    { sail: "FIN 77", boat: "Tuuri" },
    { sail: "FIN 2", boat: "Myrsky" },
    { sail: "8", boat: "Puuska" },
    { boat: "Tyyni 8" },
  ];
  const roll = rollOf(boats, (boat) => boat);
  const doubts = (asked) => roll.doubts(asked, roll.fitting(asked)[0]).map((note) => note.text());

  test("takes no slip for one when it is just another boat's name", () => {
    expect(doubts({ sail: "1234", boat: "Tuulu" })).toEqual([]);
    expect(doubts({ sail: "1234", boat: "Tuuri" })).toEqual([
      expect.stringMatching(/^FIN 1234 is Tuuli, and Tuuri is FIN 77/),
    ]);
  });

  test.each(["TBA", "?", "FIN-1234", "0"])("takes %s for no name", (boat) => {
    expect(doubts({ sail: "1234", boat })).toEqual([]);
  });

  test("doesn't take the number in a name for a sail number", () => {
    expect(roll.fitting({ boat: "Tyyni 8" })).toEqual([boats[4]]);
    expect(roll.fitting({ sail: "Tyyni 8" })).toEqual([boats[4]]);
    expect(roll.fitting({ boat: "Vihuri 8" })).toEqual([]);
  });

  test.each([
    [{ sail: "FIN 1324" }, "Is she Tuuli (FIN 1234)?"],
    [{ sail: "134" }, "Is she Tuuli (FIN 1234)?"],
    [{ sail: "EST 77" }, "Is she Tuuri (FIN 77)?"],
    [{ sail: "FIN 78", boat: "Acme Myrsky" }, "Is she Myrsky (FIN 2)?"],
    [{ sail: "Myrksy" }, "Is she Myrsky (FIN 2)?"],
    [{ sail: "FIN 3" }, ""],
    [{ sail: "EST 1324" }, ""],
  ])("only suggests a boat for %j", (asked, suggestion) => {
    expect(roll.fitting(asked)).toEqual([]);
    expect(roll.whyNone(asked).text()).toBe(`No boat matches "${asked.sail}". ${suggestion}`.trim());
  });
});

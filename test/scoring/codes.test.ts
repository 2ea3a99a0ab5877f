import { regattaResults } from "../../functions/regatta";
import { seriesResults } from "../../functions/series";
import { codeKey } from "../../src/scoring/code-key";
import { findCodes } from "../../src/scoring/codes";
import { isSettingName, overlaid, readScoringSettings } from "../../src/scoring/settings";
import { refusal } from "../support/functions";
import { gridOf, recordsOf } from "../support/tables";
import { bySail, score } from "./race-support";
import { regatta, standings } from "./regatta/support";
import { standingsOf } from "./series/support";

const read = (settings, usual?) => readScoringSettings(Object.entries(settings), usual);

/** Ten entries: six finish in order, X is second over the line, two retire and one stays away. */
function race(Code, settings = {}, more = {}) {
  const rows = [
    ...[50, 52, 53, 54, 55, 56].map((minutes, at) => ({ Sail: `A${at + 1}`, Elapsed: `0:${minutes}:00` })),
    { Sail: "X", Elapsed: "0:51:00", Code, ...more },
    ...["DNF", "RET", "DNC"].map((code) => ({ Sail: `B ${code.toLowerCase()}1`, Code: code })),
  ];
  return bySail(score(rows, { Method: "Level", ...settings }));
}

describe("a club's own code", () => {
  test.each([
    [7, 7, 2],
    ["7,5", 7.5, 2],
    ["fixed 0", 0, 2],
    ["entries + 1", 10 + 1, 2],
    ["Starters+2", 9 + 2, 2],
    ["starters, not a starter", 8, 2],
    ["finishers + 2", 6 + 2, 2],
    ["finishers + 2; keeps place", 6 + 2, 3],
    ["like DNF", 10 + 1, 2],
    ["like tle", 6 + 1, 2],
    ["place + 2", 2 + 2, 3],
    ["place + 0,5", 2 + 0.5, 3],
    ["place + 20", 10 + 1, 3],
    ["place + 20, no limit", 2 + 20, 3],
    ["finishers + 1, not a starter, keeps place", 6 + 1, 3],
    ["place + 20%", 2 + 2.2, 3],
    ["place + 20 %, whole points", 2 + 2, 3],
    ["place + 30% of entries", 2 + 3, 3],
    ["place + 30% of starters", 2 + 2.7, 3],
    ["like SCP", 2 + 2.2, 3],
    ["sija + 2", 2 + 2, 3],
    ["maaliintulleet + 2, ei poisheitettävä", 6 + 2, 2],
  ])("%s gives her %s, and the next boat %s", (rule, points, next) => {
    const { X, A2 } = race("xyz", { "XYZ points": rule });
    expect([X.Code, X.Points, X.Notes, A2.Points]).toEqual(["XYZ", points, "", next]);
  });

  test.each(["RC", "DPI1", "TALLY", "zz_OOD", "DSQ Sign", "Päivystys"])("may be called %s", (name) => {
    for (const setting of [`${name} points`, `${name}-pisteet`]) {
      expect(race(name.toUpperCase(), { [setting]: "place + 3" }).X).toMatchObject({ Code: name, Points: 5 });
      const printed = [
        ["Race", "Sail", "Points"],
        [1, "A", 1],
        [1, "B", `(4 ${name})`],
        [1, "C", name],
      ];
      const [, ...rows] = seriesResults(printed, [[setting, 9]]);
      expect(rows.map((row) => row[2])).toEqual([1, `4 ${name}`, `9 ${name}`]);
    }
  });

  test("may stand in place of a time, in a race and in a regatta", () => {
    const settings = { "GST points": "entries + 4" };
    expect(race("", settings, { Elapsed: "gst" }).X.Points).toBe(14);
    const finishes = [
      [1, "FIN-1", "13:00:00"],
      [1, "FIN-2", "gst"],
    ];
    const input = regatta({ finishes, settings });
    expect(standings(input).at(-1)).toMatchObject({ Sail: "FIN-2", 1: "7 GST" });
    const results = recordsOf(regattaResults(input.entries, input.races, input.finishes, input.settings));
    expect(bySail(results)["FIN-2"]).toMatchObject({ Code: "GST", Points: 7 });
  });

  test("that is typed needs points, and moves nobody", () => {
    expect(race("JURY", { "JURY points": "typed" }).X.Notes).toBe("JURY needs Points.");
    const { X, A2 } = race("JURY", { "JURY points": "typed" }, { Points: 4.5 });
    expect([X.Points, A2.Points]).toEqual([4.5, 3]);
  });

  test("that is like DNF follows its setting, and one that is like DNC is no starter", () => {
    expect(race("XYZ", { "XYZ points": "like ABC", "ABC points": "like DNF", DNF: 20 }).X.Points).toBe(20);
    const boats = race("XYZ", { "XYZ points": "like DNC", "Non-finishers": "starters + 1" });
    expect([boats.X.Points, boats["B dnf1"].Points]).toEqual([10 + 1, 8 + 1]);
    expect(race("DNC", { "DNC points": "like DNF", "Non-finishers": "starters + 1" }).X.Points).toBe(8 + 1);
  });

  test.each([
    [{ "XYZ points": "9, not discardable" }, "9 XYZ"],
    [{ "XYZ points": "like DNE" }, "3 XYZ"],
    [{ "XYZ points": "like DNE, discardable" }, "(3 XYZ)"],
  ])("under %j is shown as %s", (settings, shown) => {
    expect(standingsOf({ A: "XYZ | 1", B: "1 | 2" }, { Discards: 1, ...settings }).A[1]).toBe(shown);
  });

  test("of a scoring comes before the regatta's, and may be like one of the regatta's", () => {
    const usual = read({ "RC points": 3, "SB points": "like RC" });
    const { codes } = overlaid(usual, read({ "RC points": 5, "GST points": "like SB" }, usual));
    expect(findCodes("GST", codes)!.main!.points).toEqual({ plus: 5 });
  });

  test("that has no setting gets a note that says how to give it one", () => {
    const how = /add a setting such as "GST points"/;
    expect(race("gst").X).toMatchObject({ Points: "", Notes: expect.stringMatching(how) });
    expect(standingsOf({ A: "GST", B: "1" }).A.Notes).toMatch(how);
    expect(
      seriesResults([
        ["Race", "Sail", "Points"],
        [1, "A", "GST"],
      ])[1].at(-1),
    ).toMatch(how);
  });
});

describe("a standard code", () => {
  test.each(["RET", "RET points", "retpoints", "RAF points", "RET-pisteet"])("is set by %s", (name) => {
    expect(race("RAF", { [name]: "finishers + 1" }).X).toMatchObject({ Code: "RET", Points: 7 });
  });

  test("keeps what its setting leaves unsaid", () => {
    const boats = { A: "DNE | 1 | 1", B: "1 | - | 2" };
    const { A, B } = standingsOf(boats, { Discards: 1, "DNE points": 9, "DNC points": "not discardable" });
    expect([A[1], B[2]]).toEqual(["9 DNE", "3 DNC"]);
  });

  test("that is a penalty adds to the points of a tie, unless it ignores ties", () => {
    const tied = (rule) => race("SCP", { "SCP points": rule }, { Elapsed: "0:50:00" }).X.Points;
    expect([tied("place + 2"), tied("place + 2, ignores ties")]).toEqual([1.5 + 2, 1 + 2]);
  });

  test("TLE scores finishers + 1, and says so until it has a setting", () => {
    expect(race("TLE").X).toMatchObject({ Points: 7, Notes: expect.stringMatching(/^ⓘ.*finishers plus 1/) });
    expect(race("TLE", { "TLE points": "finishers + 1" }).X.Notes).toBe("");
    expect(standingsOf({ A: "TLE | TLE", B: "1 | 1" }).A.Notes.match(/TLE scores/g)).toHaveLength(1);
  });

  test("OOD is no starter, and takes no place even with a time", () => {
    const boats = race("OOD", { "Non-finishers": "starters + 1" });
    expect([boats.X.Place, boats.A2.Place, boats["B dnf1"].Points]).toEqual(["", 2, 8 + 1]);
    expect(boats.X.Notes).toMatch(/^ⓘ.*not discarded/);
  });
});

describe("a setting is refused", () => {
  test.each([
    [{ "DFN points": 5 }, /Did you mean "DNF points"/],
    [{ "DNFF points": 5 }, /Did you mean "DNF points"/],
    [{ "DNF ponts": 5 }, /DNF points/],
    [{ "Penalty points": 5 }, /Penalty/],
    [{ "Discard points": 1 }, /Discard/],
    [{ "First place points": 1 }, /First place points/],
    [{ "ABN points": 5 }, /ABN points/],
    [{ XYZ: 5 }, /XYZ/],
    [{ "XYZ points": "finishers + two" }, /expected a number, or one rule/],
    [{ "XYZ points": "finishers - 1" }, /expected a number, or one rule/],
    [{ "XYZ points": "average, 5" }, /expected a number, or one rule/],
    [{ "XYZ points": "5, not discardible" }, /"not discardible"/],
    [{ "XYZ points": "not discardable" }, /expected a number, or one rule/],
    [{ "XYZ points": -1 }, /expected 0 to/],
    [{ "XYZ points": "like ABC" }, /"ABC", which is no code/],
    [{ "XYZ points": "like ABN" }, /"ABN", which is no code/],
    [{ "XYZ points": "like ABC", "ABC points": "like XYZ" }, /leads back/],
    [{ "XYZ points": 4, "XYZ-pisteet": 5 }, /XYZ points/],
    [{ "DNC points": "average" }, /DNC points must be a number/],
    [{ "SCP points": 2 }, /ambiguous/],
  ])("for %j", (settings, message) => {
    expect(refusal(() => standingsOf({ A: "1" }, settings))).toMatch(message);
  });

  test("but not for a name in words, nor for a blank value", () => {
    expect(race("DFN", { "DFN points": '5, "Late, again"', "XYZ points": "" }).X.Points).toBe(5);
    expect(["RC points", "DNF", "Season total points", "Helm"].map(isSettingName)).toEqual([
      true,
      true,
      false,
      false,
    ]);
  });

  test("or queried, where it is unused and a letter from a code that is used", () => {
    const notesOf = (settings) => standingsOf({ A: "1", B: "DNF" }, settings)[""]?.Notes;
    expect(notesOf({ "DNG points": 9 })).toMatch(/No boat has the code DNG. Did you mean "DNF points"/);
    expect([notesOf({ "RC points": 9 }), notesOf({ "DNG points": 9, DNF: 5 })]).toEqual([
      undefined,
      undefined,
    ]);
  });
});

describe("a penalty", () => {
  test.each([
    ["DPI +2", "DPI +2", 2 + 2],
    ["dpi+1,5", "DPI +1.5", 2 + 1.5],
    ["DPI 30%", "DPI 30%", 2 + 3.3],
    ["SCP +2", "SCP +2", 2 + 2],
    ["SCP +30%", "SCP 30%", 2 + 3.3],
    ["ZFP+SCP", "ZFP SCP", 2 + 2.2 + 2.2],
    ["ZFP, DPI (+1)", "ZFP DPI +1", 2 + 2.2 + 1],
    ["DPI +50", "DPI +50", 10 + 1],
  ])("%s is shown as %s, and scores %s", (typed, Code, points) => {
    const { X, A2 } = race(typed);
    expect([X.Code, X.Points, X.Notes, A2.Points]).toEqual([Code, expect.closeTo(points), "", 3]);
  });

  test("adds to the points of TLE and of an average too", () => {
    expect(race("TLE DPI +1").X.Points).toBe(6 + 1 + 1);
    expect(standingsOf({ A: "1 | RDGa DPI +1", B: "2 | 1", C: "3 | 2" }).A[2]).toBe("2 RDGa DPI +1");
  });

  test.each(["DPI 2", "DPI -2", "DNF +2", "RDG +2", "SCP 10 10"])("%s is not read", (typed) => {
    expect(race(typed).X).toMatchObject({ Points: "", Notes: expect.stringMatching(/^Code is/) });
  });

  test("that is added is not added again in the series", () => {
    const results = Object.values(race("DPI +2")).map((row) => ({ Race: 1, ...(row as object) }));
    expect(bySail(recordsOf(seriesResults(gridOf(results)))).X).toMatchObject({
      Nett: 4,
      Notes: expect.stringContaining("Her 4 points are taken to include DPI +2"),
    });
  });

  test("whose typed points beat her place or her code gets a note", () => {
    expect(race("DPI", {}, { Points: 1 }).X.Notes).toMatch(/^Her penalty makes her score better.*DPI \+1/);
    expect(race("DPI", {}, { Points: 4 }).X.Notes).toBe("");
    expect(race("RDG", {}, { Points: 1 }).X.Notes).toBe("");
    expect(standingsOf({ A: "1 DSQ", B: "2", C: "3" }).A.Notes).toMatch(/^Race 1: .*but DSQ scores 4/);
    expect(standingsOf({ A: "4 DSQ", B: "1", C: "2" }).A.Notes).toBe("");
    expect(standingsOf({ A: "3 DSQ", B: "1", C: "-", D: "DNC", E: "DNC" }).A.Notes).toMatch(/^ⓘ/);
  });
});

test("the key has each code that is used, as these settings score it", () => {
  const settings = read({
    "Non-finishers": "starters + 1",
    Penalty: 30,
    "SB points": '2, not discardable, "Safety boat"',
  });
  const used = ["SB", "DNF", "DNC", "DNF", "ZFP DPI +2", "OOD", ""].map((text) =>
    findCodes(text, settings.codes),
  );
  expect(codeKey(used, settings).map((line) => Object.values(line).join(" | "))).toEqual([
    "DNC | Did not come to the start | The number of entries plus 1.",
    "DNF | Did not finish | The number of starters plus 1.",
    "ZFP | Penalty under the Z flag | Her place plus 30 % of the DNF score. Never worse than DNF.",
    expect.stringMatching(/^DPI \| Discretionary penalty \| An amount after the code is added/),
    "OOD | On duty | The average of her other scores that are not discarded. She is not counted as a starter.",
    "SB | Safety boat | 2 points. It can't be discarded.",
  ]);
});

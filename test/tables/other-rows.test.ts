import { SETTING_FIELDS } from "../../src/scoring/settings";
import { readSettings } from "../../src/tables/settings";
import { scratchsheet, textFile } from "../support/cli";

// All boats here are made up.
const HEADER = "Sail,Boat,Rating,Elapsed,Code";
const BOATS = "FIN 1,Aava,0.9,1:00:00,\nFIN 2,Bora,0.8,,DNF";
/** 3600 s × 0.9, and a DNF of two entries + 1. */
const RESULT = "Sail,Corrected (s),Points\nFIN 1,3240,1.0\nFIN 2,,3.0\n";

function race(content: string | Buffer) {
  const settings = ["Method=OMR", "Columns=Sail,Corrected (s),Points"].flatMap((text) => ["--set", text]);
  return scratchsheet("race", textFile("race.csv", content), ...settings);
}

describe("a row that is no boat adds no entry", () => {
  test.each([
    ["a total", `${HEADER}\n${BOATS}\nTotal,,1.7,,`],
    ["an average", `${HEADER}\n${BOATS}\n\nAverage:,,0.85,1:00:00,#DIV/0!`],
    ["a Finnish total under Boat", `${HEADER}\n${BOATS}\n,Yhteensä,1.7,,`],
    ["units", `${HEADER}\n,,-,h:mm:ss,\n${BOATS}`],
    ["units beside merged headers", `${HEADER}\nSail,Boat,Rating,h:mm:ss,Code\n${BOATS}`],
    ["words beside merged headers", `${HEADER}\nSail,Boat,this year's,h:mm:ss,if any\n${BOATS}`],
    ["a remark", `${HEADER}\n${BOATS}\nSource: race office`],
    ["the header again", `${HEADER}\n${BOATS.replace("\n", `\n${HEADER.toUpperCase()}\n`)}`],
    ["a Markdown fence", `\`\`\`csv\n${HEADER}\n${BOATS}\n\`\`\`\nGood luck!`],
    ["a Markdown table", `${HEADER}\n---,:--,--:,---,---\n${BOATS}`.replace(/^|,|$/gm, "|")],
    ["NULs at the end", `${HEADER}\n${BOATS}\n${"\0".repeat(300)}`],
    ["full-width characters", `${HEADER}\n${BOATS.replace("0.9", "０．９").replace("DNF", "ＤＮＦ")}`],
    ["dashes for blanks", `${HEADER}\nFIN 1,Aava,0.9,1:00:00,-\nFIN 2,Bora,0.8,n/a,DNF`],
  ])("%s", async (_, text) => {
    expect(await race(text)).toEqual({ out: RESULT, errors: [], status: 0 });
  });

  test.each(["3,Total,1,2:00:00,", ",Total,1,2:00:00,", "3,Total,1,,"])("but %s is a boat", async (row) => {
    expect((await race(`${HEADER}\n${BOATS}\n${row}`)).out).toContain("FIN 2,,4.0");
  });
});

test("a row of units gives the columns their units", async () => {
  // 30 ft is 9.144 m.
  const file = textFile("omr.csv", "Boat,LOA,RSA,RW\n,[ft],m²,kg\nAava,30,60,1500\nAverage,30,60,1500");
  expect((await scratchsheet("omr", file, "--set", "Columns=Boat,RL")).out).toBe("Boat,RL\nAava,9.144\n");
});

test("a boat in the first row may be called Boat", async () => {
  const file = textFile("omr.csv", "Boat,LOA,RSA,RW\nBoat,9,60,1500");
  expect((await scratchsheet("omr", file, "--set", "Columns=Boat,RL")).out).toBe("Boat,RL\nBoat,9.00\n");
});

test("a row of units reaches each race of a file", async () => {
  const text = "RaceNo,SailNo,Rating,Elapsed\n,,,min\n1,FIN 1,0.9,60\n1,FIN 2,0.8,\nTotal,,,60";
  expect((await race(text)).out).toBe(RESULT);
});

test("a letter that may have been misread is reported with its line", async () => {
  const bytes = Buffer.from(`${HEADER}\n${BOATS.replace("Aava", "Jää_")}`);
  bytes[bytes.indexOf("_")] = 0xff;
  expect(await race(bytes)).toMatchObject({ out: RESULT, errors: [expect.stringMatching(/Line 2.*Jää/)] });
});

test.each(["1O,", "#N/A,", ",DFN"])("a series score of %s gives no total and no rank", async (cells) => {
  const file = textFile("series.csv", `Race,Sail,Points,Code\n1,A,${cells}\n1,B,2,\n2,A,1,\n2,B,2,`);
  const [, first, second] = (await scratchsheet("series", file)).out.split("\n");
  expect(first).toMatch(/^1,B,2,2,4,4,The rank may change: a score of A /);
  expect(second).toMatch(/^,A,,1,,,"?Race 1: (Points|Code) .*no total or rank/);
});

test("among decimal commas, 1.500 is the reading that its column allows", async () => {
  const file = textFile("omr.csv", "Boat;LOA;RSA;RW\nAava;9.125;60,5;1.500");
  expect((await scratchsheet("omr", file, "--set", "Columns=RL,RW")).out).toBe("RL,RW\n9.125,1500.0\n");
});

test("settings may have a title and an empty column before them", () => {
  const grid = [
    ["", "Spring cup", ""],
    ["", "Setting", "Value"],
    [0, "Entries", 12],
  ];
  expect(readSettings(grid, SETTING_FIELDS)).toEqual({ entries: 12 });
});

import vm from "node:vm";
import { built } from "./project";

const read = (name: string) => built(name).toString();

/** The page's first two scripts, in an Office that doesn't know its language until it is ready. */
function loadPage() {
  const functions = new Map<string, (...args: unknown[]) => unknown[][]>();
  const Office: { context?: { displayLanguage: string } } = {};
  const page = vm.createContext({ Office, CustomFunctions: { associate: functions.set.bind(functions) } });
  for (const script of ["language.js", "functions.js"]) vm.runInContext(read(script), page);
  return { Office, functions };
}

test.each([
  ["fi-FI", "Pituuskerroin 0.3 on alustava."],
  ["fil-PH", "Length factor 0.3 is provisional."],
  ["en-GB", "Length factor 0.3 is provisional."],
])("under %s, the first calculation's note is: %s", (displayLanguage, note) => {
  const { Office, functions } = loadPage();
  Office.context = { displayLanguage };
  const register = [
    ["Boat", "RL", "RSA", "RW"],
    ["Tern", 10, 60, 2000],
  ];
  expect(
    functions.get("OMR_EXPLAIN")!(register, "Tern", [["Crew weight", "capped"]])
      .at(-1)!
      .at(-1),
  ).toBe(note);
});

test("functions.fi.json differs from functions.json in its help alone, and the manifest offers it", () => {
  const isHelp = (key: string) => ["description", "tooltip", "helpUrl"].includes(key);
  const [english, finnish] = ["functions.json", "functions.fi.json"].map((name) => {
    const help: string[] = [];
    const rest = JSON.parse(read(name), (key, value) => (isHelp(key) ? void help.push(value) : value));
    return { help, rest };
  });
  expect(finnish.rest).toEqual(english.rest);
  expect(finnish.help.filter((text, at) => text === english.help[at])).toEqual([]);
  expect(read("manifest.xml")).toMatch(
    /functions\.json">\s*<bt:Override Locale="fi-FI" Value="[^"]+\/functions\.fi\.json"/,
  );
});

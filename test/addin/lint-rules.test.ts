import { evaluateWith } from "./project";

const BOUNDARY = "scratchsheet/import-boundaries";
const GLOBAL = "no-restricted-globals";
const UNLOADED = `export async function read(context: Excel.RequestContext): Promise<unknown> {
  const range = context.workbook.getSelectedRange();
  await context.sync();
  return range.values;
}`;

/** A file, its code, and the rules that must object. */
const CASES: [string, string, string[]][] = [
  ["src/omr/a.ts", 'import "../tables/b"; import "./b"; import "papaparse";', []],
  ["src/omr/a.ts", 'import "../phrf/b";', [BOUNDARY]],
  ["src/phrf/deep/a.ts", 'export * from "../../finrating";', [BOUNDARY]],
  ["src/finrating/a.ts", 'export type A = import("../omr/b").B;', [BOUNDARY]],
  ["src/scoring/a.ts", 'import "../omr/b"; import "../phrf/b";', []],
  ["src/tables/a.ts", 'import "../xlsx/b";', [BOUNDARY]],
  ["src/tables/a.ts", 'import "..";', [BOUNDARY]],
  ["src/new/a.ts", "export const a = 1;", [BOUNDARY]],
  ["src/a.ts", "export const a = 1;", [BOUNDARY]],
  ["src/scoring/new/a.ts", "export const a = 1;", [BOUNDARY]],
  ["src/scoring/series/a.ts", 'import "../race/b"; import "../b"; import "../methods/b";', []],
  ["src/scoring/race/a.ts", 'import "../series/b";', [BOUNDARY]],
  ["src/scoring/a.ts", 'import "./b"; import "./methods/b"; import "./race/b";', [BOUNDARY]],
  ["src/scoring/methods/a.ts", 'import "../b";', [BOUNDARY]],
  ["taskpane/racing/a.ts", 'import "../omr/b"; import "../components/b"; import "../today";', []],
  ["taskpane/sheets/a.ts", 'import "../racing/b";', [BOUNDARY]],
  ["taskpane/omr/a.ts", 'import "../shell/b"; import "../phrf/b";', [BOUNDARY, BOUNDARY]],
  // Cycles: the real fields.ts imports cells.ts, and the real main.ts leads to read-file.ts by way of others.
  ["src/tables/cells.ts", 'export type { Field } from "./fields";', [BOUNDARY]],
  ["src/tables/a.ts", 'export type { Field } from "./fields";', []],
  ["cli/read-file.ts", 'void import("./main.js");', [BOUNDARY]],
  ["src/orc/a.ts", 'import "../../taskpane/b";', [BOUNDARY]],
  ["src/orc/a.ts", 'import "node:fs"; import "path";', [BOUNDARY, BOUNDARY]],
  [
    "src/orc/a.ts",
    "export const a = [document, process, Office, globalThis.fetch];",
    [GLOBAL, GLOBAL, GLOBAL, GLOBAL],
  ],
  ["src/orc/a.ts", "export const a = Date.now();", ["no-restricted-properties"]],
  ["src/orc/a.ts", "export const a = new Date();", ["no-restricted-syntax"]],
  ["src/orc/a.ts", "export const a = new Date(0);", []],
  ["functions/a.ts", 'import "../src/omr/b"; import "./helpers/b";', []],
  ["functions/a.ts", 'import "../taskpane/b";', [BOUNDARY]],
  ["taskpane/shell/a.tsx", 'void import("../../functions/b");', [BOUNDARY]],
  ["cli/a.ts", 'import "node:fs"; import "../sandbox/b";', [BOUNDARY]],
  ["sandbox/a.mjs", 'import "../taskpane/b";', [BOUNDARY]],
  ["taskpane/sheets/a.ts", "export const a = Excel.run;", [GLOBAL]],
  ["taskpane/excel/a.ts", "export const a = Excel.run;", []],
  ["taskpane/excel/a.ts", UNLOADED, ["office-addins/load-object-before-read"]],
  [
    "taskpane/shell/a.tsx",
    'import { useId } from "react"; export const a = useId();',
    ["react-hooks/rules-of-hooks"],
  ],
  ["src/orc/a.ts", "export function a() { return 1; }", ["@typescript-eslint/explicit-function-return-type"]],
  ["src/orc/a.ts", "export const a = [1].map((n) => n + 1);", []],
  ["test/a.ts", 'import "../taskpane/b"; export function a() { return Date.now(); }', []],
];

let objections: string[][];

beforeAll(() => {
  objections = evaluateWith(
    "eslint",
    `(async (eslint = new it.ESLint()) => {
      const results = await Promise.all(input.map(([filePath, code]) => eslint.lintText(code, { filePath })));
      return results.map(([{ messages }]) => messages.map(({ ruleId }) => ruleId));
    })()`,
    CASES,
  );
});

CASES.forEach(([file, code, rules], index) => {
  test(`${file} ${rules.length ? "may not" : "may"} say: ${code.split("\n")[0]}`, () => {
    expect(objections[index]).toEqual(rules);
  });
});

import { readFileSync } from "node:fs";
import path from "node:path";
import vm from "node:vm";
import { anchorOf, type Described, type Parameter } from "../../src/reference/content";
import { callOf, decimalsOf, isSample } from "../../src/reference/example";
import { EXAMPLES, FUNCTION_NAMES } from "../../src/reference/examples";
import { helpPages } from "../../src/reference/help-pages";
import { INPUTS, inputsOf } from "../../src/reference/inputs";
import { referenceMarkdown } from "../../src/reference/markdown";
import { addPhrases } from "../../src/text/language";
import { FunctionError } from "../support/functions";
import { built, ROOT } from "./project";

type Metadata = Omit<Described, "parameters"> & {
  helpUrl: string;
  parameters: (Parameter & { dimensionality?: string })[];
};
const metadataIn = (file: string): Metadata[] => JSON.parse(built(file).toString()).functions;
const functions = metadataIn("functions.json");

const code = new Map<string, (...args: unknown[]) => unknown>();
vm.runInNewContext(built("functions.js").toString(), {
  CustomFunctions: { associate: code.set.bind(code), Error: FunctionError, ErrorCode: {} },
});

describe("the examples", () => {
  test("cover every function, and no other", () => {
    const covered = FUNCTION_NAMES.filter((name) => EXAMPLES[name].length > 0);
    expect(covered.sort()).toEqual(functions.map(({ name }) => name).sort());
  });

  const cases = functions.flatMap(({ name, parameters }) =>
    (EXAMPLES[name] ?? []).map((example) => ({
      call: callOf(name, example.args),
      name,
      parameters,
      example,
    })),
  );

  test.each(cases)("$call, however a blank arrives", ({ name, parameters, example }) => {
    const { args, at, expected } = example;
    expect(args.length).toBeLessThanOrEqual(parameters.length);
    for (const blank of [0, null, ""]) {
      const given = parameters.map((parameter, index) => {
        const argument = args[index];
        if (argument === undefined) return null;
        if (isSample(argument))
          return argument.cells.map((row) => row.map((cell) => (cell === "" ? blank : cell)));
        return parameter.dimensionality === "matrix" ? [[argument]] : argument;
      });
      const result = code.get(name)!(...given, {}) as unknown[][];
      const got = at ? [result[at.row][result[0].indexOf(at.column)]] : [result].flat(2);
      const digits = decimalsOf(example);
      expect(got).toEqual([typeof expected === "number" ? expect.closeTo(expected, digits) : expected]);
    }
  });
});

describe("the inputs", () => {
  const ranges = functions.flatMap(({ name, parameters }) =>
    parameters
      .filter((parameter) => parameter.dimensionality === "matrix")
      .map((parameter) => ({ parameter: parameter.name, inputs: inputsOf(name, parameter.name) })),
  );

  test("describe every range that has headers or settings", () => {
    const without = ranges.filter(({ inputs }) => inputs.length === 0).map(({ parameter }) => parameter);
    const parts = ["row", "otherHeaders", "otherRow", "allHeaders", "weighed", "boats", "names", "sails"];
    expect(new Set(without)).toEqual(
      new Set([...parts, "boat", "changes", "columns", "other", "range", "type"]),
    );
  });

  test("are each taken by a function", () => {
    expect(new Set(ranges.flatMap(({ inputs }) => inputs))).toEqual(new Set(INPUTS));
  });
});

describe("docs/reference/functions.md", () => {
  const markdown = referenceMarkdown(functions);

  test('is up to date. If not, run "npm run reference"', () => {
    expect(readFileSync(path.join(ROOT, "docs/reference/functions.md"), "utf8")).toBe(markdown);
  });

  test("links only to headings that it has once", () => {
    const anchors = [...markdown.matchAll(/^#+ (.+)$/gm)].map(([, title]) => anchorOf(title));
    const links = [...markdown.matchAll(/\]\(#([^)]+)\)/g)].map(([, anchor]) => anchor);
    expect(links.filter((link) => anchors.filter((anchor) => anchor === link).length !== 1)).toEqual([]);
  });
});

describe("the help pages", () => {
  test.each([
    ["functions.json", "en"],
    ["functions.fi.json", "fi"],
  ])("%s links each function to its own page", (file, language) => {
    for (const { name, helpUrl } of metadataIn(file)) {
      const { origin, pathname } = new URL(helpUrl);
      expect(origin).toBe("https://localhost:3000");
      const page = built(pathname).toString();
      expect(page).toContain(`<html lang="${language}">`);
      expect(page).toContain(`<h1>${name}</h1>`);
    }
  });

  test("load nothing, and link only to each other", () => {
    const files = Object.keys(helpPages(functions));
    for (const file of files) {
      const page = built(file).toString();
      expect(page).not.toMatch(/<(script|link|img|iframe)|url\(|@import/);
      const links = [...page.matchAll(/ href="([^"]*)"/g)].map(([, to]) => path.posix.join(file, "..", to));
      expect(files).toEqual(expect.arrayContaining(links));
    }
  });

  test("escape their texts, and fall back to English", () => {
    const [first, second, ...rest] = functions;
    addPhrases("fi", { "<b>A & B</b>": "<i>A ja B</i>" });
    const pages = helpPages([
      { ...first, description: "<b>A & B</b>" },
      { ...second, description: "Untranslated." },
      ...rest,
    ]);
    expect(pages[`help/${first.name}.html`]).toContain("<p>&lt;b&gt;A &amp; B&lt;/b&gt;</p>");
    expect(pages[`help/fi/${first.name}.html`]).toContain("<p>&lt;i&gt;A ja B&lt;/i&gt;</p>");
    expect(pages[`help/fi/${second.name}.html`]).toContain("<p>Untranslated.</p>");
  });
});

import { element, escaped } from "../publish/markup";
import { type Language, t, translate, withLanguage } from "../text/language";
import { type Described, describedAs, fieldLines, outcomeOf, parameterName, signatureOf } from "./content";
import { callOf, samplesOf } from "./example";
import { CHAPTERS, EXAMPLES } from "./examples";
import { HELP_FOLDERS, helpPage, link, table } from "./help-layout";
import { type Input, inputsOf } from "./inputs";

const INDEX = "index.html";

/** Where a function's page is in the built add-in. */
export function helpPath(name: string, language: Language): string {
  return `help/${HELP_FOLDERS[language]}${name}.html`;
}

function separatorRemark(): string {
  return element("p", t`Where Excel uses a decimal comma, type a semicolon between arguments.`);
}

function inputHtml(input: Input, parameter: string): string {
  const title = `${parameter}: ${translate(input.title)}`;
  const rows = fieldLines(input).map(({ headers, takes, meaning }) => [headers.join(", "), takes, meaning]);
  return [
    `<details>${element("summary", title)}`,
    table(title, rows, [t`Name`, t`Takes`, t`Meaning`]),
    input.remark ? element("p", translate(input.remark)) : "",
    "</details>",
  ].join("");
}

function functionPage(described: Described): string {
  const { name, description, parameters } = described;
  const examples = EXAMPLES[name] ?? [];
  const inputs = parameters.flatMap((parameter) =>
    inputsOf(name, parameter.name).map((input) => inputHtml(input, parameter.name)),
  );
  return helpPage(`${name}.html`, name, [
    element("p", translate(description)),
    element("pre", `=${signatureOf(described)}`),
    element("h2", t`Arguments`),
    "<dl>",
    ...parameters.map(
      (each) => element("dt", parameterName(each)) + element("dd", translate(each.description)),
    ),
    "</dl>",
    parameters.some(({ optional }) => optional)
      ? element("p", t`An argument in brackets may be left out.`)
      : "",
    element("h2", t`Example`),
    ...samplesOf(examples).map((sample) => table(sample.name, sample.cells)),
    ...examples.flatMap((example) => [
      element("pre", `=${callOf(name, example.args)}`),
      `<p>${element("b", outcomeOf(example))}<br>${escaped(translate(example.working))}</p>`,
    ]),
    samplesOf(examples).length > 0 ? element("p", t`In place of a table's name, select its cells.`) : "",
    separatorRemark(),
    ...(inputs.length > 0 ? [element("h2", t`Tables and settings`), ...inputs] : []),
  ]);
}

function indexPage(functions: readonly Described[]): string {
  return helpPage(INDEX, t`Scratchsheet help`, [
    element(
      "p",
      t`Sailing handicaps in Excel: OMR, PHRF and FinRating. To open the pane, choose Scratchsheet on Excel's Home tab.`,
    ),
    element("h2", t`If a cell shows an error`),
    "<dl>",
    element("dt", t`#VALUE!`),
    element(
      "dd",
      t`Select the cell and point at the warning sign beside it. The message says which value is wrong.`,
    ),
    element("dt", t`#NAME?`),
    element(
      "dd",
      t`The add-in isn't loaded, or the function's name is misspelt. Open the pane, and choose Repair formulas under Help.`,
    ),
    element("dt", t`#SPILL!`),
    element("dd", t`The result needs empty cells below and to the right, outside any Excel table.`),
    "</dl>",
    ...CHAPTERS.flatMap(({ title, examples }) => [
      element("h2", translate(title)),
      "<dl>",
      ...Object.keys(examples).map(
        (name) =>
          `<dt>${link(name, `${name}.html`)}</dt>` +
          element("dd", translate(describedAs(functions, name).description)),
      ),
      "</dl>",
    ]),
  ]);
}

/** Every help page in every language, by its path. What a phrasebook lacks stays in English. */
export function helpPages(functions: readonly Described[]): Record<string, string> {
  const pages: Record<string, string> = {};
  for (const language of Object.keys(HELP_FOLDERS) as Language[]) {
    withLanguage(language, () => {
      pages[`help/${HELP_FOLDERS[language]}${INDEX}`] = indexPage(functions);
      for (const each of functions) pages[helpPath(each.name, language)] = functionPage(each);
    });
  }
  return pages;
}

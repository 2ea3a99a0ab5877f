import type { Value } from "../tables/cells";
import { columnLetters } from "../xlsx/address";
import {
  anchorOf,
  type Described,
  describedAs,
  fieldLines,
  outcomeOf,
  parameterName,
  signatureOf,
} from "./content";
import { callOf, type Sample, samplesOf } from "./example";
import { CHAPTERS, EXAMPLES } from "./examples";
import { type Input, INPUTS, inputsOf } from "./inputs";

const INTRODUCTION = `<!-- Made by "npm run reference" from functions/, src/reference/ and the field declarations. Edit those. -->

# Worksheet functions

An argument in [brackets] may be left out. A table is a range with its header row, and settings are two columns of name
and value: [Tables and settings](#tables-and-settings) lists what each may hold. Where Excel uses a decimal comma, type
\`;\` between arguments.

The tests run every example, and so does [Check this installation](../guides/troubleshooting.md). A name such as \`Multihulls\`
stands for a range that holds those [example cells](#example-cells).`;

function plain(text: Value): string {
  return String(text).replace(/[\\`*|<[\]]/g, "\\$&");
}

function link(title: string, heading = title): string {
  return `[${title}](#${anchorOf(heading)})`;
}

function table([headers, ...rows]: string[][]): string {
  return [headers, headers.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function functionPart(described: Described): string[] {
  const { name, description, parameters } = described;
  const lines = parameters.map((parameter) => {
    const links = inputsOf(name, parameter.name).map(({ title }) => link(title));
    const more = links.length > 0 ? ` See ${links.join(", ")}.` : "";
    return `- \`${parameterName(parameter)}\`: ${plain(parameter.description)}${more}`;
  });
  const examples = EXAMPLES[name].map(
    (example) =>
      `> \`=${callOf(name, example.args)}\`\\\n> **${plain(outcomeOf(example))}**\\\n> ${plain(example.working)}`,
  );
  return [`### ${name}`, `\`${signatureOf(described)}\``, plain(description), lines.join("\n"), ...examples];
}

function inputPart(input: Input): string[] {
  const rows = fieldLines(input).map(({ headers, takes, meaning }) => [
    headers.map((header) => `\`${header}\``).join(", "),
    plain(takes),
    plain(meaning),
  ]);
  return [`### ${input.title}`, table([["Name", "Takes", "Meaning"], ...rows]), input.remark ?? ""];
}

function samplePart({ name, cells }: Sample): string[] {
  const letters = cells[0].map((_, column) => columnLetters(column));
  return [`\`${name}\``, table([letters, ...cells.map((row) => row.map(plain))])];
}

/** docs/reference/functions.md, in English. */
export function referenceMarkdown(functions: readonly Described[]): string {
  const contents = CHAPTERS.map(({ title, examples }) => [
    title,
    Object.keys(examples)
      .map((name) => link(name))
      .join(", "),
  ]);
  const parts = [
    INTRODUCTION,
    table([["Subject", "Functions"], ...contents]),
    ...CHAPTERS.flatMap(({ title, examples }) => [
      `## ${title}`,
      ...Object.keys(examples).flatMap((name) => functionPart(describedAs(functions, name))),
    ]),
    "## Tables and settings",
    ...INPUTS.flatMap(inputPart),
    "## Example cells",
    "The boats are made up.",
    ...samplesOf(Object.values(EXAMPLES).flat()).flatMap(samplePart),
  ];
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}

import type { Publication, PublishedTable, Section } from "../../src/publish/publication";
import { inBlocks } from "../../src/publish/tables";
import { t } from "../../src/text/language";
import type { SheetPlan } from "../sheets/plan";
import { printableSheet, type PrintedTable } from "../sheets/printable";

/** The sheet is shrunk to the paper's width, and with more its print would be too small. */
const MOST_RACES_ACROSS = 10;

function aligned({ columns, rows }: PublishedTable): PrintedTable["table"] {
  return {
    columns: columns.map((column) => (column.role === "score" ? { ...column, align: "Center" } : column)),
    rows,
  };
}

function printedTables({
  heading,
  comment,
  lines,
  tables,
  footnotes: below = [],
  key = [],
}: Section): PrintedTable[] {
  const printed = tables.flatMap(({ table, footnotes, ...above }) =>
    inBlocks(table, MOST_RACES_ACROSS).map((block, at, { length }): PrintedTable => ({
      ...(at === 0 && { heading: above.heading, lines: above.lines }),
      table: aligned(block),
      footnotes: at === length - 1 ? footnotes : [],
    })),
  );
  const codes = key.map(({ code, meaning }) => `${code}: ${meaning}`);
  return printed.map((each, at) => ({
    ...each,
    part: at === 0 ? { heading, lines: comment ? [comment, ...lines] : lines } : undefined,
    footnotes: [...each.footnotes!, ...(at === printed.length - 1 ? [...below, ...codes] : [])],
  }));
}

/** Values only, so it opens without the add-in. */
export function publishedSheet({ title, venue, status, lines, sections }: Publication): SheetPlan {
  return printableSheet({
    name: t`Published results`,
    title,
    datesInText: true,
    lines: [...(venue ? [venue] : []), status, ...lines],
    tables: sections.flatMap((section, at) => {
      const banner = section.scoring === sections[at - 1]?.scoring ? undefined : section.scoring;
      return printedTables(section).map((table, index) => (index === 0 ? { ...table, banner } : table));
    }),
  });
}

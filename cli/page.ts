import { htmlPage } from "../src/publish/html";
import { statusLine, tieBreaks } from "../src/publish/parts";
import type { Part } from "../src/publish/publication";
import type { Grid } from "../src/tables/cells";
import { localDay } from "../src/tables/dates";
import { flagField, textField } from "../src/tables/fields";
import { InputError } from "../src/tables/input-error";
import { readSettings } from "../src/tables/settings";
import { phrase } from "../src/text/language";
import { messages } from "./messages";

export const PAGE_SETTINGS = {
  title: textField({ header: "Title", help: phrase("The heading of the page.") }),
  final: flagField({ header: "Final", help: phrase("Whether the results are final, and not provisional.") }),
};

/** What the scorer should see before the sailors see the page, which has no notes but those on ties. */
export function notesOf(
  boats: readonly { sail: string; boat: string; notes: readonly string[] }[],
): string[] {
  return boats.flatMap(({ sail, boat, notes }) =>
    notes
      .filter((note) => !tieBreaks().includes(note))
      .map((note) => [sail || boat, note].filter(Boolean).join(": ")),
  );
}

/** The published page, dated today. */
export function pageOf(parts: Part[], settings: Grid): string {
  if (parts.every(({ tables }) => tables.length === 0)) throw new InputError(messages.nothingToPublish());
  const { title = messages.results(), final = false } = readSettings(settings, PAGE_SETTINGS);
  return htmlPage({ title, status: statusLine(final, localDay(new Date())), lines: [], parts });
}

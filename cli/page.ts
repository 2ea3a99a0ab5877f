import { htmlPage } from "../src/publish/html";
import { statusLine } from "../src/publish/sections";
import type { Section } from "../src/publish/publication";
import { boatLabel } from "../src/scoring/entries";
import type { Grid } from "../src/tables/cells";
import { localDay } from "../src/tables/dates";
import { flagField, textField } from "../src/tables/fields";
import { InputError } from "../src/tables/input-error";
import { readSettings } from "../src/tables/settings";
import { phrase } from "../src/text/language";
import { needsAction, type Note } from "../src/text/notes";
import { messages } from "./messages";

export const PAGE_SETTINGS = {
  title: textField({ header: "Title", help: phrase("The heading of the page.") }),
  final: flagField({ header: "Final", help: phrase("Whether the results are final, and not provisional.") }),
};

/** What the scorer should see before the sailors see the page, which has no notes. */
export function notesOf(boat: { sail: string; boat: string }, notes: readonly Note[]): string[] {
  return notes.filter(needsAction).map((note) => [boatLabel(boat), note.text()].filter(Boolean).join(": "));
}

/** The published page, dated today. */
export function pageOf(sections: Section[], settings: Grid): string {
  if (sections.every(({ tables }) => tables.length === 0)) throw new InputError(messages.nothingToPublish());
  const { title = messages.results(), final = false } = readSettings(settings, PAGE_SETTINGS);
  return htmlPage({ title, status: statusLine(final, localDay(new Date())), lines: [], sections });
}

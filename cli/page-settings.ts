// What --set may say about a published page.
import { type Grid, matchKey } from "../src/tables/cells";
import { type Fields, flagField, textField } from "../src/tables/fields";
import { phrase } from "../src/text/language";

export const PAGE_SETTINGS = {
  title: textField({ header: "Title", help: phrase("The heading of the page.") }),
  final: flagField({ header: "Final", help: phrase("Whether the results are final, and not provisional.") }),
  scoring: textField({ header: "Scoring", help: phrase("The one scoring to publish. Blank is all.") }),
  show: textField({
    header: "Show",
    help: phrase(
      "The columns of the entries to publish, with commas between them. Blank is Helm, Club and Type.",
    ),
  }),
};

/** Here Show names the personal and own columns to publish, and blank is none. */
export const REGISTER_PAGE_SETTINGS = { title: PAGE_SETTINGS.title, show: PAGE_SETTINGS.show };

export function isAmong(settings: Fields, [name]: Grid[number]): boolean {
  return Object.hasOwn(settings, matchKey(name));
}

/** The columns that Show names. */
export function namesToShow(show: string): string[] {
  return matchKey(show) === "none" ? [] : [...new Set(show.split(/ ?[,;] ?/).filter(Boolean))];
}

import type { EntryList, RatedEntry } from "../../../src/finrating/entries/entry-list";
import { CLASS_BASES, ENTRY_SETTINGS, publishingDeadline } from "../../../src/finrating/entries/settings";
import { ENTRY_COLUMNS, type FilledClass, filledClasses } from "../../../src/finrating/entries/tables";
import { type Day, isoDateTime } from "../../../src/tables/dates";
import { display } from "../../../src/tables/display";
import { InputError } from "../../../src/tables/input-error";
import { messages } from "../../../src/tables/messages";
import { tabulate } from "../../../src/tables/results";
import { forPublishing, t } from "../../../src/text/language";
import type { Printable, PrintedTable } from "../../sheets/printable";

function toTheMinute(time: Day): string {
  return isoDateTime(time).slice(0, 16);
}

export function deadlineText(firstStart: Day): string {
  return t`To be published by ${toTheMinute(publishingDeadline(firstStart))}, 6 hours before the first start (§3.1).`;
}

export function classHeading({ name, above, upTo }: FilledClass, by: keyof typeof CLASS_BASES): string {
  const [low, high] = [above, upTo].map((limit) => limit && display(limit, CLASS_BASES[by].decimals));
  return forPublishing(() => {
    if (low && high) return t`Class ${name}: ${by} above ${low}, up to ${high}`;
    if (low) return t`Class ${name}: ${by} above ${low}`;
    return high ? t`Class ${name}: ${by} up to ${high}` : t`Class ${name}`;
  });
}

function printableOf(title: string, list: EntryList): Printable {
  const { firstStart, method = "FinRating ToT", classBy = "FinRating" } = list.event;
  if (!firstStart) throw new InputError(messages.missing(ENTRY_SETTINGS.firstStart.header));
  const hidden = ["Class", "Family", "Eligible", "Doubt", classBy === "CDL" ? "" : "CDL"];
  const columns = ENTRY_COLUMNS.filter(({ header }) => !hidden.includes(header));
  const part = (heading: string, boats: RatedEntry[]): PrintedTable => ({
    heading,
    table: tabulate(columns, boats),
  });
  const refused = list.rows.filter((row) => row !== undefined).filter(({ className }) => !className);
  return {
    name: t`Published entry list`,
    title,
    datesInText: true,
    lines: [
      t`FinRating entry list. First start: ${toTheMinute(firstStart)}. Method: ${method}.`,
      deadlineText(firstStart),
    ],
    tables: [
      ...filledClasses(list).map((each) => part(classHeading(each, classBy), each.boats)),
      ...(refused.length > 0 ? [part(t`Not eligible as entered`, refused)] : []),
    ],
  };
}

/** §3.1, §6.6: the boats class by class under the limits used, then those that may not race. */
export function publishedList(title: string, list: EntryList): Printable {
  return forPublishing(() => printableOf(title, list));
}

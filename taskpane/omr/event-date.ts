// Excel gives a date that is typed without its year this year, so January's regatta, entered in December, is long past.
import type { Day } from "../../src/tables/dates";
import { t } from "../../src/text/language";
import type { SheetWarning } from "../registers/kind";
import { ratingDateIn } from "./rating-date";

/** A sheet is still in use this many days after its event's first race. */
const DAYS_IN_USE = 7;
/** An event this many days before the Rating date is of another season. */
const SEASON = 180;

function pastText(): string {
  return t`The Event date is past. Is its year right?`;
}

function earlyText(): string {
  return t`The Event date is long before the Rating date. Is its year right?`;
}

/** Why an event's date may be a slip, if it may. */
export function doubtOf(date: Day, today: Day, ratingDate = 0): string | undefined {
  if (date < today) return pastText();
  return date < ratingDate - SEASON ? earlyText() : undefined;
}

/** The same for the cell that holds the date. One that was `given` in the pane has been questioned there. */
export function dateWarnings(cell: string, given: Day | "", settings: string): SheetWarning[] {
  const isBefore = (day: string): string =>
    given ? `AND(${cell}<>${given},${cell}<${day})` : `${cell}<${day}`;
  return [
    { condition: `${cell}=""`, text: t`Without an Event date, boats are rated for the Rating date.` },
    { condition: isBefore(`TODAY()-${DAYS_IN_USE}`), text: pastText() },
    ...(settings ? [{ condition: isBefore(`${ratingDateIn(settings)}-${SEASON}`), text: earlyText() }] : []),
  ];
}

import { type Day, isoDate, isoDateTime } from "../tables/dates";
import { localFigures, t } from "../text/language";
import type { Status } from "./publication";

/** "Race 3" for a race that is only numbered. */
export function raceTitle(name: string): string {
  return /^\d+\p{L}?$/u.test(name) ? t`Race ${name}` : name;
}

/** A race may be named by its date. */
export function publishedTitle(name: string): string {
  return /^\d{4}-\d\d-\d\d[ \d:]*$/.test(name) ? localFigures(name) : raceTitle(name);
}

/** "R3", where there is little room. */
export function raceLabel(name: string): string {
  return /^\d+\p{L}?$/u.test(name) ? t`R${name}` : publishedTitle(name);
}

export function raceHeading({ name, date }: { name: string; date?: Day }): string {
  const day = date && isoDate(date);
  return day && day !== name ? `${publishedTitle(name)}, ${localFigures(day)}` : publishedTitle(name);
}

export function statusLine({ final, date }: Status): string {
  const time = localFigures(Number.isInteger(date) ? isoDate(date) : isoDateTime(date).slice(0, 16));
  return final ? t`Final results, published ${time}.` : t`Provisional results, published ${time}.`;
}

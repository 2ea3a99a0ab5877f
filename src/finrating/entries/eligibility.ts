import { type Family, STANDARD_FAMILY } from "../../orc/certificate";
import { certificateDetails, isSameBoat } from "../../certificates/find";
import { type Day, SECONDS_PER_DAY, yearOf } from "../../tables/dates";
import type { ListedCertificate } from "../../certificates/table";
import type { Note, Severity } from "../../text/notes";
import { messages } from "./messages";
import { CERTIFICATE_METHODS, type EventSettings } from "./settings";

const MOST_OTHERS = 3;

/** "check" is for what the organiser should look at, and "no" for what the rule forbids. */
export type Verdict = "yes" | "check" | "no";

/** A fault bars her, and a warning is to be checked. */
export function verdictOf(flags: readonly Note[]): Verdict {
  const has = (wanted: Severity): boolean => flags.some(({ severity }) => severity === wanted);
  return has("fault") ? "no" : has("warning") ? "check" : "yes";
}

function seasonOf({ certificate: { issued, vppYear } }: ListedCertificate): number | undefined {
  return issued ? yearOf(issued) : vppYear;
}

/** §7.2: a certificate is valid to the end of the year of its issue. */
export function yearFlags(row: ListedCertificate, { year }: EventSettings): Note[] {
  const season = seasonOf(row);
  if (!year) return [messages.noYear()];
  if (!season) return [messages.undated()];
  return season === year ? [] : [messages.otherYear(season, year)];
}

export function isOfSeason(row: ListedCertificate, event: EventSettings): boolean {
  return verdictOf(yearFlags(row, event)) !== "no";
}

/** §2.3 gives a boat one certificate of each family, but ORC may keep two active. */
function repeatFlags(
  row: ListedCertificate,
  near: readonly ListedCertificate[],
  event: EventSettings,
): Note[] {
  const others = near.filter(
    (other) =>
      other !== row &&
      other.identity.family === row.identity.family &&
      isSameBoat(row, other) &&
      isOfSeason(other, event),
  );
  return others.length > 0 ? [messages.alsoHolds(others.slice(0, MOST_OTHERS).map(certificateDetails))] : [];
}

/** §2.4, §2.5: only where the sailing instructions say so. */
function familyFlags(family: Family, { dhAllowed, nsAllowed }: EventSettings): Note[] {
  if (family === "DH") return dhAllowed ? [] : [messages.dhNotAllowed()];
  if (family === "NS") return nsAllowed ? [] : [messages.nsNotAllowed()];
  return family === STANDARD_FAMILY ? [] : [messages.unknownFamily(family)];
}

/** `near` holds any other certificates that may be the same boat's. */
export function certificateFlags(
  row: ListedCertificate,
  near: readonly ListedCertificate[],
  event: EventSettings,
): Note[] {
  return [
    ...yearFlags(row, event),
    ...(isOfSeason(row, event) ? repeatFlags(row, near, event) : []),
    ...familyFlags(row.identity.family, event),
    ...(event.classBy === "CDL" && !row.certificate.numbers.cdl ? [messages.noCdl()] : []),
  ];
}

/** §2.6: notice of a DH or non-spinnaker number is given at least this long before the first start. */
const NOTICE_HOURS = 96;

export function noticeFlags(
  family: Family,
  notified: Day | undefined,
  { firstStart }: EventSettings,
): Note[] {
  if (family === STANDARD_FAMILY) return [];
  if (!notified || !firstStart) return [messages.noNotice()];
  // A date without a time may mean any time of that day.
  const latest = (day: Day): Day => (Number.isInteger(day) ? day + 1 - 1 / SECONDS_PER_DAY : day);
  const inTime = (notice: Day, start: Day): boolean =>
    Math.round((start - notice) * SECONDS_PER_DAY) >= NOTICE_HOURS * 3600;
  if (inTime(latest(notified), firstStart)) return [];
  return inTime(notified, latest(firstStart)) ? [messages.noNotice()] : [messages.lateNotice()];
}

/** §2.5, §2.6, §6.3 d: a type's entry gives only the standard FinRatings. */
export function tableBoatFlags(family: Family, { method }: EventSettings): Note[] {
  return [
    ...(family === STANDARD_FAMILY ? [] : [messages.tableBoatAs(family)]),
    ...(method && method in CERTIFICATE_METHODS ? [messages.needsCertificate(method)] : []),
  ];
}

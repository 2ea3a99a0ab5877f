import { type Family, STANDARD_FAMILY } from "../../orc/certificate";
import { boatKeys, sameBoat } from "../../orc/identity";
import { type Day, SECONDS_PER_DAY, yearOf } from "../../tables/dates";
import type { ListedCertificate } from "../../certificates/table";
import { messages } from "./messages";
import type { EventSettings } from "./settings";

/** "check" is for what the organiser should look at, and "no" for what the rule forbids. */
export type Verdict = "yes" | "check" | "no";

export interface Flag {
  verdict: Verdict;
  note: string;
}

export const barred = (note: string): Flag[] => [{ verdict: "no", note }];
export const doubtful = (note: string): Flag[] => [{ verdict: "check", note }];

export function verdictOf(flags: readonly Flag[]): Verdict {
  return (["no", "check"] as const).find((worst) => flags.some(({ verdict }) => verdict === worst)) ?? "yes";
}

function seasonOf({ certificate: { issued, vppYear } }: ListedCertificate): number | undefined {
  return issued ? yearOf(issued) : vppYear;
}

/** §7.2: a certificate is valid to the end of the year of its issue. */
export function yearFlags(row: ListedCertificate, { year }: EventSettings): Flag[] {
  const season = seasonOf(row);
  if (!year) return doubtful(messages.noYear());
  if (!season) return doubtful(messages.undated());
  return season === year ? [] : barred(messages.otherYear(season, year));
}

export function isOfSeason(row: ListedCertificate, event: EventSettings): boolean {
  return verdictOf(yearFlags(row, event)) !== "no";
}

export function isSameBoat(one: ListedCertificate, other: ListedCertificate): boolean {
  return one === other || sameBoat(boatKeys(one.identity), boatKeys(other.identity));
}

/** §2.3: a boat has one certificate of each family, and a new one replaces the old. */
function repeatFlags(
  row: ListedCertificate,
  near: readonly ListedCertificate[],
  event: EventSettings,
): Flag[] {
  const { family } = row.identity;
  const others = near.filter(
    (other) =>
      other !== row && other.identity.family === family && isSameBoat(row, other) && isOfSeason(other, event),
  );
  if (others.length === 0) return [];
  const isNewest = others.every(
    ({ certificate }) => (certificate.issued ?? Infinity) < (row.certificate.issued ?? 0),
  );
  return isNewest ? doubtful(messages.newerOfTwo(family)) : barred(messages.replaced(family));
}

/** §2.4, §2.5: only where the sailing instructions say so. */
function familyFlags(family: Family, { dhAllowed, nsAllowed }: EventSettings): Flag[] {
  if (family === "DH") return dhAllowed ? [] : barred(messages.dhNotAllowed());
  if (family === "NS") return nsAllowed ? [] : barred(messages.nsNotAllowed());
  return family === STANDARD_FAMILY ? [] : barred(messages.unknownFamily(family));
}

/** `near` holds any other certificates that may be the same boat's. */
export function certificateFlags(
  row: ListedCertificate,
  near: readonly ListedCertificate[],
  event: EventSettings,
): Flag[] {
  return [
    ...yearFlags(row, event),
    ...(isOfSeason(row, event) ? repeatFlags(row, near, event) : []),
    ...familyFlags(row.identity.family, event),
    ...(event.classBy === "CDL" && !row.certificate.numbers.cdl ? doubtful(messages.noCdl()) : []),
  ];
}

/** §2.6: notice of a DH or non-spinnaker number is given at least this long before the first start. */
const NOTICE_HOURS = 96;

export function noticeFlags(
  family: Family,
  notified: Day | undefined,
  { firstStart }: EventSettings,
): Flag[] {
  if (family === STANDARD_FAMILY) return [];
  if (!notified || !firstStart) return doubtful(messages.noNotice());
  // A date without a time may mean any time of that day.
  const latest = (day: Day): Day => (Number.isInteger(day) ? day + 1 - 1 / SECONDS_PER_DAY : day);
  const inTime = (notice: Day, start: Day): boolean =>
    Math.round((start - notice) * SECONDS_PER_DAY) >= NOTICE_HOURS * 3600;
  if (inTime(latest(notified), firstStart)) return [];
  return inTime(notified, latest(firstStart)) ? doubtful(messages.noNotice()) : barred(messages.lateNotice());
}

/** §2.5, §2.6, §6.3 d: a type's entry gives only the standard FinRatings. */
export function tableBoatFlags(family: Family, { method }: EventSettings): Flag[] {
  return [
    ...(family === STANDARD_FAMILY ? [] : barred(messages.tableBoatAs(family))),
    ...(method?.startsWith("ORC") ? barred(messages.needsCertificate(method)) : []),
  ];
}

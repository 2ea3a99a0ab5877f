// Which certificates are the same one, which replaces which, and which are valid side by side.
import { type Certificate, certificateName, type Skipped } from "../orc/certificate";
import { areStrangers, type Keyed, keyed, sameBoatFinder } from "../orc/identity";
import { messages as orcMessages } from "../orc/messages";
import { SECONDS_PER_DAY } from "../tables/dates";
import { indexBy } from "../tables/groups";
import { mapping, type Pausable } from "../tables/pausable";
import type { Note } from "../text/notes";
import { importCode } from "./import-code";
import { messages } from "./messages";

/** A spreadsheet that saves a time stamp as text drops its seconds. */
export const SAME_ISSUE_SECONDS = 60;
const SEASON_DAYS = 183;

/** How many seconds after b a was issued; 0 unless both have a date. */
export function secondsAfter({ certificate: a }: Keyed, { certificate: b }: Keyed): number {
  return a.issued && b.issued ? Math.round((a.issued - b.issued) * SECONDS_PER_DAY) : 0;
}

/** A look-up of a certificate's copies. One that has no reference number is known by all that it holds. */
function copyFinder<T extends Keyed>(items: readonly T[]): (wanted: Keyed) => T[] {
  const keyOf = ({ ref, keys, certificate }: Keyed): string =>
    ref || [certificate.family, keys.bin, certificate.issued?.toFixed(5), importCode(certificate, "")].join();
  const byKey = indexBy(items, keyOf);
  return (wanted) => byKey(keyOf(wanted)).filter(({ keys }) => !areStrangers(keys, wanted.keys));
}

function shareFileId(a: Keyed, b: Keyed): boolean {
  return a.keys.bin !== "" && a.keys.bin === b.keys.bin;
}

/** How much two certificates differ in their crew weight, or else in their speed. */
function unlikeness({ certificate: a }: Keyed, { certificate: b }: Keyed): number {
  const gap = (one?: number, other?: number): number => (one && other ? Math.abs(Math.log(one / other)) : 0);
  return (
    gap(a.numbers.crewWeight, b.numbers.crewWeight) +
    (gap(a.numbers.gph, b.numbers.gph) || gap(a.published.base.tot, b.published.base.tot))
  );
}

/**
 * Whether two certificates of one boat and family, from different sources, are valid side by side. ORC keeps such a
 * pair under two file ids. A reissue may get a new id too, but not within a day, nor with another crew in mid-season.
 */
function areSideBySide(a: Keyed, b: Keyed): boolean {
  if (!a.keys.bin || !b.keys.bin || shareFileId(a, b)) return false;
  const [one, other] = [a.certificate, b.certificate];
  const [crew, otherCrew] = [one.numbers.crewWeight, other.numbers.crewWeight];
  const sameDay = Boolean(one.issued && other.issued) && Math.abs(secondsAfter(a, b)) < SECONDS_PER_DAY;
  const sameSeason = Math.abs(secondsAfter(a, b)) < SEASON_DAYS * SECONDS_PER_DAY;
  return sameDay || (sameSeason && Boolean(crew && otherCrew) && crew !== otherCrew);
}

/**
 * Pairs each of `incoming` with its own copy among `held`, or else with the one that it would replace: the likeliest
 * first, and none twice. A certificate that came with them but was not chosen keeps its own partner out of reach.
 */
export function pairUp<T extends Keyed>(incoming: readonly Keyed[], held: readonly T[]): Map<Keyed, T> {
  const pairs = new Map<Keyed, T>();
  if (held.length === 0) return pairs;
  const chosen = new Set(incoming.map(({ certificate }) => certificate));
  const listed = [...new Set(incoming.map(({ certificate }) => certificate.listedWith ?? []))].flat();
  const all = [...incoming, ...listed.filter((other) => !chosen.has(other)).map(keyed)];

  const copiesOf = copyFinder(held);
  const taken = new Set<T>();
  for (const item of all) {
    const copies = copiesOf(item);
    const copy = copies.find(({ keys }) => keys.boat === item.keys.boat) ?? copies[0];
    if (copy) pairs.set(item, copy);
    for (const each of copies) taken.add(each);
  }

  const sameBoatAs = sameBoatFinder(held);
  const offers = all
    .filter((item) => !pairs.has(item))
    .flatMap((item) =>
      sameBoatAs(item).flatMap((other) => (areSideBySide(item, other) ? [] : { item, other })),
    )
    .sort(
      (a, b) =>
        Number(shareFileId(b.item, b.other)) - Number(shareFileId(a.item, a.other)) ||
        unlikeness(a.item, a.other) - unlikeness(b.item, b.other) ||
        Math.abs(secondsAfter(a.item, a.other)) - Math.abs(secondsAfter(b.item, b.other)),
    );
  for (const { item, other } of offers) {
    if (pairs.has(item) || taken.has(other)) continue;
    pairs.set(item, other);
    taken.add(other);
  }
  return pairs;
}

/** Whether a later certificate replaces `item`, rather than another of the boat's that came with `item`. */
function replaces(later: Keyed, item: Keyed): boolean {
  const { listedWith } = item.certificate;
  if (secondsAfter(later, item) <= 0 || (listedWith && listedWith === later.certificate.listedWith))
    return false;
  return pairUp([later], listedWith?.map(keyed) ?? [item]).get(later)?.certificate === item.certificate;
}

/** Keeps one of each certificate, for choice with its published FinRatings, and none that another has replaced. */
export function* currentOnes(certificates: readonly Certificate[], skipped: Skipped[]): Pausable<Keyed[]> {
  const all = yield* mapping(certificates, keyed);
  const copiesOf = copyFinder(all);
  const sameBoatAs = sameBoatFinder(all);
  const reasonToSkip = (item: Keyed): Note | undefined => {
    if (!certificateName(item.certificate)) return orcMessages.nameless();
    const copies = copiesOf(item);
    const newer =
      copies.find((other) => secondsAfter(other, item) > 0) ??
      sameBoatAs(item).find((other) => replaces(other, item));
    if (newer) return messages.olderThanImport(certificateName(newer.certificate));
    const latest = copies.filter((other) => secondsAfter(item, other) <= 0);
    const best = latest.find(({ certificate }) => certificate.published.base.tot) ?? latest[0] ?? item;
    return best === item ? undefined : messages.repeated();
  };
  const reasons = yield* mapping(all, reasonToSkip);
  return all.filter((item, at) => {
    const reason = reasons[at];
    if (reason) skipped.push({ name: certificateName(item.certificate), reason });
    return !reason;
  });
}

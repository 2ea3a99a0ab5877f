import { hasSail } from "../../../src/whatif/changes";
import type { Sail, Subject } from "../../../src/whatif/profile";
import type { BoatRecord } from "../../../src/whatif/record";
import type { Draft } from "./draft";

/** A sail, or another part of the boat, with the fields that an owner may change. */
export interface Group {
  /** In English; translate it to show it. */
  name: string;
  sail?: Sail;
  removed: boolean;
  /** Shown at once. */
  usual: string[];
  /** Shown on request: the finer measurements, and those that she doesn't have. */
  others: string[];
}

/** What a sailmaker seldom changes, by the end of its key. */
const FINE = /\.(pr|er|ml2|b|tb|vlm|llrg|fg|frg|lg1|lg2|hg|lrg)$|^(foc|aoc|js)$/;
/** The one group that comes before the sails. */
const FIRST = "Weight";
/** The rating officer's business, not the owner's. */
const CLOSED = ["Boat", "Records", "Handicapper"];
const OUTRIGHT = "Given outright";

/** `rigged` is the boat with the draft's sails added and removed. Whatever the draft changes is always shown. */
export function groupsOf({ profile, record }: Subject, rigged: BoatRecord, draft: Draft): Group[] {
  const groups = new Map<string, Group>();
  const groupFor = (name: string, sail?: Sail): Group => {
    const removed = !!sail && hasSail(record, sail) && !hasSail(rigged, sail);
    if (!groups.has(name)) groups.set(name, { name, sail, removed, usual: [], others: [] });
    return groups.get(name)!;
  };
  groupFor(FIRST);
  for (const sail of profile.sails) groupFor(sail.name, sail);

  for (const [key, { group = "", kind }] of Object.entries(profile.rule.fields)) {
    const sail = profile.sails.find(({ keys }) => keys.includes(key));
    const isOffered =
      !CLOSED.includes(group) &&
      !profile.unmeasured.includes(key) &&
      !profile.overriddenBy(rigged, key) &&
      (group !== OUTRIGHT || rigged[key] !== undefined) &&
      (!sail || hasSail(rigged, sail));
    if (!isOffered && !(key in draft.texts)) continue;
    const isUsual = kind === "choice" || (kind === "number" && !!rigged[key] && !FINE.test(key));
    groupFor(sail?.name ?? group)[isUsual ? "usual" : "others"].push(key);
  }
  return [...groups.values()].filter(
    ({ name, usual, others }) => usual.length + others.length > 0 || draft.sails.includes(name),
  );
}

/** The sails that could be added. */
export function missingSails({ profile, record }: Subject, draft: Draft): Sail[] {
  return profile.sails.filter(
    (sail) => sail.suggest && !hasSail(record, sail) && !draft.sails.includes(sail.name),
  );
}

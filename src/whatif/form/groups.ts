import { t } from "../../text/language";
import { hasSail } from "../changes";
import type { Sail, Subject } from "../profile";
import { sizesOf } from "../sizes";
import type { Draft } from "./draft";
import type { Form } from "./form";

/** A sail, or another part of the boat, with the fields that an owner may change. */
export interface Group {
  /** In English; translate it to show it. */
  name: string;
  sail?: Sail;
  removed: boolean;
  /** Shown at once. */
  usual: string[];
  /** Shown on request: a sail's single measurements, and those that she doesn't have. */
  others: string[];
}

/** What an owner seldom changes. */
const FINE = /^(foc|aoc|js)$/;
/** The one group that comes before the sails. */
const FIRST = "Weight";
/** The rating officer's business, not the owner's. */
const CLOSED = ["Boat", "Records", "Handicapper"];
const OUTRIGHT = "Given outright";

/** Whatever the draft changes is always shown. */
export function groupsOf({ subject: { profile, record }, rigged, draft }: Form): Group[] {
  const groups = new Map<string, Group>();
  const groupFor = (name: string, sail?: Sail): Group => {
    const removed = !!sail && hasSail(record, sail) && !hasSail(rigged, sail);
    if (!groups.has(name)) groups.set(name, { name, sail, removed, usual: [], others: [] });
    return groups.get(name)!;
  };
  groupFor(FIRST);
  for (const sail of profile.sails) {
    const sizes = sizesOf(profile, sail.name).filter(
      (key) => profile.sizes[key].valueIn(rigged) || key in draft.texts,
    );
    groupFor(sail.name, sail).usual.push(...sizes);
  }
  const hasSizes = new Set(
    [...groups.values()].flatMap(({ sail, usual }) => (usual.length > 0 ? [sail] : [])),
  );

  for (const [key, { group = "", kind }] of Object.entries(profile.rule.fields)) {
    const sail = profile.sails.find(({ keys }) => keys.includes(key));
    const isOffered =
      !CLOSED.includes(group) &&
      !profile.unmeasured.includes(key) &&
      !profile.overriddenBy(rigged, key) &&
      (group !== OUTRIGHT || rigged[key] !== undefined) &&
      (!sail || hasSail(rigged, sail));
    if (!isOffered && !(key in draft.texts)) continue;
    const isUsual =
      kind === "choice" || (kind === "number" && !!rigged[key] && !FINE.test(key) && !hasSizes.has(sail));
    groupFor(sail?.name ?? group)[isUsual ? "usual" : "others"].push(key);
  }
  return [...groups.values()].filter(
    ({ name, usual, others }) => usual.length + others.length > 0 || draft.sails.includes(name),
  );
}

/** How the draft has changed a group, if it has. */
export function badgeOf(
  { name, removed, usual, others }: Group,
  { sails, texts }: Draft,
): string | undefined {
  if (sails.includes(name)) return removed ? t`removed` : t`added`;
  return [...usual, ...others].some((key) => texts[key]) ? t`changed` : undefined;
}

/** What to say above a group's inputs. */
export function hintFor({ subject, draft }: Form, { name, removed, usual }: Group): string | undefined {
  if (draft.sails.includes(name) && !removed)
    return t`It starts at a usual size for her rig. Type your sailmaker's figures.`;
  return usual.filter((key) => key in subject.profile.sizes).length > 1
    ? t`Change one, and the sail's other measurements follow.`
    : undefined;
}

/** The sails that could be added. */
export function missingSails({ profile, record }: Subject, draft: Draft): Sail[] {
  return profile.sails.filter(
    (sail) => sail.suggest && !hasSail(record, sail) && !draft.sails.includes(sail.name),
  );
}

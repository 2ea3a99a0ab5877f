import { certificateName, type Family, familyOf } from "../../orc/certificate";
import { refKey } from "../../orc/identity";
import { messages as identityMessages } from "../../register/identity/messages";
import { numberLikeness } from "../../register/identity/likely";
import { boatName, type Known, namesAgree } from "../../register/identity/names";
import type { Roll } from "../../register/identity/roll";
import { indexBy } from "../../tables/groups";
import { InputError } from "../../tables/input-error";
import { isKind, type Note } from "../../text/notes";
import { isSameBoat, mustChoose, rollOfCertificates } from "../../certificates/find";
import type { ListedCertificate } from "../../certificates/table";
import { isOfSeason } from "./eligibility";
import type { Entry } from "./fields";
import { messages } from "./messages";
import type { EventSettings } from "./settings";

const MOST_NAMES_IN_A_NOTE = 4;

export interface Holding {
  family: Family;
  /** All of her certificates, of any year and family. */
  held: ListedCertificate[];
  /** The one that she is entered with, which may be out of date. */
  chosen?: ListedCertificate;
  /** Why the chosen one may be another boat's; or, with none, why she may have one after all. */
  doubts: Note[];
  /** Why she has none at all. */
  whyNone?: Note;
}

function preferring<T>(items: T[], isWanted: (item: T) => boolean): T[] {
  return items.some(isWanted) ? items.filter(isWanted) : items;
}

export function certificatesBySail(
  rows: readonly ListedCertificate[],
): (sail: string) => ListedCertificate[] {
  const roll = rollOfCertificates(rows);
  return (sail) => roll.fitting({ sail });
}

/** The certificates of boats that a table boat may be: they have her name, and her type or nearly her number. */
export function lookalikes<Row extends Pick<ListedCertificate, "identity">>(
  roll: Roll<Row>,
  entry: Known,
): Row[] {
  return roll
    .named(entry.boat)
    .filter(
      ({ identity }) =>
        namesAgree(entry.type ?? "", identity.type) || numberLikeness(entry.sail, identity.sail) > 0,
    );
}

/** A look-up of an entry's certificates. It throws an InputError where it would have to guess. */
export function holdingFinder(rows: ListedCertificate[], event: EventSettings): (entry: Entry) => Holding {
  const byRef = indexBy(rows, ({ identity }) => refKey(identity.ref));
  const roll = rollOfCertificates(rows);
  const heldWith = (one: ListedCertificate): ListedCertificate[] =>
    rows.filter((row) => isSameBoat(one, row));

  function withNone(entry: Entry, refused?: ListedCertificate): Holding {
    const [other] =
      entry.sameBoat === false ? [] : lookalikes(roll, entry).filter((row) => isOfSeason(row, event));
    const why = refused
      ? identityMessages.refused(boatName(refused.identity))
      : roll.whyNone(entry, messages.unrated());
    return {
      family: familyOf(entry.family),
      held: [],
      doubts: other ? [identityMessages.mayHoldCertificate(boatName(other.identity))] : [],
      whyNone: isKind(why, identityMessages.refused) ? messages.needsType(why) : why,
    };
  }

  function withRef(ref: string, entry: Entry): Holding {
    const [chosen] = byRef(refKey(ref));
    if (!chosen) throw new InputError(messages.unknownRef(ref));
    if (entry.sameBoat === false) return withNone(entry, chosen);
    const { family } = chosen.identity;
    if (entry.family && familyOf(entry.family) !== family) throw new InputError(messages.otherFamily(family));
    return { family, chosen, held: heldWith(chosen), doubts: roll.doubts(entry, chosen) };
  }

  function withoutRef(entry: Entry): Holding {
    const fitting = preferring(roll.fitting(entry), (row) => isOfSeason(row, event));
    if (fitting.length === 0) return withNone(entry);
    if (!fitting.every((row) => isSameBoat(fitting[0], row))) {
      const names = fitting.slice(0, MOST_NAMES_IN_A_NOTE).map((row) => certificateName(row.identity));
      throw new InputError((entry.sail ? messages.sharedSail : messages.sharedName)(names));
    }
    const held = heldWith(fitting[0]);
    const family = familyOf(entry.family);
    const ofFamily = held.filter(({ identity }) => identity.family === family);
    const valid = ofFamily.filter((row) => isOfSeason(row, event));
    if (valid.length > 1) throw mustChoose(valid);
    const chosen =
      valid[0] ?? ofFamily.sort((a, b) => (b.certificate.issued ?? 0) - (a.certificate.issued ?? 0))[0];
    return { family, held, chosen, doubts: chosen ? roll.doubts(entry, chosen) : [] };
  }

  return (entry) => (entry.ref ? withRef(entry.ref, entry) : withoutRef(entry));
}

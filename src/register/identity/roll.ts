// Which boat is she? Every look-up of a boat asks a roll of the boats that are known.
import { indexBy } from "../../tables/groups";
import { messages as tableMessages } from "../../tables/messages";
import { isPlaceholder, sailFinder, sailKey } from "../../tables/sail-numbers";
import type { Note } from "../../text/notes";
import { likelyFinder } from "./likely";
import { messages, suggesting } from "./messages";
import { boatName, type Known, nameKey, namesAgree } from "./names";

/** A boat as a row names her, with the user's answer under Same boat. */
export interface Asked extends Known {
  sameBoat?: boolean;
}

export interface Roll<T> {
  /** The boats that she may be: by sail number, with her name to choose among those that share it; or by name. */
  fitting(asked: Asked): T[];
  /** What speaks against her being the boat that was found, unless the user has said that she is. */
  doubts(asked: Asked, found: T): Note[];
  /** The boats that have just this name. */
  named(name: string | undefined): T[];
  /** The boats that may have been meant, where none fits. They are only ever suggested. */
  likely(asked: Known, among?: (boat: T) => boolean): T[];
  /** Why none fits: the user's own answer, or else `unknown` with the likely boats. */
  whyNone(asked: Asked, unknown?: Note): Note;
}

const MOST_NAMESAKES = 3;

/** For want of a name, some lists say TBA or repeat her sail number, and a formula gives 0. */
function nameOf({ sail, boat }: Known): string | undefined {
  const isSail = !!sail && isSailLike(boat) && sailsAgree(boat, { sail });
  return isPlaceholder(boat) || boat === "0" || isSail ? undefined : boat;
}

function isSailLike(text = ""): boolean {
  return /^\p{L}{0,3}[^\p{L}]*\d/u.test(text);
}

/** Whether two sail numbers may be one boat's. A missing one may be anyone's. */
function sailsAgree(typed: string | undefined, { sail, country }: Known): boolean {
  return !sailKey(typed) || !sailKey(sail) || sailFinder([sail], String, () => country)(typed).length > 0;
}

/** Whether two rows that have one sail number give names that can't be one boat's. */
export function namesDiffer(a: Known, b: Known): boolean {
  if (!a.boat || !b.boat || a.boat === b.boat) return false;
  const [ours, theirs] = [a, b].map(nameOf);
  return !!ours && !!theirs && !namesAgree(ours, theirs);
}

function firstWithAny<T>(...lists: T[][]): T[] {
  return lists.find(({ length }) => length > 0) ?? [];
}

export function rollOf<T>(boats: readonly T[], knownOf: (boat: T) => Known): Roll<T> {
  const byName = indexBy(boats, (boat) => nameKey(knownOf(boat).boat));
  const bySail = sailFinder(
    boats,
    (boat) => knownOf(boat).sail,
    (boat) => knownOf(boat).country,
  );
  const named = (name: string | undefined): T[] => byName(nameKey(name));
  const hasNoSail = (boat: T): boolean => !sailKey(knownOf(boat).sail);
  const likely = likelyFinder(boats, knownOf);

  /** Either column may hold the other's text. */
  function matching(asked: Known): T[] {
    const { sail, boat } = asked;
    if (!sail) return firstWithAny(named(boat), isSailLike(boat) ? bySail(boat) : []);
    const sailed = bySail(sail);
    const isWhole = sailed.length > 0 && sailKey(knownOf(sailed[0]).sail) === sailKey(sail);
    if (!isWhole && !(isSailLike(sail) && sailed.length > 0) && named(sail).length > 0) return named(sail);
    if (sailed.length === 0) return named(boat).filter(hasNoSail);
    if (sailed.length === 1 || !boat) return sailed;
    return firstWithAny(
      sailed.filter((each) => nameKey(knownOf(each).boat) === nameKey(boat)),
      sailed.filter((each) => knownOf(each).boat && namesAgree(boat, knownOf(each).boat!)),
      sailed,
    );
  }

  /** She is not the boat that her number finds. Her name may still pick her out from that boat, or find one without. */
  function otherThanFound({ sail, boat }: Known): T[] {
    if (!sail) return [];
    const [sailed, namesakes] = [bySail(sail), named(boat)];
    const isShared = sailed.some((each) => !namesakes.includes(each));
    return namesakes.filter((each) => isShared && (sailed.includes(each) || hasNoSail(each)));
  }

  function doubts(asked: Asked, found: T): Note[] {
    if (asked.sameBoat) return [];
    const known = knownOf(found);
    const isNamedBySail = !!asked.sail && nameKey(asked.sail) === nameKey(known.boat);
    if (!isNamedBySail && !sailsAgree(asked.sail, known))
      return [messages.otherSail(boatName(known), asked.sail!)];
    if (asked.boat && known.boat && nameKey(asked.boat) !== nameKey(known.boat)) {
      // What would pass for a slip is none if it is just another boat's name.
      const others = named(nameOf(asked))
        .map((other) => knownOf(other).sail ?? "")
        .filter((sail) => !sailsAgree(sail, known));
      const sails = [...new Set(others)].sort().slice(0, MOST_NAMESAKES);
      if (namesDiffer(asked, known) || (sails.length > 0 && nameOf(known)))
        return [messages.otherName(known.sail || asked.sail || known.boat, known.boat, asked.boat, sails)];
    }
    // Types are spelt in many ways, so they count only where a name and a number don't both agree.
    if (!asked.type || !known.type || (nameOf(asked) && nameOf(known) && asked.sail && known.sail)) return [];
    return namesAgree(asked.type, known.type)
      ? []
      : [messages.otherType(boatName(known), known.type, asked.type)];
  }

  function whyNone(asked: Asked, unknown = tableMessages.unknownBoat(asked.sail ?? asked.boat)): Note {
    const refused = asked.sameBoat === false ? matching(asked) : [];
    const names = (some: T[]): string[] => [...new Set(some.map((boat) => boatName(knownOf(boat))))];
    if (refused.length === 0) return suggesting(unknown, names(likely(asked)));
    const namesakes = named(asked.boat).filter((boat) => !refused.includes(boat));
    return suggesting(
      messages.refused(names(refused).slice(0, MOST_NAMESAKES).join(" / ")),
      names(namesakes).slice(0, MOST_NAMESAKES),
    );
  }

  return {
    fitting: (asked) =>
      asked.sameBoat === false && matching(asked).length > 0 ? otherThanFound(asked) : matching(asked),
    doubts,
    named,
    likely,
    whyNone,
  };
}

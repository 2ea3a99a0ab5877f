import { boatName, nameKey } from "../../register/find-boat";
import { suggesting } from "../../register/identity/messages";
import { type Asked, rollOf } from "../../register/identity/roll";
import { type Cell, cellText, isBlankOrZero, isErrorCell } from "../../tables/cells";
import { groupBy, indexBy } from "../../tables/groups";
import { remember } from "../../tables/remember";
import { isPlaceholder, sailKey } from "../../tables/sail-numbers";
import { t } from "../../text/language";
import { isKind, type Note, placed } from "../../text/notes";
import { classKey } from "../classes";
import { boatLabel, type Entry } from "../entries";
import { messages } from "./messages";
import type { Entered } from "./terms";

const MOST_NAMES_IN_A_NOTE = 4;

/** What else a row of the finishes says of its boat, in columns that the scorer has added. */
type Named = Pick<Asked, "boat" | "sameBoat"> & { class?: string };

const WITH_CLASS = /^(.+?) ?\((.+)\)$/;

/** Tells whose a finish is. */
export interface EntryFinder {
  /** The entry that a Sail cell names, or why there is none. */
  findEntry(cell: Cell, named?: Named): Entry | Note;
  /** What a Sail cell should hold to name her: her sail number, with her name or class if another entry shares it. */
  labelOf(entry: Entry): string;
  /** What speaks against the finish being this entry's. */
  doubtsOf(named: Named, entry: Entry): Note[];
  /** The note on a finish that is nobody's, with the likely boat. `waiting` have no result in its race. */
  withLikely(note: Note, cell: Cell, named: Named, waiting: ReadonlyMap<string, Entry>): Note;
}

function askedBy(cell: Cell, { boat, sameBoat }: Named): Asked {
  const isSail = !isBlankOrZero(cell) && !(boat && isPlaceholder(cell));
  return { sail: isSail ? cellText(cell) : undefined, boat, sameBoat };
}

/** `sailCells` has what was typed for each. One without a sail number may have TBA there, and so may her finishes. */
export function entryFinder(
  entries: readonly Entry[],
  sailCells: readonly Cell[],
  boats: readonly Entered[],
): EntryFinder {
  // A finish from before she changed class is still hers.
  const classes = new Map(
    entries.map(({ key }, at) => [key, boats[at].terms.map(({ entry }) => entry.classKey)]),
  );
  const isIn = (name: string | undefined, { key }: Entry): boolean =>
    !!name && !!classes.get(key)?.includes(classKey(name));
  const roll = rollOf(entries, (entry) => entry);
  const labels = entries.flatMap((entry, at) => {
    const { sail, boat } = entry;
    const texts = sail && boat ? [sail + boat, boat + sail] : sail ? [] : [sailCells[at]];
    return texts.map((text) => ({
      entry,
      key: isBlankOrZero(text) || isErrorCell(text) ? "" : nameKey(text),
    }));
  });
  const byLabel = indexBy(labels, ({ key }) => key);

  /** "7 (Keel B)" is the 7 of that class. */
  function findWithClass(cell: Cell, named: Named): Entry | undefined {
    const [, sail, name] = WITH_CLASS.exec(cellText(cell)) ?? [];
    const found = sail ? find(sail, { sameBoat: named.sameBoat, class: name }) : undefined;
    return found && "key" in found && isIn(name, found) ? found : undefined;
  }

  function find(cell: Cell, named: Named = {}): Entry | Note {
    const classed = findWithClass(cell, named);
    if (classed) return classed;
    const asked = askedBy(cell, named);
    if (!asked.sail && !asked.boat) return messages.noSail();
    const typed = asked.sail ? cell : asked.boat;
    const labelled = byLabel(nameKey(asked.sail)).map(({ entry }) => entry);
    const fitting = roll.fitting(asked);
    const isWhole = fitting.some(({ sail }) => sailKey(sail) === sailKey(asked.sail));
    const all = labelled.length > 0 && !isWhole ? labelled : fitting;
    const inClass = all.filter((entry) => isIn(named.class, entry));
    const fits = inClass.length > 0 ? inClass : all;
    if (fits.length === 0)
      return asked.sameBoat === false
        ? roll.whyNone(asked, messages.unknownBoat(typed))
        : messages.unknownBoat(typed);
    if (fits.every(({ key }) => key === fits[0].key)) return fits[0];
    const isShared = groupBy(fits, ({ sail }) => sailKey(sail)).size < fits.length;
    if (isShared && new Set(fits.map((entry) => entry.classKey)).size === fits.length)
      return messages.sharedByClasses(typed, fits.map(labelOf).sort().slice(0, MOST_NAMES_IN_A_NOTE));
    const names = fits
      .map(isShared ? boatName : boatLabel)
      .sort()
      .slice(0, MOST_NAMES_IN_A_NOTE);
    return (isShared ? messages.sharedSail : messages.ambiguous)(typed, names);
  }
  const findByCell = remember((cell: Cell) => find(cell));

  const sharers = indexBy(entries, ({ sail }) => sailKey(sail));
  function labelOf(entry: Entry): string {
    const { sail, boat, key } = entry;
    const rivals = sail ? sharers(sailKey(sail)) : roll.fitting({ boat });
    const others = rivals.filter((other) => other.key !== key);
    if (others.length === 0) return boatLabel(entry);
    const isNamed = boat && others.every((other) => nameKey(other.boat) !== nameKey(boat));
    return isNamed || !entry.class ? `${sail} ${boat}`.trim() : `${boatLabel(entry)} (${entry.class})`;
  }

  function classDoubts({ class: name }: Named, entry: Entry): Note[] {
    return name && entry.class && !isIn(name, entry) ? [messages.otherClass(name, entry.class)] : [];
  }

  return {
    findEntry: (cell, named) =>
      named?.boat || named?.class || named?.sameBoat === false ? find(cell, named) : findByCell(cell),
    labelOf,
    doubtsOf: (named, entry) => [
      ...(named.boat ? roll.doubts(named, entry) : []),
      ...classDoubts(named, entry),
    ],
    withLikely(note, cell, named, waiting) {
      if (!isKind(note, messages.unknownBoat) || named.sameBoat === false) return note;
      const asked = askedBy(cell, named);
      const likely = roll.likely(asked, ({ key }) => waiting.has(key));
      if (likely.length > 0 || waiting.size !== 1)
        return suggesting(note, (likely.length > 0 ? likely : roll.likely(asked)).map(boatName));
      const [last] = waiting.values();
      return placed(
        note,
        {},
        (sentence) => `${sentence} ${t`Is she ${boatName(last)}, the only one yet to finish?`}`,
      );
    },
  };
}

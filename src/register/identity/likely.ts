import { groupBy } from "../../tables/groups";
import { once } from "../../tables/once";
import { numberPart, sailKey } from "../../tables/sail-numbers";
import { isSwap, type Known, nameKey, namesAgree, withinOneSlip } from "./names";

/** A shorter word is in too many names to suggest one. */
const SHORTEST_WORD = 3;

/** More than this many boats that are equally likely are no help. */
const MOST_LIKELY = 3;
const LONGEST_KEY = 40;
/** A number or a name that so many rows share singles out none of them. */
const MOST_ALIKE = 50;

/** The text, and each that lacks one of its characters. Two texts that are one slip apart have one in common. */
function shortenings(key: string): string[] {
  if (!key || key.length > LONGEST_KEY) return [];
  return [key, ...Array.from(key, (_, at) => key.slice(0, at) + key.slice(at + 1))].filter(Boolean);
}

function keysOf(sail: string | undefined, name: string | undefined): string[] {
  const words = name?.split(" ").slice(0, LONGEST_KEY).map(nameKey) ?? [];
  const long = words.filter(({ length }) => length >= SHORTEST_WORD);
  return [...new Set([...shortenings(numberPart(sail)), ...shortenings(nameKey(name)), ...long])];
}

/** 2 for swapped digits, or the same number with other letters; 1 for another slip; and otherwise 0. */
export function numberLikeness(typed: string | undefined, hers: string | undefined): number {
  const [a, b] = [typed, hers].map(numberPart);
  if (!a || !b) return 0;
  if (a === b) return 2;
  const [ours, theirs] = [sailKey(typed).slice(0, -a.length), sailKey(hers).slice(0, -b.length)];
  if (ours && theirs && ours !== theirs) return 0;
  return isSwap(a, b) ? 2 : Number(Math.max(a.length, b.length) > 1 && withinOneSlip(a, b));
}

/** A name says more than any slip in a number. */
const BY_NAME = 3;

/** A look-up of the boats that a sail number or a name which fits none may be a slip for. `among` narrows it. */
export function likelyFinder<T>(
  boats: readonly T[],
  knownOf: (boat: T) => Known,
): (asked: Known, among?: (boat: T) => boolean) => T[] {
  const byKey = once(() =>
    groupBy(
      boats.flatMap((boat) => keysOf(knownOf(boat).sail, knownOf(boat).boat).map((key) => ({ key, boat }))),
      ({ key }) => key,
    ),
  );
  return ({ sail, boat }, among = () => true) => {
    // One cell may hold either.
    const name = boat ?? (/\p{L}{4}|^\D+$/u.test(sail ?? "") ? sail : undefined);
    const near = keysOf(sail, name)
      .map((key) => byKey().get(key) ?? [])
      .flatMap((alike) => (alike.length > MOST_ALIKE ? [] : alike.map((each) => each.boat)));
    const byLikeness = groupBy([...new Set(near)].filter(among), (other) => {
      const known = knownOf(other);
      return (
        numberLikeness(sail, known.sail) + (name && known.boat && namesAgree(name, known.boat) ? BY_NAME : 0)
      );
    });
    const best = Math.max(0, ...byLikeness.keys());
    const likeliest = best > 0 ? byLikeness.get(best)! : [];
    const different = groupBy(
      likeliest,
      (each) => `${sailKey(knownOf(each).sail)} ${nameKey(knownOf(each).boat)}`,
    );
    return different.size > MOST_LIKELY ? [] : likeliest;
  };
}

import { compareText } from "./order";

/** The items that have each key, in the order in which the keys are first met. */
export function groupBy<T, K>(items: Iterable<T>, keyOf: (item: T) => K): Map<K, T[]> {
  const groups = new Map<K, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.get(key)?.push(item)) groups.set(key, [item]);
  }
  return groups;
}

/** The groups in the order of their keys, which doesn't depend on the order of the items. */
export function sortedGroups<T>(items: Iterable<T>, keyOf: (item: T) => string): T[][] {
  return [...groupBy(items, keyOf)].sort(([a], [b]) => compareText(a, b)).map(([, group]) => group);
}

/** A look-up of the items that have each key. An empty key finds nothing. */
export function indexBy<T>(items: Iterable<T>, keyOf: (item: T) => string): (key: string) => T[] {
  const groups = groupBy(items, keyOf);
  groups.delete("");
  return (key) => groups.get(key) ?? [];
}

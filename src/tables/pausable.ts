/** Long work that yields wherever it can be put aside for a moment, so that a page can answer its user meanwhile. */
export type Pausable<T> = Generator<void, T, void>;

/** Does the work without a pause. */
export function withoutPauses<T>(work: Pausable<T>): T {
  for (;;) {
    const step = work.next();
    if (step.done) return step.value;
  }
}

/** Like an array's map, with a chance to pause after each item. */
export function* mapping<T, R>(items: Iterable<T>, change: (item: T, index: number) => R): Pausable<R[]> {
  const results: R[] = [];
  for (const item of items) {
    results.push(change(item, results.length));
    yield;
  }
  return results;
}

/** The first of `name(1)`, `name(2)` and so on that is not taken. */
export function firstFree(name: (count: number) => string, isTaken: (name: string) => unknown): string {
  let count = 1;
  while (isTaken(name(count))) count++;
  return name(count);
}

/** The same, where `taken` is in lower case and gains the name. */
export function takeFree(
  name: (count: number) => string,
  taken: Set<string>,
  isReserved?: (name: string) => unknown,
): string {
  const free = firstFree(name, (each) => taken.has(each.toLowerCase()) || isReserved?.(each));
  taken.add(free.toLowerCase());
  return free;
}

/** "Race", "Race 2", "Race 3": the name alone, and then with a number after `joint`. */
export function numbered(wanted: string, joint = ""): (count: number) => string {
  return (count) => (count > 1 ? `${wanted}${joint}${count}` : wanted);
}

import { cellText } from "../tables/cells";
import type { Field } from "../tables/fields";
import { InputError } from "../tables/input-error";
import { phrase } from "../text/language";
import { messages } from "./messages";

/** From how many races sailed each number of discards applies, in rising order. */
export type Discards = readonly (readonly [races: number, discards: number])[];

const NUMBER = /^\d{1,3}$/;
const STEP = /^(\d{1,3}) ?[:=] ?(\d{1,3})$/;

export const DISCARDS_FIELD: Field<Discards> = {
  header: "Discards",
  kind: "other",
  help: phrase(
    'A number; or a list by races sailed, such as "0, 0, 0, 1"; or steps, such as "4: 1; 8: 2". Blank is none.',
  ),
  parse(cell) {
    const parts = cellText(cell)
      .split(/ ?[,;] ?/)
      .filter(Boolean);
    if (parts.every((part) => NUMBER.test(part))) {
      const list = parts.map((part, at) => [at + 1, Number(part)] as const);
      // "4, 8" means the races after which a discard comes, and not four discards of one race.
      if (list.length > 1 && list.some(([races, count]) => count > races))
        throw new InputError(messages.badDiscards(cell));
      return list;
    }
    const steps = parts.map((part) => STEP.exec(part));
    if (steps.includes(null)) throw new InputError(messages.badDiscards(cell));
    return steps.map((step) => [Number(step![1]), Number(step![2])] as const).sort(([a], [b]) => a - b);
  },
};

/** How many scores are discarded when so many races have been sailed. One always counts. */
export function discardsFor(discards: Discards | undefined, racesSailed: number): number {
  const [, count = 0] = discards?.filter(([races]) => races <= racesSailed).at(-1) ?? [];
  return Math.max(0, Math.min(count, racesSailed - 1));
}

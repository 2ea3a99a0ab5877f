// Joins a desk to its regatta's sheets. A desk outlives its page, so the scorer may leave while it is writing.
import type { RegattaInput } from "../../../src/scoring/regatta/open";
import { pause } from "../../excel/batches";
import { removeRows } from "../../excel/table-rows";
import { editRegatta, type OpenRegatta } from "../open-regatta";
import { withLatest } from "../race-actions";
import { editBetween, holdsOnly, PARTS } from "./changes";
import { type Desk, openDesk, type Step } from "./desk";

/** In milliseconds. */
const RETRY = { first: 500, most: 4000 };

function update(shown: OpenRegatta, change: (input: RegattaInput) => RegattaInput): Promise<RegattaInput> {
  return withLatest(shown, async (regatta) => {
    const [before, after] = [regatta.input, change(regatta.input)];
    await editRegatta(
      regatta,
      Object.fromEntries(PARTS.map((part) => [part, editBetween(before[part], after[part])])),
    );
    for (const part of PARTS) {
      const isSpare = holdsOnly(after[part][0]);
      const emptied = before[part].flatMap((row, at) =>
        !isSpare(row) && isSpare(after[part][at]) ? at - 1 : [],
      );
      // An empty row does no harm, should it have to stay.
      if (emptied.length > 0)
        await removeRows(regatta.tables[part], (now) =>
          emptied.filter((row) => now[row + 1] && isSpare(now[row + 1])),
        ).catch(() => undefined);
    }
    return after;
  });
}

/** Copies of a workbook share their tables' ids, so what is found here is only ever offered. */
function storageKey({ name, tables }: OpenRegatta): string {
  return `scratchsheet.unwritten.${tables.finishes.id}.${name}`;
}

/** The browser may refuse its storage to an add-in. */
function keep(key: string, steps: readonly Step[]): void {
  try {
    if (steps.length > 0) localStorage.setItem(key, JSON.stringify(steps));
    else localStorage.removeItem(key);
  } catch {
    // They are still in the pane.
  }
}

function kept(key: string): Step[] {
  try {
    const steps = JSON.parse(localStorage.getItem(key) ?? "[]") as Step[];
    return steps.filter(({ text, changes }) => text && changes.every(({ part }) => PARTS.includes(part)));
  } catch {
    return [];
  }
}

const desks = new Map<string, Desk>();

export function deskOf(regatta: OpenRegatta): Desk {
  const { id } = regatta.tables.finishes;
  const key = storageKey(regatta);
  const desk =
    desks.get(id) ??
    openDesk(regatta.input, kept(key), {
      update: (change) => update(regatta, change),
      keep: (steps) => keep(key, steps),
      pause: (tries) => pause(Math.min(RETRY.first * tries, RETRY.most)),
    });
  desks.set(id, desk);
  desk.adopt(regatta.input);
  return desk;
}

/** How many entries, of any regatta, have yet to reach the workbook. */
export function unwrittenCount(): number {
  return [...desks.values()].reduce((sum, desk) => sum + desk.state().waiting.length, 0);
}

export function onDeskChange(listener: () => void): () => void {
  const stops = [...desks.values()].map((desk) => desk.subscribe(listener));
  return () => stops.forEach((stop) => stop());
}

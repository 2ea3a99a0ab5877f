import { readRegatta, type Regatta } from "../../../src/scoring/regatta/open";
import type { Grid } from "../../../src/tables/cells";
import { attempt, InputError } from "../../../src/tables/input-error";
import { t } from "../../../src/text/language";
import type { Watch } from "../../excel/batches";
import { describeError, isCellEditing } from "../../excel/errors";
import { editRegatta, findAgain, type FoundRegatta, type OpenRegatta, openRegatta } from "../open-regatta";
import { newQueue } from "../queue";
import { copyEdit, needsSource } from "./copy-edits";
import { openSourceOf, type OpenSource } from "./sources";
import { type Change, dayOf, findChanges, nextRace, updateEdit } from "./update";

/** The copy is read and written by one piece of work at a time, or a boat could get her row twice. */
const inTurn = newQueue();

/** Gives the source's ratings for the race at each position. */
export function ratingsByRace(
  source: OpenSource | undefined,
  regatta: Regatta,
): (position: number) => Grid | undefined {
  const boats = regatta.entered.map(({ typed: { record } }) => {
    const { sail, boat, type, ref, sameBoat } = record;
    return { sail, boat, type, ref, sameBoat };
  });
  return (position) => source?.ratingsOn(dayOf(regatta, position), boats);
}

async function keep(found: FoundRegatta): Promise<OpenRegatta> {
  const opened = await openRegatta(found);
  const regatta = opened.tables.ratings && attempt(() => readRegatta(opened.input));
  if (!regatta || regatta instanceof InputError) return opened;
  try {
    const source = needsSource(regatta) ? await openSourceOf(opened.tables.ratings!) : undefined;
    const edit = copyEdit(regatta, ratingsByRace(source, regatta)(Math.max(0, nextRace(regatta) - 1)));
    if (!edit) return opened;
    await editRegatta(opened, { ratings: edit });
  } catch (error) {
    if (isCellEditing(error)) throw error;
    return { ...opened, unkept: t`The regatta's ratings could not be kept. ${describeError(error)}` };
  }
  return openRegatta(found);
}

/** Reads a regatta, once its new entries have been copied and the ratings of its sailed races made final. */
export function keptRegatta(found: FoundRegatta): Promise<OpenRegatta> {
  return inTurn(() => keep(found));
}

/** The regatta as it is now. An edit is worked out from this, as the user may have typed since the pane read it. */
export async function reopenRegatta(shown: OpenRegatta): Promise<OpenRegatta> {
  return keptRegatta(await findAgain(shown));
}

/** The boats for which the source or the entries have something that their latest rows don't. */
export async function waitingBoats({ input, tables }: OpenRegatta): Promise<string[]> {
  const regatta = tables.ratings && attempt(() => readRegatta(input));
  if (!regatta || regatta instanceof InputError) return [];
  const source = ratingsByRace(await openSourceOf(tables.ratings!), regatta);
  const { changes, unrated } = findChanges(regatta, source, nextRace(regatta));
  const waiting = [
    ...changes.filter(({ holdsFrom }) => !holdsFrom),
    ...unrated.filter(({ byRef, isRefused }) => byRef || isRefused),
  ];
  return [...new Set(waiting.map(({ label }) => label))];
}

/** Applies the update that the user has seen, unless the sheets have changed since. */
export function applyUpdate(
  shown: OpenRegatta,
  changes: readonly Change[],
  position: number,
  watch: Watch,
): Promise<void> {
  return inTurn(async () => {
    const now = await openRegatta(await findAgain(shown));
    if (JSON.stringify(now.input) !== JSON.stringify(shown.input))
      throw new InputError(t`The regatta's sheets have changed. Look at the update again, then apply it.`);
    await editRegatta(now, { ratings: updateEdit(readRegatta(now.input), changes, position) }, watch);
  });
}

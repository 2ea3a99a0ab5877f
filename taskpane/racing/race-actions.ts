import { findRace, hasResults, readRegatta } from "../../src/scoring/regatta/open";
import { withEdit } from "../../src/tables/edit";
import { InputError } from "../../src/tables/input-error";
import { t } from "../../src/text/language";
import { addWarning } from "../components/warnings";
import { findCalls, tableIn } from "../excel/arguments";
import type { Watch } from "../excel/batches";
import { fromAnySheet } from "../excel/formulas";
import { showReference } from "../excel/references";
import { removeRows, showRows } from "../excel/table-rows";
import { showWritten } from "../excel/tables";
import { today } from "../today";
import { newRace, rowsToShow, spareRows, unlockEdits } from "./edits";
import { currentRace } from "./finishes/current-race";
import { editRegatta, type OpenRegatta } from "./open-regatta";
import { newQueue } from "./queue";
import { closingEdit } from "./ratings/copy-edits";
import { reopenRegatta } from "./ratings/keep";

const inTurn = newQueue();

/** Works on the regatta as it is now. One piece of work goes at a time, as each may move the rows of another. */
export function withLatest<T>(shown: OpenRegatta, work: (regatta: OpenRegatta) => Promise<T>): Promise<T> {
  return inTurn(() => reopenRegatta(shown).then(work));
}

/** Adds the next race, and goes to its finishes. Gives its name, and the regatta with it. */
export function addRace(shown: OpenRegatta, watch: Watch): Promise<OpenRegatta & { race: string }> {
  return withLatest(shown, async (regatta) => {
    const { input, tables } = regatta;
    const { name, edits } = newRace(input);
    await editRegatta(regatta, { ...edits, ratings: closingEdit(readRegatta(input)) }, watch);
    const [races, finishes] = [withEdit(input.races, edits.races), withEdit(input.finishes, edits.finishes)];
    const expected = { ...regatta, input: { ...input, races, finishes } };
    // Finishes may be typed before their race is added, but they may also be left from one that was deleted.
    if (hasResults(findRace(readRegatta(expected.input), name)))
      addWarning(
        t`The finishes already had results for race ${name}, and they now count. If they are of a race that you deleted, delete them too.`,
      );
    // The race is there, whatever fails from here on.
    if (spareRows(input).length > 0)
      await removeRows(tables.finishes, (now) => spareRows({ ...input, finishes: now })).catch(
        () => undefined,
      );
    const added = await reopenRegatta(shown).catch(() => expected);
    await showCurrentRace(added, name).catch(() => undefined);
    return { ...added, race: name };
  });
}

/** Adds the next race, and goes to its row of the races. */
export async function addAndShowRace(shown: OpenRegatta, watch: Watch): Promise<string> {
  const { race, input, tables } = await addRace(shown, watch);
  await showWritten(tables.races, findRace(readRegatta(input), race).rows[0].index - 1);
  return t`Race ${race} has been added. Choose Enter finishes, or type its start on "${tables.races.sheet}" and the times on "${tables.finishes.sheet}".`;
}

/** Goes to the finishes of the race that is due, or of the one that is named. */
export async function showCurrentRace(
  { input, tables }: Pick<OpenRegatta, "input" | "tables">,
  race?: string,
): Promise<void> {
  const regatta = readRegatta(input);
  await showRows(tables.finishes, rowsToShow(regatta, race ?? currentRace(regatta, today())?.name));
}

export function unlockRace(shown: OpenRegatta, race: string, watch: Watch): Promise<string> {
  return withLatest(shown, async (regatta) => {
    await editRegatta(regatta, unlockEdits(regatta.input, race), watch);
    return t`Race ${race} uses the present ratings again.`;
  });
}

/** Goes to the sheet on which this function shows the regatta. */
export async function showSheet(shown: OpenRegatta, name: string): Promise<void> {
  const [{ calls }, { tables }] = await Promise.all([findCalls([name]), reopenRegatta(shown)]);
  const call = calls.find((each) => tableIn(each.arguments[2], [tables.finishes]));
  if (!call) throw new InputError(t`No sheet has this regatta's ${name} formula any more.`);
  await showReference(fromAnySheet("A3:B3", call.sheet));
}

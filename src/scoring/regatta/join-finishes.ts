import { type Cell, cellText, isBlankOrZero } from "../../tables/cells";
import { remember } from "../../tables/remember";
import { withoutStrays } from "../../tables/stray-columns";
import type { Note } from "../../text/notes";
import { findCodes } from "../codes";
import { isRecorded } from "../finishes";
import { raceKey } from "../series/race-names";
import type { ScoringSettings } from "../settings";
import { messages } from "./messages";
import type { ListedRace, Regatta, RegattaFinishRow } from "./regatta";

/** Her name and class in a finish only help to find her, so nothing is lost where they can't be read. */
function isCheck({ key }: { key: string }): boolean {
  return key === "boat" || key === "class" || key === "enteredAs";
}

/** Whether a Sail cell goes on with a time or a code, as it does when a list is pasted into one column. */
function holdsResult(sail: Cell, { codes }: ScoringSettings): boolean {
  const [, ...words] = cellText(sail).split(/[ ,;]+/);
  return words.some((word) => /^(\d{1,2}([:.]\d\d){1,2}|\d{6})$/.test(word) || findCodes(word, codes));
}

/** Gives each row of the finishes to its race and boat, and warns of every result that has no place. */
export function joinFinishes(regatta: Regatta): void {
  const { input, races, finishTable, nameOf, findEntry, doubtsOf, withLikely, warnings } = regatta;
  const byKey = new Map(races.map((race) => [raceKey(race.name), race]));
  const raceOf = remember((name: Cell) => byKey.get(raceKey(nameOf(name || ""))));
  // A warning quotes the cells as they are, errors too.
  const [raceAt, sailAt] = (["race", "sail"] as const).map((key) => finishTable.columns.get(key)!.index);
  const strays: { race: ListedRace; row: RegattaFinishRow; sail: Cell; note: Note }[] = [];
  for (const row of finishTable.rows) {
    if (row.empty) continue;
    if (row.problems.length > 0) row.problems = row.problems.filter((problem) => !isCheck(problem));
    if (row.strays.length > 0) row.notes = withoutStrays(row, isCheck).notes;
    const { [raceAt]: name, [sailAt]: sail } = input.finishes[row.index];
    const race = raceOf(name);
    const entry = findEntry(sail, row.record);
    if (race && "key" in entry) {
      if (!race.finishes.get(entry.key)?.push(row)) race.finishes.set(entry.key, [row]);
      if (row.record.rating && row.record.lockedFor) race.hasLocks = true;
      if (row.record.boat || row.record.class) row.notes = [...doubtsOf(row.record, entry), ...row.notes];
    } else if (!isRecorded(row)) {
      if (!("key" in entry) && holdsResult(sail, regatta.settings))
        warnings.push(messages.resultInSail(sail));
    } else if (race) strays.push({ race, row, sail, note: entry as Note });
    else
      warnings.push(isBlankOrZero(name) ? messages.noRace(sail || "") : messages.unknownRace(nameOf(name)));
  }
  const waitingIn = remember(({ entries, finishes }: ListedRace) => {
    const waiting = entries.filter(({ key }) => !finishes.get(key)?.some(isRecorded));
    return new Map(waiting.map((entry) => [entry.key, entry]));
  });
  for (const { race, row, sail, note } of strays)
    race.warnings.push(withLikely(note, sail, row.record, waitingIn(race)));
}

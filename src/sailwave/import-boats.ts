// Which entry each line of a CSV file means.
import { nameKey } from "../register/find-boat";
import { classKey } from "../scoring/classes";
import type { Entry } from "../scoring/entries";
import { messages } from "../scoring/regatta/messages";
import type { Regatta } from "../scoring/regatta/open";
import { raceKey } from "../scoring/series/race-names";
import { groupBy } from "../tables/groups";
import { InputError } from "../tables/input-error";
import { sailKey } from "../tables/sail-numbers";
import { t } from "../text/language";
import { isKind } from "../text/notes";

/** A row of the file, by its header in small letters. */
export type Line = Record<string, string>;

const RESULT_KEYS = ["finish", "elapsed", "place", "laps", "timepenalty", "code"];

export function resultKey(line: Line): string {
  return JSON.stringify(RESULT_KEYS.map((key) => line[key] ?? ""));
}

/** A boat whose number is missing, or is TBA, goes by her name. */
function numberOrName(line: Line): string {
  const key = sailKey(line.sail) || (nameKey(line.boat) && `name ${nameKey(line.boat)}`);
  if (!key) throw new InputError(t`A row of the file has neither a SailNo nor a Boat. Give every boat one.`);
  return key;
}

export interface BoatFinder {
  /** The same for all lines of one boat. */
  keyOf(line: Line): string;
  /** Undefined if she is not entered. */
  entryOf(regatta: Regatta, line: Line): Entry | undefined;
}

/** One number in two fleets is one boat that is scored twice, unless its names or its results differ. */
export function boatFinder(boats: readonly Line[], results: readonly Line[]): BoatFinder {
  const twins = new Set<string>();
  const mark = (lines: readonly Line[], valueOf: (line: Line) => string): void => {
    const differ = (key: typeof valueOf): boolean => new Set(lines.map(key).filter(Boolean)).size > 1;
    if (differ(valueOf) && differ((line) => classKey(line.class))) twins.add(numberOrName(lines[0]));
  };
  for (const lines of groupBy(boats, numberOrName).values()) mark(lines, ({ boat }) => nameKey(boat));
  for (const lines of groupBy(results, (line) => `${raceKey(line.race)} ${numberOrName(line)}`).values())
    mark(lines, resultKey);
  const isTwin = (line: Line): boolean => twins.has(numberOrName(line));

  return {
    keyOf: (line) => `${numberOrName(line)} ${isTwin(line) ? classKey(line.class) : ""}`,
    entryOf({ findEntry }, line) {
      const sail = sailKey(line.sail) ? line.sail : "";
      const found = findEntry(sail, { boat: line.boat || undefined, class: line.class || undefined });
      if ("key" in found) return isTwin(line) && found.classKey !== classKey(line.class) ? undefined : found;
      if (isKind(found, messages.unknownBoat)) return undefined;
      throw new InputError(
        t`The file's SailNo "${sail || line.boat}" fits several entries. Give each boat a number of her own.`,
      );
    },
  };
}

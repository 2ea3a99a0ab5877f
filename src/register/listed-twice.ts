import { type Cell, cellText, type Grid, isBlankOrZero } from "../tables/cells";
import { indexBy } from "../tables/groups";
import { InputError } from "../tables/input-error";
import { sailFinder, sailKey } from "../tables/sail-numbers";
import type { Note } from "../text/notes";
import { nameKey } from "./find-boat";
import { messages } from "./messages";

interface Listed {
  record: { boat?: unknown; sail?: unknown };
}

interface Known {
  listed: Listed;
  name: string;
  sail: string;
}

/** Whether these may be one boat's sail numbers, as `123` and `FIN 123` may. */
function mayBeOne(a: string, b: string): boolean {
  return !a || !b || sailFinder([a], String)(b).length > 0;
}

function sailOf({ listed, sail }: Known): string {
  return sail && String(listed.record.sail);
}

/**
 * For each of a register's boats, a note if another row has her sail number, or her name and no sail number that
 * tells them apart.
 */
export function listedTwice(boats: readonly (Listed | undefined)[]): (boat: Listed) => Note[] {
  const known = new Map<Listed, Known>();
  for (const listed of boats) {
    if (!listed) continue;
    const { boat, sail } = listed.record;
    known.set(listed, { listed, name: nameKey(boat as Cell), sail: sailKey(sail as Cell) });
  }
  const [byName, bySail] = [
    indexBy(known.values(), ({ name }) => name),
    indexBy(known.values(), ({ sail }) => sail),
  ];
  return (boat) => {
    const own = known.get(boat)!;
    const stranger = own.name && bySail(own.sail).find(({ name }) => name && name !== own.name);
    if (stranger) return [messages.sharedSail(sailOf(own), String(stranger.listed.record.boat))];
    const isTwice =
      bySail(own.sail).length > 1 ||
      byName(own.name).some((other) => other !== own && mayBeOne(sailOf(own), sailOf(other)));
    return isTwice ? [messages.listedTwice(String(boat.record.boat || boat.record.sail))] : [];
  };
}

/** Keeps the sentence within what a cell holds. */
const MOST_ROWS_NAMED = 200;

/** One note for a whole register, from its Boat and Sail columns with their headers, which are in `headerRow`. */
export function rowsListedTwice(names: Grid, sails: Grid, headerRow = 1): Note[] {
  if ([...names, ...sails].some((row) => row.length > 1)) throw new InputError(messages.notNameColumns());
  const textAt = (column: Grid, at: number): string =>
    isBlankOrZero(column[at]?.[0]) ? "" : cellText(column[at][0]);
  const boats = [...(names.length > sails.length ? names : sails).keys()]
    .slice(1)
    .map((at) => ({ row: headerRow + at, record: { boat: textAt(names, at), sail: textAt(sails, at) } }));
  const notesOf = listedTwice(boats);
  const rows = boats.filter((boat) => notesOf(boat).length > 0).slice(0, MOST_ROWS_NAMED);
  return rows.length > 0
    ? [messages.rowsTwice(rows.map(({ row, record }) => [row, record.boat || record.sail]))]
    : [];
}

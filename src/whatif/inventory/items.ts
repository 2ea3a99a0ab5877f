import type { Grid } from "../../tables/cells";
import { attempt, InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { readTable } from "../../tables/read-table";
import { t } from "../../text/language";
import { type Note, placed } from "../../text/notes";
import type { ListedItem, Item, Locker } from "./locker";
import { messages } from "./messages";

/** What the register gives her. */
export function itemsToday(locker: Locker): Item[] {
  return locker.today.map((entry) => locker.itemOf(entry as Item, []));
}

/**
 * The listed items, and the register's of any kind that is not listed. One bad row refuses the whole table, as
 * the best of the rest might not be the best.
 */
export function readItems(locker: Locker, grid: Grid, notes: Note[]): Item[] {
  const { rows, headerRow } = readTable(grid, locker.fields, ["name", "kind"]);
  const items: Item[] = [];
  const [names, kinds] = [new Set<string>(), new Set<string | undefined>()];
  for (const { index, record, problems, notes: doubts } of rows.filter(({ empty }) => !empty)) {
    const { name, kind, carry } = record as ListedItem;
    kinds.add(kind);
    if (carry === "never") continue;
    const own = [...doubts];
    const item = attempt(() => {
      if (problems.length > 0) throw new InputError(problems[0].note);
      if (!name || !kind) throw new InputError(tableMessages.missing(name ? "Kind" : "Item"));
      return locker.itemOf({ ...record, name, kind }, own);
    });
    const about = (note: Note): Note =>
      placed(note, {}, (sentence) => t`${name ?? t`Row ${index - headerRow} of the inventory`}: ${sentence}`);
    if (item instanceof InputError) throw new InputError(about(item.note));
    if (names.has(item.name.toLowerCase())) throw new InputError(messages.twice(item.name));
    names.add(item.name.toLowerCase());
    notes.push(...own.map(about));
    items.push(item);
  }
  const kept = itemsToday(locker).filter((_, at) => !kinds.has(locker.today[at].kind));
  if (kept.length > 0) notes.push(messages.unlisted(namesOf(kept)));
  items.push(...kept.map((item): Item => ({ ...item, carry: "always" })));
  const lacking = locker.needed.find((kind) => kinds.has(kind) && !items.some((item) => item.kind === kind));
  if (lacking) throw new InputError(messages.noneOf(lacking));
  return items;
}

export function namesOf(items: readonly Item[]): string {
  return items.map(({ name }) => name).join(", ");
}

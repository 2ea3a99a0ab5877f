import type { OmrResult } from "../../omr/rate-boat";
import type { PhrfSettings } from "../../phrf/settings";
import type { Grid } from "../../tables/cells";
import { attempt, InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import { readTable } from "../../tables/read-table";
import { messages as whatIfMessages } from "../messages";
import { OMR_PROFILE } from "../rules/omr";
import type { Subject } from "../subject";
import type { Entry, Item, Locker } from "./locker";
import { messages } from "./messages";
import { omrLocker } from "../rules/omr-locker";
import { phrfLocker } from "../rules/phrf-locker";

export function lockerOf({ profile, record, result, settings }: Subject): Locker {
  return profile === OMR_PROFILE
    ? omrLocker(record, result as OmrResult)
    : phrfLocker(record, settings as PhrfSettings);
}

/** What the register gives her. */
export function itemsToday(locker: Locker): Item[] {
  return locker.today.map((entry) => locker.itemOf(entry as Item, []));
}

/**
 * The listed items, and the register's of any kind that is not listed. One bad row refuses the whole table, as
 * the best of the rest might not be the best.
 */
export function readItems(locker: Locker, grid: Grid, notes: string[]): Item[] {
  const { rows, headerRow } = readTable(grid, locker.fields, ["name", "kind"]);
  const items: Item[] = [];
  const [names, kinds] = [new Set<string>(), new Set<string | undefined>()];
  for (const { index, record, problems } of rows.filter(({ empty }) => !empty)) {
    const { name, kind, carry } = record as Entry;
    kinds.add(kind);
    if (carry === "never") continue;
    const own: string[] = [];
    const item = attempt(() => {
      if (problems.length > 0) throw new InputError(problems[0].message);
      if (!name || !kind) throw new InputError(tableMessages.missing(name ? "Kind" : "Item"));
      return locker.itemOf({ ...record, name, kind }, own);
    });
    const about = (note: string): string =>
      whatIfMessages.inScenario(name ?? messages.row(index - headerRow), note);
    if (item instanceof InputError) throw new InputError(about(item.message));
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

import { sailKey } from "../tables/sail-numbers";
import type { Column } from "../tables/results";
import type { Entrant } from "./race/entrants";
import { type Race, usesScratch } from "./race/open";

const NATURALLY = new Intl.Collator("en", { numeric: true });

/** An order that doesn't depend on the order of the rows. */
export function bySail(a: Entrant, b: Entrant): number {
  return NATURALLY.compare(`${sailKey(a.sail)} ${a.boat}`, `${sailKey(b.sail)} ${b.boat}`);
}

export function ratingDecimals(race: Race): number | undefined {
  if (race.method.startsWith("PHRF")) return undefined;
  if (race.method === "OMR") return 3;
  return usesScratch(race) ? 1 : 4;
}

/** The columns that name a boat in a table that is made before the race. */
export function entrantColumns(race: Race): Column<Entrant>[] {
  return [
    { header: "Sail", format: "text", value: ({ sail }) => sail },
    { header: "Boat", format: "text", value: ({ boat }) => boat },
    { header: "Class", format: "text", value: (entrant) => entrant.class },
    { header: "Rating", format: ratingDecimals(race), value: ({ handicap }) => handicap?.rating },
  ];
}

/** Whether she has only a course curve, which gives no number until the wind is known. */
export function awaitsWind({ handicap }: Entrant): boolean {
  return handicap?.curve !== undefined && handicap.rating === undefined;
}

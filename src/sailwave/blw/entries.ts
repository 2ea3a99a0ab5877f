import { nameKey } from "../../register/find-boat";
import { classKey } from "../../scoring/classes";
import type { Grid } from "../../tables/cells";
import { groupBy } from "../../tables/groups";
import { isPlaceholder, sailKey } from "../../tables/sail-numbers";
import { localName, t } from "../../text/language";
import type { Note } from "../../text/notes";
import type { Boat, Member } from "./boats";
import { gridOf, type Line, lineOf } from "./grids";
import { messages } from "./messages";
import { type Details, labelOf } from "./read";
import type { Layout, Scoring } from "./scorings";

/** What is known of a boat beyond her number and name, by header. */
export const DETAILS = {
  Helm: "helm",
  Crew: "crew",
  Club: "club",
  Type: "type",
  Nation: "nation",
  Group: "group",
} as const satisfies Record<string, keyof Details>;

export function scoringOf({ scorings }: Layout, { fleet }: Member): Scoring {
  return scorings.find(({ fleets }) => fleets.includes(fleet))!;
}

/** The rating that she is entered with. A boat that has none of her own may have had one in each race. */
export function ratingOf({ competitor }: Member): number | undefined {
  return competitor.rating || competitor.results.find(({ rating }) => rating)?.rating;
}

function detail({ members }: Boat, key: keyof Details): string {
  return members.map(({ competitor }) => competitor[key]).find(Boolean) ?? "";
}

function entryOf(boat: Boat, layout: Layout, notes: Note[]): Line {
  const sail = detail(boat, "sail");
  const hasNumber = sailKey(sail) !== "" && !isPlaceholder(sail);
  const line = lineOf({
    Sail: hasNumber ? sail : "",
    Boat: detail(boat, "boat") || (hasNumber ? "" : detail(boat, "helm") || t`Unnamed`),
    Class: layout.classOf(boat),
    ...Object.fromEntries(
      Object.entries(DETAILS).map(([header, key]) => [localName(header), detail(boat, key)]),
    ),
  });
  for (const member of boat.members) {
    const { column } = scoringOf(layout, member);
    const { fleet, competitor } = member;
    // A blank would leave her out of the scoring, and out of its number of entries.
    const lacking = layout.isSimple ? "" : t`missing`;
    if (fleet.method !== "Level") line.set(column ?? "Rating", ratingOf(member) ?? lacking);
    else if (column) line.set(column, "x");
    if (fleet.method !== "Level" && !ratingOf(member))
      notes.push(messages.unrated(labelOf(competitor), fleet.name));
  }
  return line;
}

/** Boats of one class that have the same number, or the same name and no number, need names that tell them apart. */
function tellApart(twins: readonly { line: Line; boat: Boat }[]): void {
  const named = (extra: (boat: Boat, at: number) => string): string[] =>
    twins.map(({ line, boat }, at) => {
      const [name, more] = [String(line.get("Boat")), extra(boat, at)];
      return name && more ? `${name} (${more})` : name || more;
    });
  const names = [
    named(() => ""),
    named((boat) => detail(boat, "helm")),
    named(({ members }) => members[0].fleet.name),
    named((_, at) => t`entry ${at + 1}`),
  ].find((list) => list.every(nameKey) && new Set(list.map(nameKey)).size === list.length)!;
  twins.forEach(({ line }, at) => {
    line.set("Boat", names[at]);
    if (line.get("Sail")) line.set("Same boat", "no");
  });
}

/** One row for each boat, in their order. */
export function entriesOf(boats: readonly Boat[], layout: Layout, notes: Note[]): Grid {
  const entries = boats.map((boat) => ({ boat, line: entryOf(boat, layout, notes) }));
  const identity = ({ line }: { line: Line }): string =>
    sailKey(line.get("Sail"))
      ? `${sailKey(line.get("Sail"))} ${classKey(String(line.get("Class")))}`
      : nameKey(line.get("Boat"));
  for (const twins of groupBy(entries, identity).values()) if (twins.length > 1) tellApart(twins);
  // Sailwave has them as two competitors, so the regatta need not ask whether two with one name are one boat.
  const named = entries.filter(({ line }) => line.get("Boat") && line.get("Sail"));
  for (const [, ...namesakes] of groupBy(named, ({ line }) => nameKey(line.get("Boat"))).values())
    for (const { line } of namesakes) line.set("Same boat", "no");
  const columns = layout.scorings.flatMap(
    ({ column, fleets }) => column ?? (fleets[0].method === "Level" ? [] : "Rating"),
  );
  return gridOf(
    entries.map(({ line }) => line),
    ["Sail", "Boat", "Class", ...new Set(columns)],
  );
}

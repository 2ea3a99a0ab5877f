import { PARTICULARS } from "../../../src/register/fields";
import type { RatedBoat } from "../../../src/register/rate";
import { type Cell, cellText, matchKey } from "../../../src/tables/cells";
import { display } from "../../../src/tables/display";
import type { Format } from "../../../src/tables/results";
import { sailKey } from "../../../src/tables/sail-numbers";
import { localHeading } from "../../../src/tables/headings";
import { t } from "../../../src/text/language";
import { type Identity, identityOf } from "../identity";
import { figuresOf } from "./content";
import { type Issue, measurementTexts } from "./history";
import type { CertificateKind } from "./kind";

/** How a boat in the register stands against her last certificate. */
export interface CertificateStatus {
  boat: RatedBoat;
  last?: Issue;
  state: "none" | "rating changed" | "details changed" | "current";
  /** Each as "WM: 3000 → 3100", the ratings first. */
  changes: string[];
}

function identityKey({ boat, sail }: Identity): string {
  return `${matchKey(boat)}/${sailKey(sail)}`;
}

/** Finds a boat's last certificate. One that no boat claims goes to the boat that kept its name or sail number. */
function lastIssueFinder(
  boats: readonly Identity[],
  history: readonly Issue[],
): (boat: Identity) => Issue | undefined {
  const latest = new Map(history.map((issue) => [identityKey(issue), issue]));
  const claimed = new Set(boats.map(identityKey));
  const unclaimed = history.filter((issue) => !claimed.has(identityKey(issue))).reverse();
  return (identity) => {
    const [name, sail] = [matchKey(identity.boat), sailKey(identity.sail)];
    return (
      latest.get(identityKey(identity)) ??
      unclaimed.find(
        (issue) => (sail && sailKey(issue.sail) === sail) || (name && matchKey(issue.boat) === name),
      )
    );
  };
}

export function cellAsShown(cell: Cell, format?: Format): string {
  return typeof cell === "number" ? display(cell, format) : cellText(cell);
}

function change(name: string, before = "", now = ""): string[] {
  return before === now ? [] : [`${localHeading(name)}: ${before || "–"} → ${now || "–"}`];
}

function detailChanges(kind: CertificateKind, boat: RatedBoat, last: Issue): string[] {
  const identity = identityOf(boat);
  const now = measurementTexts(kind, boat);
  // Giving her an owner or a club that her certificate doesn't name leaves it true.
  const isParticular = (name: string): boolean =>
    Object.values(PARTICULARS).some(({ header }) => header === name);
  const names = new Set([
    ...[...now.keys()].filter((name) => !isParticular(name)),
    ...last.measurements.keys(),
  ]);
  const provisional = Boolean(kind.provisional(boat));
  const status = provisional ? t`Now provisional` : t`No longer provisional`;
  return [
    ...change(t`Boat`, last.boat, identity.boat),
    ...change(t`Sail`, last.sail, identity.sail),
    ...[...names].flatMap((name) => change(name, last.measurements.get(name), now.get(name))),
    ...(boat.result && provisional !== last.provisional ? [status] : []),
  ];
}

function statusOf(kind: CertificateKind, boat: RatedBoat, last: Issue | undefined): CertificateStatus {
  if (!last) return { boat, state: "none", changes: [] };
  const ratings = figuresOf(kind, boat, kind.register.rule.ratings).flatMap(({ name, value, format }) =>
    change(name, cellAsShown(last.cell(name), format), display(value, format)),
  );
  const changes = [...ratings, ...detailChanges(kind, boat, last)];
  if (ratings.length > 0) return { boat, last, state: "rating changed", changes };
  return { boat, last, state: changes.length > 0 ? "details changed" : "current", changes };
}

export function certificateStatuses(
  kind: CertificateKind,
  boats: readonly RatedBoat[],
  history: readonly Issue[],
): CertificateStatus[] {
  const lastIssue = lastIssueFinder(boats.map(identityOf), history);
  return boats.map((boat) => statusOf(kind, boat, lastIssue(identityOf(boat))));
}

/** The boats that need a certificate, and can have one. */
export function dueBoats(statuses: readonly CertificateStatus[]): RatedBoat[] {
  return statuses.flatMap(({ boat, state }) =>
    state !== "current" && boat.result && (boat.record.boat || boat.record.sail) ? boat : [],
  );
}

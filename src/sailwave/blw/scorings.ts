// Fleets become classes where they share no boats, and scorings where they do. Only one of the two has a fleet's name.
import { classKey } from "../../scoring/classes";
import { ENTRY_FIELDS } from "../../scoring/entries";
import { ALL_FINISH_FIELDS } from "../../scoring/regatta/fields";
import { matchKey } from "../../tables/cells";
import { groupBy } from "../../tables/groups";
import { matchHeader } from "../../tables/headers";
import { inNaturalOrder } from "../../tables/order";
import { remember } from "../../tables/remember";
import { t } from "../../text/language";
import type { Boat } from "./boats";
import type { Fleet } from "./fleets";

export interface Scoring {
  name: string;
  /** One that shares boats with others; or any number that share none, and are scored alike. */
  fleets: Fleet[];
  classes: string[];
  /** Whether its classes are one fleet. */
  overall: boolean;
  /** The header over its ratings, or over the marks of those who are in it. Without one, it is Rating. */
  column?: string;
}

export interface Layout {
  classOf(boat: Boat): string;
  scorings: Scoring[];
  /** Whether one scoring of every class says it all, so that the regatta needs no list of them. */
  isSimple: boolean;
}

/** Hands out the first of some names that is still free. */
function namer(taken: readonly string[], keyOf: (name: string) => string): (...names: string[]) => string {
  const used = new Set(taken.map(keyOf));
  return (...names) => {
    let name = names.find((each) => !used.has(keyOf(each))) ?? names.at(-1)!;
    for (let count = 2; used.has(keyOf(name)); count++) name = `${names.at(-1)!} ${count}`;
    used.add(keyOf(name));
    return name;
  };
}

/** A list of classes is parted by commas and semicolons, so they part words too. */
function wordsOf(name: string): string[] {
  return name.split(/[\s,;()]+/).filter((word) => /[\p{L}\d]/u.test(word));
}

function wordsIn(name: string, other: string, areShared: boolean): string[] {
  const others = new Set(wordsOf(other.toLowerCase()));
  return wordsOf(name).filter((word) => others.has(word.toLowerCase()) === areShared);
}

/** What the boats of "Division A HPH" and "Division A IRC" are called together. */
function commonName(home: Fleet, others: readonly Fleet[], fleetKeys: ReadonlySet<string>): string {
  const [words = []] = others
    .map(({ name }) => wordsIn(home.name, name, true))
    .sort((a, b) => b.length - a.length);
  const shared = words.join(" ");
  const name = shared.length < 3 ? t`Class ${shared}` : shared;
  if (shared && !fleetKeys.has(classKey(name))) return name;
  return t`${(shared ? words : wordsOf(home.name)).join(" ")} fleet`.trim();
}

/** What is left of a fleet's name without its class: "IRC" of "Division A IRC". */
function columnName({ name, method }: Fleet, classes: readonly string[]): string {
  const own = wordsIn(name, classes.join(" "), false).join(" ") || (method === "Level" ? name : method);
  const isOurs = [ENTRY_FIELDS, ALL_FINISH_FIELDS].some((fields) => matchHeader(fields, own));
  return isOurs || !/^\p{L}/u.test(own) ? t`Rating ${own}` : own;
}

/** Scorings may share a column as long as they share no class. */
function addColumns(scorings: readonly Scoring[], taken: readonly string[]): void {
  const free = namer(taken, matchKey);
  const columns: { wanted: string; name: string; classes: string[] }[] = [];
  for (const scoring of scorings) {
    const { fleets, classes } = scoring;
    const wanted = columnName(fleets[0], classes);
    const fits = columns.find(
      (column) =>
        matchKey(column.wanted) === matchKey(wanted) &&
        !classes.some((name) => column.classes.includes(name)),
    );
    const column = fits ?? { wanted, name: free(wanted), classes: [] };
    if (!fits) columns.push(column);
    column.classes.push(...classes);
    scoring.column = column.name;
  }
}

function wayOf({ method, progressive, settings }: Fleet): string {
  return JSON.stringify([method, progressive, [...settings]]);
}

/** `headers` are those of the entries that are no ratings. */
export function layOut(all: readonly Fleet[], boats: readonly Boat[], headers: readonly string[]): Layout {
  const fleets = inNaturalOrder(all, ({ name }) => name);
  const boatsIn = remember((fleet: Fleet) =>
    boats.filter(({ members }) => members.some((member) => member.fleet === fleet)),
  );
  const partnersOf = (fleet: Fleet): Fleet[] =>
    [...new Set(boatsIn(fleet).flatMap(({ members }) => members.map((member) => member.fleet)))].filter(
      (other) => other !== fleet,
    );
  const [alone, sharing] = [true, false].map((is) => fleets.filter((one) => !partnersOf(one).length === is));
  const isSimple = sharing.length === 0 && new Set(alone.map(wayOf)).size === 1;
  // A name with a comma can't stand in a list of classes.
  const ways = groupBy(alone, (fleet) => (!isSimple && /[,;]/.test(fleet.name) ? fleet : wayOf(fleet)));

  const ownName = namer([], classKey);
  const nameOf = remember((fleet: Fleet) => ownName(fleet.name || (isSimple ? "" : t`No fleet`)));
  const fleetKeys = new Set(fleets.map((fleet) => classKey(nameOf(fleet))));
  const sharedClass = remember((name: string) => ownName(name));
  const classOfFleet = remember((home: Fleet) =>
    alone.includes(home) ? nameOf(home) : sharedClass(commonName(home, partnersOf(home), fleetKeys)),
  );
  const classOf = ({ members }: Boat): string => classOfFleet(members[0].fleet);

  const shared = sharing.map((fleet): Scoring => {
    const classes = [...new Set(boatsIn(fleet).map(classOf))];
    return { name: nameOf(fleet), fleets: [fleet], classes, overall: classes.length > 1 };
  });
  const needsColumn = ({ fleets: [fleet], classes }: Scoring): boolean =>
    fleet.method !== "Level" ||
    boats.filter((boat) => classes.includes(classOf(boat))).length > boatsIn(fleet).length;
  addColumns(shared.filter(needsColumn), headers);
  const apart = [...ways.values()].map((alike): Scoring => {
    const [{ method, progressive = method }] = alike;
    const names = method === "Level" ? [t`One-design`] : [t`Handicap`, t`Handicap ${progressive}`];
    return { name: ownName(...names), fleets: alike, classes: alike.map(nameOf), overall: false };
  });
  return { classOf, scorings: [...shared, ...apart], isSimple };
}

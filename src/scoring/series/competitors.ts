import { namesAgree } from "../../register/identity/names";
import { namesDiffer } from "../../register/identity/roll";
import { matchKey } from "../../tables/cells";
import { groupBy, indexBy, sortedGroups } from "../../tables/groups";
import { once } from "../../tables/once";
import { compareText } from "../../tables/order";
import { sailFinder, sailKey } from "../../tables/sail-numbers";
import type { Note } from "../../text/notes";
import { byClass } from "../classes";
import type { Entry } from "../entries";
import { isStarter, type Result } from "../tariff";
import { messages } from "./messages";

const MOST_NAMES_IN_A_NOTE = 3;
const MOST_NAMES_COMPARED = 10;

/** An entry with her results, by the race's position. The position −1 is the list of entries. */
export interface Appearance {
  entry: Entry;
  rows: { race: number; result?: Result }[];
}

/** A boat of the series, who may be typed differently from race to race. */
export interface Competitor {
  sail: string;
  boat: string;
  class: string;
  appearances: Appearance[];
  notes: Note[];
}

/** The longest of several spellings, whatever their order. */
export function longest(texts: readonly string[]): string {
  return texts.reduce(
    (best, text) => ((best.length - text.length || compareText(text, best)) < 0 ? text : best),
    "",
  );
}

function boatKey({ sail, boat }: Entry): string {
  return sailKey(sail) || `boat ${sail || matchKey(boat)}`;
}

function sailOf(all: readonly Appearance[]): string {
  const sails = all.map(({ entry }) => entry.sail);
  const key = longest(sails.map(sailKey));
  return longest(sails.filter((sail) => sailKey(sail) === key));
}

function namesOf(all: readonly Appearance[]): string[] {
  const names = all.map(({ entry }) => entry.boat).filter(Boolean);
  return [...groupBy(names, matchKey).values()].map(longest).sort();
}

/** The appearances that met in each race. */
function meetings(all: readonly Appearance[]): Appearance[][] {
  const met = all.flatMap((appearance) => appearance.rows.map(({ race }) => ({ race, appearance })));
  return [...groupBy(met, ({ race }) => race).values()].map((same) =>
    same.map(({ appearance }) => appearance),
  );
}

function haveMet(a: readonly Appearance[], b: readonly Appearance[]): boolean {
  return meetings([...a, ...b]).length < meetings(a).length + meetings(b).length;
}

/** Two boats that met in a race, or have different names, are not one boat typed in two ways. */
function areDistinct(a: readonly Appearance[], b: readonly Appearance[]): boolean {
  if (haveMet(a, b)) return true;
  const [ours, theirs] = [a, b].map((all) => namesOf(all).slice(0, MOST_NAMES_COMPARED));
  const isShared = ours.some((name) => theirs.some((other) => namesAgree(name, other)));
  return ours.length > 0 && theirs.length > 0 && !isShared;
}

function hasAnswer(all: readonly Appearance[], sameBoat: boolean): boolean {
  return all.some(({ entry }) => entry.typed.sameBoat === sameBoat);
}

/** Whether her names can't all be one boat's, and nobody has said that they are. */
function isInDoubt({ sail, appearances }: Competitor, names: readonly string[]): boolean {
  const known = names.slice(0, MOST_NAMES_COMPARED).map((boat) => ({ sail, boat }));
  return known.some((one) => known.some((other) => namesDiffer(one, other))) && !hasAnswer(appearances, true);
}

/** Namesakes that started in one race, or of which one has no under Same boat. A list may enter one boat twice. */
function areKnownTwo(...pair: [Competitor, Competitor]): boolean {
  const [ours, theirs] = pair.map(({ appearances }) =>
    appearances.flatMap(({ rows }) =>
      rows.flatMap(({ race, result }) => (result && isStarter(result) ? race : [])),
    ),
  );
  return (
    ours.some((race) => theirs.includes(race)) ||
    pair.some(({ appearances }) => hasAnswer(appearances, false))
  );
}

/** One sail number under two names is two boats if they meet in a race, or Same boat is no. Otherwise she may have been renamed. */
function splitByName(all: Appearance[]): Appearance[][] {
  const areTwo =
    all.length > 1 &&
    (hasAnswer(all, false) || meetings(all).some((met) => met.length > 1 && namesOf(met).length > 1));
  return areTwo ? sortedGroups(all, ({ entry }) => matchKey(entry.boat)) : [all];
}

/** The boats of one class. A bare 123, or a name alone, joins FIN-123 when no other boat fits. */
function boatsOf(members: readonly Appearance[]): Competitor[] {
  const name = longest(members.map(({ entry }) => entry.class));
  const boats = sortedGroups(members, ({ entry }) => boatKey(entry))
    .flatMap(splitByName)
    .map((all): Competitor => ({
      sail: sailOf(all),
      boat: namesOf(all)[0] ?? "",
      class: name,
      appearances: all,
      notes: [],
    }));
  const isWhole = ({ sail }: Competitor): boolean => /^\D/.test(sailKey(sail));
  const bySail = once(() => sailFinder(boats.filter(isWhole), ({ sail }) => sail));
  const byName = once(() => indexBy(boats, ({ sail, boat }) => (sail ? matchKey(boat) : "")));
  const kept = boats.filter((boat) => {
    if (isWhole(boat)) return true;
    const fits = (boat.sail ? bySail()(boat.sail) : byName()(matchKey(boat.boat))).filter(
      ({ appearances }) => appearances.length > 0 && !areDistinct(appearances, boat.appearances),
    );
    if (fits.length === 1) fits[0].appearances = fits[0].appearances.concat(boat.appearances.splice(0));
    else if (fits.length > 1)
      boat.notes.push(messages.ambiguous(fits.slice(0, MOST_NAMES_IN_A_NOTE).map(({ sail }) => sail)));
    return fits.length !== 1;
  });
  const namesakes = indexBy(kept, ({ boat }) => matchKey(boat));
  return kept.map((boat) => {
    const other = namesakes(matchKey(boat.boat))
      .slice(0, 2)
      .find((same) => same !== boat);
    if (other?.sail && !areKnownTwo(boat, other)) boat.notes.push(messages.sameName(other.sail));
    const names = namesOf(boat.appearances);
    if (names.length > 1 && isInDoubt(boat, names))
      boat.notes.push(messages.severalNames(names.slice(0, MOST_NAMES_IN_A_NOTE)));
    return { ...boat, boat: names[0] ?? "" };
  });
}

/** A row without a class takes the boat's class from her other rows. */
function withClasses(all: readonly Appearance[]): readonly Appearance[] {
  const classed = all.map(({ entry }) => entry).filter(({ classKey }) => classKey);
  if (classed.length === 0 || classed.length === all.length) return all;
  const boats = groupBy(classed, (entry) => `${boatKey(entry)} ${entry.classKey}`).values();
  const find = sailFinder(
    [...boats].map(([first]) => first),
    ({ sail }) => sail,
  );
  return all.map(({ entry, rows }) => {
    const [known, another] = entry.classKey ? [] : find(entry.sail);
    return {
      entry: known && !another ? { ...entry, class: known.class, classKey: known.classKey } : entry,
      rows,
    };
  });
}

/** The boats that are ranked together: each class in order and then those without one, or all as one fleet. */
export function fleetsOf(appearances: readonly Appearance[], overall: boolean): Competitor[][] {
  const classes = byClass(withClasses(appearances))
    .sort(([a], [b]) => Number(!a.entry.classKey) - Number(!b.entry.classKey))
    .map(boatsOf);
  const boats = classes.length > 1 ? classes.flat() : [];
  const same = indexBy(boats, ({ sail, boat }) => sailKey(sail) + matchKey(boat));
  for (const { sail, boat, class: name, appearances: hers, notes } of boats) {
    if (!name && !overall) notes.push(messages.noClass());
    // One boat can't be in two classes at once, so two that met are two boats with one number.
    const others = same(sailKey(sail) + matchKey(boat)).slice(0, MOST_NAMES_COMPARED);
    const other = others.find(({ appearances }) => appearances !== hers && !haveMet(appearances, hers));
    const { latest } = hers[0].entry;
    const hasMoved = latest !== undefined && latest === other?.appearances[0].entry.latest;
    if (other) notes.push(hasMoved ? messages.changedClass() : messages.severalClasses());
  }
  return overall ? [classes.flat()] : classes;
}

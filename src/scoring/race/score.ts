import type { Grid } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { sailKey } from "../../tables/sail-numbers";
import { codeOnly, isNonFinishing } from "../codes";
import { readEntrants } from "./entrants";
import { type Finisher, readFinishes } from "../finishes";
import type { Race } from "./open";
import { placeBoats, type Standing } from "./places";
import { codePoints, type Counts, penalised } from "../points";
import { messages } from "../race-messages";
import { startsOf } from "../race-starts";
import { classKey } from "../series/competitors";

/** A boat's result. She has a place only if she finished, and points unless her row is wrong. */
export interface Scored extends Finisher, Partial<Omit<Standing, "notes">> {
  /** Her place among all classes. */
  overall?: number;
  code: string;
  /** What her place is worth, before any penalty. */
  placePoints?: number;
  /** Why a pursuit race was scored by time on time, if it was. */
  fellBack?: string;
}

const NATURALLY = new Intl.Collator("en", { numeric: true });

function finished({ failed, handicap, elapsed, codes }: Finisher): boolean {
  return (
    !failed && !!handicap && elapsed !== undefined && !isNonFinishing(codes?.main) && codes?.main !== "ABN"
  );
}

function pointsOf(
  boat: Finisher,
  standing: Standing | undefined,
  race: Race,
  counts: Counts,
  notes: string[],
): number | undefined {
  const { codes, record, elapsed } = boat;
  const main = codes?.main;
  if (boat.failed || main === "ABN") return undefined;
  if (record.points) {
    const needsThem = main !== undefined && !isNonFinishing(main);
    const usual = isNonFinishing(main) ? codePoints(main, race.settings, counts) : undefined;
    if (!needsThem && record.points !== usual) notes.push(messages.typedPoints());
    return record.points;
  }
  if (isNonFinishing(main)) return codePoints(main, race.settings, counts);
  if (main) notes.push(main === "DPI" ? messages.needsPoints(main) : messages.averagedLater());
  else if (standing) return penalised(standing.points, codes?.penalties ?? [], race.settings, counts);
  else if (codes && elapsed === undefined) notes.push(messages.needsTime(codes.text));
  return undefined;
}

function countsOf(race: Race, fleet: readonly Finisher[], finishers: number): Counts {
  const { entries } = race.settings;
  if (entries && entries < finishers) throw new InputError(messages.fewEntries(entries, finishers));
  const boats = (rows: readonly Finisher[]): number => new Set(rows.map(({ key }) => key)).size;
  return {
    entries: boats(fleet),
    starters: boats(fleet.filter(({ codes }) => codes?.main !== "DNC")),
    finishers,
  };
}

function classesOf(boats: readonly Finisher[]): Finisher[][] {
  const classes = new Map<string, Finisher[]>();
  for (const boat of boats) {
    const key = classKey(boat);
    if (!classes.has(key)) classes.set(key, []);
    classes.get(key)!.push(boat);
  }
  return [...classes].sort(([a], [b]) => NATURALLY.compare(a, b)).map(([, members]) => members);
}

/** Where most of a class were timed from a Start of their own, a blank one was probably forgotten. */
function withoutOwnStart(fleet: readonly Finisher[]): Set<Finisher> {
  const clocked = fleet.filter((boat) => finished(boat) && boat.record.finish !== undefined);
  const blank = clocked.filter(({ record }) => record.start === undefined);
  return new Set(2 * blank.length < clocked.length ? blank : []);
}

/** By place, then by points. Sail numbers settle the rest, so that the order of the rows never matters. */
function inOrder(boats: readonly Scored[]): Scored[] {
  const last = Number.MAX_VALUE;
  return boats
    .map((boat) => ({ boat, name: `${sailKey(boat.sail)} ${boat.boat}` }))
    .sort(
      ({ boat: a, name: aName }, { boat: b, name: bName }) =>
        (a.place ?? last) - (b.place ?? last) ||
        (a.points ?? last) - (b.points ?? last) ||
        NATURALLY.compare(aName, bName) ||
        (a.elapsed ?? 0) - (b.elapsed ?? 0),
    )
    .map(({ boat }) => boat);
}

/** Scores a race by Appendix A. The result is sorted by class, then by place. */
export function scoreRace(finishes: Grid, given: Race): Scored[] {
  const entrants = readEntrants(finishes, given, true);
  const starts = startsOf(given, entrants);
  const boats = readFinishes(entrants, starts.startOf);
  if (given.settings.abandoned) for (const boat of boats) boat.codes = codeOnly("ABN");
  const { delays, fellBack } = starts.pursuit(boats.filter(finished));
  const race: Race = fellBack ? { ...given, method: "FinRating ToT" } : given;

  // Some versions of Excel deliver a blank as 0.
  const zeroLeg = race.polar?.legs.findIndex((leg) => leg.bearing === 0 || leg.windDirection === 0) ?? -1;
  const overall = placeBoats(race, boats.filter(finished), boats, delays);
  const fleets = race.settings.scoreBy === "overall" ? [boats] : classesOf(boats);
  return fleets.flatMap((fleet) => {
    const standings = fleets.length === 1 ? overall : placeBoats(race, fleet.filter(finished), fleet, delays);
    const counts = countsOf(race, fleet, standings.size);
    const unstarted = withoutOwnStart(fleet);
    const scored = fleet.map((boat): Scored => {
      const standing = standings.get(boat);
      const notes = [...boat.notes, ...(standing?.notes ?? []), ...(fellBack && standing ? [fellBack] : [])];
      if (fleets.length > 1 && !boat.class) notes.push(messages.noClass());
      if (unstarted.has(boat)) notes.push(messages.usesRaceStart());
      if (standing?.place === 1 && zeroLeg >= 0) notes.push(messages.zeroDirection(zeroLeg + 1));
      const points = pointsOf(boat, standing, race, counts, notes);
      const rating = standing?.rating ?? boat.handicap?.rating;
      return {
        ...boat,
        ...standing,
        rating,
        points,
        placePoints: standing?.points,
        notes,
        fellBack,
        overall: overall.get(boat)?.place,
        code: boat.codes?.text ?? "",
      };
    });
    return inOrder(scored);
  });
}

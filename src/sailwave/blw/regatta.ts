// A Sailwave series as the tables of a regatta.
import type { Entry } from "../../scoring/entries";
import { readRegatta, type RegattaInput } from "../../scoring/regatta/open";
import { scoreScorings } from "../../scoring/regatta/score";
import type { Grid } from "../../tables/cells";
import { groupBy } from "../../tables/groups";
import { inNaturalOrder } from "../../tables/order";
import { sailKey } from "../../tables/sail-numbers";
import { localName } from "../../text/language";
import { distinct, type Note } from "../../text/notes";
import { type Boat, boatsOf } from "./boats";
import type { Counterpart } from "./compare";
import { DETAILS, entriesOf, ratingOf, scoringOf } from "./entries";
import { type Fleet, fleetsOf } from "./fleets";
import { gridOf, type Line, lineOf } from "./grids";
import { messages } from "./messages";
import { calculatedRatings, type OwnRating, ownRatings } from "./ratings";
import { type BlwSeries, labelOf, tookPart } from "./read";
import { type Layout, layOut } from "./scorings";
import { raceLines, startsOf } from "./starts";

export interface Converted {
  input: RegattaInput;
  /** Each of Sailwave's competitors, and where she is in the regatta. */
  counterparts: Counterpart[];
  /** What could not be carried over as it was. */
  notes: Note[];
}

/** What every fleet has is a setting of the regatta, and the rest belongs to the scorings. */
function settingsOf(
  { scorings, isSimple }: Layout,
  venue: string,
): Pick<RegattaInput, "settings" | "scorings"> {
  const fleets = scorings.flatMap((scoring) => scoring.fleets);
  const [{ method, progressive, settings }] = fleets;
  const common = new Map(
    [...settings].filter(([name, value]) => fleets.every((fleet) => fleet.settings.get(name) === value)),
  );
  const rows = [["Method", method], ["Progressive", isSimple && progressive], ["Venue", venue], ...common];
  const lines = scorings.map(
    ({ name, classes, column, overall, fleets: [fleet] }): Line =>
      new Map([
        ...lineOf({ Scoring: name, Class: classes.join(", "), "Rating column": column }),
        ...lineOf({
          Method: fleet.method,
          Progressive: fleet.progressive,
          "Score by": overall ? "overall" : "",
        }),
        ...[...fleet.settings].filter(([setting]) => !common.has(setting)),
      ]),
  );
  return {
    settings: rows.filter(([, value]) => value),
    ...(!isSimple && { scorings: gridOf(lines, ["Scoring"]) }),
  };
}

/** What names each row of the entries in the finishes. Her class is needed where another has her number. */
function namesOf(input: RegattaInput): { Sail: string; Class?: string }[] {
  const { entries, labelOf: entryLabel } = readRegatta(input);
  const bySail = groupBy(entries, ({ sail }) => sailKey(sail));
  const named = (entry: Entry): { Sail: string; Class?: string } => {
    const twins = entry.sail ? bySail.get(sailKey(entry.sail))! : [];
    const byClass =
      twins.length > 1 && twins.filter(({ classKey }) => classKey === entry.classKey).length === 1;
    return byClass ? { Sail: entry.sail, Class: entry.class } : { Sail: entryLabel(entry) };
  };
  return [...entries].sort((a, b) => a.row! - b.row!).map(named);
}

/** A race in which a whole fleet was DNC counts only if a row says so. */
function markAbsence(fleets: readonly Fleet[], boats: readonly Boat[]): void {
  for (const fleet of fleets) {
    const hers = boats.filter(({ members }) => members.some((member) => member.fleet === fleet));
    const [{ finishes }] = hers.sort((a, b) => a.members.length - b.members.length);
    for (const race of fleet.allAbsent) finishes[race] ??= { code: "DNC" };
  }
}

export function regattaOf(series: BlwSeries): Converted {
  const notes = [...series.notes];
  const fleets = fleetsOf(
    series.fleets,
    series.races.map(({ sailed }) => sailed),
    notes,
  );
  const found = boatsOf(fleets, notes);
  markAbsence(fleets, found);
  const layout = layOut(
    fleets,
    found,
    Object.keys(DETAILS).map((header) => localName(header)),
  );
  const boats = inNaturalOrder(
    found,
    (boat) => `${layout.classOf(boat)} ${labelOf(boat.members[0].competitor)}`,
  );
  const counterparts = boats.flatMap(({ members }, at) =>
    members.map((member): Counterpart => {
      const { name, column = "Rating" } = scoringOf(layout, member);
      return {
        ...member,
        row: at + 1,
        scoring: layout.isSimple ? "" : name,
        column,
        rating: ratingOf(member),
      };
    }),
  );
  const classes = groupBy(boats, layout.classOf);
  const starts = series.races.map((_, at) => startsOf(classes, at));
  const tables = { entries: entriesOf(boats, layout, notes), ...settingsOf(layout, series.venue) };
  const names = namesOf({ ...tables, races: [["Race"]], finishes: [["Race", "Sail"]] });
  const raced = series.races.map((_, at) =>
    counterparts.some(({ competitor }) => tookPart(competitor.results[at])),
  );
  for (const { number, sailed } of series.races)
    if (raced[number - 1] && !sailed) notes.push(messages.notSailed(number));

  function finishesOf(ratings: readonly OwnRating[]): Grid {
    const own = groupBy(ratings, ({ race, counterpart }) => `${race} ${counterpart.row}`);
    const lines = series.races.flatMap(({ number }, race) => {
      const rows = boats.flatMap((boat, at) => {
        const { start, ...finish } = boat.finishes[race] ?? {};
        const rated = own.get(`${race} ${at + 1}`) ?? [];
        if (!boat.finishes[race] && rated.length === 0) return [];
        const gun = starts[race].get(layout.classOf(boat)) ?? starts[race].get("");
        const line = lineOf({
          Race: number,
          ...names[at],
          Finish: finish.finish,
          Elapsed: finish.elapsed,
          Place: finish.place,
          Laps: finish.laps,
          Code: finish.code,
          Points: finish.points === 0 ? "0" : finish.points,
          Start: start === gun ? undefined : start,
          [localName("Remarks")]: finish.remark,
        });
        for (const { counterpart, rating } of rated) line.set(counterpart.column, rating);
        return { line, order: String(finish.finish ?? finish.elapsed ?? finish.place ?? "z") };
      });
      return inNaturalOrder(rows, ({ order }) => order).map(({ line }) => line);
    });
    return gridOf(lines, ["Race", "Sail"]);
  }

  function inputWith(ratings: readonly OwnRating[]): RegattaInput {
    // Sailwave keeps spare races at the end, with the starts of the race that they were copied from.
    const isUsed = series.races.map(
      ({ name, dateText }, at) =>
        Boolean(name || dateText) ||
        boats.some(({ finishes }) => finishes[at]) ||
        ratings.some(({ race }) => race === at),
    );
    const lines = series.races
      .slice(0, Math.max(1, isUsed.lastIndexOf(true) + 1))
      .flatMap((race, at) => raceLines(race, starts[at], raced[at] && !race.sailed));
    return { ...tables, races: gridOf(lines, ["Race"]), finishes: finishesOf(ratings) };
  }

  // Scored with all of Sailwave's ratings, each race shows what we would make of them for the next.
  const given = ownRatings(counterparts);
  const calculated = calculatedRatings(counterparts, given, scoreScorings(inputWith(given)));
  const kept = given.filter((rating) => !calculated.has(rating));
  if (kept.length > 0) notes.push(messages.ownRatings(kept.length));
  return { input: inputWith(kept), counterparts, notes: distinct(notes) };
}

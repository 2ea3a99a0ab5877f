// What a sailor needs to check her result, in the order in which it is worked out.
import { round } from "../maths/rounding";
import type { Race } from "../scoring/race/open";
import type { Scored } from "../scoring/race/places";
import { extrasOf, raceColumns } from "../scoring/race/table";
import type { Clock } from "../scoring/times";
import { isoDate, SECONDS_PER_DAY } from "../tables/dates";
import { display, durationText } from "../tables/display";
import type { Column } from "../tables/results";
import { localFigures } from "../text/language";
import type { PublishedColumn } from "./publication";
import { evenDecimals } from "./tables";

/** Any other column of a race's results follows these. */
const FIRST = ["Start", "Finish", "Elapsed", "Laps", "Time penalty", "Implied wind", "Rating", "Corrected"];
/** The published table has these in places or forms of their own. */
const ELSEWHERE = ["Place", "Sail", "Boat", "Class", "Code", "Points", "Working", "Notes"];
const RATINGS = ["Rating", "Sailed to", "Next rating"];
/** No timekeeper reads closer than hundredths. */
const MOST_TIME_DECIMALS = 2;
/** Of a factor that belongs to no one rule. IRC and the club handicaps have this many. */
const USUAL_DECIMALS = 3;
/** A rating from a curve has endless decimals. With this many more than its rule's, it still gives her time. */
const MOST_EXTRA_DECIMALS = 2;

type Seconds = (boat: Scored) => number | undefined;

function timeText(seconds: number, decimals: number): string {
  const rounded = round(seconds, decimals);
  return durationText(Math.trunc(rounded)) + display(Math.abs(rounded % 1), decimals).slice(1);
}

/** Parts of a second are shown where any boat has them, or two boats would look tied. */
function timeColumn(header: string, rows: readonly Scored[], secondsOf: Seconds): Column<Scored> {
  const decimals = evenDecimals(rows.map(secondsOf), 0, MOST_TIME_DECIMALS);
  return {
    header,
    format: "duration",
    value(boat) {
      const seconds = secondsOf(boat);
      if (seconds === undefined) return undefined;
      return decimals > 0 ? localFigures(timeText(seconds, decimals)) : seconds / SECONDS_PER_DAY;
    },
  };
}

/** With their dates where a boat finished on another day than she started. */
function clockColumns(rows: readonly Scored[]): Column<Scored>[] {
  const days = new Set(rows.flatMap(({ startedAt, finishedAt }) => [startedAt?.day, finishedAt?.day]));
  const hasDates = [...days].filter(Boolean).length > 1;
  const column = (header: string, clockOf: (boat: Scored) => Clock | undefined): Column<Scored> => {
    const time = timeColumn(header, rows, (boat) => clockOf(boat)?.seconds);
    return {
      ...time,
      value(boat) {
        const { day, seconds = 0 } = clockOf(boat) ?? {};
        if (!hasDates || !day) return time.value(boat);
        return localFigures(`${isoDate(day)} ${durationText(seconds).padStart(8, "0")}`);
      },
    };
  };
  return [
    // A boat that has no time may never have started.
    column("Start", ({ startedAt, finishedAt, elapsed }) =>
      (finishedAt ?? elapsed) ? startedAt : undefined,
    ),
    column("Finish", ({ finishedAt }) => finishedAt),
  ];
}

/** For a column whose texts are figures, such as a time penalty. */
function withLocalTexts(column: Column<Scored>): Column<Scored> {
  return {
    ...column,
    value(boat) {
      const value = column.value(boat);
      return typeof value === "string" ? localFigures(value) : value;
    },
  };
}

/** Gives the figures of some boats of one race. For all of these `sailings`, they have the same headers. */
export function figureColumns(
  sailings: readonly { race: Race; scored: readonly Scored[] }[],
): (rows: readonly Scored[], race: Race) => PublishedColumn<Scored>[] {
  const extras = extrasOf(
    sailings.map(({ race }) => race.settings),
    sailings.flatMap(({ scored }) => scored),
  );
  const inResults = raceColumns(true, extras)
    .filter(({ header }) => !ELSEWHERE.includes(header))
    .map(withLocalTexts);
  return (rows, { method }) => {
    const { decimals = 0 } = method.rating ?? {};
    const least = method.rule ? decimals : Math.min(decimals, USUAL_DECIMALS);
    const isLevel =
      !method.rating && rows.every(({ corrected, elapsed }) => (corrected ?? elapsed) === elapsed);
    const own: Column<Scored>[] = [
      ...clockColumns(rows),
      timeColumn("Elapsed", rows, ({ elapsed }) => elapsed),
      ...inResults
        .filter(({ header }) => RATINGS.includes(header))
        .map((column) => {
          const ratings = rows.map((boat) => Number(column.value(boat)));
          return { ...column, format: evenDecimals(ratings, least, decimals + MOST_EXTRA_DECIMALS) };
        }),
      timeColumn("Corrected", rows, ({ corrected }) => (isLevel ? undefined : corrected)),
      timeColumn("Behind", rows, ({ behind }) => behind),
    ];
    const byHeader = new Map([...inResults, ...own].map((column) => [column.header, column]));
    return [...new Set([...FIRST, ...byHeader.keys()])].flatMap((header) => {
      const column = byHeader.get(header);
      const role = header === (isLevel ? "Elapsed" : "Corrected") ? "deciding" : "figure";
      return column ? { ...column, role } : [];
    });
  };
}

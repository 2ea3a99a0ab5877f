// What a change of a boat's ratings comes to, in words.
import { classKey } from "../../../src/scoring/classes";
import type { Entry } from "../../../src/scoring/entries";
import { finishOf } from "../../../src/scoring/finishes";
import { basisOf } from "../../../src/scoring/methods/method";
import { entrantsOf } from "../../../src/scoring/race/entrants";
import { planRace } from "../../../src/scoring/race/open";
import { COPY_FIELDS } from "../../../src/scoring/regatta/copy";
import { looksUp } from "../../../src/scoring/regatta/members";
import { hasResults, type Regatta } from "../../../src/scoring/regatta/open";
import { RATING, ratingIn } from "../../../src/scoring/regatta/rating-columns";
import { scorersOf } from "../../../src/scoring/regatta/score";
import type { Scoring } from "../../../src/scoring/regatta/scorings";
import { isProgressive } from "../../../src/scoring/regatta/suited";
import type { Term } from "../../../src/scoring/regatta/terms";
import { display } from "../../../src/tables/display";
import type { Field, Fields } from "../../../src/tables/fields";
import { attempt, InputError } from "../../../src/tables/input-error";
import { once } from "../../../src/tables/once";
import { remember } from "../../../src/tables/remember";
import { localName, t } from "../../../src/text/language";
import { cellOf, type Held, valueIn } from "./copy-rows";

/** Who she is, notes, doubts and the day for which she was rated, change nothing in a race. */
const COMPARED = Object.keys(COPY_FIELDS).filter(
  (key) => !["sail", "boat", "from", "enteredIn", "notes", "doubt", "warning", "ratingDate"].includes(key),
);
const LONG = ["numbers", "polar"];

/** The keys under which two rows would score her differently. */
export function differences({ ratingColumns }: Regatta, held: Held, wanted: Held): string[] {
  const text = (row: Held, key: string): string =>
    key === "class" ? classKey(row.class) : String(valueIn(row, key) ?? "").replace(/^[-–—]$/, "");
  const typed = ratingColumns.map(({ key }) => key).filter((key) => key in wanted);
  return [...COMPARED, ...typed].filter((key) => text(held, key) !== text(wanted, key));
}

/** The number that a scoring gives her, or "" if it has none. */
function ratingUnder({ settings, column = RATING }: Scoring, entry: Entry): string {
  const typed = { ...entry.typed, rating: ratingIn(entry.typed, column) };
  const rating = attempt(() => {
    const race = planRace(settings);
    const own = { ...entry, typed, listed: column === RATING ? entry.listed : undefined };
    const [{ handicap }] = entrantsOf({ race, finishes: [finishOf(own)] });
    return display(handicap?.rating ?? "", race.method.rating?.decimals);
  });
  return rating instanceof InputError ? "" : rating;
}

/** Gives the lines for a boat whose `term` is to have what she has `now`, from the race at a position. */
export function changeLines(
  regatta: Regatta,
): (term: Term, now: Entry, wanted: Held, position: number) => string[] {
  const scorers = once(() => scorersOf(regatta));
  const racesOf = remember((scoring: Scoring) => scorers()[regatta.scorings.indexOf(scoring)]().races);

  /** The rating to which a progressive handicap has brought her before that race. */
  function reached(scoring: Scoring, { key }: Entry, position: number): number | undefined {
    const earlier = new Set(regatta.races.slice(0, position).map(({ name }) => name));
    return racesOf(scoring)
      .flatMap(({ name, results }) => (earlier.has(name) ? results : []))
      .filter(({ entry, progress }) => entry.key === key && progress)
      .pop()?.progress?.next;
  }

  return (term, now, wanted, position) => {
    const held = term.row!.record;
    const keys = differences(regatta, held, wanted);
    const lines = keys
      .filter((key) => !LONG.includes(key))
      .map((key) => {
        const field: Partial<Field> = (COPY_FIELDS as Fields)[key] ?? {};
        const header = field.header
          ? localName(field.header)
          : regatta.ratingColumns.find((each) => each.key === key)!.header;
        const [was, is] = [held, wanted].map(
          (row) =>
            display(cellOf(valueIn(row, key)), field.kind === "date" ? "date" : field.decimals) ||
            localName("none"),
        );
        return `${header}: ${was} → ${is}`;
      });
    const rerated = regatta.scorings.flatMap((scoring) => {
      const [was, is] = [term.entry, now].map((entry) => ratingUnder(scoring, entry));
      return was && is && was !== is ? { scoring, was, is } : [];
    });
    const restarts = rerated.flatMap(({ scoring, is }) => {
      const rating = isProgressive(scoring.settings) ? reached(scoring, term.entry, position) : undefined;
      const name = scoring.name || scoring.settings.progressive!;
      return rating === undefined
        ? []
        : t`Under ${name} she starts again from ${Number(is)}, in place of the ${rating} that she has come to.`;
    });
    // A progressive handicap's starting ratings are usually copied from another scoring's, and don't follow them.
    for (const scoring of position === 0 ? regatta.scorings : []) {
      const start = isProgressive(scoring.settings) && ratingUnder(scoring, now);
      if (start && scoring.column && rerated.some(({ was }) => Number(was) === Number(start)))
        restarts.push(
          t`Under ${scoring.name} she still starts from ${start}. To change that too, type it under ${scoring.column.header} in the entries.`,
        );
    }
    if (keys.includes("class") && regatta.races.slice(position).some(hasResults))
      lines.push(
        t`In races already sailed she is then timed from her new class's start. If she took another, type it under Start in her finish.`,
      );
    if (!keys.some((key) => LONG.includes(key))) return [...lines, ...restarts];
    // A scoring's own number may be one of those in a long cell.
    const own = rerated
      .filter(
        ({ scoring, was, is }) => looksUp(scoring) && !lines.some((line) => line.endsWith(` ${was} → ${is}`)),
      )
      .map(({ scoring, was, is }) => `${basisOf(planRace(scoring.settings).method)}: ${was} → ${is}`);
    return [...new Set(own), ...lines, t`Her ORC numbers and polar have changed.`, ...restarts];
  };
}

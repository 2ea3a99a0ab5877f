// What no scoring takes in would otherwise be lost without a word.
import { type Cell, cellText } from "../../tables/cells";
import type { Note } from "../../text/notes";
import type { Entry } from "../entries";
import { isRecorded } from "../finishes";
import { inRace } from "../series/messages";
import { ALL_RACE_FIELDS } from "./fields";
import { hasResults, type ListedRace, type Regatta } from "./open";
import { isMark, RATING, ratingIn } from "./rating-columns";
import { messages } from "./scoring-messages";
import { isRatedBy, RULE_KEYS } from "./suited";
import type { ScoringView } from "./under-scoring";

/** The race's Method, Wind or Course, where every scoring has refused it. */
function unusedSettings(
  { rows }: ListedRace,
  under: readonly { view: ScoringView; race: ListedRace }[],
): Note[] {
  const isWanted = (key: string): boolean =>
    key === "method" || under.some(({ view }) => isRatedBy(view.settings.method!, key));
  return (["method", ...RULE_KEYS] as const)
    .filter((key) =>
      rows.some(({ record }, at) => record[key] && under.every(({ race }) => !race.rows[at].record[key])),
    )
    .filter(isWanted)
    .map((key) => messages.unusedSetting(ALL_RACE_FIELDS[key].header));
}

/** A boat with a rating in some column, whose class keeps her out of every scoring that uses it. */
function unusedRatings({ entries, ratingColumns, labelOf }: Regatta, views: readonly ScoringView[]): Note[] {
  return ratingColumns.flatMap((column) => {
    const users = views.filter(({ scoring }) => scoring.column?.key === column.key);
    const keys = new Set(users.flatMap((view) => view.entries.map(({ key }) => key)));
    return entries
      .filter(
        ({ key, typed }) =>
          !keys.has(key) && users.every(({ settings }) => isMark(ratingIn(typed, column), settings.method)),
      )
      .map((entry) => messages.unusedRating(labelOf(entry), column.header));
  });
}

/** What is typed under Rating, where every scoring has its ratings under another header. */
function idleRatings(
  { entered, races, ratingColumns, labelOf }: Regatta,
  views: readonly ScoringView[],
): Note[] {
  const isRead = views.some(({ scoring: { column }, settings }) =>
    column ? column === RATING : settings.method?.rating,
  );
  if (isRead || ratingColumns.length === 0) return [];
  const headers = ratingColumns.map(({ header }) => header);
  const isTyped = ({ record }: { record: { rating?: Cell } }): boolean =>
    /[1-9]/.test(cellText(record.rating));
  const noteOn = (entry?: Entry): Note[] => (entry ? [messages.idleRating(labelOf(entry), headers)] : []);
  const rated = entered.filter(({ typed }) => isTyped(typed));
  // Where most boats have one, they are those of a scoring that has been dropped.
  const slip = 2 * rated.length <= entered.length ? rated.at(0) : undefined;
  return [
    ...noteOn(slip?.terms[0].entry),
    ...races.flatMap(({ name, entries, finishes }) =>
      noteOn(entries.find(({ key }) => finishes.get(key)?.some(isTyped))).map((note) => inRace(name, note)),
    ),
  ];
}

/** The boats, races, finishes and settings that are in none of these scorings. Nothing can be told while one has a fault. */
export function leftOutOfAll(regatta: Regatta, views: readonly ScoringView[]): Note[] {
  if (views.some(({ scoring }) => scoring.row === undefined || scoring.failure)) return [];
  const lists = new Set(
    views.flatMap(({ entries, races }) => [entries, ...races.map((race) => race.entries)]),
  );
  const keys = new Set([...lists].flat().map(({ key }) => key));
  const boats = regatta.entries.filter(({ key }) => !keys.has(key));
  const races = regatta.races.flatMap((listed, at) => {
    const under = views
      .filter(({ races: all, counted }) => counted.includes(all[at]))
      .map((view) => ({ view, race: view.races[at] }));
    if (under.length === 0) return hasResults(listed) ? inRace(listed.name, messages.raceInNone()) : [];
    const scored = new Set(under.flatMap(({ race }) => race.entries.map(({ key }) => key)));
    const lost = listed.entries
      .filter(({ key }) => !scored.has(key) && keys.has(key) && listed.finishes.get(key)?.some(isRecorded))
      .map((entry) => messages.finishInNone(regatta.labelOf(entry)));
    return [...lost, ...unusedSettings(listed, under)].map((note) => inRace(listed.name, note));
  });
  return [
    ...boats.map((entry) => messages.boatInNone(regatta.labelOf(entry))),
    ...unusedRatings({ ...regatta, entries: regatta.entries.filter(({ key }) => keys.has(key)) }, views),
    ...idleRatings(regatta, views),
    ...races,
  ];
}

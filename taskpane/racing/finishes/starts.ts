import { classKey } from "../../../src/scoring/classes";
import { readClock } from "../../../src/scoring/times";
import { cellText } from "../../../src/tables/cells";
import { inNaturalOrder } from "../../../src/tables/order";
import { atField } from "../../components/field-error";
import { cellReader, type RowChange } from "./changes";
import { type Night, startOf } from "./night";
import { timeText } from "./proposal";

/** The start of a class, or with the name "" that of all boats. */
export interface Start {
  name: string;
  /** Blank for a class that starts with all the others. */
  text: string;
  isMissing: boolean;
}

export function startsOf({ regatta, race, boats }: Night): Start[] {
  const classes = new Map(boats.flatMap(({ entry }) => (entry.class ? [[entry.classKey, entry.class]] : [])));
  const rowOf = (key: string): (typeof race.rows)[0] | undefined =>
    race.rows.find(({ record }) => classKey(record.class) === key);
  const named = inNaturalOrder(classes, ([, name]) => name).filter(([key]) => classes.size > 1 || rowOf(key));
  return [["", ""], ...named].map(([key, name]) => {
    const row = rowOf(key);
    const seconds = key && !row?.record.start ? undefined : startOf(regatta, race, key);
    // A class's own row was presumably made for a start of its own.
    const isNeeded = key ? row !== undefined : boats.some(({ start }) => start === undefined);
    return {
      name,
      text: seconds === undefined ? "" : timeText(seconds),
      isMissing: seconds === undefined && isNeeded,
    };
  });
}

/** Gives a class, or all boats, the start that is typed. Throws an InputError if that is no time of day. */
export function startChange({ regatta, race, raceCell }: Night, name: string, typed: string): RowChange {
  const text = cellText(typed);
  const clock = text ? readClock("Start", /^\d\d?$/.test(text) ? `${text}:00` : text) : undefined;
  const start = clock && clock.day === undefined ? timeText(clock.seconds) : text;
  const row = race.rows.find(({ record }) => classKey(record.class) === classKey(name));
  if (!row) return { part: "races", to: { race: raceCell, class: name, start } };
  const from = cellReader("races", regatta.input.races)(row.index, ["race", "class", "start"]);
  return { part: "races", from, to: { ...from, start } };
}

/**
 * The changes for the starts that were typed, by class. A new start for all boats also serves the classes that had the
 * old one; and if it is the only change, those that lack one.
 */
export function startChanges(night: Night, typed: Readonly<Record<string, string>>): RowChange[] {
  const [all, ...classes] = startsOf(night);
  const changed = [all, ...classes].filter(({ name, text }) => (typed[name] ?? text) !== text);
  const follows = (start: Start): boolean =>
    start.isMissing ? changed.length === 1 : start.text !== "" && start.text === all.text;
  const following = changed.includes(all)
    ? classes.filter((start) => !changed.includes(start)).filter(follows)
    : [];
  return [
    ...changed.map(({ name }) => atField(name, () => startChange(night, name, typed[name]))),
    ...following.map(({ name }) => startChange(night, name, typed[""])),
  ];
}

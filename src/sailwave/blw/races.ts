import { type DateOrder, type Day, readDate, yearOf } from "../../tables/dates";
import { attempt } from "../../tables/input-error";
import { numberIn, type Rows, type Values } from "./rows";

export interface BlwRace {
  id: string;
  /** From 1, in the order sailed. */
  number: number;
  name: string;
  /** As it was typed, and the day that it means where that can be told. */
  dateText: string;
  date?: Day;
  sailed: boolean;
}

/** Sailwave takes 19.15.00, 19:15:00 and 191500. Anything else is left for the regatta to question. */
export function clockText(text = ""): string | undefined {
  const [, hours, minutes, seconds = "00"] = /^(\d{1,2}?)[:. ]?(\d\d)(?:[:. ]?(\d\d))?$/.exec(text) ?? [];
  if (/^\d{4}$/.test(text)) return `${text.slice(0, 2)}:${text.slice(2)}:00`;
  return hours ? `${hours.padStart(2, "0")}:${minutes}:${seconds}` : text || undefined;
}

/** The time of the start that takes a competitor. Each chooses its boats by up to six fields, then has six operators. */
export function startFor(starts: readonly string[], competitor: Values): string | undefined {
  const takesHer = ([selector]: string[]): boolean => {
    const parts = selector.split("^");
    const tests = [0, 2, 4, 6, 8, 10].filter((at) => parts[at]);
    const passed = tests.filter((at) => {
      const value = competitor.get(`comp${parts[at].toLowerCase()}`) ?? "";
      return (value.toLowerCase() === parts[at + 1]?.toLowerCase()) === (parts[12 + at / 2] !== "<>");
    });
    // The fields go in pairs, and a boat must fit both of any pair.
    const pairOf = (at: number): number => Math.floor(at / 4);
    const fits = (at: number): boolean =>
      tests.every((other) => pairOf(other) !== pairOf(at) || passed.includes(other));
    return tests.length === 0 || passed.some(fits);
  };
  return clockText(starts.map((start) => start.split("|")).find(takesHer)?.[1]);
}

function dayIn(text: string, order: DateOrder | "year first"): Day | undefined {
  const plain = text.replace(/^(mon|tue|wed|thu|fri|sat|sun)\p{L}*[.,]? /iu, "");
  const typed = order === "year first" ? plain.replace(/^(?=\d\d\D\d\d?\D\d\d?$)/, "20") : plain;
  const day = attempt(() => readDate("Date", typed, () => (order === "year first" ? undefined : order)));
  return typeof day === "number" ? Math.floor(day) : undefined;
}

/** A date such as "May 5" is the one that is nearest to the nearest race with a whole date. */
function readDates(texts: readonly string[], spec = "d"): (Day | undefined)[] {
  const order = /^y/i.test(spec) ? "year first" : /^m/i.test(spec) ? "month first" : "day first";
  const whole = texts.map((text) => dayIn(text, order));
  const known = whole.flatMap((day, at) => (day ? { day, at } : []));
  return texts.map((text, at) => {
    if (whole[at] || !text || known.length === 0) return whole[at];
    const [{ day: near }] = [...known].sort((a, b) => Math.abs(a.at - at) - Math.abs(b.at - at));
    const separator = /^\d+([-/.])\d+$/.exec(text)?.[1] ?? " ";
    return [-1, 0, 1]
      .flatMap((shift) => dayIn(`${text}${separator}${yearOf(near) + shift}`, order) ?? [])
      .sort((a, b) => Math.abs(a - near) - Math.abs(b - near))
      .at(0);
  });
}

/** In the order sailed. */
export function readRaces({ races, series }: Rows): BlwRace[] {
  const rankOf = (values: Values): number => numberIn(values.get("racerank")) ?? races.size;
  const ordered = [...races].sort(([, a], [, b]) => rankOf(a) - rankOf(b));
  const texts = ordered.map(([, values]) => values.get("racedate") ?? "");
  const dates = readDates(texts, series.get("serdatespec"));
  return ordered.map(([id, values], at) => ({
    id,
    number: at + 1,
    name: values.get("racename") ?? "",
    dateText: texts[at],
    date: dates[at],
    sailed: values.get("racesailed") !== "0",
  }));
}

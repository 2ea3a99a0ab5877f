// A list of finishes in their order, from another program or a message.
import { ALL_FINISH_FIELDS } from "../../../src/scoring/regatta/fields";
import { ENTRY_FIELDS } from "../../../src/scoring/entries";
import { cellText, matchKey } from "../../../src/tables/cells";
import { parseCsv } from "../../../src/tables/csv";
import { matchHeader } from "../../../src/tables/headers";
import { raceKey } from "../../../src/scoring/series/race-names";
import { t } from "../../../src/text/language";
import { type Line, matcherOf, nearBoats, readLine, vocabularyOf } from "./line";
import type { Kind, Night, NightBoat } from "./night";
import { type Progress, progressOf, type Proposal, propose, timeFor, timeText } from "./proposal";
import { readTypedResult, type TypedResult } from "./typed-result";

const FIELDS = { ...ALL_FINISH_FIELDS, boat: ENTRY_FIELDS.boat };
/** Headers that no sheet of ours has. */
const OTHER_HEADERS: Record<string, RegExp> = {
  sail: /^(no|nr|nro|number|numero|segelnummer)$/,
  finish: /^(time|aika|maali|tid|finished|result|tulos)$/,
  place: /^(pos|position|order)$/,
  code: /^status$/,
};
const HOUR = 3600;
const LONGEST_IN_HOURS_AND_MINUTES = 8 * HOUR;

export interface ListLine extends Line {
  text: string;
  /** The race that it names, where that is another. */
  otherRace?: string;
}

export interface List {
  lines: ListLine[];
  kind: Kind;
}

function keyOf(header: string): string | undefined {
  const other = Object.keys(OTHER_HEADERS).find((key) => OTHER_HEADERS[key].test(matchKey(header)));
  return matchHeader(FIELDS, header)?.key ?? other;
}

/** The lines without a number that only counts them. */
function uncounted(lines: readonly string[], isResult: (text: string) => boolean): readonly string[] {
  const parts = lines.map((line) => /^(\d+)[.)]?[ ,;]+(.*)/.exec(line));
  const counts = parts.every((part, at) => part && +part[1] === +parts[0]![1] + at);
  return counts && lines.length > 1 && parts.some((part) => !isResult(part![2]))
    ? parts.map((part) => part![2])
    : lines;
}

/**
 * Times such as 19:42 are hours and minutes if every one of them then comes soon after the start. Where a few whole
 * times lead many short ones, it is the hour that has been left out.
 */
function withHours({ boats }: Night, lines: ListLine[]): ListLine[] {
  const timed = lines.filter(({ result }) => result?.time && result.time.hours === undefined);
  const isClock = ({ result, boats: [boat = boats[0]] }: ListLine): boolean => {
    const elapsed = result!.time!.seconds * 60 - (boat?.start ?? NaN);
    return elapsed > 0 && elapsed < LONGEST_IN_HOURS_AND_MINUTES && result!.time!.seconds < 24 * 60;
  };
  const whole = lines.filter(({ result }) => result?.time).length - timed.length;
  if ((whole > 0 && whole < timed.length) || !timed.every(isClock)) return lines;
  return lines.map((line) => {
    const minutes = line.result?.time?.seconds;
    if (minutes === undefined || !timed.includes(line)) return line;
    return {
      ...line,
      result: { ...line.result, time: { hours: Math.floor(minutes / 60), seconds: (minutes % 60) * 60 } },
    };
  });
}

/** Reads lines of a boat and her result, or a table whose header says what its columns are. */
export function readList(night: Night, text: string, usual: Kind): List {
  const match = matcherOf(night);
  const texts = text
    .split(/[\r\n]+/)
    .map(cellText)
    .filter((line) => /[\p{L}\d]/u.test(line));
  const isHeader = (line = ""): boolean =>
    !/\d/.test(line) && line.split(/[ ,;"]+/).some(keyOf) && match(line).whole === 0;
  const [headers = [], ...rows] = isHeader(texts[0])
    ? parseCsv(text).filter((row) => row.some(cellText))
    : [];
  const keys =
    headers.length > 1 ? headers.map(keyOf) : isHeader(texts[0]) ? texts[0].split(" ").map(keyOf) : [];
  const kind = keys.includes("finish")
    ? usual === "place"
      ? "finish"
      : usual
    : keys.includes("elapsed")
      ? "elapsed"
      : usual;
  const vocabulary = vocabularyOf(night, kind);

  function fromCells(row: readonly string[]): ListLine {
    const cell = (key: string): string => cellText(row[keys.indexOf(key)]);
    const marked = (sign: string, key: string): string => cell(key).replace(/^\+?(?=\d)/, sign);
    const time = cell("finish") || (kind === "elapsed" ? cell("elapsed") : "");
    const code = cell("code") || (/^\p{L}/u.test(cell("place")) && !time ? cell("place") : "");
    const place = time || code ? "" : marked("#", "place").replace(/\.$/, "");
    const rest = cellText([time, place, marked("L", "laps"), marked("+", "timePenalty"), code].join(" "));
    const query = cellText(`${cell("sail")} ${cell("boat")}`);
    const found = match(query);
    const inClass = found.boats
      .slice(0, found.whole)
      .filter(({ entry }) => matchKey(entry.class) === matchKey(cell("class")));
    const isOther = cell("race") && raceKey(night.regatta.nameOf(cell("race"))) !== raceKey(night.race.name);
    return {
      ...(cell("class") && inClass.length === 1 ? { boats: inClass, whole: 1 } : found),
      text: `${query} ${rest}`.trim(),
      query,
      rest,
      result: readTypedResult(rest, vocabulary),
      otherRace: isOther ? cell("race") : undefined,
    };
  }

  const isTable = headers.length > 1 && (keys.includes("sail") || keys.includes("boat"));
  const body = texts.slice(Number(isHeader(texts[0]))).map((line) => line.replace(/"/g, ""));
  const lines = isTable
    ? rows.map(fromCells)
    : uncounted(body, (rest) => readTypedResult(rest, vocabulary) !== undefined).map((line) => ({
        ...readLine(line, match, vocabulary),
        text: line,
      }));
  return { lines: kind === "elapsed" ? lines : withHours(night, lines), kind };
}

export interface PlannedLine {
  line: ListLine;
  /** The boats that she may be, the likeliest first. */
  likely: NightBoat[];
  boat?: NightBoat;
  /** What will be entered. Without it the line is left out. */
  proposal?: Proposal;
  /** Why it needs a look. */
  flag?: string;
  /** Whether she has just this result already. */
  isEntered?: boolean;
  /** The line with its hour or its place, so that it can be entered later by itself. */
  later: string;
}

function likelyBoats(night: Night, { query, boats }: ListLine): NightBoat[] {
  const match = matcherOf(night);
  const byWord = query.split(/[ ,;]+/).flatMap((word) => match(word).boats.slice(0, match(word).whole));
  return [...new Set([...boats, ...byWord, ...nearBoats(night, query)])];
}

/** A line that is left out still takes its turn. */
function passing(night: Night, line: ListLine, result: TypedResult, before: Progress): [Progress, string] {
  const time = result.time && timeFor(night, undefined, result.time, before);
  if (time && result.time!.hours === undefined && /^\S+( \p{L}.*)?$/u.test(line.rest))
    return [
      { ...before, time: time.seconds },
      `${line.query} ${line.rest.replace(/^\S+/, timeText(time.seconds))}`,
    ];
  if (before.kind !== "place" || line.rest) return [before, line.text];
  return [{ ...before, place: before.place + 1 }, `${line.query} #${before.place + 1}`];
}

/** What each line would do. `chosen` has, by line, the key of the boat that the scorer chose, or "" to leave it out. */
export function planList(
  night: Night,
  { lines, kind }: List,
  chosen: Record<number, string> = {},
): PlannedLine[] {
  let progress = progressOf(night, kind);
  const taken = new Set<NightBoat>();
  return lines.map((line, at) => {
    const isChosen = at in chosen;
    const sure = line.whole === 1 ? line.boats[0] : undefined;
    const boat = isChosen ? night.boats.find(({ entry }) => entry.key === chosen[at]) : sure;
    const likely = sure ? [sure] : likelyBoats(night, line);
    const leave = (flag?: string, proposal?: Proposal): PlannedLine => {
      const [next, later] = passing(night, line, line.result ?? {}, progress);
      progress = proposal && !proposal.doubt ? proposal.progress : next;
      return { line, likely, boat, flag, later };
    };
    if (!line.result) return leave(t`"${line.rest}" is no time or code.`);
    if (!boat && isChosen) return leave();
    if (!boat) return leave(likely.length > 0 ? t`Which boat is she?` : t`No entry has this number or name.`);
    if (taken.has(boat)) return leave(t`She is in the list twice.`);
    if (line.otherRace && !isChosen) return leave(t`This line is for race ${line.otherRace}.`);
    // A list that is pasted again gives no new places.
    if (!boat.isOut && !line.rest) return { line, likely, boat, isEntered: true, later: line.text };
    const proposal = propose(night, boat, line.result, progress);
    if (typeof proposal === "string") return leave(line.result.time ? proposal : t`She has no time or code.`);
    if (proposal.replaces === proposal.text) return { ...leave(undefined, proposal), isEntered: true };
    const question = proposal.replaces ? t`She has ${proposal.replaces} already.` : proposal.doubt;
    if (question && !isChosen) return leave(question, proposal);
    taken.add(boat);
    progress = proposal.progress;
    return { line, likely, boat, proposal, flag: question ?? proposal.remark, later: line.text };
  });
}

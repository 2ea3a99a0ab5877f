// What Enter would do for one boat.
import { findCodes, leavesOrder } from "../../../src/scoring/codes";
import { boatName } from "../../../src/register/find-boat";
import { cellText, type Value } from "../../../src/tables/cells";
import { SECONDS_PER_DAY } from "../../../src/tables/dates";
import { display, durationText } from "../../../src/tables/display";
import { t } from "../../../src/text/language";
import type { Cells, RowChange } from "./changes";
import { understand, type Understood } from "./hours";
import { isCode, type Kind, type Night, type NightBoat, RESULT_KEYS, type Stamp } from "./night";
import type { TypedResult, TypedTime } from "./typed-result";

/** Where the scorer has got to. */
export interface Progress {
  kind: Kind;
  /** The time of the boat before, in seconds, and the highest place that has been given. */
  time?: number;
  place: number;
}

export interface Proposal {
  changes: RowChange[];
  /** Her result as it will be. */
  text: string;
  /** From her start to a time that is typed or stamped. */
  elapsed?: string;
  /** What she has now, which it replaces. */
  replaces?: string;
  /** What is worth a look. */
  remark?: string;
  /** Whether another hour is possible. The boats after her follow this one. */
  guessesHour: boolean;
  /** What must be confirmed. */
  doubt?: string;
  progress: Progress;
}

const TIMES = ["finish", "elapsed", "seconds"];
const NO_RESULT: Cells = Object.fromEntries(RESULT_KEYS.map((key) => [key, ""]));

export function nameOf({ entry, label }: NightBoat): string {
  return label === entry.sail ? boatName(entry) : label;
}

export function timeText(seconds: number): string {
  const whole = Math.floor(seconds);
  return durationText(whole) + (seconds - whole).toFixed(3).replace(/^0|\.?0+$/g, "");
}

export function resultText({
  finish,
  elapsed,
  seconds,
  place,
  laps,
  code,
  points,
  timePenalty,
}: Cells): string {
  const time = (cell: Value): Value =>
    typeof cell === "number" && !Number.isInteger(cell)
      ? display(cell, cell < 2 ? "duration" : "datetime")
      : cell;
  const parts = [
    time(finish),
    time(elapsed),
    seconds && `${seconds} s`,
    place && t`number ${place} over the line`,
    laps && t`laps: ${laps}`,
    code,
    points && t`points: ${points}`,
    timePenalty && `+${timePenalty}`,
  ];
  return parts.filter(Boolean).join(", ");
}

function timeOf(boat: NightBoat, kind: Kind): number | undefined {
  return kind === "elapsed" ? boat.elapsed : boat.finish;
}

/** The last of these boats' times, counted from the start, as a race may go past midnight. */
function latestOf(boats: readonly NightBoat[], kind: Kind): number | undefined {
  const origin = kind === "elapsed" ? 0 : Math.min(...boats.map(({ start }) => start ?? 0));
  const late = (time: number): number => (time < origin ? time + SECONDS_PER_DAY : time);
  return boats.flatMap((boat) => timeOf(boat, kind) ?? []).sort((a, b) => late(b) - late(a))[0];
}

/** `entered` has the keys of the boats, in the order in which they were entered. */
export function progressOf({ boats }: Night, kind: Kind, entered: readonly string[] = []): Progress {
  const times = new Map(boats.map((boat) => [boat.entry.key, timeOf(boat, kind)]));
  return {
    kind,
    time: entered.flatMap((key) => times.get(key) ?? []).at(-1) ?? latestOf(boats, kind),
    place: Math.max(0, ...boats.map(({ place }) => place ?? 0)),
  };
}

/** The time that is meant. Without a boat, it is that of a line of a list whose boat is unknown. */
export function timeFor(
  { boats, usual }: Night,
  boat: NightBoat | undefined,
  typed: TypedTime,
  { kind, time }: Progress,
): Understood | undefined {
  const own = boat && timeOf(boat, kind);
  const inClass = latestOf(
    boats.filter(({ entry }) => entry.classKey === boat?.entry.classKey),
    kind,
  );
  // The boat before may be one that had been missed, and the list goes on from where it was.
  const isAhead = time !== undefined && inClass !== undefined && inClass > time;
  const after = own !== undefined ? [own] : time === undefined ? [] : isAhead ? [time, inClass] : [time];
  const isElapsed = kind === "elapsed";
  return understand(typed, { start: isElapsed ? 0 : (boat ?? boats.at(0))?.start, after, usual, isElapsed });
}

/** A new time takes the place of a code that left her out of the order. A new code leaves her time. */
function merged(night: Night, old: Cells, fresh: Cells): Cells {
  const cells = { ...old };
  const hasCrossed = [...TIMES, "place"].some((key) => key in fresh);
  for (const key of [...TIMES, "place"]) {
    if (isCode(night, old[key]) && (hasCrossed || fresh.code))
      Object.assign(cells, { code: cells.code || old[key], [key]: "" });
    else if (hasCrossed) cells[key] = "";
  }
  if (fresh.code || (hasCrossed && leavesOrder(findCodes(cells.code, night.codes))))
    Object.assign(cells, { code: "", points: "" });
  return { ...cells, ...fresh };
}

function changesFor({ raceCell }: Night, boat: NightBoat, cells: Cells, stamp?: Stamp): RowChange[] {
  const [row, ...more] = boat.rows;
  const change = (from?: Cells, to?: Cells): RowChange => ({ part: "finishes", from, to });
  if (!row) {
    const hers = { race: raceCell, sail: boat.label, ...cells };
    return [stamp ? change({ ...NO_RESULT, ...stamp.cells }, hers) : change(undefined, hers)];
  }
  return [
    ...more.map((other) => change(other, { ...other, ...NO_RESULT })),
    change(row, { ...row, ...cells }),
    ...(stamp ? [change(stamp.cells)] : []),
  ];
}

/** What is still needed, in words; or else the proposal. `stamps` are those that she may take. */
export function propose(
  night: Night,
  boat: NightBoat,
  typed: TypedResult,
  before: Progress,
  stamps: readonly Stamp[] = [],
): Proposal | string {
  const { codes, points, laps, timePenalty } = typed;
  const progress = { ...before };
  const fresh: Cells = {};
  let { remark, doubt }: Partial<Proposal> = {};
  let guessesHour = false;
  let stamp: Stamp | undefined;
  // A boat that has a result only gets what is typed, and one that has retired crosses no line.
  const crosses =
    (boat.isOut || Object.keys(typed).length === 0) && (!codes || codes.main?.scores === undefined);

  if (typed.time) {
    const time = timeFor(night, boat, typed.time, before);
    if (!time) return t`Type the hour too, such as 19:42:10.`;
    const text = typed.time.dated ?? timeText(time.seconds);
    fresh[before.kind === "elapsed" ? "elapsed" : "finish"] = text;
    progress.time = time.seconds;
    stamp = stamps.find(({ seconds }) => seconds === time.seconds);
    guessesHour = time.doubt === "hour";
    if (guessesHour) remark = t`Is the hour right? If not, type it too.`;
    if (time.doubt === "far") doubt = t`${text} is before her start, or hours from the other times.`;
  } else if (typed.place || (crosses && stamps.length === 0 && before.kind === "place")) {
    fresh.place = typed.place === "tie" ? before.place || 1 : (typed.place ?? before.place + 1);
    progress.place = Math.max(before.place, fresh.place);
  } else if (crosses) {
    [stamp] = stamps;
    if (!stamp) return t`Now type a space, and her time or a code.`;
    fresh.finish = stamp.cells.finish;
    remark = t`She gets the first stamped time.`;
  }
  if (typed.time && typeof typed.place === "number") fresh.place = typed.place;
  if (codes) fresh.code = codes.text;
  // A 0 is text, or it could not be told from a blank.
  if (points !== undefined) fresh.points = points || "0";
  if (laps) fresh.laps = laps;
  if (timePenalty) fresh.timePenalty = timePenalty;

  const old = Object.fromEntries(RESULT_KEYS.map((key) => [key, boat.rows[0]?.[key] ?? ""]));
  const cells = merged(night, old, fresh);
  const isTimed =
    TIMES.some((key) => cells[key]) && !leavesOrder(findCodes(cellText(cells.code), night.codes));
  if (night.hasLaps && isTimed && !cells.laps)
    doubt ??= t`The other boats have laps. Type hers after the time.`;
  const replaces = boat.isOut ? undefined : boat.rows.map(resultText).join("; ");
  const isClocked = fresh.finish && !typed.time?.dated && boat.start !== undefined;
  const finish = stamp?.seconds ?? progress.time!;
  const elapsed = isClocked
    ? durationText((finish - boat.start! + SECONDS_PER_DAY) % SECONDS_PER_DAY)
    : undefined;
  return {
    changes: changesFor(night, boat, cells, stamp),
    text: resultText(cells),
    elapsed,
    replaces,
    remark,
    guessesHour,
    doubt,
    progress,
  };
}

export function stampChange({ raceCell }: Night, seconds: number): RowChange {
  return { part: "finishes", to: { race: raceCell, sail: "", finish: timeText(seconds) } };
}

// A club's codes as our settings, and a result as the finish that they need.
import { type Code, findCodes } from "../../scoring/codes";
import { isSettingName, readScoringSettings } from "../../scoring/settings";
import { standardCode } from "../../scoring/standard-codes";
import { attempt, InputError } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { messages } from "./messages";
import { type BlwResult, crossed, tookPart } from "./read";
import { numberIn } from "./rows";
import type { BlwCode, BlwSystem } from "./systems";

/** What a row of the finishes holds. It has points only where they can't be worked out. */
export type Finish = Omit<BlwResult, "rating" | "corrected">;

type Kind = Code["scores"];

/** Each of Sailwave's methods, and its rule in the words of our settings. */
const METHODS = new Map<string, [kind: Kind, words: (value: number) => string]>([
  ["Boats in series +", ["non-finisher", (plus) => `entries + ${plus}`]],
  ["Boats in race +", ["non-finisher", (plus) => `starters + ${plus}`]],
  ["Finishers +", ["non-finisher", (plus) => `finishers + ${plus}`]],
  ["Fixed points of", ["non-finisher", (points) => `fixed ${points}`]],
  ["Fixed penalty", ["penalty", (points) => `place + ${points}, ignores ties, no limit`]],
  ["Percentage penalty", ["penalty", (percent) => `place + ${percent}% of entries`]],
  ["Percentage penalty (race)", ["penalty", (percent) => `place + ${percent}% of starters`]],
  ["Percentage penalty DNF", ["penalty", (percent) => `place + ${percent}%`]],
  ["Average (all)", ["average", () => "average"]],
  ["Average (before)", ["average", () => "average of earlier"]],
  ["Average (all except discards)", ["average", () => "average of counted"]],
  ["Average (all except DNC)", ["average", () => "average of starts"]],
  ["Set points by hand", ["given", () => "typed"]],
]);

const [A5_2, A5_3] = ["entries + 1", "starters + 1"];

interface Rule {
  kind: Kind;
  words: string;
}

const TYPED: Rule = { kind: "given", words: "typed" };

function ruleOf({ method, value }: BlwCode, { tenths }: BlwSystem): Rule | undefined {
  const [kind, words] = METHODS.get(method) ?? [];
  const amount = value ? numberIn(value.replace("%", "")) : 0;
  if (!kind) return undefined;
  const isWhole = kind === "average" ? !tenths.average : method.startsWith("Percentage") && !tenths.penalty;
  const rule = words!(amount ?? NaN).replace(/ \+ 0$/, "") + (isWhole ? ", whole points" : "");
  // A figure that no setting can hold, such as a negative one, must not spoil the whole regatta.
  const read = attempt(() => readScoringSettings([["XYZ points", rule]]));
  return read instanceof InputError ? undefined : { kind, words: rule };
}

/** Whether a standard code scores so without a setting. Typed points win over an average, so RDG takes them as it is. */
function isOurs({ scores, points, absent, averageOf, name }: Code, { words }: Rule, usual: string): boolean {
  return {
    "non-finisher": words === (points ? `${points.count!} + ${points.plus}` : absent ? A5_2 : usual),
    penalty: words === "place + 20%",
    average:
      words === (averageOf === "all" ? "average" : `average of ${averageOf!}`) ||
      (name === "RDG" && words === "typed"),
    given: words === "typed",
    nothing: false,
  }[scores];
}

function holdsPlace({ keepsPlace }: BlwCode, { kind }: Rule): boolean {
  return kind === "penalty" || keepsPlace;
}

/** The traits that it would not have anyway. */
function traitsOf(code: BlwCode, rule: Rule, standard?: Code): string[] {
  const absent = !code.cameToStart && rule.kind !== "penalty";
  const wouldKeep =
    rule.kind === "penalty" || (!absent && (standard ? standard.keepsPlace : rule.kind !== "non-finisher"));
  const traits: [is: boolean, usual: boolean | undefined, yes: string, no: string][] = [
    [!code.discardable, standard?.neverDiscarded, "not discardable", "discardable"],
    [absent, standard ? standard.absent : rule.kind === "average", "not a starter", "starter"],
    [holdsPlace(code, rule), wouldKeep, "keeps place", "loses place"],
  ];
  return traits.flatMap(([is, usual = false, yes, no]) => (is === usual ? [] : is ? yes : no));
}

/** Its own name if a setting can have it. We keep ABN for a whole race. */
function usableName(name: string): string {
  if (isSettingName(`${name} points`)) return name;
  return `X${name
    .toUpperCase()
    .replace(/[^A-Z\d]/g, "")
    .slice(0, 15)
    .padEnd(2, "X")}`.replace(/^X(?=\d)/, "XX");
}

/** Sailwave puts a penalised boat with neither time nor place last. Among times, only her points can say so. */
function unplaced(
  code: string,
  points: number | undefined,
  fleet: readonly BlwResult[],
  notes: Note[],
): Finish {
  if (fleet.filter(crossed).every(({ place }) => place)) {
    notes.push(messages.placedLast(code));
    return { code, place: 1 + Math.max(0, ...fleet.map(({ place = 0 }) => place)) };
  }
  if (points !== undefined) notes.push(messages.noPlace(code));
  return { code, points };
}

export interface ClubCodes {
  /** Those that say something that our defaults don't, by name. */
  settings: Map<string, string>;
  /** Undefined where a blank says as much. `fleet` has her fleet's results in the race. */
  finishOf(result: BlwResult, fleet: readonly BlwResult[]): Finish | undefined;
}

/** `used` has the codes that results have, in capitals. */
export function clubCodes(system: BlwSystem, used: ReadonlySet<string>, notes: Note[]): ClubCodes {
  const dnf = system.codes.has("DNF") ? ruleOf(system.codes.get("DNF")!, system)?.words : undefined;
  const usual = dnf === A5_3 ? A5_3 : A5_2;
  const settings = new Map<string, string>(usual === A5_3 ? [["Non-finishers", usual]] : []);
  const known = new Map<string, { name: string; rule: Rule; keepsPlace: boolean }>();
  /** What each of our codes has been defined as, since RAF and RET are one. */
  const defined = new Map<Code, string>();

  function define(key: string, code: BlwCode, rule: Rule): void {
    const meaning = JSON.stringify([rule, traitsOf(code, rule)]);
    const ours = standardCode(code.name);
    const isTaken = ours && (defined.get(ours) ?? meaning) !== meaning;
    const name = usableName(isTaken ? `${code.name}2` : code.name);
    const standard = standardCode(name);
    known.set(key, { name, rule, keepsPlace: holdsPlace(code, rule) });
    if (standard) defined.set(standard, meaning);
    const traits = traitsOf(code, rule, standard);
    if (standard && isOurs(standard, rule, usual) && traits.length === 0) return;
    const words = rule.words === dnf && code.cameToStart && key !== "DNF" ? "like DNF" : rule.words;
    const title = code.description.replace(/["“”]/g, "").trim().slice(0, 100) || code.name.replace(/"/g, "");
    const parts = [words, ...traits, ...(standard ? [] : [`"${title}"`])];
    settings.set(`${standard?.name ?? name} points`, parts.join(", "));
  }

  for (const [key, code] of system.codes) {
    const rule = ruleOf(code, system);
    // A boat with no row falls back on DNC and DNF, so they must come to a number.
    const isPlain = !["DNC", "DNF"].includes(key) || rule?.kind === "non-finisher";
    if (rule && isPlain) define(key, code, rule);
    else if (used.has(key)) {
      notes.push(messages.otherCode(code.name, code.method));
      if (isPlain) define(key, code, TYPED);
      else known.set(key, { name: key, rule: TYPED, keepsPlace: false });
    }
  }
  for (const name of used) {
    if (known.has(name) || findCodes(name)) continue;
    notes.push(messages.unknownCode(name));
    const traits = { discardable: true, cameToStart: true, keepsPlace: true };
    define(name, { name, method: "", value: "", description: "", ...traits }, TYPED);
  }

  function finishOf(result: BlwResult, fleet: readonly BlwResult[]): Finish | undefined {
    const { code, start, finish, elapsed, laps, place, remark, points } = result;
    const time = { start: finish && start, finish, elapsed, laps, remark };
    const club = known.get(code?.toUpperCase() ?? "");
    if (!tookPart(result) && club?.rule !== TYPED) return undefined;
    if (!club) return { ...time, place, code };
    const { name, rule, keepsPlace } = club;
    if (rule.kind === "penalty" && !crossed(result)) return unplaced(name, points, fleet, notes);
    const typed = rule.kind === "given" ? points : undefined;
    return { ...time, place: keepsPlace ? place : undefined, code: name, points: typed };
  }
  return { settings, finishOf };
}

// A Sailwave series as typed records. Only the keys that are named here are read, so no address or number comes along.
import { decodeText } from "../../tables/decode";
import { durationText } from "../../tables/display";
import { groupBy } from "../../tables/groups";
import { InputError } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { messages } from "./messages";
import { type BlwRace, clockText, readRaces, startFor } from "./races";
import { numberIn, readRows, type Rows, type Values } from "./rows";
import { type BlwSystem, readSystems } from "./systems";

/** One competitor in one race. */
export interface BlwResult {
  code?: string;
  place?: number;
  start?: string;
  finish?: string;
  /** Only where she has no finish. */
  elapsed?: string;
  laps?: number;
  /** A time that is kept only to be read. */
  remark?: string;
  /** Her rating in this race, where it has one of its own. */
  rating?: number;
  /** Sailwave's answers. The corrected time is in seconds. */
  points?: number;
  corrected?: number;
}

export type Details = Record<
  "sail" | "boat" | "helm" | "crew" | "club" | "type" | "nation" | "group",
  string
>;

export interface BlwCompetitor extends Details {
  id: string;
  /** The same for a boat and all her aliases: the id of her primary. */
  boatId: string;
  rating?: number;
  /** One for each race. */
  results: BlwResult[];
  /** Sailwave's answers. */
  nett?: number;
  rank?: number;
}

export interface BlwFleet {
  /** "" for the boats that are in none. */
  name: string;
  system: BlwSystem;
  competitors: BlwCompetitor[];
}

export interface BlwSeries {
  name: string;
  venue: string;
  races: BlwRace[];
  fleets: BlwFleet[];
  notes: Note[];
}

const ADDRESS = /[(<]?[^\s@]{1,64}@[^\s@.]{1,64}\.\S+/g;
const PHONE = /\(?\+?\d(?:[ ()-]{0,2}\d){6,}\)?/g;

/** A name without any e-mail address or phone number that was typed after it. */
function nameIn(text = ""): string {
  return text.replace(ADDRESS, "").replace(PHONE, "").replace(/\s+/g, " ").trim();
}

/** 1:04:12, 1.04.12, 35:45, 1:02:04:12 with days, or plain seconds. */
function secondsIn(text = ""): number | undefined {
  if (!/^\d+([:. ]\d\d?){0,3}$/.test(text)) return undefined;
  const parts = text.split(/\D/).reverse();
  return parts.reduce((sum, part, at) => sum + Number(part) * [1, 60, 3600, 86_400][at], 0);
}

function timeOf(values: Values, gun: string | undefined): BlwResult {
  const [start, finish] = [clockText(values.get("rst")) ?? gun, clockText(values.get("rft"))];
  const typed = values.get("rele");
  const seconds = secondsIn(typed);
  const laps = numberIn(values.get("rlps")) || undefined;
  const hasClocks = [start, finish].every((time) => /^\d\d:\d\d:\d\d$/.test(time ?? ""));
  const isElapsed = values.get("rrestyp") === "2" || !hasClocks || (seconds ?? 0) >= 86_400;
  if (finish && !(isElapsed && seconds)) return { start, finish, laps };
  const elapsed = seconds ? durationText(seconds) : seconds === undefined && typed;
  return elapsed ? { elapsed, laps } : {};
}

/** Sailwave keeps what a result was before, so its type says which values count: 1 a place, 2 or 4 a time, 3 a code. */
function resultOf(values: Values = new Map(), gun?: string): BlwResult {
  const type = values.get("rrestyp") ?? "0";
  const rating = numberIn(values.get("rrat")) || undefined;
  if (type === "0") return { start: gun, rating };
  const time = type === "1" ? {} : timeOf(values, gun);
  const isTimed = time.finish ?? time.elapsed;
  return {
    start: gun,
    ...time,
    code: (type === "3" && values.get("rcod")) || undefined,
    place: (!isTimed && numberIn(values.get("rrecpos"))) || undefined,
    rating,
    points: numberIn(values.get("rpts")),
    corrected: secondsIn(values.get("rcor")) || undefined,
  };
}

/** Whether she has a time or a place. */
export function crossed({ place, finish, elapsed }: BlwResult): boolean {
  return (place ?? finish ?? elapsed) !== undefined;
}

/** Whether it says more than a blank does. */
export function tookPart(result: BlwResult): boolean {
  return result.code ? result.code.toUpperCase() !== "DNC" : crossed(result);
}

export function labelOf({ sail, boat, helm }: Details): string {
  return sail || boat || helm;
}

function primaryOf({ competitors }: Rows, id: string): string {
  const chain = new Set([id]);
  for (const each of chain) chain.add(competitors.get(each)?.get("compalias")?.replace(/^0$/, "") || each);
  return [...chain].at(-1)!;
}

function competitorOf(rows: Rows, races: readonly BlwRace[], id: string, fleetKey?: string): BlwCompetitor {
  const values = rows.competitors.get(id)!;
  const name = (key: string): string => nameIn(values.get(`comp${key}`));
  const number = (key: string): number | undefined => numberIn(values.get(`comp${key}`));
  const groups = ["fleet", "division"].filter((key) => `comp${key}` !== fleetKey).map(name);
  return {
    id,
    boatId: primaryOf(rows, id),
    sail: values.get("compsailno") ?? "",
    boat: name("boat"),
    helm: name("helmname"),
    crew: name("crewname"),
    club: name("club"),
    type: name("class"),
    nation: name("nat"),
    group: groups.filter(Boolean).join(", "),
    rating: number("rating"),
    results: races.map((race) =>
      resultOf(rows.results.get(id)?.get(race.id), startFor(rows.startsOf(race.id), values)),
    ),
    nett: number("nett"),
    rank: number("rank"),
  };
}

/** Sailwave writes something for every boat in every race, even where she has no result. */
function lacksResults(
  { results }: Rows,
  races: readonly BlwRace[],
  boats: readonly BlwCompetitor[],
): boolean {
  const writesAll = [...results.values()].some((hers) =>
    [...hers.values()].some((values) => values.get("rrestyp") === "0"),
  );
  return (
    results.size === 0 ||
    boats.some(({ id, nett }) =>
      nett && !results.has(id)
        ? true
        : writesAll && races.some((race) => race.sailed && !results.get(id)?.has(race.id)),
    )
  );
}

/** Throws an InputError for a file that is not a Sailwave series, or that has no boats. */
export function readBlw(bytes: Uint8Array): BlwSeries {
  const notes: Note[] = [];
  const rows = readRows(decodeText(bytes, (note) => notes.push(note)));
  const { fleetKey, systemOf } = readSystems(rows);
  const races = readRaces(rows);
  const valueOf = ({ id }: BlwCompetitor, key = ""): string => rows.competitors.get(id)!.get(key) ?? "";
  // A new series starts with empty rows, which count only once Sailwave has ranked them.
  const all = [...rows.competitors.keys()]
    .map((id) => competitorOf(rows, races, id, fleetKey))
    .filter((boat) => labelOf(boat) || boat.nett || boat.results.some(tookPart));
  const excluded = all.filter((boat) => valueOf(boat, "compexclude") === "1");
  const entered = all.filter((boat) => valueOf(boat, "compexclude") !== "1");
  if (entered.length === 0) throw new InputError(messages.noCompetitors());

  if (lacksResults(rows, races, entered)) notes.push(messages.lacksResults());
  const raced = excluded.filter(({ results }) => results.some(tookPart));
  if (raced.length > 0) notes.push(messages.excludedRaced(raced.map(labelOf)));
  if (excluded.length > raced.length) notes.push(messages.excluded(excluded.length - raced.length));
  const carried = entered.filter((boat) => numberIn(valueOf(boat, "compcarriedfwd")));
  if (carried.length > 0) notes.push(messages.carriedForward(carried.map(labelOf)));

  const fleets = [...groupBy(entered, (boat) => valueOf(boat, fleetKey).toLowerCase()).values()].map(
    (competitors): BlwFleet => {
      const name = valueOf(competitors[0], fleetKey);
      return { name, system: systemOf(name), competitors };
    },
  );
  const [name, venue] = ["serevent", "servenue"].map((key) => rows.series.get(key) ?? "");
  return { name, venue, races, fleets, notes };
}

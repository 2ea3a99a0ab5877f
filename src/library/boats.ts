import { rateSource } from "../finrating/source";
import { OMR } from "../omr/rule";
import type { Wind } from "../orc/certificate";
import { PHRF } from "../phrf/rule";
import { rateCells } from "../register/rate";
import type { RegisterFields, Rule } from "../register/rule";
import { notesAlone } from "../register/tables";
import { type Cell, type Grid, matchKey } from "../tables/cells";
import { nearestName } from "../tables/headers";
import { InputError } from "../tables/input-error";
import { inWords, worstFirst } from "../text/notes";
import { type Measurements, type Settings, settingsGrid } from "./inputs";

/** One figure on the way to a rating. */
export interface Step {
  name: string;
  value: number | string;
  unit?: string;
  /** Where the rule says so. */
  clause: string;
}

interface Explained {
  steps: Step[];
  /** What the user should know, such as that the length factor is provisional. */
  notes: string[];
}

export interface OmrRating extends Explained {
  omr: number;
  /** Rated length, in m. */
  rl: number;
  /** Rated sail area, in m². */
  rsa: number;
  /** Rated weight, in kg. */
  rw: number;
}

/** In seconds per nautical mile. */
export interface PhrfRating extends Explained {
  rating: number;
  /** Missing when her measurements don't give it. */
  nonSpinRating?: number;
}

export interface FinRating {
  /** Time on distance, in seconds per nautical mile. */
  tod: number;
  /** The time-on-time factor. */
  tot: number;
}

/** Only a programmer sees this, so it is in English alone. */
function unknownHeader(name: string, nearest: string | undefined): InputError {
  return new InputError(`There is no measurement "${name}".${nearest ? ` Did you mean "${nearest}"?` : ""}`);
}

/** A table may have columns of the club's own, but here an unknown header is a slip that would change the rating. */
function byFieldKey(fields: RegisterFields, boat: Measurements): Record<string, Cell> {
  const keys = Object.keys(fields);
  const headers = keys.map((key) => fields[key].header);
  const matchKeys = headers.map(matchKey);
  return Object.fromEntries(
    Object.entries(boat).map(([name, cell]) => {
      const index = matchKeys.indexOf(matchKey(name));
      if (index < 0) throw unknownHeader(name, nearestName(name, headers));
      return [keys[index], cell];
    }),
  );
}

function rate<F extends RegisterFields, S, R>(
  rule: Rule<F, S, R>,
  boat: Measurements,
  settings?: Settings,
): Explained & { result: R } {
  const cells = byFieldKey(rule.fields, boat);
  const read = rule.readSettings(settingsGrid(settings));
  const rated = rateCells(rule, cells, read);
  const { result } = rated;
  if (result === undefined) throw new InputError(inWords(rated.notes));
  const steps = rule.steps.flatMap(({ header, unit, clause, value: valueOf }) => {
    const value = valueOf(result);
    return value === undefined ? [] : [{ name: header, value, unit, clause }];
  });
  return { result, steps, notes: worstFirst(notesAlone(rule, read, rated)).map((note) => note.text()) };
}

/** Rates a multihull, in metres, m² and kg. Throws an InputError when she can't be rated. */
export function rateOmr(boat: Measurements, settings?: Settings): OmrRating {
  const { result, ...explained } = rate(OMR, boat, settings);
  return { omr: result.omr, rl: result.rl, rsa: result.rsa, rw: result.rw, ...explained };
}

/** Adjusts a boat's base rating, in feet and pounds. Throws an InputError when she can't be rated. */
export function ratePhrf(boat: Measurements, settings?: Settings): PhrfRating {
  const { result, ...explained } = rate(PHRF, boat, settings);
  return { rating: result.rating, nonSpinRating: result.nonSpinRating, ...explained };
}

/** From a time on distance, a table of allowances, or the certificates table and a sail or reference number. */
export function finRating(source: number | Grid, wind: Wind = "base", boat?: string): FinRating {
  const grid = Array.isArray(source) ? (source as Grid) : [[source as number]];
  const numberOf = (kind: keyof FinRating): number => rateSource(grid, kind, wind, [[boat]])[0][0] as number;
  return { tod: numberOf("tod"), tot: numberOf("tot") };
}

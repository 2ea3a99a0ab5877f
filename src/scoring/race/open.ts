import { round } from "../../maths/rounding";
import type { Grid } from "../../tables/cells";
import { InputError } from "../../tables/input-error";
import { messages as tableMessages } from "../../tables/messages";
import type { Note } from "../../text/notes";
import type { Finish } from "../finishes";
import { messages } from "../methods/messages";
import type { Correction, Method } from "../methods/method";
import type { System } from "../progressive/system";
import { SYSTEMS } from "../progressive/systems";
import type { ScoringSettings } from "../settings";

/** A race whose settings have been checked against its method. */
export interface Race {
  settings: ScoringSettings;
  legs?: Grid;
  /** With what this race's wind, course and constants make of it. */
  method: Method;
  /** How its results move the ratings, if they do. */
  progressive?: System;
  /** In nautical miles. */
  distance?: number;
}

/** The boats that sail a race under the same settings. Most races are one sailing. */
export interface Sailing {
  race: Race;
  finishes: readonly Finish[];
  /** What must be said of the overall places, where boats sailed different courses. */
  overallNote?: Note;
}

/** A race whose course need not be set yet, as no rating depends on the distance. */
export function planRace(settings: ScoringSettings, legs?: Grid): Race {
  if (!settings.method) throw new InputError(tableMessages.missing("Method"));
  const method = { ...settings.method, ...settings.method.forRace?.(settings, legs) };
  const progressive = SYSTEMS.find(({ name }) => name === settings.progressive);
  if (progressive && (method.byDistance || !method.ratingFor))
    throw new InputError(messages.notTimeOnTime(progressive.name, method.name));
  return { settings, legs, method, progressive, distance: settings.distance ?? method.distance };
}

/** Throws an InputError that names the setting which is missing, or which doesn't suit the method. */
export function openRace(settings: ScoringSettings, legs?: Grid): Race {
  const race = planRace(settings, legs);
  if (race.method.byDistance && !race.distance)
    throw new InputError(messages.needsSetting(race.method.name, "Distance"));
  return race;
}

/** Corrected seconds before any rounding of the result. */
export function exactTime({ method }: Race, elapsed: number, { factor, offset }: Correction): number {
  return round((method.alwaysRounds ? round(elapsed) : elapsed) * factor + offset, 7);
}

export function isRounded({ settings, method }: Race): boolean {
  return settings.rounding !== "none" || method.alwaysRounds === true;
}

/** Corrected seconds, rounded once, half up. */
export function correctedTime(race: Race, elapsed: number, correction: Correction): number {
  const exact = exactTime(race, elapsed, correction);
  return isRounded(race) ? round(exact) : exact;
}

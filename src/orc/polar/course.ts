import type { Grid } from "../../tables/cells";
import { numberField } from "../../tables/fields";
import { InputError } from "../../tables/input-error";
import { messages } from "../../tables/messages";
import { readTable, type Row } from "../../tables/read-table";
import { phrase, t } from "../../text/language";
import { type Note, placed } from "../../text/notes";
import type { Allowances } from "../allowances";
import { allowanceAtAngle, curveAtAngle, curveOf, tabulated } from "./angle";
import type { Curve } from "./wind";

export type { Curve };

export interface Leg {
  distance: number;
  bearing: number;
  windDirection: number;
  windSpeed?: number;
  /** What is doubtful in how its row was read. */
  notes?: readonly Note[];
}

/** North may be 0 or 360. */
const COMPASS = { unit: "°", min: 0, max: 360, decimals: 0, zero: "noted" } as const;

export const LEG_FIELDS = {
  distance: numberField({
    header: "Distance",
    aliases: ["Length", "Leg length"],
    help: phrase("The length of the leg."),
    unit: "NM",
    min: 0.001,
    max: 5000,
    decimals: 2,
  }),
  bearing: numberField({
    header: "Bearing",
    aliases: ["Course", "Heading"],
    help: phrase("The direction from the start of the leg to its end."),
    ...COMPASS,
  }),
  windDirection: numberField({
    header: "Wind direction",
    aliases: ["TWD", "Wind dir"],
    help: phrase("Where the wind blew from. Use the same north as for the bearing."),
    ...COMPASS,
  }),
  windSpeed: numberField({
    header: "Wind speed",
    aliases: ["TWS"],
    help: phrase("The true wind on this leg. Give it for every leg, or for none to score by implied wind."),
    unit: "kt",
    min: 1,
    max: 60,
    decimals: 1,
  }),
};

export const WIND_ANGLE = numberField({
  header: "Wind angle",
  help: phrase("The wind direction less the bearing of the leg."),
  ...COMPASS,
  min: -360,
  zero: true,
});

const REQUIRED = ["distance", "bearing", "windDirection"] as const;

function legOf({ record, problems, notes }: Row<typeof LEG_FIELDS>, at: number): Leg {
  const inLeg = (note: Note): Note => placed(note, {}, (sentence) => t`Leg ${at + 1}: ${sentence}`);
  const missing = REQUIRED.find((key) => record[key] === undefined);
  const problem = problems[0]?.note ?? (missing && messages.missing(LEG_FIELDS[missing].header));
  if (problem) throw new InputError(inLeg(problem));
  return { ...(record as Leg), notes: notes.map(inLeg) };
}

function windSpeedOf({ windSpeed }: Leg, at: number): number {
  if (windSpeed === undefined)
    throw new InputError(t`Leg ${at + 1} has no Wind speed. Give it for every leg, or for none.`);
  return windSpeed;
}

/** One bad leg would change every boat's result, so it refuses the whole course. */
export function readLegs(grid: Grid): Leg[] {
  const { rows } = readTable(grid, LEG_FIELDS, REQUIRED);
  const legs = rows.filter(({ empty }) => !empty).map(legOf);
  if (legs.length === 0) throw new InputError(t`The course has no legs.`);
  if (legs.some(({ windSpeed }) => windSpeed !== undefined)) legs.forEach(windSpeedOf);
  return legs;
}

function courseLength(legs: readonly Leg[]): number {
  return legs.reduce((sum, { distance }) => sum + distance, 0);
}

function averageByDistance(legs: readonly Leg[], valueOf: (leg: Leg, at: number) => number): number {
  return legs.reduce((sum, leg, at) => sum + leg.distance * valueOf(leg, at), 0) / courseLength(legs);
}

function windAngle({ windDirection, bearing }: Leg): number {
  return windDirection - bearing;
}

/** Her curve on the windward/leeward, all-purpose or coastal course, as the certificate gives it. */
export function standardCurve(allowances: Allowances, course: "WL" | "CR" | "OC"): Curve {
  return curveOf(allowances, (windSpeed) => tabulated(allowances, course, windSpeed));
}

/** Her curve on the course as it was sailed. */
export function constructedCurve(allowances: Allowances, legs: readonly Leg[]): Curve {
  const curves = legs.map((leg) => curveAtAngle(allowances, windAngle(leg)));
  return curveOf(allowances, (windSpeed) => {
    const column = allowances.windSpeeds.indexOf(windSpeed);
    return averageByDistance(legs, (_, at) => curves[at].allowances[column]);
  });
}

/** Her time on distance, unrounded, where every leg has its own wind speed. */
export function fixedWindTod(allowances: Allowances, legs: readonly Leg[]): number {
  return averageByDistance(legs, (leg, at) =>
    allowanceAtAngle(allowances, windSpeedOf(leg, at), windAngle(leg)),
  );
}

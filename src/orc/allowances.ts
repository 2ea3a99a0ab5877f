/** The true wind speeds of a certificate, in knots. 24 kt was added in 2024, and 4 kt in 2025. */
export const WIND_SPEEDS = [4, 6, 8, 10, 12, 14, 16, 20, 24] as const;
export type WindSpeed = (typeof WIND_SPEEDS)[number];

/** Those of every certificate until 2023. ORC's JSON of 2019 doesn't list them. */
export const OLD_WIND_SPEEDS: readonly number[] = [6, 8, 10, 12, 14, 16, 20];

/** The true wind angles between the beat and the run, in degrees. */
export const WIND_ANGLES = [52, 60, 75, 90, 110, 120, 135, 150] as const;

/** The rows of an allowance table: ORC's name for each, and its label on a certificate. */
export const ROW_LABELS = {
  Beat: "Beat VMG",
  R52: "52°",
  R60: "60°",
  R75: "75°",
  R90: "90°",
  R110: "110°",
  R120: "120°",
  R135: "135°",
  R150: "150°",
  Run: "Run VMG",
  WL: "Windward/leeward",
  CR: "All purpose",
  OC: "Coastal",
  BeatAngle: "Beat angle",
  GybeAngle: "Gybe angle",
} as const;
export type AllowanceRow = keyof typeof ROW_LABELS;
export const ALLOWANCE_ROWS = Object.keys(ROW_LABELS) as AllowanceRow[];

/** Wide enough for anything from a foiler at 60 kt to a drifter at 0.2 kt. */
export const ALLOWANCE_RANGE = { unit: "s/NM", min: 60, max: 18_000, decimals: 1 } as const;
const ANGLE_RANGE = { unit: "°", min: 10, max: 180, decimals: 1 } as const;

/** Each row has one entry for each wind speed: s/NM, or degrees in the two angle rows. */
export interface Allowances {
  windSpeeds: readonly number[];
  rows: Partial<Record<AllowanceRow, readonly (number | undefined)[]>>;
}

export function isAngleRow(row: AllowanceRow): boolean {
  return row === "BeatAngle" || row === "GybeAngle";
}

export function rangeOf(row: AllowanceRow): typeof ALLOWANCE_RANGE | typeof ANGLE_RANGE {
  return isAngleRow(row) ? ANGLE_RANGE : ALLOWANCE_RANGE;
}

/** The name of one entry, such as "Beat VMG 8 kt". */
export function allowanceName(row: AllowanceRow, windSpeed: number): string {
  return `${ROW_LABELS[row]} ${windSpeed} kt`;
}

/** The tabulated value. Nothing is interpolated. */
export function allowanceAt(
  allowances: Allowances,
  row: AllowanceRow,
  windSpeed: number,
): number | undefined {
  return allowances.rows[row]?.[allowances.windSpeeds.indexOf(windSpeed)];
}

/** Gathers allowances entry by entry, and leaves out the rows and wind speeds that have none. */
export function collectAllowances<S extends number>(
  windSpeeds: readonly S[],
  valueAt: (row: AllowanceRow, windSpeed: S) => number | undefined,
): Allowances {
  const all = ALLOWANCE_ROWS.map((row) => windSpeeds.map((speed) => valueAt(row, speed)));
  const used = windSpeeds.map((_, at) => all.some((values) => values[at] !== undefined));
  const rows: Allowances["rows"] = {};
  all.forEach((values, index) => {
    if (values.some((value) => value !== undefined))
      rows[ALLOWANCE_ROWS[index]] = values.filter((_, at) => used[at]);
  });
  return { windSpeeds: windSpeeds.filter((_, at) => used[at]), rows };
}

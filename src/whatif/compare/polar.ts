import { allowanceAt, type AllowanceRow, type Allowances, WIND_ANGLES } from "../../orc/allowances";
import { perHour } from "../../orc/polar/wind";

export interface PolarPoint {
  row: AllowanceRow;
  /** The true wind angle, in degrees. */
  angle: number;
  /** Through the water, in knots. */
  speed: number;
}

/** Her speed from her beat angle to her gybe angle. Without those angles, the curve runs from 52° to 150°. */
export function polarOf(allowances: Allowances, windSpeed: number): PolarPoint[] {
  const entry = (row: AllowanceRow): number | undefined => allowanceAt(allowances, row, windSpeed);
  const best = (row: AllowanceRow, angle: number | undefined): PolarPoint[] => {
    const madeGood = entry(row);
    if (!madeGood || !angle) return [];
    return [{ row, angle, speed: perHour(madeGood) / Math.abs(Math.cos((angle * Math.PI) / 180)) }];
  };
  const [beat, run] = [best("Beat", entry("BeatAngle")), best("Run", entry("GybeAngle"))];
  const between = WIND_ANGLES.flatMap((angle): PolarPoint[] => {
    const pace = entry(`R${angle}`);
    const sailed = angle > (beat[0]?.angle ?? 0) && angle < (run[0]?.angle ?? 180);
    return pace && sailed ? [{ row: `R${angle}`, angle, speed: perHour(pace) }] : [];
  });
  return [...beat, ...between, ...run];
}

import { InputError } from "../../tables/input-error";
import { t } from "../../text/language";
import { allowanceAt, allowanceName, type AllowanceRow, type Allowances, WIND_ANGLES } from "../allowances";
import { lagrange, type Point } from "./interpolation";
import { allowanceAtWind, type Curve, perHour } from "./wind";

/** The curve is steadied by one more node, this many degrees outside each best angle. */
const BEYOND_BEST_ANGLE = 2;

function cos(degrees: number): number {
  return Math.cos((degrees * Math.PI) / 180);
}

/** Any difference of two directions, as an angle of 0 to 180°: the tack makes no difference. */
function foldAngle(degrees: number): number {
  const turned = Math.abs(degrees) % 360;
  return turned > 180 ? 360 - turned : turned;
}

/** One entry of the table, which must be there. */
export function tabulated(allowances: Allowances, row: AllowanceRow, windSpeed: number): number {
  const value = allowanceAt(allowances, row, windSpeed);
  if (value === undefined) throw new InputError(t`The certificate has no ${allowanceName(row, windSpeed)}.`);
  return value;
}

/** A curve with one allowance for each of the certificate's wind speeds. */
export function curveOf({ windSpeeds }: Allowances, allowanceIn: (windSpeed: number) => number): Curve {
  if (windSpeeds.length < 2) throw new InputError(t`The certificate has no table of time allowances.`);
  return { windSpeeds, allowances: windSpeeds.map(allowanceIn) };
}

/** Inside her best angles she tacks or gybes. Between them, her speed is interpolated from up to four nodes. */
function inTabulatedWind(allowances: Allowances, windSpeed: number, angle: number): number {
  const entry = (row: AllowanceRow): number => tabulated(allowances, row, windSpeed);
  const beating = (at: number): number => entry("Beat") * cos(at);
  const running = (at: number): number => entry("Run") * cos(180 - at);
  if (angle === 0) return entry("Beat");
  if (angle === 180) return entry("Run");
  const [beatAngle, gybeAngle] = [entry("BeatAngle"), entry("GybeAngle")];
  if (angle <= beatAngle) return beating(angle);
  if (angle >= gybeAngle) return running(angle);
  const node = (x: number, allowance: number): Point => ({ x, y: perHour(allowance) });
  const nodes = [
    ...[beatAngle - BEYOND_BEST_ANGLE, beatAngle].map((at) => node(at, beating(at))),
    ...WIND_ANGLES.filter((at) => at > beatAngle && at < gybeAngle).map((at) => node(at, entry(`R${at}`))),
    ...[gybeAngle, gybeAngle + BEYOND_BEST_ANGLE].map((at) => node(at, running(at))),
  ];
  const next = nodes.findIndex(({ x }) => x >= angle);
  return perHour(lagrange(nodes.slice(next - 2, next + 2), angle));
}

/** Her curve along one straight leg at a true wind angle. */
export function curveAtAngle(allowances: Allowances, angle: number): Curve {
  return curveOf(allowances, (windSpeed) => inTabulatedWind(allowances, windSpeed, foldAngle(angle)));
}

/** Seconds for each mile made good along a leg, at any true wind angle and any wind within the table. */
export function allowanceAtAngle(allowances: Allowances, windSpeed: number, angle: number): number {
  return allowanceAtWind(curveAtAngle(allowances, angle), windSpeed);
}

import { readCertificatesTable, soundCertificate } from "../src/certificates/table";
import { certificateFinder } from "../src/certificates/find";
import { allowanceAtAngle } from "../src/orc/polar/angle";
import { isBlankOrZero } from "../src/tables/cells";
import { InputError } from "../src/tables/input-error";
import { messages } from "../src/tables/messages";
import { LEG_FIELDS, WIND_ANGLE } from "../src/orc/polar/course";
import { asCell, asGrid, scalar } from "./support/call";

const ARGUMENTS = { windSpeed: LEG_FIELDS.windSpeed, windAngle: WIND_ANGLE };

/**
 * A boat's time allowance in seconds per nautical mile, interpolated from her ORC certificate.
 * @customfunction ORC_ALLOWANCE
 * @param certificates The certificates table, with its header row.
 * @param boat A sail number, reference number or name.
 * @param windSpeed The true wind in knots, within the winds of her certificate.
 * @param windAngle The angle between the leg and the true wind: 0 is a beat and 180 a run.
 * @returns Seconds for each mile of the leg, tacking or gybing where that is faster.
 */
export function orcAllowance(
  certificates: unknown[][],
  boat: unknown,
  windSpeed: unknown,
  windAngle: unknown,
): number {
  return scalar(ARGUMENTS, { windSpeed, windAngle }, {}, (wind) => {
    const name = asCell("Boat", boat);
    if (isBlankOrZero(name)) throw new InputError(messages.missing("Boat"));
    const listed = certificateFinder(readCertificatesTable(asGrid(certificates)))(name);
    return allowanceAtAngle(soundCertificate(listed).allowances, wind.windSpeed, wind.windAngle);
  });
}

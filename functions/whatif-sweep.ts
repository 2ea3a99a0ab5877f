import { flagField, readField } from "../src/tables/fields";
import { findMeasurement } from "../src/whatif/measurements";
import { effectsOf, readPercent, sensitivityTable } from "../src/whatif/sensitivity";
import { sweepOf, sweepTable } from "../src/whatif/sweep";
import { asCell, spill } from "./support/call";
import { asSubject } from "./support/subject";

const SAILS = flagField({ header: "Sails", help: "" });

/**
 * A boat's measurements, ranked by the seconds per hour that each costs when it alone is made smaller or larger.
 * @customfunction WHATIF_SENSITIVITY
 * @param register An OMR or PHRF register, with its header row.
 * @param boat Her name or sail number.
 * @param [settings] The register's settings.
 * @param [change] How much each measurement is changed, up to 25%. 5% if omitted.
 * @param [sails] TRUE adds each sail's luff, foot and area, with its other measurements following, and lists first what an owner can change.
 * @returns A header row, then one row for each measurement, with the largest effect first.
 */
export function whatifSensitivity(
  register: unknown[][],
  boat: unknown,
  settings?: unknown[][],
  change?: unknown,
  sails?: unknown,
): unknown[][] {
  return spill(() => {
    const subject = asSubject(register, boat, settings);
    const forOwner = readField(SAILS, asCell(SAILS.header, sails));
    return sensitivityTable(subject, effectsOf(subject, readPercent(asCell("Change", change)), forOwner));
  });
}

/**
 * A boat's rating along one measurement, with each of the rule's steps and cliffs located and named.
 * @customfunction WHATIF_SWEEP
 * @param register An OMR or PHRF register, with its header row.
 * @param boat Her name or sail number.
 * @param measurement A header of the register, such as SMG or LP.
 * @param [settings] The register's settings.
 * @param [from] The lowest value. If omitted, low enough to take in the nearby cliffs.
 * @param [to] The highest value. If omitted, high enough to take in the nearby cliffs.
 * @param [points] How many evenly spaced values to rate. 41 if omitted.
 * @returns A header row, then those values, today's, and the two on either side of each step or cliff.
 */
export function whatifSweep(
  register: unknown[][],
  boat: unknown,
  measurement: unknown,
  settings?: unknown[][],
  from?: unknown,
  to?: unknown,
  points?: unknown,
): unknown[][] {
  return spill(() => {
    const subject = asSubject(register, boat, settings);
    const range = { from: asCell("From", from), to: asCell("To", to), points: asCell("Points", points) };
    const swept = findMeasurement(subject, asCell("Measurement", measurement));
    return sweepTable(subject, sweepOf(subject, swept, range));
  });
}

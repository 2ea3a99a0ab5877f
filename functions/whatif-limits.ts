import { freeRoomTable } from "../src/whatif/free-room/table";
import { findMeasurement } from "../src/whatif/measurements";
import { answersFor, targetTable } from "../src/whatif/target";
import { asCell, spill } from "./support/call";
import { asSubject } from "./support/subject";

/**
 * How far a boat's sails, poles and weights can go at today's OMR or PHRF rating, and what earns a better one.
 * @customfunction WHATIF_FREE_ROOM
 * @param register An OMR or PHRF register, with its header row.
 * @param boat Her name or sail number.
 * @param [settings] The register's settings.
 * @returns A header row, then one row for each measurement.
 */
export function whatifFreeRoom(register: unknown[][], boat: unknown, settings?: unknown[][]): unknown[][] {
  return spill(() => freeRoomTable(asSubject(register, boat, settings)));
}

/**
 * The values of one measurement that give a boat a wanted OMR or PHRF rating, or why none does.
 * @customfunction WHATIF_TARGET
 * @param register An OMR or PHRF register, with its header row.
 * @param boat Her name or sail number.
 * @param measurement A header of the register, such as WM or LP.
 * @param target The rating that you want.
 * @param [settings] The register's settings.
 * @returns A header row, then one row for each answer, the nearest to today's value first.
 */
export function whatifTarget(
  register: unknown[][],
  boat: unknown,
  measurement: unknown,
  target: unknown,
  settings?: unknown[][],
): unknown[][] {
  return spill(() => {
    const subject = asSubject(register, boat, settings);
    const varied = findMeasurement(subject, asCell("Measurement", measurement));
    return targetTable(subject, varied, answersFor(subject, varied, asCell("Target", target)));
  });
}

import { openSubject } from "../../src/whatif/open-subject";
import type { Subject } from "../../src/whatif/profile";
import { asCell, asGrid } from "./call";

/** The boat of a what-if, from the three arguments that name her. */
export function asSubject(register: unknown, boat: unknown, settings: unknown): Subject {
  return openSubject(asGrid(register), asCell("Boat", boat), asGrid(settings));
}

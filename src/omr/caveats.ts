import { messages as registerMessages } from "../register/messages";
import type { Note } from "../text/notes";
import { messages } from "./messages";
import type { OmrResult } from "./rate-boat";
import { PROVISIONAL_LENGTH_FACTOR } from "./rating";
import { type OmrSettings, otherCrewWeight, SETTING_FIELDS } from "./settings";

/** What is true of a whole register. Given its boats' results, only what bears on one of them. */
export function caveats(settings: OmrSettings, results?: readonly OmrResult[]): Note[] {
  const bears = (test: (result: OmrResult) => boolean): boolean => results?.some(test) ?? true;
  const notes: Note[] = [];
  if (settings.lengthFactor === undefined && bears(({ provisional }) => provisional))
    notes.push(messages.provisional(PROVISIONAL_LENGTH_FACTOR));
  if (bears(({ omr, otherOmr }) => otherOmr !== omr))
    notes.push(
      registerMessages.otherReadings([[SETTING_FIELDS.crewWeight.header, otherCrewWeight(settings)]]),
    );
  return notes;
}

/** The same for a sheet's heading, which is told only whether every boat has an LF. */
export function headingCaveats(settings: OmrSettings, haveOwnFactors: boolean): Note[] {
  const lengthFactor = haveOwnFactors ? PROVISIONAL_LENGTH_FACTOR : settings.lengthFactor;
  return caveats({ ...settings, lengthFactor });
}

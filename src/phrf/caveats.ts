import { messages } from "../register/messages";
import type { Note } from "../text/notes";
import type { PhrfResult } from "./rate-boat";
import { otherReadings, type PhrfSettings, SETTING_FIELDS } from "./settings";

const MOVES: Record<keyof PhrfSettings, (result: PhrfResult) => boolean> = {
  luffExcess: ({ rating, otherRating }) => otherRating !== rating,
  table4: ({ nonSpinRating, otherNonSpinRating }) => otherNonSpinRating !== nonSpinRating,
};

/** The settings that have two readings. Given a register's results, only those that would move a rating. */
export function caveats(settings: PhrfSettings, results?: readonly PhrfResult[]): Note[] {
  const other = otherReadings(settings);
  const readings = (Object.keys(MOVES) as (keyof PhrfSettings)[])
    .filter((key) => results?.some(MOVES[key]) ?? true)
    .map((key) => [SETTING_FIELDS[key].header, other[key]] as const);
  return readings.length > 0 ? [messages.otherReadings(readings)] : [];
}

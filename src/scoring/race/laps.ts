// Average laps and time penalties: what changes her time before the handicap does.
import { messages } from "../messages";
import type { Correction } from "../methods/method";
import type { Scored } from "./scored";

function timedIn(fleet: readonly Scored[]): Scored[] {
  return fleet.filter(({ finished, elapsed }) => finished && elapsed !== undefined);
}

function mostLaps(fleet: readonly Scored[]): number {
  return timedIn(fleet).reduce((laps, { finish }) => Math.max(laps, finish.laps ?? 0), 0);
}

/** What brings each boat's time to the most laps that any of these sailed. A blank Laps counts as the most. */
export function lapScale(fleet: readonly Scored[]): (boat: Scored) => number {
  const most = mostLaps(fleet);
  return ({ finish: { laps } }) => (laps ? most / laps : 1);
}

/** Her handicap's correction, with her time penalty and then her laps applied first. */
export function adjusted(correction: Correction, { finish }: Scored, scale: number): Correction {
  if (scale === 1 && !finish.timePenalty) return correction;
  const { percent = 0, seconds = 0 } = finish.timePenalty ?? {};
  const factor = correction.factor * scale;
  return { factor: factor * (1 + percent / 100), offset: correction.offset + factor * seconds };
}

export function noteBlankLaps(fleet: readonly Scored[]): void {
  const most = mostLaps(fleet);
  for (const { finish, notes } of most ? timedIn(fleet) : [])
    if (!finish.laps) notes.push(messages.noLaps(most));
}

// What each boat of one race scores, once the places are known.
import { matchKey } from "../../tables/cells";
import { groupBy } from "../../tables/groups";
import { InputError } from "../../tables/input-error";
import type { Note } from "../../text/notes";
import { messages as codeMessages } from "../code-messages";
import { ABN, scoringOf } from "../codes";
import { messages } from "../messages";
import { defaultNote, isNonFinisher, showsRace, type Tariff, tariffOf } from "../tariff";
import { bySail } from "./entrants";
import type { Race } from "./open";
import type { Scored } from "./places";

/** What there is to say of her points, or of why she has none. */
function pointsNote(boat: Scored, tariff: Tariff): Note | undefined {
  const { codes, given, failed } = boat;
  if (failed || codes?.main === ABN) return undefined;
  const main = codes?.main;
  if (given !== undefined) {
    const isExpected = main && (!isNonFinisher(boat) || given === tariff.forCode(main));
    return tariff.doubtOf(boat) ?? (isExpected ? undefined : messages.typedPoints());
  }
  if (main?.scores === "given") return messages.needsPoints(main.name);
  if (main?.scores === "average") return messages.averagedLater();
  return codes && !main && boat.elapsed === undefined && !boat.finished
    ? messages.needsTime(codes.text)
    : undefined;
}

/** Each boat's rows. One sail number under two names is two boats, as it is in the series. */
function boatsIn(fleet: readonly Scored[]): Scored[][] {
  const boats: Scored[][] = [];
  for (const rows of groupBy(fleet, ({ entry }) => entry.key).values()) {
    const named = rows.length > 1 ? groupBy(rows, ({ entry }) => matchKey(entry.boat)) : undefined;
    boats.push(...(named && named.size - Number(named.has("")) > 1 ? named.values() : [rows]));
  }
  return boats;
}

/** Why nobody has points is said once, beside the boat that is listed first. */
function leaveUnscored(fleet: readonly Scored[]): void {
  for (const boat of fleet) boat.unscored = !boat.failed;
  if (fleet.some(({ codes }) => codes?.main === ABN)) return;
  if (fleet.some(showsRace)) [...fleet].sort(bySail)[0].notes.push(codeMessages.nobodyFinished());
}

export function awardPoints({ settings, method }: Race, fleet: readonly Scored[]): void {
  const tariff = tariffOf(boatsIn(fleet), settings);
  const { entries, finishers } = tariff.counts;
  if (entries < finishers) throw new InputError(messages.fewEntries(entries, finishers));
  if (tariff.unfinished) return leaveUnscored(fleet);
  for (const boat of fleet) {
    if (boat.place === 1) boat.notes.push(...(method.warnings ?? []));
    boat.points = tariff.forResult(boat);
    if (!boat.codes && boat.given === undefined) continue;
    for (const note of [pointsNote(boat, tariff), defaultNote(boat)]) if (note) boat.notes.push(note);
  }
}

/** Whether her row is wrong or her rating is missing. Redress that waits for the series' average is neither. */
export function lacksPoints(boat: Scored): boolean {
  if (boat.points !== undefined || boat.unscored || boat.codes?.main === ABN) return false;
  return boat.failed || scoringOf(boat) !== "average";
}

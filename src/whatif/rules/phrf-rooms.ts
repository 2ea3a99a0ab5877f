import { exceeds, round } from "../../maths/rounding";
import type { PhrfRecord } from "../../phrf/fields";
import type { PhrfResult } from "../../phrf/rate-boat";
import { roomOf } from "../free-room/room";
import { measurementOf, measurementsOf } from "../measurements";
import { messages } from "../messages";
import type { Room, Subject } from "../profile";

/** The regulation limits a pole outright. Within that, a longer one can still move her non-spinnaker rating. */
function poleRoom(subject: Subject, key: string, longest: number, start: number): Room {
  const limit = round(longest, 2);
  const pole = measurementOf(subject, key);
  const room = roomOf(subject, { ...pole, min: pole.value, max: limit }, 1, start);
  return room.limit && exceeds(limit, room.limit) ? room : { ...room, limit, notes: [messages.poleLimit()] };
}

export function phrfRooms(subject: Subject): Room[] {
  const { j, g, msl } = subject.record as PhrfRecord;
  const { slim, spinnakers, splLimit, wplLimit } = subject.result as PhrfResult;
  // No cut earns anything on a spinnaker without a penalty.
  const rooms = (...keys: string[]): Room[] =>
    measurementsOf(subject)
      .filter(({ key }) => keys.includes(key))
      .map((each) =>
        roomOf(subject, each.key === "lp" || spinnakers.penalty ? each : { ...each, min: each.value }),
      );
  return [
    ...rooms("lp", "g", "msl"),
    ...(g && !msl && slim ? [roomOf(subject, measurementOf(subject, "msl"), 1, Math.floor(slim))] : []),
    ...(g && j && splLimit ? [poleRoom(subject, "spl", splLimit, j)] : []),
    ...rooms("alu", "ale", "asf", "amg"),
    ...(j && wplLimit ? [poleRoom(subject, "wpl", wplLimit, j)] : []),
  ];
}
